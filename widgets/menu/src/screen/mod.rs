//! What has the screen: the home screen, the menu or a message.

mod message;
mod state;

pub(crate) use message::{Message, Owner, REFUSAL_MS};
pub(crate) use state::Screen;
