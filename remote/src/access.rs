//! What the other end of the line may do.

use core::ops::BitOr;

/// What the application allows, beyond reading. Join several with `|`, or [`and`](Self::and) in a
/// constant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Access(u8);

impl Access {
    /// Reading settings and the screen, and giving a PIN. A port starts with this.
    pub const READ_ONLY: Self = Self(0);
    /// Changing the settings that the menu can change, and restoring a backup.
    pub const WRITE: Self = Self(1);
    /// Pressing keys. That reaches all that a person at the panel can reach.
    pub const KEYS: Self = Self(1 << 1);
    /// Running actions. They do not ask first.
    pub const ACTIONS: Self = Self(1 << 2);
    /// Changing factory data, even where the menu only shows it.
    pub const FACTORY: Self = Self(1 << 3);
    /// All of these. PINs and secrets still apply.
    pub const ALL: Self = Self::WRITE.and(Self::KEYS).and(Self::ACTIONS).and(Self::FACTORY);

    /// Both.
    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn allows(self, wanted: Self) -> bool {
        self.0 & wanted.0 == wanted.0
    }
}

impl BitOr for Access {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.and(other)
    }
}
