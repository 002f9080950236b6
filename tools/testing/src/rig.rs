//! The emulated hardware that a test runs on.

use crate::{Crawler, Error, Tester};
use lcdtui::{Charset, Display, Font, Geometry, Report, Rom, View};
use lcdtui_emulator::{Bus, BusBackend, Emulator};
use lcdtui_input::Event;
use lcdtui_menu::Place;
use std::rc::Rc;

/// The display that a test runs on: ROM A00 behind an I2C backpack, unless you say otherwise.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Rig {
    geometry: Geometry,
    rom: Rom,
    charset: &'static Charset,
    fonts: &'static [Font],
    bus: Bus,
    pub(crate) start_ms: u32,
}

impl Rig {
    /// A display of this size, such as [`LCD_16X2`](lcdtui::LCD_16X2).
    pub fn new(geometry: impl Into<Geometry>) -> Self {
        let (geometry, bus) = (geometry.into(), Bus::I2c { khz: 100 });
        Self { geometry, rom: Rom::A00, charset: &Charset::A00, fonts: &[], bus, start_ms: 0 }
    }

    /// Sets the charset that the firmware gives its display.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// Sets the ROM in the module. It should be the one that the charset is for.
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Names the fonts whose glyphs print as letters in a snapshot, instead of as numbered markers.
    pub const fn with_fonts(mut self, fonts: &'static [Font]) -> Self {
        self.fonts = fonts;
        self
    }

    /// Sets the bus.
    pub const fn with_bus(mut self, bus: Bus) -> Self {
        self.bus = bus;
        self
    }

    /// Starts the clock at another time, such as just before it wraps.
    pub const fn with_clock_ms(mut self, start_ms: u32) -> Self {
        self.start_ms = start_ms;
        self
    }

    /// Runs an application, and shows its first frame.
    ///
    /// `update` is one pass of its main loop: it takes the frame, an event, and the time.
    ///
    /// # Errors
    /// When the first flush fails.
    pub fn start<App, Update>(self, app: App, update: Update) -> Result<Tester<App, Update>, Error>
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        Tester::start(self, app, update)
    }

    /// A crawler for the menu of an application.
    ///
    /// `new` makes it afresh, `update` is as for [`start`](Self::start), and `place` returns
    /// [`Menu::place`](lcdtui_menu::Menu::place). The same keys must always lead to the same screen.
    pub fn crawler<'a, App>(
        self,
        new: impl Fn() -> App + 'a,
        update: impl Fn(&mut App, &mut View<'_>, Option<Event>, u32) + 'a,
        place: impl Fn(&App) -> Place + 'a,
    ) -> Crawler<'a, App> {
        Crawler::new(self, Box::new(new), Box::new(update), Box::new(place))
    }

    pub(crate) fn power_on(self) -> Hardware {
        let emulator =
            Rc::new(Emulator::new(self.geometry).with_rom(self.rom).with_fonts(self.fonts));
        let backend = BusBackend::new(emulator.clone(), self.bus);
        Hardware { emulator, lcd: Display::new(backend, self.geometry.into(), self.charset) }
    }
}

pub(crate) struct Hardware {
    pub(crate) emulator: Rc<Emulator>,
    pub(crate) lcd: Display<BusBackend<Rc<Emulator>>, 160, 2>,
}

impl Hardware {
    pub(crate) fn flush(&mut self) -> Result<Report, Error> {
        self.lcd.flush().map_err(Error::Backend)
    }
}
