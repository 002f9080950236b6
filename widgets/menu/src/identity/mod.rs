//! Telling whether an item is the one that the user saw in the last frame.
//!
//! An item is known by the line of the program that names it, so its label is free to change. Items
//! that share a line, as in a loop or a list, are told apart by their keys, or else by their labels.

mod anchor;
mod name;
mod site;

pub(crate) use anchor::{Anchor, Census, Kinship};
pub use name::Id;
pub(crate) use name::{Likeness, Name, wording};
pub(crate) use site::Site;
