//! What events mean to a menu, and when they are to be ignored.

pub(crate) mod backlight;
pub(crate) mod command;
pub(crate) mod lockout;
