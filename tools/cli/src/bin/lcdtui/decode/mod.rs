//! `lcdtui decode`.
//!
//! The capture is read twice. [`survey`] keeps its first pulses, from which [`setup`] works out the
//! wiring and the state at the start. Then [`replay`] drives the emulator with all of it, and
//! [`report`] sums up.

mod changes;
mod channels;
mod command;
mod faults;
mod i2c;
mod i2c_chip;
mod listing;
mod pin_map;
mod pins;
mod pulses;
mod replay;
mod report;
mod resolution;
mod setup;
mod start;
mod survey;
mod units;

pub use command::Decode;
