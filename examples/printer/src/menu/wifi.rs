//! Choosing a network, and joining it.

use crate::{pages::Pages, world::Radio};
use lcdtui_menu::Ui;
use lcdtui_settings::key;
use lcdtui_widgets::icons;

pub(super) fn items(ui: &mut Ui<'_>, radio: &mut Radio, settings: &mut Pages) {
    let name = if settings.network.is_empty() { "Network" } else { &settings.network.clone() };
    ui.scrolling().submenu(name, |ui| {
        if ui.action("Scan") {
            radio.scan();
        }
        for network in radio.networks() {
            if ui.key(network.name).scrolling().value(network.name, icons::signal(network.level)) {
                settings.network = network.name.try_into().unwrap_or_default();
                ui.leave();
            }
        }
        ui.back("Back");
    });
    ui.untimed().setting(settings, key!(Pages, "password"));
    if ui.disabled(settings.network.is_empty()).action("Connect") {
        radio.join();
    }
    ui.back("Back");
}
