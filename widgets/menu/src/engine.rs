//! The passes of one frame: find the selected item again, give it the command, and draw.

use crate::context::{Context, State};
use crate::edit::Field;
use crate::input::{Acceleration, Command, Steps};
use crate::nav::identity::{IdKind, ItemId};
use crate::pass::{Goal, PageScan, Request};
use crate::ui::Ui;
use lcdtui::View;
use lcdtui_input::Event;

/// The application's closure.
pub(crate) type Items<'a> = dyn FnMut(&mut Ui<'_>) + 'a;

/// How the items differ from those that the user saw.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Difference {
    None,
    /// Another item is selected.
    Selection,
    /// An edit or a submenu has ended.
    Closed,
}

/// Runs the passes. It knows the menu's `DEPTH`, so that a menu without submenus links no code for
/// them.
pub(crate) struct Engine<'a, 'v, const DEPTH: usize> {
    pub(crate) state: State<'a>,
    view: &'a mut View<'v>,
    items: &'a mut Items<'a>,
    request: Request,
    /// What the last pass has found.
    scan: PageScan,
}

impl<'a, 'v, const DEPTH: usize> Engine<'a, 'v, DEPTH> {
    pub(crate) fn new(state: State<'a>, view: &'a mut View<'v>, items: &'a mut Items<'a>) -> Self {
        let request = Request { command: Command::None, event: None, wanted: None };
        Self { state, view, items, request, scan: PageScan::NEW }
    }

    /// Takes this frame's event, unless a message does, and makes a command of it.
    pub(crate) fn decode(&mut self, event: Option<Event>, acceleration: &mut Acceleration) {
        let State { screen, options, draft, .. } = &mut self.state;
        let gap_ms = screen.short_idle_ms();
        let is_late = screen.is_just_after_message();
        let Some(event) = screen.filter(event) else { return };
        let is_reversed =
            if draft.is_open() { options.reverses_values } else { options.reverses_moves };
        self.request.event = Some(event);
        self.request.command = Command::decode(event, draft.is_open(), is_reversed);
        acceleration.apply(&mut self.request.command, event, gap_ms);
        if is_late && self.request.command.is_enter() {
            self.drop_event();
        }
    }

    /// This frame's event and its command, unless they have been dropped.
    pub(crate) const fn request(&self) -> &Request {
        &self.request
    }

    pub(crate) const fn drop_event(&mut self) {
        self.request.event = None;
        self.request.command = Command::None;
    }

    /// Carries out the command, unless what it was meant for has gone.
    pub(crate) fn dispatch(&mut self) {
        let was_disabled = self.state.nav.extent().is_disabled;
        let difference = self.reconcile();
        let depth = self.depth();
        match (difference, self.request.command) {
            (Difference::Closed, _) | (Difference::Selection, Command::Enter) => return,
            (_, Command::Enter) if was_disabled => return,
            _ if self.state.draft.is_open()
                || self.scan.takes_all_keys
                || self.request.command.is_enter() =>
            {
                self.pass(Goal::Act, depth);
            }
            (_, Command::Step(steps)) => return self.move_cursor(steps),
            (_, Command::Left | Command::Back) => match depth.checked_sub(1) {
                Some(level) => self.unwind(level),
                None => self.state.screen.go_home(),
            },
            _ => return,
        }
        // The application may have changed anything.
        if self.state.screen.is_open() {
            self.reconcile();
        }
    }

    /// Draws the menu and any message, and says whether there was either.
    pub(crate) fn draw(&mut self) -> bool {
        let is_covered = self.draw_message();
        if !self.state.screen.is_open() {
            return is_covered;
        }
        self.state.nav.scroll(self.scan.window_rows());
        self.pass(Goal::Draw, self.depth());
        probe!(page(self.state.nav.extent(), is_covered));
        true
    }

    #[inline(never)] // Inlined, its view would lie on the stack during every pass.
    fn draw_message(&mut self) -> bool {
        let State { screen, draft, options, .. } = &mut self.state;
        let Some(message) = screen.message() else { return false };
        message.draw(draft.scratch(), options, &mut self.view.at(0, 0), screen.idle_ms());
        true
    }

    /// Ends all that is open, if the menu has been closed. Says whether that moved the user.
    pub(crate) fn finish_closing(&mut self) -> bool {
        if !self.state.screen.is_closing() {
            return false;
        }
        let is_inside = self.depth() > 0 || self.state.draft.is_editing();
        if is_inside {
            self.reconcile();
            self.unwind(0);
        }
        let State { screen, nav, .. } = &mut self.state;
        screen.finish_closing();
        let moves = is_inside || nav.extent().cursor > 0 || !screen.is_open();
        if moves {
            nav.reset();
        }
        moves
    }

    /// Ends any edit, and tells its item.
    pub(crate) fn cancel_edit(&mut self) {
        self.reconcile();
        if self.state.draft.is_open() {
            self.unwind(self.depth());
        }
    }

    /// Follows the path in the scratch memory. Each item on it is opened without being chosen, so no
    /// action runs, and a lock or a wizard is as far as it gets.
    pub(crate) fn go_to_path(&mut self) {
        let Some((path, opens_last)) = self.state.draft.scratch().path() else { return };
        self.finish_closing();
        self.state.nav.reset();
        for (level, (part, repeat)) in (0..).zip(path.steps()) {
            self.reconcile();
            if self.depth() != level || !self.select_part(part, repeat) {
                return;
            }
            if opens_last || usize::from(level) + 1 < path.parts().len() {
                self.state.nav.open(0);
            }
        }
    }

