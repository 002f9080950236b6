//! Changing a value: what an editor does, and the draft that the menu keeps for it.

mod draft;
mod editor;
mod field;
mod session;
mod typed;

pub use draft::Ended;
pub(crate) use draft::{Draft, Drift, Outcome};
pub use editor::Editor;
pub use field::Field;
pub(crate) use field::Meaning;
pub(crate) use session::{Session, Trial};
pub(crate) use typed::Typed;
