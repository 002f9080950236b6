//! The thermostat on an emulated display in the terminal or a web page, or on a real one on Linux.

use lcdtui::{LCD_16X2, LCD_20X4};
use lcdtui_simulator::{Crawler, Rig, Simulator};
use std::process::ExitCode;
use thermostat::{CHARSET, Language, Settings, Thermostat};

const TOUR: &[(&str, &str)] = &[
    ("The home screen: the room, the target and the history", ""),
    ("The menu", "enter"),
    ("Editing the target", "enter up up"),
    ("The schedule", "enter down down enter"),
    ("The settings, in German", "back down enter enter up enter"),
    ("Home again", "enter down enter back back"),
];

const LANGUAGES: [Language; 3] = [Language::English, Language::German, Language::Russian];
/// From the home screen, through the lock.
const SERVICE: &str = "enter down*4 enter up enter up*2 enter up*3 enter up*4 enter";

fn main() -> ExitCode {
    let mut simulator = Simulator::new(LCD_20X4)
        .with_charset(&CHARSET)
        .with_settings(Thermostat::settings_mut)
        .with_settings_capacity(Settings::RECORD_LEN)
        .with_title("lcdtui thermostat")
        .with_hint("The service menu's PIN is 1234.")
        .with_tour(TOUR)
        .with_test_start("Thermostat::new(Settings::DEFAULT)");
    for language in LANGUAGES {
        simulator =
            simulator.with_crawler(format!("{language:?}"), move |rig| crawler(rig, language));
    }
    for language in LANGUAGES {
        let small = move |rig: Rig| crawler(rig.with_size(LCD_16X2), language);
        simulator = simulator.with_crawler(format!("{language:?} 16x2"), small);
    }
    simulator.run(Thermostat::new(Settings::DEFAULT), Thermostat::update)
}

/// One column of the map.
fn crawler(rig: Rig, language: Language) -> Crawler<'static, Thermostat> {
    let new = move || Thermostat::new(Settings { language, ..Settings::DEFAULT });
    rig.crawler(new, Thermostat::update, Thermostat::place)
        .also_after(SERVICE)
        .only_while(move |app| app.settings().language == language)
}
