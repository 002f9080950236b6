//! Menus, editors and dialogs for character LCDs, with no heap.
//!
//! A menu is a closure that calls its items in every frame. The application owns the values, and the
//! [`Menu`] remembers only where the user is.
//!
//! ```
//! use lcdtui_menu::{Choice, Key, Menu, Numeric};
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_20X4, &lcdtui::Charset::A00);
//! # let (event, now_ms) = (Some(Key::Down.into()), 0);
//! let mut menu = Menu::new();
//! let (mut target, mut cups, mut beep) = (935_i16, 1, true);
//!
//! let mut frame = lcd.frame();
//! menu.show(&mut frame, event, now_ms, |ui| {
//!     ui.edit("Water", &mut target, Numeric::new(850, 980).step_by(5).decimals(1).unit("°C"));
//!     ui.edit("Shot", &mut cups, Choice::new(&[(1, "Single"), (2, "Double")]));
//!     ui.submenu("More", |ui| {
//!         ui.toggle("Beep", &mut beep);
//!         ui.back("Back");
//!     });
//! });
//! assert_eq!(frame.rows(), [
//!     " Water        93.5°C",
//!     ">Shot         Single",
//!     " More              →",
//!     "                    ",
//! ]);
//! ```
//!
//! | Feature | What it adds |
//! |---|---|
//! | `inspect` | Describes the selected item, for tools on a desktop |
//! | `lean` | `Menu::lean`, a smaller menu for items that stay as they are |
//! | `settings` | `Ui::settings`, which shows declared settings |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Menus](../../../docs/menus.md),
//! [Recipes](../../../docs/recipes.md).

#![no_std]

#[cfg(feature = "inspect")]
extern crate std;

/// Tells the `inspect` module of something, in a build that has it.
macro_rules! probe {
    ($($call:tt)+) => {
        #[cfg(feature = "inspect")]
        crate::inspect::record::$($call)+
    };
}

mod bits;
mod context;
mod edit;
mod editors;
mod engine;
mod input;
#[cfg(feature = "inspect")]
pub mod inspect;
mod items;
mod menu;
mod nav;
mod options;
mod pass;
mod popups;
mod render;
mod screen;
mod seen;
#[cfg(feature = "settings")]
mod settings;
mod typing;
mod ui;

pub use edit::{Editor, Ended, Field};
pub use editors::*;
pub use heapless;
pub use input::{BacklightTimer, Feedback};
pub use items::edit::Edit;
pub use items::lock::{Pin, Tries};
pub use items::text::Keyboard;
pub use items::wizard::{Walk, Wizard};
pub use lcdtui_input::{Event, Key};
pub use menu::{Menu, Shown};
pub use nav::{Path, PathError, Place, identity::Id};
pub use popups::{Popups, Raised};
pub use render::{Mark, Style};
#[cfg(feature = "settings")]
pub use settings::SettingValue;
pub use ui::{Ui, WizardSteps};
