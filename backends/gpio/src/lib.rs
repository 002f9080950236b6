//! A character LCD on 4-bit or 8-bit parallel wiring, through `embedded-hal` pins.
//!
//! ```
//! # use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! # fn demo<P: OutputPin>(pins: [P; 6], delay: impl DelayNs) {
//! # let [rs, e, d4, d5, d6, d7] = pins;
//! use lcdtui::{Charset, Display, LCD_16X2};
//! use lcdtui_gpio::{Gpio, Hd44780};
//!
//! let wire = Gpio::new(rs, e, (d4, d5, d6, d7), delay);
//! let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &Charset::A00);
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

mod error;
mod gpio;
mod pins;
mod pulse;
mod waveform;

pub use error::Error;
pub use gpio::{Gpio, Parts};
pub use lcdtui_hd44780::{DelayProfile, Hd44780, Timing};
pub use pins::{DataPins, NoPin, OptionalPin, RwPin};
pub use pulse::PulseTiming;
