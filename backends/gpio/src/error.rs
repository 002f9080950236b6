//! What can go wrong on parallel wiring.

use core::fmt;

/// A failed flush on parallel wiring. `E` is the error of the HAL's pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin failed.
    Pin(E),
    /// The busy flag stayed set for four times as long as the instruction should take.
    Busy,
    /// The display has two controllers, and the wire one E line.
    NoSecondEnable,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pin(error) => write!(f, "a pin of the display failed: {error:?}"),
            Self::Busy => f.write_str("the display stays busy: check its power, R/W and D7"),
            Self::NoSecondEnable => {
                f.write_str("this size has two controllers: add the second E with `with_e2`")
            }
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
