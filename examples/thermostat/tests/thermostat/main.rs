//! The thermostat on the emulated glass.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod behaviour;
mod crawl;
mod hardware;
mod record;
mod screens;

use lcdtui::{Charset, Font, Geometry, Rom, View, fonts};
use lcdtui_input::Event;
use lcdtui_testing::{Rig, Tester};
use thermostat::{CHARSET, Language, Settings, Thermostat};

/// From the home screen.
const SCHEDULE: &str = "enter down down enter";
const SETTINGS: &str = "enter down down down enter";
const PIN_ENTRY: &str = "enter down down down down enter";
const SERVICE: &str =
    "enter down down down down enter up enter up up enter up up up enter up up up up enter";

/// Keys from the home screen to one screen of each kind.
fn stops() -> [(&'static str, String); 11] {
    [
        ("home", String::new()),
        ("menu", "enter".into()),
        ("editing the target", "enter enter up".into()),
        ("schedule", SCHEDULE.into()),
        ("editing the minutes", format!("{SCHEDULE} enter enter up")),
        ("settings", SETTINGS.into()),
        ("PIN", format!("{PIN_ENTRY} up enter up up")),
        ("wrong PIN", format!("{PIN_ENTRY} enter enter enter enter")),
        ("service", SERVICE.into()),
        ("question", format!("{SERVICE} down down down enter")),
        ("message", format!("{SERVICE} down down down enter up enter")),
    ]
}

type App = Tester<Thermostat, fn(&mut Thermostat, &mut View<'_>, Option<Event>, u32)>;

fn on_a00(geometry: impl Into<Geometry>) -> Rig {
    const LETTERS: &[Font] = &[fonts::CYRILLIC];
    Rig::new(geometry).with_charset(&CHARSET).with_fonts(LETTERS)
}

fn on_cyrillic(geometry: impl Into<Geometry>) -> Rig {
    const SYMBOLS: &[Font] = &[fonts::SYMBOLS];
    static CHARSET: Charset = Charset::CYRILLIC.with_fonts(SYMBOLS);
    Rig::new(geometry).with_rom(Rom::CYRILLIC).with_charset(&CHARSET).with_fonts(SYMBOLS)
}

fn start(rig: Rig, settings: Settings) -> App {
    let app: Result<App, _> = rig.start(Thermostat::new(settings), Thermostat::update);
    app.unwrap()
}

const fn speaking(language: Language) -> Settings {
    Settings { language, ..Settings::DEFAULT }
}

fn row(app: &App, row: usize) -> String {
    app.screen().rows().lines().nth(row).unwrap().iter().collect()
}
