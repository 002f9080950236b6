//! The graphics backend, on a target that counts what is painted.

#![allow(
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used,
    reason = "a test fails by panicking"
)]

mod budget;
mod emulator;
mod layout;
mod redraw;
mod target;
