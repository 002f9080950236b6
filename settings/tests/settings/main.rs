//! The store on models of EEPROM and flash that lose power.

#![allow(
    clippy::unwrap_used,
    clippy::panic,
    clippy::indexing_slicing,
    reason = "a panic fails the test"
)]

mod backup;
mod cells;
mod chip;
mod cuts;
mod eeprom;
mod failures;
mod faults;
mod file;
mod flash;
mod kinds;
mod layout1;
mod limits;
mod reads;
mod records;
mod timing;
