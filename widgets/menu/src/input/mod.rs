//! What events mean to a menu, and when they are to be ignored.

mod acceleration;
mod backlight;
mod command;
mod feedback;
mod lockout;

pub(crate) use acceleration::Acceleration;
pub use backlight::BacklightTimer;
pub(crate) use command::{BACKSPACE, Command, Steps};
pub use feedback::Feedback;
pub(crate) use lockout::Lockout;
