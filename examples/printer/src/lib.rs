//! The front panel of a 3D printer, for a knob and a 20x4 or a 16x2.
//!
//! A board makes a [`Printer`] and a display, and then loops: read an event, call
//! [`update`](Printer::update), flush. The machine, its SD card and its radio are simulated.

#![no_std]

mod menu;
mod messages;
mod pages;
mod settings;
mod status;
mod world;

pub use pages::Material;
pub use settings::Settings;

use lcdtui::{Charset, View, fonts};
use lcdtui_menu::{Event, Menu, Path, Place, Popups, Raised, Shown, Style, Wizard};
use messages::Messages;
use world::World;

/// ROM A00, with the accents that the name of a file or a network may have.
pub static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::LATIN]);

static STYLE: Style = Style::new().titles().scrollbar();

const IDLE_TIMEOUT_MS: u32 = 60_000;

/// The whole appliance.
pub struct Printer {
    settings: Settings,
    world: World,
    messages: Messages,
    /// A password of 63 characters takes 64 fields.
    menu: Menu<4, 64>,
    popups: Popups,
    wizard: Wizard,
    is_save_failed: bool,
}

impl Printer {
    /// A cold printer with a card in it, on its status screen.
    #[must_use]
    pub fn new() -> Self {
        let menu = Menu::sized().with_home().with_style(&STYLE).with_typing();
        Self {
            settings: Settings::DEFAULT,
            world: World::new(),
            messages: Messages::new(),
            menu: menu.with_idle_timeout_ms(IDLE_TIMEOUT_MS),
            popups: Popups::new(),
            wizard: Wizard::new(),
            is_save_failed: false,
        }
    }

    /// Runs the machine, handles an event, and draws the screen.
    pub fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        let Self { settings, world, messages, menu, popups, wizard, is_save_failed } = self;
        world.advance(settings, messages, now_ms);

        let mut browses = false;
        let event = popups.show(menu, frame, event, now_ms, |up| {
            browses |= raise(up, world, messages);
        });
        if browses {
            messages.close_log();
            menu.go_into(&Path::new().then(menu::CARD));
        } else if messages.steer_log(event, frame.height()) {
            menu.go_to(&Path::new().then(menu::LOG));
        }

        let was_printing = world.machine.job().is_some();
        let shown = settings.as_pages(|pages| {
            menu.show(frame, event, now_ms, |ui| menu::items(ui, pages, world, messages, wizard))
        });
        if !was_printing && world.machine.job().is_some() {
            menu.close();
        }

        match shown {
            Shown::Home(_) if messages.is_log_open() => messages.draw_log(frame),
            Shown::Home(_) => {
                status::draw(frame, &world.machine, messages.latest(), now_ms);
                if *is_save_failed {
                    status::draw_save_failure(frame);
                }
            }
            Shown::Menu => {}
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

    /// Makes the status screen say that the settings are not being saved, or stop saying so.
    pub const fn set_save_failed(&mut self, failed: bool) {
        self.is_save_failed = failed;
    }

    /// Where the user is, for the crawler.
    #[must_use]
    pub fn place(&self) -> Place {
        self.menu.place().with(self.messages.log_position())
    }
}

/// The simulated world, for the simulator's keys and for tests.
impl Printer {
    /// Pulls the card out, or puts it back.
    pub fn toggle_card(&mut self) {
        self.world.toggle_card(&mut self.messages);
    }

    /// Makes the nozzle far too hot, as a stuck heater would.
    pub const fn overheat(&mut self) {
        self.world.machine.overheat();
    }

    /// How many names have been read from the card that is in.
    #[must_use]
    pub fn names_read(&self) -> u32 {
        self.world.card.as_ref().map_or(0, world::Card::names_read)
    }
}

impl Default for Printer {
    fn default() -> Self {
        Self::new()
    }
}

/// Names the pop-ups that are up. Says whether the user wants to see the card.
fn raise(up: &mut Raised<'_>, world: &mut World, messages: &mut Messages) -> bool {
    if let Some(degrees) = world.machine.runaway()
        && up.alarm(format_args!("Runaway at {degrees}°C. Heaters are off."), "OK")
    {
        world.machine.acknowledge();
    }
    if let Some((task, done, total)) = world.radio.progress()
        && up.progress(task, done, total, Some(&"Stop"))
    {
        world.radio.stop();
    }
    messages.toast(up);
    if let Some(card) = world.card.as_mut().filter(|card| card.is_new)
        && let Some(yes) = up.question("Browse the card?", ["No", "Yes"])
    {
        card.is_new = false;
        return yes;
    }
    false
}
