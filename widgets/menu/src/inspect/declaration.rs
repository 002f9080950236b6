//! The description of declared settings.

use super::Parameter;
use std::{string::String, sync::Arc, vec::Vec};

/// The declaration that an item comes from, in the language in force.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Declaration {
    /// All its items, hidden or not. Each submenu comes before what is inside it.
    pub items: Arc<[DeclaredItem]>,
    /// Which of those the item is.
    pub index: usize,
}

/// One item of a [`Declaration`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeclaredItem {
    /// The labels of the declared submenus that it is in.
    pub path: Vec<String>,
    /// Its label.
    pub label: String,
    /// Its default and its limits. A submenu, an action and a live value have none.
    pub parameter: Option<Parameter>,
    /// The doc comment of its field.
    pub help: String,
}
