//! The printer's panel on an emulated display in the terminal.

use lcdtui::{LCD_16X2, LCD_20X4};
use lcdtui_simulator::{Controls, Crawler, Rig, Simulator};
use printer::{CHARSET, Printer, Settings};
use std::process::ExitCode;

fn main() -> ExitCode {
    Simulator::new(LCD_20X4)
        .with_charset(&CHARSET)
        .with_controls(Controls::Encoder)
        .with_title("lcdtui printer")
        .with_hint("The password of the Workshop network is Layer#42.")
        .with_key('c', "card out or in", Printer::toggle_card)
        .with_key('r', "thermal runaway", Printer::overheat)
        .with_settings(Printer::settings_mut)
        .with_settings_capacity(Settings::RECORD_LEN)
        .with_crawler("20x4", crawler)
        .with_crawler("16x2", |rig| crawler(rig.with_size(LCD_16X2)))
        .run(Printer::new(), Printer::update)
}

/// One column of the map.
fn crawler(rig: Rig) -> Crawler<'static, Printer> {
    rig.crawler(Printer::new, Printer::update, Printer::place)
        .with_list_sample(3)
        .also_from("runaway, with no card", |printer| {
            printer.toggle_card();
            printer.overheat();
        })
        .also_from("a new card", |printer| {
            printer.toggle_card();
            printer.toggle_card();
        })
}
