//! Where in the program an item is named.

use core::panic::Location;

/// A hash of the file, line and column of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CallSite(usize);

impl CallSite {
    /// No call at all.
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn short(self) -> u16 {
        super::label_hash::low(self.0)
    }

    /// The call of the outermost function that tracks its caller.
    ///
    /// That function must be `#[inline(always)]` too. The hash then folds to a constant, and the
    /// location itself is not linked: AVR would keep twelve bytes of RAM for each.
    #[track_caller]
    #[inline(always)]
    #[expect(clippy::inline_always, clippy::cast_possible_truncation, reason = "see above")]
    pub(crate) fn caller() -> Self {
        let location = Location::caller();
        // The ends of the path, since a loop over all of it would not fold.
        let path = location.file().as_bytes();
        let head = path.first_chunk().map_or(0, |bytes| u64::from_le_bytes(*bytes));
        let tail = path.last_chunk().map_or(0, |bytes| u64::from_le_bytes(*bytes));
        let more = path.last_chunk().map_or(0, |bytes| u128::from_le_bytes(*bytes) as u64);
        let file = head.wrapping_mul(31).wrapping_add(more).wrapping_mul(31).wrapping_add(tail);
        let file = ((file ^ file >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32;
        let call = location.line().wrapping_mul(157).wrapping_add(location.column());
        Self(file.wrapping_add(call) as usize)
    }
}
