//! A command among the settings.

use super::field::Field;
use super::kinds::NoLimits;
use super::row::Kind;
use super::shape::Shape;

/// A command in the menu. Choosing it, there or on the service port, sets a flag that the application
/// takes. It is never saved, and needs no id.
///
/// ```
/// use lcdtui_settings::{Action, Settings};
///
/// #[derive(Clone, Settings)]
/// struct Kiln {
///     #[setting(label = "Reset", ask = "Erase settings?")]
///     erase: Action,
/// }
///
/// # let mut kiln = Kiln::DEFAULT;
/// if kiln.erase.take() {
///     kiln.reset();
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Action {
    is_chosen: bool,
}

impl Action {
    /// An action that has not been chosen.
    #[must_use]
    pub const fn new() -> Self {
        Self { is_chosen: false }
    }

    /// Whether it has been chosen since the last call.
    pub const fn take(&mut self) -> bool {
        core::mem::replace(&mut self.is_chosen, false)
    }
}

impl Field for Action {
    type Limits = NoLimits;
    const SHAPE: Shape = Shape::new(Kind::Action, 0, 1);
    const INITIAL: Self = Self::new();

    fn get(&self, _index: u16) -> u32 {
        self.is_chosen.into()
    }

    fn set(&mut self, _index: u16, word: u32) {
        self.is_chosen = word != 0;
    }
}
