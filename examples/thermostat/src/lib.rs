//! A thermostat for any character LCD: the application that every board shares.
//!
//! A board makes a [`Thermostat`] and a display, and then loops: read an event, call
//! [`run`](Thermostat::run), flush. The room is simulated, so no sensor is needed.

#![no_std]

mod choices;
mod home;
mod menu;
mod pages;
mod room;
mod settings;

pub use choices::{Language, Mode};
pub use settings::Settings;

use home::Home;
use lcdtui::{Charset, Display, View, fonts, subset};
use lcdtui_menu::{BacklightTimer, Event, Key, Place, Shown};
use lcdtui_settings::Settings as _;
use pages::Pages;
use room::Room;

/// The characters that the thermostat uses, on ROM A00.
pub static CHARSET: Charset =
    subset!(Charset::A00.with_fonts(&[fonts::CYRILLIC]), Pages::CHARACTERS);

const REPAIR_PERIOD_MS: u32 = 2000;
const IDLE_TIMEOUT_MS: u32 = 30_000;
const BACKLIGHT_TIMEOUT_MS: u32 = 60_000;
/// Settings are saved once the user has left them alone for this long, to spare the flash.
const SAVE_DELAY_MS: u32 = 2000;

/// The whole appliance.
pub struct Thermostat {
    settings: Settings,
    saved: Settings,
    room: Room,
    menu: menu::Menu,
    backlight: BacklightTimer,
    event_at_ms: u32,
    at_rest: bool,
    is_lean: bool,
    is_save_failed: bool,
}

impl Thermostat {
    /// A thermostat on its home screen.
    #[must_use]
    pub const fn new(settings: Settings) -> Self {
        Self {
            settings,
            saved: settings,
            room: Room::NEW,
            menu: menu::NEW.with_home().with_idle_timeout_ms(IDLE_TIMEOUT_MS),
            backlight: BacklightTimer::new(BACKLIGHT_TIMEOUT_MS),
            event_at_ms: 0,
            at_rest: true,
            is_lean: false,
            is_save_failed: false,
        }
    }

    /// A plainer one. The home screen has no big digits and no chart, and the service page no PIN and
    /// no reset.
    #[must_use]
    pub const fn lean(settings: Settings) -> Self {
        Self { is_lean: true, ..Self::new(settings) }
    }

    /// Draws the next frame, and keeps the display repairing itself. Flush the display afterwards.
    pub fn run<B, const CELLS: usize, const CONTROLLERS: usize>(
        &mut self,
        display: &mut Display<B, CELLS, CONTROLLERS>,
        event: Option<Event>,
        now_ms: u32,
    ) {
        self.update(&mut display.frame(), event, now_ms);
        display.repair_every(REPAIR_PERIOD_MS, now_ms);
    }

    /// Controls the room, handles an event, and draws the screen.
    pub fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        let Self { settings, room, .. } = self;
        room.advance(settings, now_ms);
        if event.is_some() {
            self.event_at_ms = now_ms;
        }
        self.at_rest = now_ms.wrapping_sub(self.event_at_ms) >= SAVE_DELAY_MS;

        self.backlight.set_timeout_ms(if settings.dim { BACKLIGHT_TIMEOUT_MS } else { u32::MAX });
        let event = self.backlight.filter(frame, event, now_ms);

        let mut pages = settings.to_pages();
        pages.settings.clock = room.clock;
        pages.service.starts = room.starts;
        pages.service.is_lean = self.is_lean;
        let shown = menu::show(&mut self.menu, frame, event, now_ms, &mut pages);
        *settings = Settings::from_pages(&pages);
        room.clock = pages.settings.clock;
        if pages.service.reset.take() {
            *settings = Settings { language: settings.language, ..Settings::DEFAULT };
        }

        if let Shown::Home(event) = shown {
            let steps = match event {
                Some(Event::Press(Key::Up) | Event::Repeat(Key::Up)) => 1,
                Some(Event::Press(Key::Down) | Event::Repeat(Key::Down)) => -1,
                Some(Event::Turn(detents)) => detents,
                _ => 0,
            };
            settings.nudge_target(steps, room.clock);
            let home = Home { settings, room, language: pages.language() };
            if self.is_save_failed {
                home.draw_save_failure(frame);
            } else if self.is_lean {
                home.draw_plain(frame);
            } else {
                home.draw_rich(frame);
            }
        }
    }

    /// Makes the home screen say that the settings are not being saved, or stop saying so.
    pub const fn set_save_failed(&mut self, failed: bool) {
        self.is_save_failed = failed;
    }

    /// The settings in force.
    #[must_use]
    pub const fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The same, for a store to load into.
    pub const fn settings_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }

    /// The settings, once, when they have changed and the user has paused: for a board that stores
    /// them without `lcdtui-settings`.
    pub fn take_unsaved(&mut self) -> Option<Settings> {
        (self.at_rest && self.settings != self.saved).then(|| {
            self.saved = self.settings;
            self.saved
        })
    }

    /// Where the user is in the menu.
    #[must_use]
    pub fn place(&self) -> Place {
        self.menu.place()
    }
}
