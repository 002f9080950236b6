//! The chips that a module is made of.

use lcdtui_serial::Light;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Controller {
    Hd44780,
    St7032,
    St7036,
    Us2066,
    Ws0010,
}

/// A backlight's chip, and what firmware would name for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LightPart {
    pub(crate) chip: LightChip,
    pub(crate) address: u8,
    pub(crate) driver: Light,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LightChip {
    Pca9633 {
        is_mono: bool,
    },
    Sgm31323,
    /// Both boards that have it are of one colour.
    Sn3193,
    Unnamed,
}

impl Controller {
    /// The US2066's data sheet asks for no wait.
    pub(crate) const fn power_on_ns(self) -> u64 {
        match self {
            Self::Hd44780 | Self::St7032 | Self::St7036 => 40_000_000,
            Self::Us2066 => 0,
            Self::Ws0010 => 500_000_000,
        }
    }

    /// The lowest address of its own I2C interface.
    pub(crate) const fn address(self) -> u8 {
        if matches!(self, Self::St7036 | Self::Us2066) { 0x3C } else { 0x3E }
    }

    pub(crate) const fn is_oled(self) -> bool {
        matches!(self, Self::Us2066 | Self::Ws0010)
    }
}
