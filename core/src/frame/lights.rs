//! The backlight, the contrast, the brightness and the colour.

use crate::plan::{PlanSettings, plan_settings};

/// The colour of a backlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb {
    /// From 0, which is dark, to 255.
    pub red: u8,
    /// From 0 to 255.
    pub green: u8,
    /// From 0 to 255.
    pub blue: u8,
}

impl Rgb {
    /// All three lights, full on.
    pub const WHITE: Self = Self::new(255, 255, 255);

    /// A colour from its parts.
    #[must_use]
    pub const fn new(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue }
    }
}

/// Settings that only some modules have. Each is `None` until it is set.
#[derive(Clone, Copy)]
pub(crate) struct LightSettings {
    pub(crate) contrast: Option<u8>,
    pub(crate) brightness: Option<u8>,
    pub(crate) color: Option<Rgb>,
}

impl LightSettings {
    pub(crate) const UNSET: Self = Self { contrast: None, brightness: None, color: None };
}

/// What a module's light can do.
#[derive(Clone, Copy)]
pub(crate) enum Ability {
    Switches = 1,
    Dims = 2,
    /// The characters themselves give the light, as on an OLED.
    SelfLit = 4,
}

/// The state of the lights. Unlike the cells, it is kept from frame to frame.
pub(crate) struct Lights {
    is_on: bool,
    /// The bits of each [`Ability`] that the backend has reported.
    abilities: u8,
    /// Hook: set with the first setting, so that other programs do not link it (280 B on AVR).
    plan_settings: Option<PlanSettings>,
    settings: LightSettings,
}

impl Lights {
    pub(super) const NEW: Self = Self {
        is_on: true,
        abilities: Ability::Switches as u8,
        plan_settings: None,
        settings: LightSettings::UNSET,
    };

    pub(crate) const fn is_on(&self) -> bool {
        self.is_on
    }

    pub(crate) const fn switch(&mut self, on: bool) {
        self.is_on = on;
    }

    pub(crate) const fn has(&self, ability: Ability) -> bool {
        self.abilities & ability as u8 != 0
    }

    pub(crate) const fn set_ability(&mut self, ability: Ability, has_it: bool) {
        let bit = ability as u8;
        self.abilities = if has_it { self.abilities | bit } else { self.abilities & !bit };
    }

    pub(crate) const fn settings(&self) -> &LightSettings {
        &self.settings
    }

    pub(crate) const fn settings_mut(&mut self) -> &mut LightSettings {
        self.plan_settings = Some(plan_settings);
        &mut self.settings
    }

    /// `None` until a setting is made.
    pub(crate) const fn plan_settings(&self) -> Option<PlanSettings> {
        self.plan_settings
    }
}
