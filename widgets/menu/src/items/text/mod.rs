//! Entering a long text, such as a password, with a knob.

mod entry;
mod line;
mod picker;

pub use entry::Keyboard;
pub(crate) use entry::text;
