//! How it looks, at every size.

use crate::{on_a00, on_cyrillic, speaking, start, stops};
use lcdtui::{Geometry, LCD_16X1_SPLIT, LCD_16X2, LCD_20X4, LCD_24X2, LCD_40X2};
use lcdtui_testing::{Bus, Rig};
use thermostat::{Language, Mode, Settings};

fn album(rig: Rig, language: Language) -> String {
    let page = |(name, keys): (&str, String)| {
        format!("{name}\n{}", start(rig, speaking(language)).press(&keys).unwrap().screen())
    };
    stops().map(page).join("\n\n")
}

#[test]
fn english() {
    for size in [LCD_16X2.geometry(), LCD_20X4.into(), LCD_24X2.into(), LCD_40X2.into()] {
        insta::assert_snapshot!(size.to_string(), album(on_a00(size), Language::English));
    }
}

#[test]
fn german() {
    insta::assert_snapshot!(album(on_a00(LCD_16X2), Language::German));
}

#[test]
fn russian() {
    insta::assert_snapshot!(album(on_cyrillic(LCD_20X4), Language::Russian));
}

#[test]
fn the_home_screen_loses_nothing_at_any_temperature() {
    for size in [LCD_16X2.geometry(), LCD_20X4.into(), LCD_24X2.into(), LCD_40X2.into()] {
        for rig in [on_a00(size), on_cyrillic(size)] {
            // Down to below zero, and up to the highest target.
            for (mode, target, offset) in [(Mode::Off, 50, -50), (Mode::Heat, 300, 0)] {
                let mut app = start(rig, Settings { mode, target, offset, ..Settings::DEFAULT });
                for _ in 0..200 {
                    let report = app.advance(2000).unwrap().report();
                    let flaws = (report.is_clipped(), report.missing(), report.stand_ins());
                    assert_eq!(flaws, (false, None, 0), "{:?}", app.screen());
                }
            }
        }
    }
}

#[test]
fn every_screen_works_on_every_size() {
    let sizes =
        (1..=4).flat_map(|rows| (8..=40).filter_map(move |it| Geometry::new(it, rows).ok()));
    let sizes: Vec<_> = sizes.chain([LCD_16X1_SPLIT.into()]).collect();
    assert!(sizes.len() >= 100, "{}", sizes.len());
    for size in sizes {
        for language in [Language::English, Language::German, Language::Russian] {
            for (name, keys) in stops() {
                let mut app = start(on_a00(size).with_bus(Bus::Gpio8), speaking(language));
                let screen = app.press(&keys).unwrap().screen();
                assert!(screen.cells().any(|it| it.dots() != [0; 8]), "{name} on {size} is blank");
                assert_eq!(app.report().missing(), None, "{name}: {screen:?}");
                assert!(app.emulator().violations().is_empty(), "{name} on {size}");
            }
        }
    }
}
