//! The kinds of item, one to a file.
//!
//! Each is a function that calls [`Context::begin_item`](crate::context::Context::begin_item), and
//! plays the `Role` that it gets back. `Ui` has a method for each.

pub(crate) mod action;
pub(crate) mod dial;
pub(crate) mod edit;
pub(crate) mod layout;
pub(crate) mod lock;
pub(crate) mod message;
pub(crate) mod page;
pub(crate) mod question;
pub(crate) mod submenu;
pub(crate) mod text;
pub(crate) mod wizard;
