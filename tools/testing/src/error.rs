//! Why a test could not go on.

use crate::stroke::Stroke;
use lcdtui_emulator::BackendError;
use std::{fmt, path::PathBuf};

/// A mistake in a test, or a fault on the emulated bus.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A word that is not one of the [keys](crate::Keys).
    UnknownKey(String),
    /// A flush failed, which takes an injected fault, or a bus that the module cannot be on.
    Backend(BackendError),
    /// A file of a [map](crate::Map) cannot be written, for the reason that the system gives.
    Write(PathBuf, String),
    /// A [list of controls](crate::Rig::with_control_list) cannot be used, for this reason.
    Controls(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownKey(word) => {
                let names = Stroke::NAMED.map(|(name, _)| name).join(", ");
                write!(f, "there is no key {word:?}: use {names}, or a word like ")?;
                f.write_str("type:ASCII, wait:750ms, wait:30s or down*40")
            }
            Self::Controls(reason) => write!(f, "the list of controls is wrong: {reason}"),
            Self::Backend(error) => error.fmt(f),
            Self::Write(path, reason) => write!(f, "cannot write {}: {reason}", path.display()),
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
