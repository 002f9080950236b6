//! Telling whether an item is the one that the user saw selected in the last frame.
//!
//! An item is known by its call site, so its label is free to change. Items that share a call site, as
//! in a loop or a list, are *relatives*. They are told apart by their keys, or else by their labels.

mod call_site;
mod item_id;
mod key;
mod selected_id;
mod tracker;

pub(crate) use call_site::CallSite;
pub(crate) use item_id::{IdKind, ItemId};
pub use key::Id;
pub(crate) use selected_id::{MatchCount, Relative, SelectedId};
#[cfg(feature = "lean")]
pub(crate) use tracker::InPlace;
pub(crate) use tracker::{ByLabel, Tracker};
