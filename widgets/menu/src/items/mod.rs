//! The kinds of item, one to a file.
//!
//! Each is a method of `Ui` that passes its caller's `CallSite` to `Ui::begin_item`, and plays the `Role` that
//! it gets back.

#![expect(clippy::inline_always, reason = "`CallSite::caller` needs it, to be a constant")]

mod action;
mod edit;
mod layout;
mod list;
mod lock;
mod message;
mod modifiers;
mod question;
mod submenu;
mod text;
mod typing;
mod wizard;

pub use edit::Edit;
pub use lock::{Pin, Tries};
pub use text::Keyboard;
pub use wizard::{Walk, Wizard, WizardSteps};
