//! The stored form of declared settings: a declared record, version 1. Devices in the field hold it.
//!
//! After its version byte, a record is a list of entries, one for each saved value. The
//! derive's `impl Record` calls the functions here.

#![allow(missing_docs, clippy::must_use_candidate, reason = "only the macros call these")]

mod load;
mod rules;
mod write;

mod plan;

mod entry;

pub use load::{load, read};
pub use plan::{Layout, Plan, Slot, lay_out};
pub use write::{has_counters, write, write_unknown};

/// The version byte is this plus the struct's `version`. So it is above that of any `Record` that was
/// written by hand, and such a record goes to `migrate`.
pub const VERSION_BASE: u8 = 0xE0;
