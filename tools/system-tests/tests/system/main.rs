//! The whole stack, from the frame through the real wires to the emulated glass.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod backend_facts;
mod budget;
mod common;
mod constants;
mod cost;
mod detection;
mod dials;
mod extend;
mod faults;
mod field;
mod hals;
mod kit;
mod missing_light;
mod modules;
mod promises;
mod readback;
mod slots;
mod start_up;
mod swapping;
mod sweeps;
mod take_over;
mod text;
mod wires;
