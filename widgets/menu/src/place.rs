//! A fingerprint of where the user is.

use crate::menu::{Page, State};

/// Where the user is in a menu, from [`Menu::place`](crate::Menu::place).
///
/// Two places are equal when the same field of the same item is selected, among as many items,
/// whatever the values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    path: u64,
    items: u16,
    focus: Option<u8>,
    open: bool,
    message: bool,
}

impl Place {
    pub(crate) fn new(state: &State, parents: &[Page]) -> Self {
        let pages = parents.iter().take(state.depth.into()).chain([&state.page]);
        // Exact for three open submenus, and a hash beyond them.
        let path = pages.fold(0_u64, |path, page| {
            path.wrapping_mul(0x1_0001).wrapping_add(u64::from(page.selected) + 1)
        });
        let items = if state.open { state.visible } else { 0 };
        Self { path, items, focus: state.focus, open: state.open, message: state.message.is_some() }
    }

    /// Whether a value is being edited.
    #[must_use]
    pub const fn is_editing(&self) -> bool {
        self.focus.is_some()
    }
}
