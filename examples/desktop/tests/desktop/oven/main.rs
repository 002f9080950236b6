//! An application with a knob and a door, for the simulator's tests.

mod app;
mod kiln;
mod notes;

use app::Oven;
use lcdtui_simulator::{Controls, Simulator};

fn main() -> std::process::ExitCode {
    if let Ok(capacity) = std::env::var("NOTES_WITH_CAPACITY") {
        return notes::run(capacity.parse().ok());
    }
    if std::env::var_os("OVEN_IS_A_KILN").is_some() {
        return kiln::run();
    }
    let mut simulator = Simulator::new(lcdtui::LCD_16X2)
        .with_controls(Controls::Encoder)
        .with_key('d', "door", Oven::swing_door)
        .with_key('f', "fan", |_| {})
        .with_key('p', "panic", |oven| oven.is_broken = true);
    if std::env::var_os("OVEN_HAS_NO_PLACE").is_none() {
        simulator = simulator.with_place(Oven::default, |oven| oven.menu.place());
    }
    if std::env::var_os("OVEN_HAS_A_STATE").is_some() {
        simulator = simulator.with_crawler("", |rig| {
            let crawler = rig.crawler(Oven::default, Oven::update, |oven| oven.menu.place());
            crawler.also_from("Door: open", Oven::swing_door)
        });
    }
    simulator.run(Oven::default(), Oven::update)
}
