//! Where the user is, and the passes over the items that each frame takes.

use crate::command::{Accelerator, Command, FAST_MS};
use crate::dialog::Message;
use crate::ui::{Pass, Ui};
use crate::{Field, Place};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_widgets::Scrollbar;

/// The state of a menu: the open submenus, the selection, and the edit in progress.
///
/// `DEPTH` submenus can be open at once, and an editor can have `FIELDS` fields: one for a number,
/// four for an IP address, and one for each character of a text. Past either limit, the menu shows
/// `Too deep` or `Too long` instead.
///
/// | | Encoder | Three buttons | Five buttons |
/// |---|---|---|---|
/// | Move, or change a value | Turn | Up, Down | Up, Down |
/// | Open, next field, commit | Press | Enter | Enter or Right |
/// | Back, cancel | Hold | Hold Enter | Left, which also goes back a field |
pub struct Menu<const DEPTH: usize = 4, const FIELDS: usize = 16> {
    state: State,
    parents: [Page; DEPTH],
    draft: [u32; FIELDS],
}

/// What [`Menu::show`] has put on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    /// The menu.
    Menu,
    /// Nothing: the menu is closed, so draw the home screen. The event is yours, if there is one.
    Home(Option<Event>),
}

/// The position in one list of items.
#[derive(Clone, Copy)]
pub(crate) struct Page {
    /// The selected item, counting hidden ones, so that it stays the same item when others hide.
    pub(crate) selected: u16,
    /// The visible items above the window.
    pub(crate) top: u16,
    /// Whether the selected item was opened with a code. A locked submenu that moves into the place
    /// of an open one must not count as open.
    pub(crate) unlocked: bool,
}

impl Page {
    pub(crate) const START: Self = Self { selected: 0, top: 0, unlocked: false };
}

pub(crate) struct State {
    pub(crate) page: Page,
    pub(crate) depth: u8,
    /// The selected item and the number of items, counting only visible ones.
    pub(crate) cursor: u16,
    pub(crate) visible: u16,
    /// The number of items with the hidden ones.
    pub(crate) total: u16,
    /// The field that is being edited.
    pub(crate) focus: Option<u8>,
    pub(crate) open: bool,
    pub(crate) message: Option<Message>,
    pub(crate) accelerator: Accelerator,
    has_home: bool,
    idle_timeout_ms: u32,
    event_at_ms: u32,
    /// Whether the idle time starts again at the next frame.
    just_opened: bool,
}

impl State {
    /// Closes the innermost submenu, or the menu itself if it has a home screen.
    pub(crate) fn leave(&mut self, parents: &[Page]) {
        self.focus = None;
        match parents.get(usize::from(self.depth).wrapping_sub(1)) {
            Some(parent) => (self.page, self.depth) = (*parent, self.depth - 1),
            None if self.has_home => self.close(),
            None => {}
        }
    }

    #[inline(never)]
    const fn close(&mut self) {
        (self.page, self.depth, self.focus, self.message) = (Page::START, 0, None, None);
        self.open = !self.has_home;
    }
}

impl Menu {
    /// A menu with room for four open submenus and sixteen fields.
    #[must_use]
    pub const fn new() -> Self {
        Self::sized()
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}

impl<const DEPTH: usize, const FIELDS: usize> Menu<DEPTH, FIELDS> {
    /// A menu with other limits, such as `Menu::<1, 2>::sized()`.
    #[must_use]
    #[inline(never)]
    pub const fn sized() -> Self {
        const { assert!(DEPTH < 256 && FIELDS < 256, "a menu's limits must be below 256") };
        let state = State {
            page: Page::START,
            depth: 0,
            cursor: 0,
            visible: 0,
            total: 0,
            focus: None,
            open: true,
            message: None,
            accelerator: Accelerator::NEW,
            has_home: false,
            idle_timeout_ms: u32::MAX,
            event_at_ms: 0,
            just_opened: true,
        };
        Self { state, parents: [Page::START; DEPTH], draft: [0; FIELDS] }
    }

    /// Puts the menu behind a home screen. Enter opens it, and going back from its top closes it.
    #[must_use]
    pub const fn with_home(mut self) -> Self {
        (self.state.has_home, self.state.open) = (true, false);
        self
    }

    /// [Closes](Self::close) the menu when no event has come for this long.
    #[must_use]
    pub const fn with_idle_timeout_ms(mut self, timeout_ms: u32) -> Self {
        self.state.idle_timeout_ms = timeout_ms;
        self
    }

    /// Opens the menu, as Enter does on the home screen.
    pub const fn open(&mut self) {
        (self.state.open, self.state.just_opened) = (true, true);
    }

