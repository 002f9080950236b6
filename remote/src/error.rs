//! Why a line was refused.

use lcdtui::{FlashStr, text};

/// Defines the errors, and one text that has a line for each.
macro_rules! errors {
    ($($name:ident $text:literal,)+) => {
        /// An error of the protocol.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Error {
            $($name,)+
        }

        impl Error {
            /// Each error's code, and its reason up to where that goes on with details of the item.
            pub(crate) const LINES: FlashStr = text!(concat!($($text, "\n",)+));
        }
    };
}

errors! {
    Garbled "line not text",
    HalfLine "line not ended",
    LineTooLong "long line",
    Checksum "checksum wrong or missing",
    Command "command unknown, try help",
    Key "value unknown key",
    Name "name unknown, try list",
    NoValue "name has no value",
    NoAction "name is no action",
    NoPin "name has no PIN",
    Value "value must be like ",
    Range "range ",
    TextTooLong "long bytes 0..",
    Rule "rule ",
    NotGranted "denied by the firmware",
    ReadOnly "denied read-only",
    Disabled "denied disabled now",
    Secret "denied secret",
    Locked "denied needs the PIN of ",
    WrongPin "pin wrong",
    LockedOut "pin tries used up",
    NoRestore "restore not begun",
    Busy "busy try again",
}
