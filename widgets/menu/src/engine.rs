//! One frame of a menu: follow the selection, obey the event, draw.

use crate::edit::Field;
use crate::input::command::{Acceleration, Command, Steps};
use crate::nav::identity::IdKind;
use crate::pass::progress::Goal;
use crate::ui::{Items, Ui};
use lcdtui_input::Event;

/// What [`Menu::show`](crate::Menu::show) has put on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    /// The menu.
    Menu,
    /// Nothing: the menu is closed, so draw the home screen. The event is yours, if there is one.
    Home(Option<Event>),
}

/// How the items differ from those that the user saw.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    None,
    /// Another item is selected.
    Selection,
    /// An edit or a submenu has ended.
    Closure,
}

/// It knows the menu's `DEPTH`, so that a menu without submenus links no code for them.
pub(crate) struct Engine<'a, 'b, const DEPTH: usize> {
    pub(crate) acceleration: &'b mut Acceleration,
    pub(crate) items: &'b mut Items<'b>,
    pub(crate) ui: Ui<'a>,
}

impl<const DEPTH: usize> Engine<'_, '_, DEPTH> {
    #[inline(never)]
    pub(crate) fn run(&mut self, event: Option<Event>, now_ms: u32) -> Shown {
        let mut event = self.decode(event, now_ms);
        let was_open = self.ui.screen().is_open();
        let has_moved = self.finish_closing();
        if !was_open && matches!(self.ui.command(), Command::Enter) {
            self.ui.screen().enter();
        }
        if has_moved || !was_open {
            *self.ui.command() = Command::None;
        }
        if self.ui.screen().is_open() {
            event = None;
            self.dispatch();
            self.finish_closing();
        }
        self.draw().unwrap_or(Shown::Home(event))
    }

    /// Lets time pass, and makes a command of the event, unless a message takes it.
    fn decode(&mut self, event: Option<Event>, now_ms: u32) -> Option<Event> {
        let is_fast = self.ui.screen().advance(event.is_some(), now_ms);
        let idle_ms = self.ui.screen().idle_ms(now_ms);
        self.ui.painter().set_idle_ms(idle_ms);
        let (event, is_fast, editing) = (event?, is_fast?, self.is_editing());
        *self.ui.command() = self.acceleration.command(event, editing, is_fast);
        Some(event)
    }

    /// Carries out a command, unless what it was meant for has gone.
    fn dispatch(&mut self) {
        let (change, depth) = (self.reconcile(), self.depth());
        let command = *self.ui.command();
        match (change, command) {
            (Change::Closure, _) | (Change::Selection, Command::Enter) => return,
            _ if self.is_editing() || matches!(command, Command::Enter) => {
                self.pass(Goal::Act, depth);
            }
            (_, Command::Step(steps)) => return self.move_cursor(steps),
            (_, Command::Left | Command::Back) => match depth.checked_sub(1) {
                Some(level) => self.unwind(level),
                None => self.ui.screen().go_home(),
            },
            _ => return,
        }
        // The application may have changed anything.
        if self.ui.screen().is_open() {
            self.reconcile();
        }
    }

    #[inline(never)]
    fn move_cursor(&mut self, steps: Steps) {
        let extent = self.ui.nav().extent();
        let page = Field::new(extent.items.saturating_sub(1).into());
        let page = if self.acceleration.wraps { page.wrapping() } else { page };
        let cursor = page.stepped(extent.cursor.into(), steps);
        self.move_cursor_to(cursor.try_into().unwrap_or(0));
    }

    /// Selects the item at a position, and learns how to tell it from the others.
    pub(crate) fn move_cursor_to(&mut self, cursor: u16) {
        let level = self.depth();
        self.ui.nav().set_cursor(cursor);
        self.ui.nav().page(level).selected.clear();
        self.pass(Goal::Pick, level);
        if self.pass(Goal::Check, level) {
            self.learn();
        }
    }

    /// Takes what a pass has found out about its page. Says whether the selected item has other words.
    fn learn(&mut self) -> bool {
        let (extras, (page, scan)) = (self.ui.extras(), self.ui.page());
        let reworded = extras.is_some_and(|it| (it.learn)(&mut page.selected, scan.matches()));
        let extent = *scan.extent();
        self.ui.nav().set_extent(&extent);
        reworded
    }

