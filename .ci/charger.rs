//! An appliance with two channels, five presets, two languages and a rule across fields. `.ci/run` builds
//! it outside the workspace, and then once more with one field added in place of the marked line.
//! The second build opens what the first one saved.

use lcdtui::{Charset, Display, LCD_20X4};
use lcdtui_menu::{Key, Menu};
use lcdtui_settings::{Choices, Found, Settings, export, import};
use std::{env, fs};

#[derive(Clone, Choices)]
enum Language {
    #[choice(id = 0, label = "EN", language(code = "en"))]
    English,
    #[choice(id = 1, label = "DE", language(code = "de", decimal_comma, back = "Zurück"))]
    German,
}

#[derive(Clone, Settings)]
struct Charger {
    // ADDED
    #[setting(id = 1, label(de = "Sprache"))]
    language: Language,
    #[setting(id = 2, label(en = "Channel", de = "Kanal"))]
    channels: [Channel; 2],
    #[setting(id = 3, default = [5, 10, 15, 20, 25], range = 1..=50, decimals = 1, unit = "A")]
    #[setting(label(en = "Preset", de = "Vorwahl"))]
    presets: [u8; 5],
}

#[derive(Clone, Settings)]
struct Channel {
    #[setting(id = 1, default = true, label = "Li-ion")]
    lithium: bool,
    #[setting(id = 2, default = 7, range = 1..=15, label(de = "Zellen"))]
    #[setting(rule(check = |it| !it.lithium || it.cells <= 7, message(en = "At most 7", de = "Bis 7")))]
    cells: u8,
}

/// Presses keys in a new menu, and returns the screen.
fn press(charger: &mut Charger, keys: &[Key]) -> String {
    let (mut lcd, mut menu) = (Display::new((), LCD_20X4, &Charset::A00), Menu::new());
    let events = [None].into_iter().chain(keys.iter().map(|&key| Some(key.into())));
    let screens = events.zip(0..).map(|(event, second)| {
        let mut frame = lcd.frame();
        menu.show(&mut frame, event, second * 1000, |ui| _ = ui.settings(charger));
        frame.rows().to_string()
    });
    screens.last().unwrap()
}

fn main() {
    use Key::{Down, Enter, Up};
    let (path, mut charger) = (env::args().nth(1).unwrap(), Charger::DEFAULT);
    if let Ok(saved) = fs::read(&path) {
        assert_eq!(import(&saved, &mut charger), Found::Current);
    } else {
        let refused = press(&mut charger, &[Down, Down, Enter, Down, Enter, Up, Enter]);
        assert!(refused.contains("At most 7") && charger.channels[1].cells == 7, "{refused}");
        press(&mut charger, &[Enter, Up, Enter, Down, Down, Down, Enter, Up, Enter]);
        fs::write(path, export(&charger, &mut [0; 128]).unwrap()).unwrap();
    }
    assert_eq!(charger.presets, [6, 10, 15, 20, 25]);
    print!("{}", press(&mut charger, &[Down; 4]));
    print!("{}", press(&mut charger, &[]));
}
