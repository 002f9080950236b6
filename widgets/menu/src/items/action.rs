//! The items that do something at once.

use crate::nav::identity::CallSite;
use crate::render::Mark;
use crate::ui::{Role, Ui};
use lcdtui::Widget;

impl Ui<'_> {
    /// An item that returns `true`, once, when it is chosen.
    #[track_caller]
    #[inline(always)]
    pub fn action(&mut self, label: impl Widget) -> bool {
        self.action_at(CallSite::caller(), &label)
    }

    /// A check box. Returns `true`, once, when it has been switched.
    #[track_caller]
    #[inline(always)]
    pub fn toggle(&mut self, label: impl Widget, value: &mut bool) -> bool {
        self.toggle_at(CallSite::caller(), &label, value)
    }

    /// A live value that cannot be edited. Returns `true`, once, when it is chosen.
    #[track_caller]
    #[inline(always)]
    pub fn value(&mut self, label: impl Widget, value: impl Widget) -> bool {
        self.value_at(CallSite::caller(), &label, &value)
    }

    /// A row that a widget fills, right of the selection mark. Returns `true`, once, when it is
    /// chosen.
    #[track_caller]
    #[inline(always)]
    pub fn widget(&mut self, widget: impl Widget) -> bool {
        self.widget_at(CallSite::caller(), &widget)
    }

    fn action_at(&mut self, site: CallSite, label: &dyn Widget) -> bool {
        self.value_at(site, label, &"")
    }

    fn value_at(&mut self, site: CallSite, label: &dyn Widget, value: &dyn Widget) -> bool {
        self.item(site, label, value, None) == Role::Chosen
    }

    fn toggle_at(&mut self, site: CallSite, label: &dyn Widget, value: &mut bool) -> bool {
        let (look, mark) = if *value { (&"[x]", Mark::On) } else { (&"[ ]", Mark::Off) };
        let role = self.item(site, label, look, Some(mark));
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Toggle));
        *value ^= role == Role::Chosen;
        role == Role::Chosen
    }

    fn widget_at(&mut self, site: CallSite, widget: &dyn Widget) -> bool {
        let role = self.begin_item(site, widget);
        if role == Role::Draw {
            self.draw_value(&"", &"", None);
            widget.draw(&mut self.painter().beside_mark());
        }
        role == Role::Chosen
    }
}