    /// Cancels any edit, and returns to the home screen, or to the first item if there is none.
    pub const fn close(&mut self) {
        self.state.close();
    }

    /// Where the user is, for the crawler of `lcdtui-testing`.
    #[must_use]
    pub fn place(&self) -> Place {
        Place::new(&self.state, &self.parents)
    }

    /// A scrollbar for what was shown last, to draw in a column beside the menu's view.
    pub fn scrollbar(&self, rows: u8) -> Scrollbar {
        Scrollbar::new(self.state.page.top, rows.into(), self.state.visible)
    }

    /// Handles an event, and draws the menu. Call it on every pass, with or without an event.
    ///
    /// `items` runs several times in a call, so it should do nothing but name the items, and act on
    /// what they return: each action, toggle and commit is reported once.
    pub fn show(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        mut items: impl FnMut(&mut Ui<'_>),
    ) -> Shown {
        let mut ui = Ui::new(&mut self.state, &mut self.parents, &mut self.draft, view);
        ui.run(event, now_ms, &mut items)
    }
}

impl Ui<'_> {
    #[inline]
    fn run(
        &mut self,
        event: Option<Event>,
        now_ms: u32,
        items: &mut dyn FnMut(&mut Self),
    ) -> Shown {
        let mut command = self.accept(event, now_ms);
        if !self.state.open {
            if command.take() != Some(Command::Enter) {
                return Shown::Home(event);
            }
            self.state.open = true;
        }
        loop {
            self.survey(items);
            let editing = self.state.focus.is_some();
            match command.take() {
                None => break,
                Some(command @ (Command::Up | Command::Down)) if !editing => {
                    self.move_cursor(command == Command::Down);
                    break;
                }
                Some(Command::Left | Command::Back) if !editing => self.leave(),
                Some(command) => {
                    self.command = command;
                    self.pass(Pass::Act, items);
                }
            }
            if !self.state.open {
                return Shown::Home(None);
            }
        }
        if let Some(message) = &self.state.message {
            message.draw(&mut self.view, self.idle_ms);
        } else {
            self.scroll_to_cursor();
            self.pass(Pass::Draw, items);
        }
        Shown::Menu
    }

    /// Keeps the idle time, ends what has timed out, and gives what the event asks of the items.
    #[inline(never)]
    fn accept(&mut self, event: Option<Event>, now_ms: u32) -> Option<Command> {
        let state = &mut *self.state;
        if core::mem::take(&mut state.just_opened) {
            state.event_at_ms = now_ms;
        }
        self.idle_ms = now_ms.wrapping_sub(state.event_at_ms);
        if self.idle_ms > state.idle_timeout_ms {
            state.close();
        }
        // Any event ends a message, and does nothing else.
        let mut command = None;
        match (&state.message, event) {
            (None, Some(event)) => {
                let is_fast = self.idle_ms < FAST_MS;
                command = state.accelerator.command(event, state.focus.is_some(), is_fast);
            }
            (Some(message), _) if event.is_some() || message.is_over(self.idle_ms) => {}
            _ => return None,
        }
        (state.message, state.event_at_ms, self.idle_ms) = (None, now_ms, 0);
        command
    }

    /// Counts the items, and moves off whatever has vanished since the last frame.
    fn survey(&mut self, items: &mut dyn FnMut(&mut Self)) {
        loop {
            (self.state.cursor, self.found_editor) = (0, false);
            self.pass(Pass::Survey, items);
            if self.level == self.state.depth {
                break;
            }
            self.leave();
        }
        let state = &mut *self.state;
        // With more or fewer items, the draft might land in another item's value.
        if !self.found_editor || state.total != self.id {
            state.focus = None;
        }
        (state.total, state.visible) = (self.id, self.position);
        state.cursor = state.cursor.min(state.visible.saturating_sub(1));
    }

    #[inline(never)]
    fn move_cursor(&mut self, down: bool) {
        let state = &mut *self.state;
        let mut cursor = u32::from(state.cursor);
        let list = Field::new(state.visible.saturating_sub(1).into());
        state.accelerator.step(&mut cursor, &list, down);
        state.cursor = u16::try_from(cursor).unwrap_or(0);
    }

    fn scroll_to_cursor(&mut self) {
        let (state, rows) = (&mut *self.state, u16::from(self.view.height().max(1)));
        let (mut top, cursor) = (state.page.top.min(state.cursor), state.cursor);
        if cursor - top >= rows {
            top = cursor - (rows - 1);
        }
        while top > 0 && state.visible - top < rows {
            top -= 1;
        }
        state.page.top = top;
    }
}
