//! A character LCD behind an MCP23008, an MCP23017 or a 74HC595, through `embedded-hal`.
//!
//! ```
//! # fn demo(i2c: impl embedded_hal::i2c::I2c, delay: impl embedded_hal::delay::DelayNs) {
//! use lcdtui::{Charset, Display, LCD_16X2};
//! use lcdtui_expanders::{Hd44780, Mcp23008};
//!
//! let mut lcd = Display::new(Hd44780::new(Mcp23008::new(i2c, delay)), LCD_16X2, &Charset::A00);
//! # }
//! ```
//!
//! | Wire | Its default pins are those of |
//! |---|---|
//! | [`Mcp23008`] | Adafruit's I2C/SPI backpack, on I2C |
//! | [`Hc595`] | The same backpack, on SPI |
//! | [`Mcp23017`] | Adafruit's RGB shield and Pi plate, with their [buttons](Mcp23017::buttons) |
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Wires](../../../docs/wires.md).

#![no_std]

mod buttons;
mod hc595;
mod mcp;
mod outputs;
mod pin_map;
mod registers;

pub use buttons::{Pressed, rgb_shield};
pub use hc595::Hc595;
pub use lcdtui_hd44780::{DelayProfile, Hd44780, Timing, WireError};
pub use lcdtui_pcf8574::{Line, PinMapError};
pub use mcp::{Mcp, Mcp23008, Mcp23017};
pub use pin_map::PinMap;
