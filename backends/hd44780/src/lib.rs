//! The instruction set, start-up and timing of the HD44780 and compatible controllers, for any wiring.
//!
//! Three things are kept apart, and combine freely:
//!
//! | Part | What it says | Examples |
//! |---|---|---|
//! | A [`Wire`] | How bytes reach the controller | `lcdtui-gpio`, `lcdtui-pcf8574`, `lcdtui-expanders`, `lcdtui-serial` |
//! | A [`Family`] | How the controller starts, and how fast it is | [`Family::WS0010`], [`Family::sitronix`] |
//! | A [`Module`] | A size, a ROM and a family, under the name that it is sold by | [`AQM1602_3V3`], [`WEH001602`] |
//!
//! [`Hd44780`] turns the planner's steps into [`Transfer`]s for the wire. A wire of your own gets
//! start-up, budgets and repair from here.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Which display do I have?](../../../docs/displays.md),
//! [Adding a controller, a wire or a backend](../../../docs/extending.md).

#![no_std]

mod delay_profile;
mod error;
mod family;
mod hd44780;
mod init_cursor;
mod instruction;
mod lighting;
mod module;
mod pending_writes;
mod presets;
mod scale;
mod sequencer;
mod stage;
mod timing;
mod transfer;
mod transfer_budget;
mod wire;

pub use delay_profile::DelayProfile;
pub use error::WireError;
pub use family::{AnyFamily, Family, Hitachi, Supply};
pub use hd44780::Hd44780;
pub use instruction::{Direction, Instruction, Register, Status};
pub use lighting::Lighting;
pub use module::Module;
pub use presets::*;
pub use stage::Stage;
pub use timing::Timing;
pub use transfer::{Action, Read, Transfer};
pub use wire::{AsyncReadWire, AsyncWire, Cost, ReadWire, Wire, Wiring};
