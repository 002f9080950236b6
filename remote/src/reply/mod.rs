//! A reply, a piece at a time.

mod pieces;

mod body;

mod list;
mod screen;

mod value;

mod window;

pub(crate) use body::{Body, Topic};
pub(crate) use pieces::Reply;
