//! Where the user is: the open pages, the selected item of each, and paths to items.

mod extent;
pub(crate) mod identity;
mod path;
mod place;
mod stack;

pub(crate) use extent::Extent;
pub use path::{Path, PathError};
pub use place::Place;
pub(crate) use stack::{NavStack, Page};
