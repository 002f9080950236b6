//! The wizard that calibrates the voltage, and the correction that follows from it.

use crate::settings::{Calibration, Config, Readings, Setpoint};
use crate::stage::{Stage, times};
use lcdtui_menu::{Ui, Walk, Wizard};
use lcdtui_settings::key;

/// What the power stage is asked for, with no correction, while the user reads their meter.
const TEST_POINT: Setpoint = Setpoint::new(2000, 100);

pub(crate) struct Calibrator {
    wizard: Wizard,
    /// What the user has entered. It counts only when the wizard is finished.
    entered: Calibration,
    is_measuring: bool,
}

impl Calibrator {
    pub(crate) const NEW: Self =
        Self { wizard: Wizard::new(), entered: Calibration::DEFAULT, is_measuring: false };

    /// The menu's item. The output is on only during the second step.
    pub(crate) fn item(&mut self, ui: &mut Ui<'_>, config: &mut Config) {
        let walk = ui.wizard("Calibrate", &mut self.wizard, ["Next", "Back", "Cancel"], |steps| {
            if steps.step("Next gives 20 V") {
                self.entered = config.calibration;
                self.is_measuring = true;
                config.output = true;
            }
            steps.step_with("Enter the volts", |ui| {
                ui.setting(&mut self.entered, key!(Calibration, "measured"));
            });
        });
        if walk == Walk::Finished {
            config.calibration = self.entered;
            ui.message("Calibrated", 1500);
        }
        if matches!(walk, Walk::Step(0) | Walk::Finished | Walk::Cancelled) {
            self.is_measuring = false;
            config.output = false;
        }
    }

    /// Sets the power stage to the corrected setpoint, and gives the corrected readings.
    pub(crate) fn drive(&self, stage: &mut Stage, config: &Config) -> Readings {
        let (nominal, measured) = (TEST_POINT.volts.into(), config.calibration.measured.into());
        let Setpoint { volts, amps } = config.setpoint;
        let readings = stage.drive(if !config.output {
            Setpoint::new(0, 0)
        } else if self.is_measuring {
            TEST_POINT
        } else {
            Setpoint::new(times(volts, nominal, measured), amps)
        });
        Readings { volts: times(readings.volts, measured, nominal), ..readings }
    }
}
