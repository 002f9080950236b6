//! Why a line was refused.

use lcdtui::{FlashStr, text};

/// An error of the protocol. The numbers are indexes of items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Error {
    Garbled,
    HalfLine,
    LineTooLong,
    Checksum,
    Command,
    Key,
    Name,
    NoValue,
    NoAction,
    NoPin,
    Value(u16),
    Range(u16),
    TextTooLong(u16),
    Rule(u16),
    NotGranted,
    ReadOnly,
    Disabled,
    Secret,
    Locked(u16),
    WrongPin,
    LockedOut,
    NoRestore,
    Busy,
}

impl Error {
    /// The code, and the reason up to where it goes on with details of the item.
    pub(crate) const fn text(self) -> FlashStr {
        match self {
            Self::Garbled => text!("line not text"),
            Self::HalfLine => text!("line not ended"),
            Self::LineTooLong => text!("long line"),
            Self::Checksum => text!("checksum wrong or missing"),
            Self::Command => text!("command unknown, try help"),
            Self::Key => text!("value unknown key"),
            Self::Name => text!("name unknown, try list"),
            Self::NoValue => text!("name has no value"),
            Self::NoAction => text!("name is no action"),
            Self::NoPin => text!("name has no PIN"),
            Self::Value(_) => text!("value must be like "),
            Self::Range(_) => text!("range "),
            Self::TextTooLong(_) => text!("long bytes 0.."),
            Self::Rule(_) => text!("rule "),
            Self::NotGranted => text!("denied by the firmware"),
            Self::ReadOnly => text!("denied read-only"),
            Self::Disabled => text!("denied disabled now"),
            Self::Secret => text!("denied secret"),
            Self::Locked(_) => text!("denied needs the PIN of "),
            Self::WrongPin => text!("pin wrong"),
            Self::LockedOut => text!("pin tries used up"),
            Self::NoRestore => text!("restore not begun"),
            Self::Busy => text!("busy try again"),
        }
    }
}
