//! The menu behind the Menu button.

use crate::calibration::Calibrator;
use crate::graph::Graph;
use crate::settings::Config;
use lcdtui_menu::Ui;
use lcdtui_settings::key;
use lcdtui_widgets::Number;

/// Says whether a preset has been recalled.
pub(crate) fn items(
    ui: &mut Ui<'_>,
    config: &mut Config,
    graph: &mut Graph,
    calibrator: &mut Calibrator,
) -> bool {
    let mut has_recalled = false;
    ui.untimed().page("Graph", |view, event| graph.page(view, event, config));
    ui.submenu("Recall", |ui| has_recalled = recall(ui, config));
    ui.submenu("Edit presets", |ui| {
        ui.setting(config, key!(Config, "presets.1"));
        ui.setting(config, key!(Config, "presets.2"));
        ui.setting(config, key!(Config, "presets.3"));
        ui.back("Back");
    });
    ui.setting(config, key!(Config, "setup"));
    calibrator.item(ui, config);
    has_recalled
}

/// A preset switches the output off, since the load may not stand its voltage.
fn recall(ui: &mut Ui<'_>, config: &mut Config) -> bool {
    let mut has_recalled = false;
    for (number, preset) in (1_u8..).zip(config.presets) {
        let volts = Number::new(preset.volts).decimals(2).unit("V");
        let amps = Number::new(preset.amps).decimals(2).width(5).unit("A");
        if ui.key(number).value(Number::new(number), (volts, amps)) {
            config.setpoint = preset;
            config.output = false;
            has_recalled = true;
        }
    }
    ui.back("Back");
    has_recalled
}
