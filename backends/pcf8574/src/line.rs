//! What the pins of an expander can be wired to.

use core::fmt;

/// What a pin of the expander is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// Register select.
    Rs,
    /// Read or write.
    Rw,
    /// Enable.
    E,
    /// The enable of a 40x4's lower half.
    E2,
    /// Data line 4.
    D4,
    /// Data line 5.
    D5,
    /// Data line 6.
    D6,
    /// Data line 7.
    D7,
    /// The backlight, on while the pin is high.
    Backlight,
    /// The backlight, on while the pin is low.
    BacklightLow,
    /// Nothing. On a PCF8574 the pin stays high.
    Unused,
    /// A button to ground. This and the colours are for the chips of `lcdtui-expanders`.
    Button,
    /// The red light, on while the pin is high.
    Red,
    /// The red light, on while the pin is low.
    RedLow,
    /// The green light, on while the pin is high.
    Green,
    /// The green light, on while the pin is low.
    GreenLow,
    /// The blue light, on while the pin is high.
    Blue,
    /// The blue light, on while the pin is low.
    BlueLow,
}

impl Line {
    /// A bit for each of these pins that has this line.
    #[doc(hidden)]
    #[must_use]
    pub const fn mask(self, mut pins: &[Self]) -> u16 {
        let mut mask = 0;
        while let [rest @ .., pin] = pins {
            mask = mask << 1 | (*pin as u8 == self as u8) as u16;
            pins = rest;
        }
        mask
    }
}

/// Why a pin map was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinMapError {
    /// No pin has this line.
    Missing(Line),
    /// Two pins have this line.
    Repeated(Line),
    /// The chip cannot have this line, or not on that pin.
    Unsupported(Line),
}

impl PinMapError {
    /// Finds a line that is missing or repeated, which is an error on any chip.
    #[doc(hidden)]
    #[must_use]
    pub const fn find(pins: &[Line]) -> Option<Self> {
        use Line::{Backlight, BacklightLow, D4, D5, D6, D7, E, E2, Rs, Rw};
        let mut lines = [Rs, E, D4, D5, D6, D7, Rw, E2, Backlight, BacklightLow].as_slice();
        while let [line, rest @ ..] = lines {
            match (line.mask(pins).count_ones(), line) {
                (0, Rs | E | D4 | D5 | D6 | D7) => return Some(Self::Missing(*line)),
                (2.., _) => return Some(Self::Repeated(*line)),
                _ => lines = rest,
            }
        }
        None
    }
}

impl fmt::Display for PinMapError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(line) => write!(f, "the pin map has no {line:?}"),
            Self::Repeated(line) => write!(f, "the pin map has {line:?} twice"),
            Self::Unsupported(line) => write!(f, "this chip cannot have {line:?} on that pin"),
        }
    }
}

impl core::error::Error for PinMapError {}
