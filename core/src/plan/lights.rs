//! Sending the backlight's state, the contrast, the brightness and the colour.

use super::Step;
use crate::frame::{LightSettings, Lights};

/// The type of [`plan_settings`].
pub(crate) type PlanSettings = fn(&mut LightSettings, &LightSettings, &mut Option<Step>);

/// What has been sent since the last reset.
pub(super) struct LightsSent {
    backlight: Option<bool>,
    settings: LightSettings,
}

impl LightsSent {
    pub(super) const NONE: Self = Self { backlight: None, settings: LightSettings::UNSET };

    /// Plans a step for the first thing that differs. Returns whether a step is planned.
    pub(super) fn update(&mut self, wanted: &Lights, step: &mut Option<Step>) -> bool {
        if self.backlight != Some(wanted.is_on()) {
            self.backlight = Some(wanted.is_on());
            *step = Some(Step::Backlight(wanted.is_on()));
        } else if let Some(plan_settings) = wanted.plan_settings() {
            plan_settings(&mut self.settings, wanted.settings(), step);
        }
        step.is_some()
    }
}

/// Plans a step for the first setting that differs from what was sent.
pub(crate) fn plan_settings(
    sent: &mut LightSettings,
    wanted: &LightSettings,
    step: &mut Option<Step>,
) {
    *step = (change(&mut sent.contrast, wanted.contrast).map(Step::Contrast))
        .or_else(|| change(&mut sent.brightness, wanted.brightness).map(Step::Brightness))
        .or_else(|| change(&mut sent.color, wanted.color).map(Step::Color));
}

/// Records the wanted value as sent, and returns it if it differs from the one before.
fn change<T: Copy + PartialEq>(sent: &mut Option<T>, wanted: Option<T>) -> Option<T> {
    if core::mem::replace(sent, wanted) == wanted { None } else { wanted }
}