    fn draw(&mut self) -> Option<Shown> {
        let is_covered = self.ui.draw_message();
        if self.ui.screen().is_open() {
            let (depth, rows) = (self.depth(), self.ui.painter().window().rows);
            let nav = self.ui.nav();
            nav.page(depth).top = nav.extent().scrolled(nav.current().top, rows);
            self.pass(Goal::Draw, depth);
            probe!(page(self.ui.nav().extent(), is_covered));
        } else if !is_covered {
            return None;
        }
        Some(Shown::Menu)
    }

    /// Ends all that is open, if the menu has been closed. Says whether that moved the user.
    pub(crate) fn finish_closing(&mut self) -> bool {
        if !self.ui.screen().is_closing() {
            return false;
        }
        let is_inside = self.depth() > 0 || self.is_editing();
        if is_inside {
            self.reconcile();
            self.unwind(0);
        }
        self.ui.screen().finish_closing();
        let moves = is_inside || self.ui.nav().extent().cursor > 0 || !self.ui.screen().is_open();
        if moves {
            self.ui.nav().reset();
        }
        moves
    }

    /// Finds each open submenu and the selection again, and closes whatever is in doubt.
    pub(crate) fn reconcile(&mut self) -> Change {
        let (mut level, mut change) = (0, Change::None);
        loop {
            let depth = self.depth();
            match self.follow(level) {
                Some(Change::None) if level < depth => level += 1,
                Some(last) => return if change == Change::None { last } else { change },
                // The application has gone back by itself, or the item above has no page any more.
                None if depth == 0 => return Change::Closure,
                None => {
                    if self.depth() == depth {
                        self.ui.leave();
                    }
                    (level, change) = (0, Change::Closure);
                }
            }
        }
    }

    /// Finds the selected item of one page. Gives `None` if a pass did not get through that page.
    fn follow(&mut self, level: u8) -> Option<Change> {
        let is_found = if let Some(extras) = self.ui.extras() {
            (extras.locate)(&mut self.ui, level, self.items)?
        } else {
            self.pass(Goal::Check, level).then_some(())?;
            self.ui.page().1.matches().has_candidate()
        };
        let has_open = level < self.depth() || self.is_editing();
        let (page, scan) = self.ui.page();
        let (cursor, is_new) = (scan.extent().cursor, page.selected.id_kind() == IdKind::Unseen);
        if is_found && scan.can_stay(has_open) {
            if self.learn() && level == self.depth() {
                self.ui.draft().0.note_rewording();
            }
            return Some(Change::None);
        }
        if is_found {
            self.unwind(level);
        }
        self.ui.draft().0.cancel();
        self.return_to(level);
        self.move_cursor_to(cursor);
        Some(if has_open {
            Change::Closure
        } else if is_new {
            Change::None
        } else {
            Change::Selection
        })
    }

    /// Ends the edit and the pages beyond a level, and tells their items, the innermost first.
    fn unwind(&mut self, level: u8) {
        let mut open = self.depth() + 1;
        while open > level {
            open -= 1;
            self.pass(Goal::End, open);
            self.ui.draft().0.cancel();
        }
        self.return_to(level);
    }

    #[inline(never)]
    fn pass(&mut self, goal: Goal, level: u8) -> bool {
        self.ui.run(goal, level, self.items)
    }

    pub(crate) fn depth(&mut self) -> u8 {
        if DEPTH == 0 { 0 } else { self.ui.nav().depth() }
    }

    fn return_to(&mut self, level: u8) {
        if DEPTH > 0 {
            self.ui.nav().return_to(level);
        }
    }

    fn is_editing(&mut self) -> bool {
        self.ui.draft().0.is_open()
    }
}

/// Ends any edit, and tells its item.
pub(crate) fn cancel_edit<const DEPTH: usize>(engine: &mut Engine<'_, '_, DEPTH>) {
    engine.reconcile();
    if engine.is_editing() {
        let depth = engine.depth();
        engine.unwind(depth);
    }
}
