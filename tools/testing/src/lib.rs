//! Snapshot tests, a crawler and a screen map for lcdtui screens.
//!
//! The application runs in virtual time, and its screens are read from the emulated glass, through
//! a real backend.
//!
//! ```
//! use lcdtui::{LCD_8X1, View};
//! use lcdtui_input::Event;
//! use lcdtui_testing::Rig;
//!
//! fn count(presses: &mut u8, frame: &mut View<'_>, event: Option<Event>, _now_ms: u32) {
//!     *presses += u8::from(event.is_some());
//!     ufmt::uwrite!(frame, "{} keys", *presses);
//! }
//!
//! let mut tester = Rig::new(LCD_8X1).start(0, count)?;
//! tester.press("enter down")?.advance(1000)?;
//! assert_eq!(tester.screen().rows(), ["2 keys  "]);
//! # Ok::<(), lcdtui_testing::Error>(())
//! ```
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Testing screens](../../../docs/testing.md).

mod buttons;
mod controls;
mod crawl;
mod display;
mod error;
#[doc(hidden)]
pub mod internal;
mod keys;
mod map;
mod rig;
mod stroke;
mod tester;

pub use controls::Controls;
pub use crawl::{Crawl, Crawler, Finding, Flaw};
pub use error::Error;
pub use keys::Keys;
pub use lcdtui_emulator::{Bus, Emulator, Module, Screen};
pub use map::Map;
pub use rig::Rig;
pub use tester::Tester;
