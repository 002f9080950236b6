//! Submenus behind a code.

mod item;
mod pin;

pub(crate) use item::{locked, locked_by, locked_with};
pub use pin::{Pin, Tries};
