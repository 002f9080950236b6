//! Why a load or a save failed.

use core::fmt;

/// Why a load or a save failed. The memory still holds the old record, or else the new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The memory's driver failed.
    Memory(E),
    /// The record does not fit the store's capacity, or the memory's range.
    TooLarge {
        /// The record's bytes, with one for its version.
        needed: usize,
        /// The most that fit.
        room: usize,
    },
    /// Newer firmware wrote the stored record. Only [`overwrite`](crate::Store::overwrite) replaces
    /// it.
    Newer,
    /// The range leaves the memory, or lacks three whole pages of EEPROM or two of flash.
    Range,
    /// The memory took the record but does not hold it: it is write-protected, or worn out.
    NotKept,
    /// `postcard` cannot write the type, such as one with `#[serde(flatten)]`.
    Encoding,
    /// The memory holds a record that the load did not see, because it failed, was dropped or found
    /// nothing. Load again. Only [`overwrite`](crate::Store::overwrite) replaces the record.
    Missed,
    /// The memory gives different bytes each time that it is read.
    Unstable,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Memory(error) => write!(f, "the memory failed: {error:?}"),
            Self::TooLarge { needed, room } => {
                write!(f, "the settings take {needed} bytes, and there is room for {room}")
            }
            Self::Newer => {
                f.write_str("newer firmware wrote the stored settings, so they are kept")
            }
            Self::Range => f.write_str("the range leaves the memory, or has too few whole pages"),
            Self::NotKept => f.write_str(
                "the settings do not read back: is the memory write-protected or worn out?",
            ),
            Self::Encoding => f.write_str("postcard cannot write the settings' type"),
            Self::Missed => f.write_str("the load missed the stored settings, so they are kept"),
            Self::Unstable => f.write_str(
                "the memory reads differently each time: check its wiring and its supply",
            ),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
