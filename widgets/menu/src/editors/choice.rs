//! One of a few values.

use super::fill;
use crate::edit::{Editor, Field};
use lcdtui::{View, Widget};

/// Chooses among values, usually of your own enum, each with its label. The choice goes round.
///
/// A value that is not among them shows as `?`.
#[derive(Debug)]
#[must_use]
pub struct Choice<'a, T, Label = &'a str> {
    options: &'a [(T, Label)],
}

impl<'a, T, Label> Choice<'a, T, Label> {
    /// For example `Choice::new(&[(Mode::Off, "Off"), (Mode::Heat, "Heat")])`.
    pub const fn new(options: &'a [(T, Label)]) -> Self {
        Self { options }
    }
}

impl<T: Clone + PartialEq, Label: Widget> Editor<T> for Choice<'_, T, Label> {
    fn load(&self, value: &T, draft: &mut [u32]) {
        let index = self.options.iter().position(|(option, _)| option == value);
        fill(draft, [index.and_then(|index| index.try_into().ok()).unwrap_or(0)]);
    }

    fn field(&self, _draft: &[u32], _index: usize) -> Option<Field> {
        Some(Field::new(self.options.len().saturating_sub(1).try_into().ok()?).listed().wrapping())
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        let index = draft.first().and_then(|&position| usize::try_from(position).ok());
        if let Some((option, _)) = index.and_then(|index| self.options.get(index)) {
            value.clone_from(option);
        }
    }

    fn draw(&self, value: &T, view: &mut View<'_>, _focus: Option<usize>) {
        match self.options.iter().find(|(option, _)| option == value) {
            Some((_, label)) => label.draw(view),
            None => "?".draw(view),
        }
    }
}
