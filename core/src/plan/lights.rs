//! What the backlight and the settings have been told.

use super::Step;
use crate::frame::{LightSettings, Lights, Tuner};
use crate::link::Linked;

/// The settings that were sent since the last reset.
pub(super) struct LightsSent {
    backlight: Option<bool>,
    settings: LightSettings,
}

impl LightsSent {
    pub(super) const NONE: Self = Self { backlight: None, settings: LightSettings::UNSET };

    /// Plans a setting that differs, and says whether there was one.
    pub(super) fn update(&mut self, wanted: &Lights, step: &mut Option<Step>) -> bool {
        if self.backlight != Some(wanted.is_on()) {
            (self.backlight, *step) = (Some(wanted.is_on()), Some(Step::Backlight(wanted.is_on())));
        } else if let Some(tune) = wanted.tuner() {
            tune(&mut self.settings, wanted.settings(), step);
        }
        step.is_some()
    }
}

impl Linked for Tuner {
    type Code = fn(&mut LightSettings, &LightSettings, &mut Option<Step>);

    const CODE: Self::Code = |sent, wanted, step| {
        *step = (change(&mut sent.contrast, wanted.contrast).map(Step::Contrast))
            .or_else(|| change(&mut sent.brightness, wanted.brightness).map(Step::Brightness))
            .or_else(|| change(&mut sent.color, wanted.color).map(Step::Color));
    };
}

/// The wanted value, if it is news.
fn change<T: Copy + PartialEq>(sent: &mut Option<T>, wanted: Option<T>) -> Option<T> {
    if core::mem::replace(sent, wanted) == wanted { None } else { wanted }
}
