//! The supply on the emulated glass.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod panel;
mod port;
mod screens;

use lcdtui::{LCD_16X2, View};
use lcdtui_menu::Event;
use lcdtui_testing::{Rig, Tester};
use supply::Supply;

/// From the home screen.
const GRAPH: &str = "back enter";
const RECALL: &str = "back cw enter";
const PRESETS: &str = "back cw*2 enter";
const SETUP: &str = "back cw*3 enter";
const CALIBRATE: &str = "back cw*4 enter";
/// From the wizard's first step to 19.60 V in its second.
const ENTER_19_60: &str = "enter enter*3 ccw*4 enter*2";

type App = Tester<Supply, fn(&mut Supply, &mut View<'_>, Option<Event>, u32)>;

/// A new supply after some keys.
fn after(keys: &str) -> App {
    let app: Result<App, _> = Rig::new(LCD_16X2).start(Supply::new(), Supply::update);
    let mut app = app.unwrap();
    play(&mut app, keys);
    app
}

/// Plays keys, among which `fan` stops or starts the fan.
fn play(app: &mut App, keys: &str) {
    for word in keys.split_whitespace() {
        if word == "fan" {
            app.app_mut().toggle_fan();
        } else {
            app.press(word).unwrap();
        }
        app.advance(50).unwrap();
    }
}

/// Plays keys, and asserts that a row of the screen then has a text.
#[track_caller]
fn expect(app: &mut App, keys: &str, text: &str) {
    play(app, keys);
    let screen = app.screen().to_string();
    assert!(screen.contains(text), "no {text:?} after {keys:?} in\n{screen}");
}
