//! One pass over the items, and the part that each plays in it.

use crate::command::Command;
use crate::dialog::Message;
use crate::menu::{Page, State};
use lcdtui::View;

/// Takes the items of a menu, in the closure of [`Menu::show`](crate::Menu::show).
///
/// A label is any line of text: a string, or a tuple such as `("Zone ", Number::new(n))`. It is read
/// on every pass, so it can change language at any time.
pub struct Ui<'a> {
    pub(crate) state: &'a mut State,
    pub(crate) parents: &'a mut [Page],
    pub(crate) draft: &'a mut [u32],
    pub(crate) view: View<'a>,
    pub(crate) idle_ms: u32,
    pub(crate) pass: Pass,
    /// What the selected item is to act on.
    pub(crate) command: Command,
    /// Where and how the current item is to be drawn.
    pub(crate) row: Row,
    /// The submenus that this pass has entered.
    pub(crate) level: u8,
    /// The items so far at this level: all of them, and the visible ones.
    pub(crate) id: u16,
    pub(crate) position: u16,
    /// Whether the survey has met the selected item, and it can be edited.
    pub(crate) found_editor: bool,
    pub(crate) hidden: bool,
    pub(crate) disabled: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pass {
    Survey,
    Act,
    Draw,
    /// The rest of the items do not matter.
    Over,
}

/// What an item is to do in this pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    None,
    /// It is the submenu that is open.
    Descend,
    /// It is selected, and this is the survey.
    Report,
    Act,
    Draw,
}

#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) line: u8,
    pub(crate) selected: bool,
    pub(crate) disabled: bool,
}

impl<'a> Ui<'a> {
    pub(crate) fn new(
        state: &'a mut State,
        parents: &'a mut [Page],
        draft: &'a mut [u32],
        view: &'a mut View<'_>,
    ) -> Self {
        Self {
            state,
            parents,
            draft,
            view: view.at(0, 0),
            idle_ms: 0,
            pass: Pass::Over,
            command: Command::Enter,
            row: Row { line: 0, selected: false, disabled: false },
            level: 0,
            id: 0,
            position: 0,
            found_editor: false,
            hidden: false,
            disabled: false,
        }
    }
}

impl Ui<'_> {
    /// Hides the next item while a condition holds: `ui.hidden(!expert).toggle(…)`.
    ///
    /// An `if` around an item works too, but the items after it then move up under the selection,
    /// and an edit in progress is cancelled.
    pub fn hidden(&mut self, hidden: bool) -> &mut Self {
        self.hidden = hidden;
        self
    }

    /// Disables the next item while a condition holds. It shows, marked, and cannot be used.
    pub fn disabled(&mut self, disabled: bool) -> &mut Self {
        self.disabled = disabled;
        self
    }

    /// `len` items that are made on demand: `item` names exactly one for the index that it is given.
    ///
    /// It is called only for what shows, so a long list costs no more RAM or time than a short one.
    /// Leave an item out by shortening the list, not by hiding it. A page holds up to 65,535 items.
    pub fn list(&mut self, len: u16, mut item: impl FnMut(&mut Self, u16)) {
        let disabled = core::mem::take(&mut self.disabled);
        let hidden = core::mem::take(&mut self.hidden);
        let (id, position) = (self.id, self.position);
        let len = len.min(u16::MAX - id);
        let (wanted, first, count) = match self.pass {
            _ if self.level < self.state.depth => (self.open_submenu(), id, 1),
            Pass::Draw => (self.state.page.top, position, self.view.height().max(1).into()),
            Pass::Act => (self.state.cursor, position, 1),
            Pass::Survey | Pass::Over => (self.state.page.selected, id, 1),
        };
        let end = wanted.saturating_add(count).saturating_sub(first).min(len);
        for index in wanted.saturating_sub(first)..if hidden { 0 } else { end } {
            (self.id, self.position, self.disabled) = (id + index, position + index, disabled);
            item(self, index);
        }
        if self.pass == Pass::Over {
            return;
        }
        (self.id, self.position) = (id + len, position + if hidden { 0 } else { len });
        (self.hidden, self.disabled) = (false, false);
        let before = self.state.page.selected.saturating_sub(id).min(len);
        if self.pass == Pass::Survey && self.level == self.state.depth && !hidden && before > 0 {
            self.state.cursor = position + before;
        }
    }

    /// Goes back, as the Back key does. Call it when an action returns `true`.
    pub fn leave(&mut self) {
        self.pass = Pass::Over;
        self.state.leave(self.parents);
    }

    #[inline(never)]
    pub(crate) fn pass(&mut self, pass: Pass, items: &mut dyn FnMut(&mut Self)) {
        (self.pass, self.level, self.id, self.position) = (pass, 0, 0, 0);
        (self.hidden, self.disabled) = (false, false);
        items(self);
    }

    /// The item that leads from this level to the next.
    fn open_submenu(&self) -> u16 {
        self.parents.get(usize::from(self.level)).map_or(0, |parent| parent.selected)
    }

    pub(crate) fn is_unlocked(&self) -> bool {
        self.parents.get(usize::from(self.level)).is_some_and(|parent| parent.unlocked)
    }

    /// Counts an item, and says what it is to do.
    pub(crate) fn next_item(&mut self) -> Role {
        let disabled = core::mem::take(&mut self.disabled);
        let hidden = core::mem::take(&mut self.hidden);
        let (id, position) = (self.id, self.position);
        if self.pass == Pass::Over || id == u16::MAX {
            return Role::None;
        }
        self.id = id + 1;
        if hidden {
            return Role::None;
        }
        if self.level < self.state.depth {
            return if id == self.open_submenu() && !disabled { Role::Descend } else { Role::None };
        }
        self.position = position + 1;
        let state = &mut *self.state;
        if self.pass == Pass::Survey {
            // The cursor ends on the first visible item from the selected one on.
            if id < state.page.selected {
                state.cursor = position + 1;
            }
            return if id == state.page.selected && !disabled { Role::Report } else { Role::None };
        }
        let selected = position == state.cursor;
        if selected {
            state.page.selected = id;
        }
        match (self.pass, u8::try_from(position.wrapping_sub(state.page.top))) {
            (Pass::Act, _) if selected && !disabled => {
                self.pass = Pass::Over;
                Role::Act
            }
            (Pass::Draw, Ok(line)) if line < self.view.height() => {
                self.row = Row { line, selected, disabled };
                Role::Draw
            }
            _ => Role::None,
        }
    }

    /// Opens the selected item as a submenu.
    pub(crate) fn open(&mut self, unlocked: bool) {
        let state = &mut *self.state;
        state.page.unlocked = unlocked;
        match self.parents.get_mut(usize::from(state.depth)) {
            Some(parent) => {
                *parent = core::mem::replace(&mut state.page, Page::START);
                state.depth += 1;
            }
            None => state.message = Some(Message::refusal("Too deep")),
        }
    }

    /// Runs the items of the open submenu in place of the rest of this level.
    pub(crate) fn descend(&mut self, items: impl FnOnce(&mut Self)) {
        (self.level, self.id, self.position) = (self.level + 1, 0, 0);
        items(self);
        self.pass = Pass::Over;
    }
}
