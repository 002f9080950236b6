//! The declaration of the settings that the menu edits: their labels, limits and defaults.

use heapless::String;
use lcdtui_settings::{Choices, Settings};

/// The largest gain of the nozzle's controller.
pub(crate) const MOST_GAIN: f32 = 500.0;

/// What the filament is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Choices)]
pub enum Material {
    /// Polylactic acid.
    #[choice(id = 0, label = "PLA")]
    Pla = 0,
    /// Glycol-modified PET.
    #[choice(id = 1, label = "PETG")]
    Petg = 1,
    /// Acrylonitrile butadiene styrene.
    #[choice(id = 2, label = "ABS")]
    Abs = 2,
}

impl Material {
    /// For the nozzle and the bed, in degrees Celsius.
    pub(crate) const fn temperatures(self) -> (u16, u16) {
        match self {
            Self::Pla => (210, 60),
            Self::Petg => (235, 80),
            Self::Abs => (250, 95),
        }
    }
}

/// The menu puts each of these among its own items, with `ui.setting`.
#[derive(Clone, Settings)]
pub(crate) struct Pages {
    /// The filament that is loaded.
    #[setting(id = 1, label = "Type")]
    pub(crate) material: Material,
    #[setting(id = 2, label = "Nozzle PID")]
    pub(crate) pid: Pid,
    /// The Wi-Fi network. The menu offers those that a scan has found.
    #[setting(id = 3)]
    pub(crate) network: String<32>,
    /// The network's password.
    #[setting(id = 4, secret)]
    pub(crate) password: String<63>,
}

#[derive(Clone, Settings)]
pub(crate) struct Pid {
    /// The proportional gain.
    #[setting(id = 1, default = 22.2, range = 0.0..=MOST_GAIN, decimals = 2, step = 0.1)]
    pub(crate) p: f32,
    /// The integral gain.
    #[setting(id = 2, default = 1.08, range = 0.0..=MOST_GAIN, decimals = 3, step = 0.01)]
    pub(crate) i: f32,
    /// The derivative gain.
    #[setting(id = 3, default = 114.0, range = 0.0..=MOST_GAIN, decimals = 1)]
    pub(crate) d: f32,
}