    /// Selects the item of a path's part. Where several have its key, that is the one with the same
    /// repeat, or else the first. If there is none, it selects the page's first item, and says so.
    fn select_part(&mut self, part: u32, repeat: u8) -> bool {
        let tracker = self.state.options.edition().tracker;
        let is_part = |id: &ItemId, part| id.path_part() == Some(part);
        let mut first = None;
        let mut from = 0;
        loop {
            self.request.wanted = Some((is_part, part));
            self.select(from);
            self.request.wanted = None;
            let (selected, cursor) =
                (self.state.nav.current().selected, self.state.nav.extent().cursor);
            if !tracker.has_name(selected.id()) || !is_part(selected.id(), part) || cursor < from {
                self.select(first.unwrap_or(0));
                return first.is_some();
            } else if repeat == 0 || selected.repeat() == repeat {
                return true;
            }
            first.get_or_insert(cursor);
            from = cursor + 1;
        }
    }

    /// Finds each open submenu and the selection again, and closes whatever is in doubt.
    fn reconcile(&mut self) -> Difference {
        let mut level = 0;
        let mut has_closed = false;
        loop {
            let depth = self.depth();
            match self.follow(level) {
                Some(Difference::None) if level < depth => level += 1,
                Some(difference) if !has_closed => return difference,
                Some(_) => return Difference::Closed,
                None if depth == 0 => return Difference::Closed,
                // The application has gone back by itself, or the item above has no page any more.
                None => {
                    if self.depth() == depth {
                        self.state.leave();
                    }
                    level = 0;
                    has_closed = true;
                }
            }
        }
    }

    /// Finds the selected item of one page, or else selects another. Gives `None` if a pass did not
    /// get through that page.
    fn follow(&mut self, level: u8) -> Option<Difference> {
        let is_found = self.locate(level)?;
        let has_open = level < self.depth() || self.state.draft.is_open();
        if is_found && self.scan.can_stay(has_open) {
            self.learn(level);
            return Some(Difference::None);
        }
        let cursor = self.scan.extent().cursor;
        let is_new_page = self.state.nav.page(level).selected.id().kind == IdKind::Unseen;
        if is_found {
            self.unwind(level);
        }
        self.state.draft.cancel();
        self.return_to(level);
        self.select(cursor);
        Some(match (has_open, is_new_page) {
            (true, _) => Difference::Closed,
            (false, true) => Difference::None,
            (false, false) => Difference::Selection,
        })
    }

    /// Looks for the selected item at its old index, then all over its page, and then at the index
    /// where that found it. Says whether it is there.
    fn locate(&mut self, level: u8) -> Option<bool> {
        for attempt in 0..3_u8 {
            let goal = if attempt == 1 { Goal::Search } else { Goal::Check };
            self.pass(goal, level).then_some(())?;
            let page = self.state.nav.page(level);
            if let Some(index) = page.selected.locate(&self.scan.matches)
                && core::mem::replace(&mut page.index, index) == index
            {
                return Some(true);
            }
        }
        Some(false)
    }

    #[inline(never)] // Inlined, its field would lie on the stack during every pass.
    fn move_cursor(&mut self, steps: Steps) {
        let extent = self.state.nav.extent();
        let items = Field::new(extent.items.saturating_sub(1).into());
        let items = if self.state.options.wraps { items.wrapping() } else { items };
        let cursor = items.stepped(extent.cursor.into(), &steps);
        self.select(cursor.try_into().unwrap_or(0));
    }

    /// Selects the item at a cursor, and learns how to tell it from the others.
    fn select(&mut self, cursor: u16) {
        let level = self.depth();
        self.state.nav.set_cursor(cursor);
        self.state.nav.page(level).selected.clear();
        self.state.draft.seen().text.restart();
        self.pass(Goal::Pick, level);
        if self.pass(Goal::Check, level) {
            self.learn(level);
        }
    }

    /// Takes what the last pass has found out about its page.
    fn learn(&mut self, level: u8) {
        self.state.nav.page(level).selected.learn(&self.scan.matches);
        self.state.nav.set_extent(self.scan.extent());
    }

    /// Ends the edit and the pages beyond a level, and tells their items, the innermost first.
    fn unwind(&mut self, level: u8) {
        let mut open = self.depth() + 1;
        while open > level {
            open -= 1;
            self.pass(Goal::End, open);
            self.state.draft.cancel();
        }
        self.return_to(level);
    }

    /// Runs a pass over the page at a level, and says whether it got through that page.
    fn pass(&mut self, goal: Goal, level: u8) -> bool {
        let cx =
            Context::new((goal, level), &self.request, &mut self.scan, &mut self.state, self.view);
        Ui::new(cx).run(self.items);
        self.scan.is_complete()
    }

    fn depth(&self) -> u8 {
        if DEPTH == 0 { 0 } else { self.state.nav.depth() }
    }

    fn return_to(&mut self, level: u8) {
        if DEPTH > 0 {
            self.state.nav.return_to(level);
        }
    }
}
