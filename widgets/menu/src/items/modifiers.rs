//! What can be said of an item.

use crate::nav::identity::Id;
use crate::pass::progress::Goal;
use crate::ui::Ui;

impl Ui<'_> {
    /// Hides the next item while a condition holds: `ui.hidden(!expert).toggle(…)`. An `if` around
    /// the item works too.
    pub fn hidden(&mut self, hidden: bool) -> &mut Self {
        self.pass().attrs().hidden = hidden;
        self
    }

    /// Disables the next item while a condition holds. It shows, marked, and cannot be used.
    pub fn disabled(&mut self, disabled: bool) -> &mut Self {
        self.pass().attrs().disabled = disabled;
        self
    }

    /// Says which item the next one is, among those that one line of the program names:
    /// `ui.key(file.id).submenu(…)`. No two of them may have the same key.
    ///
    /// The selection, an edit and an open submenu follow a key wherever it moves, and end when it
    /// goes. Without keys such items are known by their labels, and any doubt cancels.
    pub fn key(&mut self, key: impl Into<Id>) -> &mut Self {
        self.pass().attrs().set_key(key.into());
        self
    }

    /// Exempts the next item from the idle timeout, while it is being edited or is open.
    pub fn untimed(&mut self) -> &mut Self {
        let is_open = self.pass().level() < self.nav().depth() || self.draft().0.is_open();
        let is_drawn = self.pass().goal() == Goal::Draw;
        if is_open && is_drawn && self.pass().attrs().index() == self.page().0.index {
            self.screen().suspend_timeout();
        }
        self
    }

    /// Whether the item that was named last is the selected one. This is `true` once in a frame, so
    /// it can choose a help text to draw after [`show`](crate::Menu::show).
    pub fn was_selected(&mut self) -> bool {
        self.pass().is_at(Goal::Draw)
            && self.pass().attrs().index().checked_sub(1) == Some(self.page().0.index)
    }
}
