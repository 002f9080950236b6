//! The items that need no editor.

use crate::ui::{Role, Ui};
use lcdtui::Widget;
use lcdtui_widgets::icons;

impl Ui<'_> {
    /// An item that returns `true`, once, when it is chosen.
    pub fn action(&mut self, label: impl Widget) -> bool {
        self.item(&label, &"")
    }

    /// A check box. Returns `true`, once, when it has been switched.
    pub fn toggle(&mut self, label: impl Widget, value: &mut bool) -> bool {
        let switched = self.item(&label, &if *value { "[x]" } else { "[ ]" });
        *value ^= switched;
        switched
    }

    /// A live value that cannot be edited. Returns `true`, once, when it is chosen.
    pub fn value(&mut self, label: impl Widget, value: impl Widget) -> bool {
        self.item(&label, &value)
    }

    /// An item that goes back.
    pub fn back(&mut self, label: impl Widget) {
        if self.item(&label, &icons::LEFT) {
            self.leave();
        }
    }

    /// An item that opens more items.
    pub fn submenu(&mut self, label: impl Widget, items: impl FnOnce(&mut Self)) {
        if self.submenu_row(&label) {
            self.descend(items);
        }
    }

    /// A row that a widget fills, right of the selection mark. Returns `true`, once, when it is
    /// chosen.
    pub fn widget(&mut self, widget: impl Widget) -> bool {
        let role = self.next_item();
        if role == Role::Draw {
            self.view.row(self.row.line).draw(self.row.mark()).at(1, 0).draw(widget);
        }
        role == Role::Act
    }

    pub(crate) fn item(&mut self, label: &dyn Widget, value: &dyn Widget) -> bool {
        let role = self.next_item();
        if role == Role::Draw {
            self.draw_row(label, value, None);
        }
        role == Role::Act
    }

    /// Says whether the submenu is open.
    fn submenu_row(&mut self, label: &dyn Widget) -> bool {
        match self.next_item() {
            Role::Descend => return true,
            Role::Act => self.open(false),
            Role::Draw => self.draw_row(label, &icons::RIGHT, None),
            Role::None | Role::Report => {}
        }
        false
    }
}
