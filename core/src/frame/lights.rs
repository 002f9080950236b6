//! The backlight, and what else can be set of how the glass looks.

use crate::link::{Link, Linked};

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

/// Marks the code that brings [`LightSettings`] to the glass.
pub(crate) struct Tuner;

/// What a module's light can do.
#[derive(Clone, Copy)]
pub(crate) enum Ability {
    Switches = 1,
    Dims = 2,
    /// The characters themselves give the light, as on an OLED.
    SelfLit = 4,
}

/// The settings that outlast a frame.
pub(crate) struct Lights {
    is_on: bool,
    /// The bits of each [`Ability`] that the backend has reported.
    abilities: u8,
    tuner: Option<Link<Tuner>>,
    settings: LightSettings,
}

impl Lights {
    pub(super) const NEW: Self = Self {
        is_on: true,
        abilities: Ability::Switches as u8,
        tuner: None,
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
        self.tuner = Some(Tuner::CODE);
        &mut self.settings
    }

    /// `None` until a dial is set.
    pub(crate) const fn tuner(&self) -> Option<Link<Tuner>> {
        self.tuner
    }
}
