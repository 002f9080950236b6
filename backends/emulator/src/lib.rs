//! Character LCD modules at pin and register level, in virtual time.
//!
//! ```
//! use lcdtui::{Charset, Display, LCD_16X2};
//! use lcdtui_emulator::Emulator;
//!
//! let emulator = Emulator::new(LCD_16X2);
//! let mut lcd = Display::new(emulator.backend(), LCD_16X2, &Charset::A00);
//! lcd.frame().draw("Hello");
//! lcd.flush()?;
//! assert_eq!(emulator.screen().rows(), ["Hello           ", "                "]);
//! assert!(emulator.violations().is_empty());
//! # Ok::<(), lcdtui_emulator::BackendError>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Run any `embedded-hal` driver | [`Emulator::pin`], [`Emulator::i2c`], [`Emulator::spi`], [`Emulator::delay`] |
//! | Choose the hardware | [`Module`] for the controller, [`Bus`] and [`Backpack`] for the wiring |
//! | Drive it from a simulator | [`Emulator::set_pins`], [`Emulator::i2c_start`], [`Emulator::advance_to_ns`] |
//! | See the glass | [`Screen`], as text or dots; [`Panel`], as a picture |
//! | Check timing and cost | [`Violations`], [`Counters`] |
//! | Break things | [`Fault`], [`Start`] |
//!
//! The `std` feature adds PNG files and observers. Nothing else needs a heap.
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [The emulator](../../../docs/emulator.md).

#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod backend;
mod backpack;
mod board;
mod bus;
mod chip;
mod emulator;
mod error;
mod event;
mod fault;
mod front;
mod hal;
mod injection;
mod lines;
mod module;
mod noise;
mod options;
mod panel;
mod parts;
#[cfg(feature = "std")]
mod picture;
mod presets;
mod replay;
mod screen;
mod violation;

pub use backend::BusBackend;
pub use backpack::Backpack;
pub use bus::Bus;
pub use chip::Start;
pub use emulator::Emulator;
pub use error::BackendError;
pub use event::{Counters, Event, Executed, Opcode};
pub use fault::Fault;
pub use hal::{Delay, I2c, I2cError, Owner, Pin, Spi, SpiError};
pub use lines::Signal;
pub use module::Module;
pub use panel::{Colors, Panel};
pub use screen::{Cell, Rows, Screen};
pub use violation::{Rule, Violation, Violations};
