//! How it looks.

use crate::{
    ARCHIVE, CARD, FILAMENT, LOG, MOVE, PRINTING, SIZES, TEMPERATURE, WIFI, WORKSHOP, after,
};

/// Keys from the status screen to one screen of each kind.
const STOPS: &[(&str, &[&str])] = &[
    ("status", &[]),
    ("menu", &["enter"]),
    ("the card", &[CARD, "cw"]),
    ("a long folder", &[ARCHIVE, "cw*3"]),
    ("a long name scrolls", &[ARCHIVE, "cw*3 wait:3s"]),
    ("the last of 5,000 files", &[ARCHIVE, "spin-cw"]),
    ("print it?", &[ARCHIVE, "cw enter cw"]),
    ("printing", &[PRINTING, "wait:30s"]),
    ("the menu while printing", &[PRINTING, "enter"]),
    ("a refused temperature", &[PRINTING, "enter cw*2 enter enter ccw*9 enter"]),
    ("the card is pulled", &[ARCHIVE, "card"]),
    ("no card", &[ARCHIVE, "card wait:3s"]),
    ("a new card", &["card card wait:3s"]),
    ("editing a gain", &[TEMPERATURE, "cw*2 enter cw enter cw"]),
    ("jogging", &[MOVE, "enter spin-cw wait:1s"]),
    ("networks", &[WIFI, "enter enter wait:3s cw*2"]),
    ("scanning", &[WIFI, "enter enter wait:1s"]),
    ("a password", &[WIFI, WORKSHOP, "cw enter enter enter cw enter enter cw*2 enter"]),
    ("Wi-Fi", &[WIFI, WORKSHOP, "cw enter enter enter ccw*2 enter"]),
    ("the wizard", &[FILAMENT]),
    ("it waits", &[FILAMENT, "enter wait:3s"]),
    ("it asks", &[FILAMENT, "enter wait:12s"]),
    ("the alarm", &["runaway"]),
    ("the log", &["runaway wait:1s enter card wait:3s", LOG]),
];

#[test]
fn every_kind_of_screen() {
    for size in SIZES {
        let page = |(name, keys): &(&str, &[&str])| {
            format!("{name}\n{}", after(size, &keys.join(" ")).screen())
        };
        let album: Vec<_> = STOPS.iter().map(page).collect();
        insta::assert_snapshot!(size.to_string(), album.join("\n\n"));
    }
}

#[test]
fn the_status_screen_says_so_while_saving_fails() {
    for size in SIZES {
        let mut app = after(size, PRINTING);
        app.app_mut().set_save_failed(true);
        crate::expect(&mut app, "wait:100ms", "Settings unsaved");
        app.app_mut().set_save_failed(false);
        crate::expect(&mut app, "wait:100ms", "0%");
        assert!(!app.screen().to_string().contains("unsaved"));
    }
}
