//! A service port: reads, sets, backs up and mirrors an appliance over any serial line.
//!
//! The protocol is lines of text, so a terminal is client enough, and so is `lcdtui remote`. The port
//! needs no heap, does no I/O of its own, and never waits. **The line is not encrypted.**
//!
//! ```
//! use lcdtui_remote::{Access, Port};
//! use lcdtui_settings::Settings;
//!
//! #[derive(Clone, Settings)]
//! struct Kiln {
//!     #[setting(id = 1, default = 600, range = 20..=1200)]
//!     target: u16,
//! }
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
//! # let (frame, now_ms) = (lcd.frame(), 0);
//! let mut kiln = Kiln::DEFAULT;
//! let mut port = Port::new().with_access(Access::WRITE);
//!
//! port.receive(b"target = 900\n");
//! port.update(&mut kiln, &frame, now_ms); // sets the value
//! port.update(&mut kiln, &frame, now_ms); // prepares the reply
//! assert_eq!((kiln.target, port.output()), (900, &b"target = 900\r\n"[..]));
//! ```
//!
//! With the feature `embedded-io`, `Port::poll` does all of that with a UART, in one call a
//! frame. `embedded-io-async` adds `Port::transfer`.
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [The service port](../../../docs/service-port.md).

#![no_std]

// From the top down. A module imports only from those after it.
#[cfg(feature = "embedded-io-async")]
mod async_io;
#[cfg(feature = "embedded-io")]
mod blocking_io;

mod port;

mod request;

mod reply;

mod session;

mod locks;
mod restore;

mod access;
mod error;

pub use access::Access;
pub use port::{NoSettings, Port};
