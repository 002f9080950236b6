//! The key that an application gives to an item.

use crate::bits::low_half;
use crate::seen::LabelHash;

/// The [key](crate::Ui::key) of an item, made from an integer or a string.
///
/// An integer of up to 32 bits is kept whole. A string, or a wider integer, is hashed to 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(u32);

impl Id {
    /// The key in the form of a label's hash, whose place it takes: the low half, and the high half.
    pub(crate) const fn as_name(self) -> LabelHash {
        LabelHash { whole: low_half(self.0) as usize, stem: low_half(self.0 >> 16) as usize }
    }

    pub(crate) const fn get(self) -> u32 {
        self.0
    }
}

/// FNV-1a. Stored paths depend on it.
impl From<&str> for Id {
    fn from(text: &str) -> Self {
        let mix = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        Self(text.bytes().fold(0x811C_9DC5, mix))
    }
}

macro_rules! from_integers {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Id {
            #[allow(clippy::pedantic, reason = "the casts are meant to extend and to truncate")]
            fn from(number: $integer) -> Self {
                let high = if size_of::<$integer>() > 4 { (number as u64 >> 32) as u32 } else { 0 };
                Self(number as u32 ^ high.wrapping_mul(0x9E37_79B9))
            }
        }
    )+};
}

from_integers!(u8, u16, u32, u64, usize, i8, i16, i32);
