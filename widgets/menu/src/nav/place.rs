//! A fingerprint of where the user is.

use core::hash::{Hash, Hasher};

/// Where the user is, from [`Menu::place`](crate::Menu::place) or from a state of your own.
///
/// Two places in a menu are equal when the same field of the same item is selected, among as many
/// items, whatever the values, the language and the size of the display are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    hash: u64,
    editing: bool,
}

impl Place {
    /// The place of an application that has no menu, from whatever decides which screen it shows.
    #[must_use]
    pub fn of(state: impl Hash) -> Self {
        Self { hash: Fnv::START, editing: false }.with(state)
    }

    /// This place in one of the application's own states, such as the page of a home screen.
    #[must_use]
    pub fn with(self, state: impl Hash) -> Self {
        let mut hasher = Fnv(self.hash);
        state.hash(&mut hasher);
        Self { hash: hasher.finish(), ..self }
    }

    /// This place together with another, such as that of a second menu on the home screen.
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        self.with(other.hash).editing(self.editing || other.editing)
    }

    /// This place, with a value being edited or not. A menu sets this by itself.
    #[must_use]
    pub const fn editing(self, is_editing: bool) -> Self {
        Self { editing: is_editing, ..self }
    }

    /// Whether a value is being edited.
    #[must_use]
    pub const fn is_editing(&self) -> bool {
        self.editing
    }
}

/// FNV-1a, since `core` has no hasher that is not deprecated.
struct Fnv(u64);

impl Fnv {
    const START: u64 = 0xCBF2_9CE4_8422_2325;
}

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.0 = (self.0 ^ u64::from(*byte)).wrapping_mul(0x0100_0000_01B3);
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
