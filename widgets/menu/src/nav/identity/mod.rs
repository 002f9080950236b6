//! Telling whether an item is the one that the user saw in the last frame.
//!
//! An item is known by the line of the program that names it, so its label is free to change. Items
//! that share a line, as in a loop or a list, are told apart by their keys, or else by their labels.

mod call_site;
mod label_hash;
mod selected_id;

pub(crate) use call_site::CallSite;
pub use label_hash::Id;
pub(crate) use label_hash::{LabelHash, Likeness, wording};
pub(crate) use selected_id::{IdKind, MatchCount, SelectedId};
