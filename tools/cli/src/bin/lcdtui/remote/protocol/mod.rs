//! Commands and their replies, on a line that loses bytes and carries other text too.

mod client;
mod failure;
mod replies;

pub use client::{Client, Link};
pub use failure::Failure;
