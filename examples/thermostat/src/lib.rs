//! A thermostat for any character LCD: the application that every board shares.
//!
//! A board makes a [`Thermostat`] and a display, and then loops: read an event, call
//! [`run`](Thermostat::run), flush. The room is simulated, so no sensor is needed.

#![no_std]

mod home;
mod menu;
mod room;
mod settings;
mod words;

pub use settings::{Mode, Settings};
pub use words::Language;

use lcdtui::{Charset, Display, View, fonts, subset};
use lcdtui_menu::{BacklightTimer, Event, Key, Menu, Place, Shown};
use room::Room;

/// The characters that the thermostat uses, on ROM A00.
pub static CHARSET: Charset =
    subset!(Charset::A00.with_fonts(&[fonts::CYRILLIC]), words::CHARACTERS);

const REPAIR_PERIOD_MS: u32 = 2000;
const IDLE_TIMEOUT_MS: u32 = 30_000;
const BACKLIGHT_TIMEOUT_MS: u32 = 60_000;
/// Settings are saved once the user has left them alone for this long, to spare the flash.
const SAVE_DELAY_MS: u32 = 2000;

/// English alone is for an Uno, which has no room for more than a lean menu.
const IS_CRAMPED: bool =
    cfg!(all(target_arch = "avr", not(feature = "german"), not(feature = "russian")));

/// Runs a frame with one of the service pages. A program links only the one that it chooses.
/// A pointer to the page alone takes more flash, and the whole thermostat then overflows an Uno.
type Update = fn(&mut Thermostat, &mut View<'_>, Option<Event>, u32);

const LOCKED: Update = |it, frame, event, ms| it.step(frame, event, ms, menu::locked_service);
const OPEN: Update = |it, frame, event, ms| it.step(frame, event, ms, menu::open_service);

/// The whole appliance.
pub struct Thermostat {
    settings: Settings,
    saved: Settings,
    room: Room,
    menu: Menu<1, 4>,
    home: home::Draw,
    update: Update,
    backlight: BacklightTimer,
    event_at_ms: u32,
    at_rest: bool,
}

impl Thermostat {
    /// A thermostat on its home screen.
    ///
    /// On AVR with English alone its menu is [lean](Menu::lean), which shows only on a display of
    /// less than 16 columns or of one row.
    #[must_use]
    pub const fn new(settings: Settings) -> Self {
        let menu = if IS_CRAMPED { Menu::lean() } else { Menu::sized() };
        Self::with(settings, menu, home::rich, LOCKED)
    }

    /// The same, with room beside it in 32 KiB of flash. The home screen has no big digits and no
    /// chart, the service page no PIN and no reset, and the menu is [lean](Menu::lean).
    #[must_use]
    pub const fn lean(settings: Settings) -> Self {
        Self::with(settings, Menu::lean(), home::plain, OPEN)
    }

    const fn with(settings: Settings, menu: Menu<1, 4>, home: home::Draw, update: Update) -> Self {
        Self {
            settings,
            saved: settings,
            room: Room::NEW,
            menu: menu.with_home().with_idle_timeout_ms(IDLE_TIMEOUT_MS),
            home,
            update,
            backlight: BacklightTimer::new(BACKLIGHT_TIMEOUT_MS),
            event_at_ms: 0,
            at_rest: true,
        }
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
        (self.update)(self, frame, event, now_ms);
    }

    fn step(
        &mut self,
        frame: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        service: menu::Service,
    ) {
        let Self { settings, room, .. } = self;
        room.advance(settings, now_ms);
        if event.is_some() {
            self.event_at_ms = now_ms;
        }
        self.at_rest = now_ms.wrapping_sub(self.event_at_ms) >= SAVE_DELAY_MS;

        self.backlight.set_timeout_ms(if settings.dim { BACKLIGHT_TIMEOUT_MS } else { u32::MAX });
        let event = self.backlight.filter(frame, event, now_ms);
        let shown =
            self.menu.show(frame, event, now_ms, |ui| menu::items(ui, settings, room, service));
        if let Shown::Home(event) = shown {
            let steps = match event {
                Some(Event::Press(Key::Up) | Event::Repeat(Key::Up)) => 1,
                Some(Event::Press(Key::Down) | Event::Repeat(Key::Down)) => -1,
                Some(Event::Turn(detents)) => detents,
                _ => 0,
            };
            settings.nudge_target(steps, room.clock);
            (self.home)(frame, settings, room);
        }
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
