//! A whole menu from declared settings, for the smallest chips.
//!
//! [`CompactMenu`] walks the constant table that `#[derive(Settings)]` makes. Where the labels fit, it
//! shows what `ui.settings` of `lcdtui-menu` shows for the same keys. It links only the code for the
//! kinds of setting that the declaration has.
//!
//! ```
//! use lcdtui_compact::{CompactMenu, Key};
//! use lcdtui_settings::Settings;
//!
//! #[derive(Clone, Settings)]
//! struct Kiln {
//!     #[setting(id = 1, default = 600, range = 20..=1200, step = 5, unit = "°C")]
//!     target: u16,
//!     #[setting(id = 2, default = true, label = "Key beep")]
//!     beep: bool,
//! }
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
//! # let (event, now_ms) = (Some(Key::Down.into()), 0);
//! let (mut compact, mut kiln) = (CompactMenu::new(), Kiln::DEFAULT);
//!
//! let mut frame = lcd.frame();
//! compact.show(&mut frame, event, now_ms, &mut kiln);
//! assert_eq!(frame.rows(), [" Target    600°C", ">Key beep    [x]"]);
//! ```
//!
//! | Feature | What it adds |
//! |---|---|
//! | `inspect` | Describes the selected item, for tools on a desktop |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Choosing a menu](../../../docs/choosing.md),
//! [Declaring settings](../../../docs/declaring.md).

#![no_std]

#[cfg(feature = "inspect")]
extern crate std;

// From the top down. A module imports only from those after it.
mod menu;

#[cfg(feature = "inspect")]
mod inspect;

mod draw;

mod edit;
mod selection;

mod clock;
mod command;

pub use lcdtui_menu::{Date, Event, Key, Place, Shown, TimeOfDay};
pub use menu::{CompactMenu, Outcome};
