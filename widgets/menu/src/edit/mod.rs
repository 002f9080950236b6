//! Changing a value: what an editor does, and the draft that the menu keeps for it.

mod draft;
mod dyn_editor;
mod editor;
mod field;
mod kept_text;
mod last_seen;
mod scratch;
mod typed;

pub use draft::Ended;
pub(crate) use draft::{Draft, Outcome};
pub(crate) use dyn_editor::{DynEditor, Trial};
pub use editor::Editor;
pub use field::Field;
pub(crate) use field::Meaning;
pub(crate) use last_seen::{Drift, Label};
pub(crate) use scratch::{Answer, Scratch};
pub(crate) use typed::Typed;
