//! The PIN of a group.

use super::Item;
use crate::declared::row::{Flags, Word};
use crate::declared::table::{declared::Declared, language::Language, text::Text};

/// Why a PIN did not open a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PinError {
    /// The code is wrong. The try has been counted.
    Wrong,
    /// The tries are used up, so the code was not looked at.
    LockedOut,
}

impl PinError {
    /// What a menu says.
    #[must_use]
    pub fn message<S: Declared>(self, language: Language<S>) -> Text {
        language.word(if self == Self::Wrong { Word::WrongPin } else { Word::Locked })
    }
}

/// PINs.
impl<S: Declared> Item<S> {
    /// Whether it is a group that asks for a PIN.
    #[must_use]
    pub fn has_pin(&self) -> bool {
        self.has(Flags::PIN)
    }

    /// How many digits its PIN has, from 1 to 9, or 0 without one. It is also 0 while a `pin_if` does
    /// not hold.
    pub fn pin_digits(&self, settings: &mut S) -> u8 {
        settings.lock(self.index()).map_or(0, |lock| lock.digits)
    }

    /// Whether its tries are used up. It ends a lockout whose time is over.
    pub fn is_locked_out(&self, settings: &mut S, now_ms: u32) -> bool {
        let tries = settings.lock(self.index()).and_then(|lock| lock.tries);
        tries.is_some_and(|tries| tries.is_locked_out(now_ms))
    }

    /// Checks a code, read as a decimal number, and counts the try. An item with no PIN takes any.
    ///
    /// # Errors
    /// When the code is wrong, or the tries are used up.
    pub fn try_pin(&self, settings: &mut S, code: u32, now_ms: u32) -> Result<(), PinError> {
        let Some(lock) = settings.lock(self.index()) else { return Ok(()) };
        let is_right = code == lock.code;
        if let Some(tries) = lock.tries {
            if tries.is_locked_out(now_ms) {
                return Err(PinError::LockedOut);
            }
            tries.count(is_right, now_ms);
        }
        if is_right { Ok(()) } else { Err(PinError::Wrong) }
    }
}
