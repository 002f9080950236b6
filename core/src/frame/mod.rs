//! What the application wants on the glass: cells, pictures, the cursor and the lights.

mod content;
mod cursor;
mod lights;
mod picture;
mod report;
#[cfg(feature = "lean")]
mod seats;
mod table;

#[cfg(feature = "lean")]
pub(crate) use content::SeatLoader;
pub(crate) use content::{Frame, Loader, Policy};
pub use cursor::Cursor;
pub use lights::Rgb;
pub(crate) use lights::{Ability, Dials, Lights, Tuner};
pub(crate) use picture::{PICTURE_CODES, Picture};
pub(crate) use report::Loss;
pub use report::Report;
#[cfg(feature = "lean")]
use seats::Seats;
pub(crate) use table::PictureTable;
