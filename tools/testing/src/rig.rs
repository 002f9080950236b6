//! The emulated hardware that a test runs on.

use crate::{Controls, Crawler, Error, Tester, display::Setup};
use lcdtui::{Charset, Font, Geometry, Rom, View};
use lcdtui_emulator::{Bus, Module};
use lcdtui_input::Event;
use lcdtui_menu::Place;

/// The display that a test runs on: ROM A00 behind an I2C backpack, unless you say otherwise.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Rig {
    setup: Setup,
}

impl Rig {
    /// A display of this size, such as [`LCD_16X2`](lcdtui::LCD_16X2).
    pub fn new(geometry: impl Into<Geometry>) -> Self {
        let setup = Setup {
            geometry: geometry.into(),
            module: Module::SLOWEST,
            rom: None,
            charset: &Charset::A00,
            fonts: &[],
            bus: Bus::I2c { khz: 100 },
            start_ms: 0,
            controls: Controls::All.words(),
        };
        Self { setup }
    }

    pub(crate) const fn with_setup(setup: &Setup) -> Self {
        Self { setup: *setup }
    }

    pub(crate) const fn setup(&self) -> &Setup {
        &self.setup
    }

    /// The same display in another size.
    pub fn with_size(mut self, geometry: impl Into<Geometry>) -> Self {
        self.setup.geometry = geometry.into();
        self
    }

    /// Sets the module, with its controller, its timing limits and its usual ROM.
    pub const fn with_module(mut self, module: Module) -> Self {
        self.setup.module = module;
        self
    }

    /// Sets what the crawler may press.
    pub const fn with_controls(mut self, controls: Controls) -> Self {
        self.setup.controls = controls.words();
        self
    }

    /// Sets what the crawler may press, as any list of [key words](crate::Keys): `"cw ccw enter
    /// back"` for a knob and a Back button, or `"down enter hold"` for one button whose driver gives
    /// those three events. A wrong word is an error when the crawl starts.
    pub const fn with_control_list(mut self, words: &'static str) -> Self {
        self.setup.controls = words;
        self
    }

    /// Sets the charset that the firmware gives its display.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.setup.charset = charset;
        self
    }

    /// Sets the ROM in the module. It should be the one that the charset is for.
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.setup.rom = Some(rom);
        self
    }

    /// Names the fonts whose glyphs print as letters in a snapshot, instead of as numbered markers.
    pub const fn with_fonts(mut self, fonts: &'static [Font]) -> Self {
        self.setup.fonts = fonts;
        self
    }

    /// Sets the bus.
    pub const fn with_bus(mut self, bus: Bus) -> Self {
        self.setup.bus = bus;
        self
    }

    /// Starts the clock at another time, such as just before it wraps.
    pub const fn with_clock_ms(mut self, start_ms: u32) -> Self {
        self.setup.start_ms = start_ms;
        self
    }

    /// Runs an application, and shows its first frame.
    ///
    /// `update` is one iteration of its main loop: it takes the frame, an event, and the time.
    ///
    /// # Errors
    /// When the first flush fails.
    pub fn start<App, Update>(self, app: App, update: Update) -> Result<Tester<App, Update>, Error>
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        Tester::start(&self.setup, app, update)
    }

    /// A crawler for the menu of an application.
    ///
    /// `new` makes it afresh, `update` is as for [`start`](Self::start), and `place` returns
    /// [`Menu::place`](lcdtui_menu::Menu::place), [with](Place::with) whatever else decides which
    /// screen shows. The same keys must always lead to the same screen.
    pub fn crawler<'a, App>(
        self,
        new: impl Fn() -> App + 'a,
        update: impl Fn(&mut App, &mut View<'_>, Option<Event>, u32) + 'a,
        place: impl Fn(&App) -> Place + 'a,
    ) -> Crawler<'a, App> {
        Crawler::new(&self.setup, new, update, place)
    }
}
