//! The service port, from bytes to bytes.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "tests")]

mod access;
mod appliances;
mod bench;
mod neighbours;
mod noise;
mod protocol;
mod restore;
mod uart;
mod values;
