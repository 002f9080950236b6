//! From bytes to a command that has run.

mod commands;

mod key;
mod name;
mod value;

mod envelope;
mod line;
mod string;

mod number;
mod words;

mod keyword;

pub(crate) use commands::Request;
pub(crate) use envelope::unwrap;
pub(crate) use line::Line;
