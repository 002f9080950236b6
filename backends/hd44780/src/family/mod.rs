//! Families of controllers, each with its start-up as a table.

mod any_family;
#[expect(clippy::module_inception, reason = "the file is named after its type")]
mod family;
mod hitachi;
mod sitronix;
mod split_contrast;
mod us2066;
mod ws0010;

pub use any_family::{AnyFamily, Hitachi};
pub use family::{Family, Supply};
