//! Where the user is: the open pages, the selected item of each, and paths to items.

pub(crate) mod identity;
pub(crate) mod path;
pub(crate) mod stack;
