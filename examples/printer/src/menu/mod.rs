//! The menu.

mod filament;
mod files;
mod wifi;

use crate::messages::Messages;
use crate::pages::Pages;
use crate::world::{Axis, Machine, World};
use lcdtui_menu::{Checked, Edit, Numeric, Ui, Wizard};
use lcdtui_settings::key;
use lcdtui_widgets::Number;

/// The labels that the firmware goes to.
pub(crate) const CARD: &str = "SD card";
pub(crate) const LOG: &str = "Log";

/// Filament does not melt below this, in degrees Celsius.
const MELTING: u16 = 170;

pub(crate) fn items(
    ui: &mut Ui<'_>,
    settings: &mut Pages,
    World { machine, card, radio, .. }: &mut World,
    messages: &mut Messages,
    wizard: &mut Wizard,
) {
    if machine.job().is_some() && ui.confirm("Stop print", "Stop the print?", ["No", "Yes"]) {
        machine.stop();
        messages.note("Print stopped");
    }
    // When the card goes, so does this item, and the menu closes every folder that was open.
    if let Some(card) = card {
        ui.submenu(CARD, |ui| {
            if let Some(name) = files::browse(ui, card, card.root(), machine.is_idle()) {
                machine.print(name, settings.material);
                messages.note("Print started");
            }
        });
    } else {
        ui.disabled(true).action("No card");
    }
    ui.submenu("Temperature", |ui| temperatures(ui, machine, settings));
    ui.disabled(!machine.is_idle()).submenu("Move (mm)", |ui| jog(ui, &mut machine.axes));
    if filament::change(ui, wizard, machine, settings) {
        messages.announce("Filament loaded");
    }
    ui.submenu("Wi-Fi", |ui| wifi::items(ui, radio, settings));
    if ui.action(LOG) {
        messages.open_log();
        ui.leave();
    }
    ui.back("Status");
}

fn temperatures(ui: &mut Ui<'_>, machine: &mut Machine, settings: &mut Pages) {
    let degrees = |most: u16| Numeric::new(0, most).step(5).unit("°C");
    let is_printing = machine.job().is_some();
    let melts = |target: &u16| {
        if is_printing && *target < MELTING { Err("Too cold to print") } else { Ok(()) }
    };
    ui.edit("Nozzle", &mut machine.nozzle.target, Checked::new(degrees(260), melts));
    ui.edit("Bed", &mut machine.bed.target, degrees(95));
    ui.setting(settings, key!(Pages, "pid"));
    ui.back("Back");
}

/// The head follows the knob, and each label shows how far it has got. Cancelling sends it back.
fn jog(ui: &mut Ui<'_>, axes: &mut [Axis; 3]) {
    for (index, axis) in axes.iter_mut().enumerate() {
        let label = (axis.name, ' ', Number::new(axis.position).decimals(1));
        let editor = Numeric::new(0, axis.length).step(axis.step).decimals(1);
        if let Edit::Preview(trial) = ui.key(index).edit(label, &mut axis.goal, editor) {
            axis.trial = Some(trial);
        }
    }
    ui.back("Back");
}
