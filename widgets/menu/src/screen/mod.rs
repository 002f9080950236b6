//! What has the screen: the home screen, the menu or a message.

pub(crate) mod message;
pub(crate) mod state;
