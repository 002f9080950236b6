//! Character displays whose controller speaks I2C or SPI itself, through `embedded-hal`.
//!
//! ```
//! # use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcdtui::{Charset, Display, LCD_16X2};
//! use lcdtui_serial::{Hd44780, Light, SerialI2c};
//!
//! fn grove(i2c: impl I2c, delay: impl DelayNs) {
//!     let wire = SerialI2c::aip31068(i2c, delay).with_light(Light::GROVE_V5);
//!     let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &Charset::A00);
//! }
//!
//! fn aqm1602(i2c: impl I2c, delay: impl DelayNs) {
//!     let mut lcd = lcdtui_hd44780::AQM1602_3V3.display(SerialI2c::st7032(i2c, delay));
//! }
//! ```
//!
//! An AiP31068 starts as an HD44780 does. The ST7032, ST7036 and US2066 stay blank without their
//! own start-up, which comes from a preset or a `Family` of `lcdtui-hd44780`.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Which display do I have?](../../../docs/displays.md),
//! [Wires](../../../docs/wires.md).

#![no_std]

mod dimmer;
mod light;
mod message;
mod serial_i2c;
mod serial_spi;

pub use lcdtui_hd44780::{DelayProfile, Hd44780, Timing, WireError};
pub use light::Light;
pub use serial_i2c::SerialI2c;
pub use serial_spi::{SerialSpi, StartByte};
