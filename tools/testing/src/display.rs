//! The emulated display.

use crate::Error;
use lcdtui::{Charset, Display, Font, Geometry, Report, Rom, View};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Module};
use std::rc::Rc;

/// The settings of a [`Rig`](crate::Rig).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    pub(crate) geometry: Geometry,
    pub(crate) module: Module,
    pub(crate) rom: Option<Rom>,
    pub(crate) charset: &'static Charset,
    pub(crate) fonts: &'static [Font],
    pub(crate) bus: Bus,
    pub(crate) start_ms: u32,
    /// The list of controls, as key words.
    pub(crate) controls: &'static str,
}

pub(crate) struct EmulatedDisplay {
    emulator: Rc<Emulator>,
    lcd: Display<BusBackend<Rc<Emulator>>, 160, 2>,
}

impl EmulatedDisplay {
    pub(crate) fn power_on(setup: &Setup) -> Self {
        let geometry = setup.module.place(setup.geometry);
        let mut emulator =
            Emulator::new(geometry).with_module(setup.module).with_fonts(setup.fonts);
        if let Some(rom) = setup.rom {
            emulator = emulator.with_rom(rom);
        }
        let emulator = Rc::new(emulator);
        let backend = BusBackend::new(emulator.clone(), setup.bus);
        Self { emulator, lcd: Display::new(backend, geometry.into(), setup.charset) }
    }

    pub(crate) fn emulator(&self) -> &Emulator {
        &self.emulator
    }

    pub(crate) fn frame(&mut self) -> View<'_> {
        self.lcd.frame()
    }

    pub(crate) fn flush(&mut self) -> Result<Report, Error> {
        self.lcd.flush().map_err(Error::Backend)
    }
}
