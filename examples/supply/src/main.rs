//! The supply's panel on an emulated display in the terminal.

use lcdtui::LCD_16X2;
use lcdtui_simulator::Simulator;
use std::process::ExitCode;
use supply::Supply;

fn main() -> ExitCode {
    Simulator::new(LCD_16X2)
        .with_control_list("cw ccw enter back right")
        .with_title("lcdtui bench supply")
        .with_hint(
            "Back is the Menu button, and Right the Output button. To calibrate, enter 19.60 V.",
        )
        .with_key('f', "fan off or on", Supply::toggle_fan)
        .with_settings(Supply::settings_mut)
        .with_remote(Supply::settings_mut)
        .with_crawler("16x2", |rig| {
            let crawler = rig.crawler(Supply::new, Supply::update, Supply::place);
            crawler.also_from("too hot", Supply::toggle_fan)
        })
        .run(Supply::new(), Supply::update)
}
