//! Sizes and addresses.

mod error;
#[expect(clippy::module_inception, reason = "a file is named after its type")]
mod geometry;
pub(crate) mod size;

pub use error::GeometryError;
pub use geometry::Geometry;
