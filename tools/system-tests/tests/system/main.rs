//! The whole stack, from the frame through the real wires to the emulated glass.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod backend_facts;
mod budget;
mod common;
mod cost;
mod detection;
mod dials;
mod extend;
mod faults;
mod field;
mod hals;
mod kit;
mod modules;
mod promises;
mod readback;
mod slots;
mod swapping;
mod sweeps;
mod text;
mod wires;
