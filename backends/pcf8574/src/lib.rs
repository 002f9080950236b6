//! A character LCD behind the PCF8574 I2C backpack, through `embedded-hal`.
//!
//! ```
//! # fn demo(i2c: impl embedded_hal::i2c::I2c, delay: impl embedded_hal::delay::DelayNs) {
//! use lcdtui::{Charset, Display, LCD_20X4};
//! use lcdtui_pcf8574::{Hd44780, Pcf8574};
//!
//! let wire = Pcf8574::new(i2c, delay).with_address(0x3F);
//! let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &Charset::A00);
//! # }
//! ```
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Wires](../../../docs/wires.md).

#![no_std]

mod detect;
mod error;
mod line;
mod pcf8574;
mod pin_map;
mod port;

pub use detect::Detected;
pub use error::Error;
pub use lcdtui_hd44780::{DelayProfile, Hd44780, Timing};
pub use line::{Line, PinMapError};
pub use pcf8574::Pcf8574;
pub use pin_map::PinMap;
#[doc(hidden)]
pub use port::Port as __Port;
