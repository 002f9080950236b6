//! The constant table of a declaration, for code that works with any settings: a menu, a store or a
//! tool. An application seldom needs more of it than [`Key`].
//!
//! The table lists the items in the order of the struct, each group before what is inside it. A value
//! travels as a *word* of 32 bits, which [`Kind`] explains, or as text.
//!
//! ```
//! use lcdtui_settings::{Settings, table::Item};
//!
//! #[derive(Clone, Settings)]
//! struct Kiln {
//!     #[setting(id = 1, default = 600, range = 20..=1200)]
//!     hold_at: u16,
//! }
//!
//! let kiln = Kiln::DEFAULT;
//! for item in Item::<Kiln>::root().children() {
//!     assert_eq!(item.label(kiln.language()).to_string(), "Hold at");
//!     assert_eq!((item.get(&kiln), item.max()), (600, 1200));
//! }
//! ```
//!
//! A program links only the columns that it reads. Questions such as [`Item::is`] and
//! [`Item::is_secret`] are the constant `false` where the declaration has no such item, so the code
//! behind them is not linked either.

mod choice;
mod declared;
mod item;
mod key;
mod language;
mod text;

pub use super::row::{Kind, Uses, Word, days_in_month};
pub use choice::Choice;
#[doc(hidden)]
pub use declared::Declared;
pub use item::{Item, PinError, Refusal};
pub use key::Key;
pub use language::Language;
pub use text::Text;
#[doc(hidden)]
pub use text::Texts;

/// How long the menus show the message of a rule, a PIN or an action.
pub const MESSAGE_MS: u16 = 1500;
