//! Builds the tables of charsets and fonts at compile time. None of this code runs on a device.

mod code_index;
mod pieces;
mod sheet;
pub(super) mod source;
mod subset;
mod tables;

pub use tables::Tables;
