//! Typing into the fields of any editor: a filter from command to command.
//!
//! Characters gather until they are a whole field, or until Enter. Only Enter refuses them: a refusal
//! in the middle of a word would leave the rest of a serial line to be taken for a new value.

mod from_left;
mod from_right;
mod refusal;

pub(crate) use from_left::FromLeft;
pub(crate) use from_right::FromRight;
