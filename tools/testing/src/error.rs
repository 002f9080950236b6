//! Why a test could not go on.

use crate::keys::KEYS;
use lcdtui_emulator::BackendError;
use std::fmt;

/// A mistake in a test, or a fault on the emulated bus.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A word that is not one of the [keys](crate::Keys).
    UnknownKey(String),
    /// A flush failed, which takes an injected fault.
    Backend(BackendError),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownKey(word) => {
                write!(f, "there is no key {word:?}: use {}", KEYS.map(|key| key.name).join(", "))
            }
            Self::Backend(error) => error.fmt(f),
        }
    }
}

/// The same as `Display`, since this is what `?` and `unwrap` print in a test.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
