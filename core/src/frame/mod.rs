//! What the application wants on the glass: cells, pictures, the cursor and the lights.

mod cursor;
#[cfg(feature = "lean")]
mod direct_slots;
#[expect(clippy::module_inception, reason = "a file is named after its type")]
mod frame;
mod lights;
mod picture;
mod picture_table;
mod report;

pub use cursor::Cursor;
#[cfg(feature = "lean")]
use direct_slots::DirectSlots;
pub(crate) use frame::Frame;
pub use lights::Rgb;
pub(crate) use lights::{Ability, LightSettings, Lights};
pub(crate) use picture::{PICTURE_CODES, Picture};
pub(crate) use picture_table::PictureTable;
pub(crate) use report::Clipping;
pub use report::Report;
