//! Encoders, buttons, keypads and an interrupt-safe event queue for lcdtui.

#![no_std]

mod event;

pub use event::{Event, Key};
