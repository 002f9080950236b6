//! The description of an item.

use super::{Declaration, Parameter};
use std::{string::String, vec::Vec};

/// The selected item, as it was last drawn. Its texts are whole, whatever the display cut off.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Selected {
    /// The labels of the open submenus, and in a wizard the title of its step.
    pub path: Vec<String>,
    /// Its label.
    pub label: String,
    /// What stands beside the label.
    pub value: String,
    /// What it does.
    pub kind: Kind,
    /// Whether it is disabled.
    pub disabled: bool,
    /// The row of the menu's view that it starts on.
    pub row: u8,
    /// Its position among the items that can be selected.
    pub index: u16,
    /// How many of those the page has.
    pub items: u16,
    /// Its index in a [list](crate::Ui::list), and the length of that.
    pub list: Option<(u16, u16)>,
    /// What an editor allows.
    pub parameter: Option<Parameter>,
    /// During an edit, the field that is being changed, and how many steps lead round it.
    pub field: Option<(u8, u32)>,
    /// The labels of all the rows whose label or value is too long, and is not meant to scroll.
    pub cut: Vec<String>,
    /// The declared settings that it is one of.
    pub declaration: Option<Declaration>,
}

/// What an item does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// An action, a live value or a widget.
    #[default]
    Action,
    /// A check box.
    Toggle,
    /// A value with an editor.
    Editor,
    /// An action that asks first.
    Question,
    /// A submenu.
    Submenu,
    /// A submenu behind a code.
    Locked,
    /// A text with a character picker.
    Text,
    /// A wizard.
    Wizard,
    /// The way back.
    Back,
    /// A page that the application draws.
    Page,
    /// The same, while it is open.
    OpenPage,
}
