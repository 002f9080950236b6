//! The wizard that changes the filament.

use crate::{pages::Pages, world::Machine};
use lcdtui_menu::{Ui, Walk, Wizard};
use lcdtui_settings::key;
use lcdtui_widgets::Number;

/// From the extruder to the nozzle, in millimetres.
const TUBE_MM: i16 = 300;

/// Says whether new filament has just been loaded.
pub(super) fn change(
    ui: &mut Ui<'_>,
    wizard: &mut Wizard,
    machine: &mut Machine,
    settings: &mut Pages,
) -> bool {
    // An alarm disables the item, and that cancels the wizard.
    let ui = ui.disabled(!machine.is_idle());
    let walk = ui.wizard("Filament", wizard, ["Next", "Back", "Cancel"], |steps| {
        if steps.step("Heat and unload?") {
            machine.nozzle.target = settings.material.temperatures().0;
            machine.feed(-TUBE_MM);
        }
        let degrees = Number::new(machine.nozzle.degrees).unit("°C");
        steps.wait(("Heating ", degrees), machine.nozzle.is_ready());
        steps.wait("Unloading", !machine.is_feeding());
        if steps.step_with("Insert new spool", |ui| {
            ui.setting(settings, key!(Pages, "material"));
        }) {
            machine.nozzle.target = settings.material.temperatures().0;
            machine.feed(TUBE_MM);
        }
        steps.wait("Loading", !machine.is_feeding());
    });
    // Going back to a step undoes what going on from it began.
    match walk {
        Walk::Step(0) | Walk::Finished | Walk::Cancelled => machine.stop(),
        Walk::Step(3) => machine.feed(0),
        _ => {}
    }
    walk == Walk::Finished
}
