//! Into a submenu, and out of it.

use crate::nav::identity::CallSite;
use crate::render::Mark;
use crate::ui::{Role, Ui};
use lcdtui::Widget;
use lcdtui_widgets::icons;

impl Ui<'_> {
    /// An item that opens more items.
    #[track_caller]
    #[inline(always)]
    pub fn submenu(&mut self, label: impl Widget, items: impl FnOnce(&mut Self)) {
        if self.submenu_at(CallSite::caller(), &label) {
            self.descend(items);
        }
    }

    /// An item that goes back.
    #[track_caller]
    #[inline(always)]
    pub fn back(&mut self, label: impl Widget) {
        self.back_at(CallSite::caller(), &label);
    }

    /// Says whether the submenu is open.
    fn submenu_at(&mut self, site: CallSite, label: &dyn Widget) -> bool {
        let role = self.item(site, label, &icons::RIGHT, Some(Mark::Submenu));
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Submenu));
        if role == Role::Chosen {
            self.open(0);
        }
        role == Role::Descend
    }

    fn back_at(&mut self, site: CallSite, label: &dyn Widget) {
        let role = self.item(site, label, &icons::LEFT, Some(Mark::Back));
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Back));
        if role == Role::Chosen {
            self.leave();
        }
    }
}
