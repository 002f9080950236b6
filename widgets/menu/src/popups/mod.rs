//! What the firmware raises over the menu or the home screen.

mod front;
mod raised;
mod state;

pub use raised::Raised;
pub use state::Popups;
