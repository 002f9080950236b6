//! Where in the program an item is called.

#![expect(clippy::inline_always, reason = "the hash must fold to a constant")]

use crate::bits::low_bits;
use core::panic::Location;

/// A hash of the file, line and column of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CallSite(usize);

impl CallSite {
    /// No call at all.
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn short(self) -> u16 {
        low_bits(self.0)
    }

    /// This call, inside a function that was called from `outer`.
    pub(crate) const fn within(self, outer: Self) -> Self {
        Self(self.0 ^ outer.0)
    }

    /// The call of the outermost function that tracks its caller.
    ///
    /// That function must be `#[inline(always)]` too. The hash then folds to a constant, and the
    /// location itself is not linked: AVR would keep twelve bytes of RAM for each.
    #[track_caller]
    #[inline(always)]
    pub(crate) fn caller() -> Self {
        let location = Location::caller();
        let call = location.line().wrapping_mul(157).wrapping_add(location.column());
        Self(((hash_path(location.file().as_bytes()) >> 32) as u32).wrapping_add(call) as usize)
    }
}

/// Hashes a file's path, of which the first 8 bytes and the last 64 count. A loop over all of it
/// would not fold to a constant, so the steps are written out.
#[inline(always)]
fn hash_path(path: &[u8]) -> u64 {
    macro_rules! mix_from_the_end {
        ($hash:expr; $($chunk:literal)+) => {{
            let hash = $hash;
            $(let hash = mix(hash, path, path.len().wrapping_sub(8 * $chunk));)+
            hash
        }};
    }
    let hash = mix_from_the_end!(mix(0, path, 0); 1 2 3 4 5 6 7 8);
    (hash ^ hash >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

/// Adds eight bytes to a hash, if the path has them.
#[inline(always)]
fn mix(hash: u64, path: &[u8], start: usize) -> u64 {
    let Some((_, rest)) = path.split_at_checked(start) else { return hash };
    let Some(chunk) = rest.first_chunk() else { return hash };
    hash.rotate_left(1).wrapping_add(u64::from_le_bytes(*chunk))
}
