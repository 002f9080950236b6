//! Why a command failed.

use std::fmt;

#[derive(Debug)]
pub enum Failure {
    /// The unit answered with an error, such as `range 20..1200`. Nothing has changed.
    Refused(String),
    /// The port does not open, or the unit does not answer.
    NoContact(String),
    /// A command that must not be repeated may have run.
    Uncertain,
}

impl Failure {
    /// Whether the unit's error begins with these words.
    pub fn is_refusal(&self, words: &str) -> bool {
        matches!(self, Self::Refused(why) if why.starts_with(words))
    }

    pub const fn exit_code(&self) -> u8 {
        match self {
            Self::Refused(_) => 3,
            Self::NoContact(_) => 4,
            Self::Uncertain => 5,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(why) => {
                write!(f, "the unit says: {}", why.replace(char::is_control, "?"))?;
                let needs_pin = self.is_refusal("denied needs the PIN");
                if needs_pin { f.write_str(". Give it with --pin") } else { Ok(()) }
            }
            Self::NoContact(advice) => f.write_str(advice),
            Self::Uncertain => f.write_str(
                "the reply was lost, so the command may or may not have run. It was not repeated: \
                 look at the unit before you try again",
            ),
        }
    }
}

impl std::error::Error for Failure {}
