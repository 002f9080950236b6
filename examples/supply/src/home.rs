//! The home screen: two dials, and the readings below them.

use crate::settings::Config;
use lcdtui::View;
use lcdtui_menu::{Event, Menu};
use lcdtui_settings::key;
use lcdtui_widgets::Number;

pub(crate) fn show(
    dials: &mut Menu,
    frame: &mut View<'_>,
    event: Option<Event>,
    now_ms: u32,
    config: &mut Config,
) {
    dials.show(&mut frame.row(0), event, now_ms, |ui| {
        ui.row(|ui| {
            ui.cell(0, 7).dial_setting(config, key!(Config, "setpoint.volts"));
            ui.cell(7, 6).dial_setting(config, key!(Config, "setpoint.amps"));
        });
    });

    let readings = config.readings;
    if config.output {
        frame.row(1).draw((
            Number::new(readings.volts).decimals(2).width(6).unit("V"),
            Number::new(readings.amps).decimals(2).width(5).unit("A"),
            if readings.limiting { " CC" } else { " CV" },
        ));
    } else {
        frame.row(1).draw(" Output is off");
    }
}
