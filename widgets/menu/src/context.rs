//! All that an item can see of a menu, and do to it, in one pass.

use crate::edit::{Draft, Label};
use crate::input::{Command, Feedback};
use crate::nav::identity::{CallSite, Id};
use crate::nav::{NavStack, Page};
use crate::options::{Options, Typing};
use crate::pass::{
    Goal, ItemAttrs, ListRun, PageScan, Pass, Request, Role, Title, frame_page, lay_out_styled,
};
use crate::render::{Item, Painter, Row};
use crate::screen::{Message, Owner, Screen};
use crate::seen::{Change, Fingerprint};
use lcdtui::{View, Widget};
use lcdtui_input::Event;

/// The parts of a [`Menu`](crate::Menu), without its sizes.
pub(crate) struct State<'a> {
    pub(crate) nav: &'a mut NavStack,
    pub(crate) draft: &'a mut Draft,
    pub(crate) screen: &'a mut Screen,
    pub(crate) options: &'a mut Options,
}

impl State<'_> {
    /// Closes the page that shows, with any edit on it.
    pub(crate) fn leave(&mut self) {
        self.draft.cancel();
        match self.nav.depth().checked_sub(1) {
            Some(level) => {
                self.nav.return_to(level);
                self.screen.restart_idle_time();
            }
            None => self.screen.go_home(),
        }
    }
}

// What is used most comes first, where 8-bit chips reach it in one instruction.
#[repr(C)]
pub(crate) struct Context<'a> {
    state: State<'a>,
    pass: Pass<'a>,
    painter: Painter<'a>,
}

/// The course of a pass.
impl<'a> Context<'a> {
    /// Starts a pass for the page at a level.
    #[inline(never)] // Inlined, copies of its parts would lie on the stack during the pass.
    pub(crate) fn new(
        (goal, level): (Goal, u8),
        request: &'a Request,
        scan: &'a mut PageScan,
        state: &'a mut State<'_>,
        view: &'a mut View<'_>,
    ) -> Self {
        let pass = Pass::new(goal, level, request, scan);
        let State { nav, draft, screen, options } = state;
        let state = State { nav, draft, screen, options };
        let is_covered = state.screen.message().is_some();
        let draw_selected_label = state.options.edition().draw_selected_label;
        let painter = Painter::new(view, is_covered, state.screen.idle_ms(), draw_selected_label);
        Self { state, pass, painter }
    }

    /// Comes before the first item of a page. All pages but the top one have a label.
    pub(crate) fn begin_page(&mut self, label: Option<&dyn Widget>) {
        self.painter.open_window();
        if let Some(lay_out) = self.state.options.lay_out {
            lay_out(self, label);
        }
    }

    /// What [`begin_page`](Self::begin_page) does with a style.
    pub(crate) fn lay_out_styled(&mut self, label: Option<&dyn Widget>) {
        let State { nav, options, .. } = &self.state;
        lay_out_styled(&mut self.pass, &mut self.painter, nav, options.style, label);
    }

    /// Goes on with the items of what is open, in place of the rest of this page.
    pub(crate) const fn descend(&mut self) {
        self.pass.descend();
    }

    pub(crate) fn end_page(&mut self) {
        self.pass.end_page(self.painter.window().rows);
    }

    /// Makes the rest of the items do nothing in this pass.
    pub(crate) const fn skip_rest(&mut self) {
        self.pass.finish();
    }

    pub(crate) const fn goal(&self) -> Goal {
        self.pass.goal()
    }

    /// Whether the pass is on its page, for this goal.
    pub(crate) fn is_at(&self, goal: Goal) -> bool {
        self.pass.is_at(goal)
    }

    /// What the selected item is to act on.
    pub(crate) const fn command(&self) -> &'a Command {
        &self.pass.request().command
    }

    /// The event that the command came from.
    pub(crate) const fn event(&self) -> Option<Event> {
        self.pass.request().event
    }

    pub(crate) const fn now_ms(&self) -> u32 {
        self.state.screen.now_ms()
    }

    /// The page that the pass is on.
    fn page(&mut self) -> &mut Page {
        self.state.nav.page(self.pass.level())
    }
}

/// What is said of the next item.
impl Context<'_> {
    pub(crate) const fn next_item(&mut self) -> &mut ItemAttrs {
        self.pass.next()
    }

    /// The same, for a change of its shape.
    pub(crate) const fn reshape_next_item(&mut self) -> &mut ItemAttrs {
        self.state.options.allow_shapes();
        self.pass.next()
    }

    pub(crate) fn set_key(&mut self, key: Id) {
        let page = self.state.nav.page(self.pass.level());
        self.pass.set_key(key, page);
    }

    /// Suspends the timeout, if the next item is being edited or is open.
    pub(crate) fn set_untimed(&mut self) {
        let has_open = self.pass.level() < self.state.nav.depth() || self.state.draft.is_open();
        if has_open && self.goal() == Goal::Draw && self.next_item().index() == self.page().index {
            self.state.screen.suspend_timeout();
        }
    }

    /// Whether the last item is the selected one, and is being drawn.
    pub(crate) fn was_selected(&mut self) -> bool {
        self.is_at(Goal::Draw) && self.next_item().index().checked_sub(1) == Some(self.page().index)
    }
}

/// Beginning an item, and drawing.
impl<'a> Context<'a> {
    /// Counts an item, and says what it is to do. Every item starts with this.
    pub(crate) fn begin_item(&mut self, site: CallSite, label: &dyn Widget) -> Role {
        if self.pass.room() == 0 {
            return Role::None;
        }
        let id = &mut self.pass.next().id;
        id.site = site.within(id.site);
        let State { nav, draft, options, .. } = &mut self.state;
        let cursor = nav.extent().cursor;
        let page = nav.page(self.pass.level());
        let mut role = self.pass.role(page, draft.is_open());
        self.pass.observe(label, page, cursor, options.edition().tracker, self.painter.view());
        if role == Role::Draw {
            let attrs = &*self.pass.next();
            let (line, selected) = (attrs.line(page.top), attrs.index() == page.index);
            // The selected item is drawn even where it cannot show, as that is when it previews.
            if selected || line < self.painter.window().rows {
                let ItemAttrs { disabled, shape, .. } = *attrs;
                self.painter.move_to(Row { line, selected, disabled, shape });
                probe!(item(attrs, label, &mut self.painter));
            } else {
                role = Role::None;
            }
        }
        self.pass.advance(1);
        if role == Role::Descend {
            probe!(enter(self.goal(), label, self.painter.view()));
            self.begin_page(Some(label));
        }
        role
    }

    /// Begins an item, and draws it if it is to be drawn.
    pub(crate) fn plain_item(&mut self, site: CallSite, item: &Item<'_>) -> Role {
        let role = self.begin_item(site, item.label);
        if role == Role::Draw {
            self.draw_row(item);
        }
        role
    }

    /// Begins a row that the selection skips, and says whether it is to be drawn.
    pub(crate) fn begin_heading(&mut self) -> bool {
        let top = self.page().top;
        let attrs = self.pass.next();
        let row =
            Row { line: attrs.line(top), selected: false, disabled: false, shape: attrs.shape };
        let is_shown = !attrs.hidden;
        let takes_row = is_shown && !attrs.shape.is_cell();
        attrs.before.rows = attrs.before.rows.wrapping_add(takes_row.into());
        self.painter.move_to(row);
        self.pass.advance(0);
        is_shown && self.is_at(Goal::Draw)
    }

    /// Ends a row of cells, whose first item had this index.
    pub(crate) fn end_row(&mut self, first: u16) {
        let selected = self.page().index;
        self.pass.end_row(first, selected);
    }

    pub(crate) fn begin_list(&mut self, len: u16) -> ListRun {
        let cursor = self.state.nav.extent().cursor;
        let page = self.state.nav.page(self.pass.level());
        ListRun::begin(&mut self.pass, len, page, cursor, self.painter.window().rows)
    }

    pub(crate) fn next_in_list(&mut self, list: &mut ListRun) -> Option<u16> {
        list.next(&mut self.pass)
    }

    pub(crate) fn set_title(&mut self, title: Title<'_>) {
        if self.pass.has_arrived() && self.painter.view().height() > 1 {
            let style = self.state.options.style;
            frame_page(&mut self.pass, &mut self.painter, self.state.nav, style, Some(title));
        }
    }

    /// Draws the item that has just been told to.
    pub(crate) fn draw_row(&mut self, item: &Item<'_>) {
        match self.state.options.draw_item {
            Some(draw) => draw(&mut self.painter, self.state.options.style, item),
            None => self.painter.draw(item),
        }
    }

    /// Draws a question in so many rows from the top.
    pub(crate) fn draw_passage(&mut self, text: &dyn Widget, rows: u8) {
        let idle_ms = self.painter.idle_ms();
        (self.state.options.edition().draw_passage)(text, &mut self.painter.band(0, rows), idle_ms);
    }

    /// Clears the view for the item that is being drawn, and keeps the others out of it.
    pub(crate) fn take_screen(&mut self) {
        self.skip_rest();
        self.painter.open_window();
        self.painter.band(0, u8::MAX).fill(' ');
    }

    pub(crate) const fn painter(&mut self) -> &mut Painter<'a> {
        &mut self.painter
    }
}

/// Editing, and acting only on what the user saw.
impl<'a> Context<'a> {
    pub(crate) const fn draft(&mut self) -> &mut Draft {
        self.state.draft
    }

    pub(crate) const fn draft_and_painter(&mut self) -> (&mut Draft, &mut Painter<'a>) {
        (self.state.draft, &mut self.painter)
    }

    pub(crate) const fn typing(&self) -> Option<&'static dyn Typing> {
        self.state.options.typing
    }

    /// Whether the item that is being drawn has an edit open.
    pub(crate) const fn is_drawing_draft(&self) -> bool {
        self.painter.row().selected && self.state.draft.is_open()
    }

    pub(crate) fn fingerprint(&mut self, text: &dyn Widget) -> Fingerprint {
        Fingerprint::of(text, self.painter.view())
    }

    /// The same, for texts that a lean menu does not read.
    #[inline(never)] // Saves 120 B on AVR.
    pub(crate) fn read(&mut self, text: &dyn Widget) -> Fingerprint {
        (self.state.options.edition().read)(text, self.painter.view())
    }

    /// Compares a text of the selected item with the last frame's.
    pub(crate) fn watch(&mut self, text: Fingerprint) -> Change {
        let now_ms = self.now_ms();
        self.state.draft.seen().text.look(text, now_ms)
    }

    /// Compares the label and the address of the selected item's value with the last frame's. A key
    /// says which value it is, wherever that is.
    pub(crate) fn compare_label(&mut self, label: &dyn Widget, address: usize) -> Label {
        let label = self.read(label);
        let is_keyed = self.state.nav.current().selected.id().is_keyed();
        self.state.draft.seen().compare_label(label, if is_keyed { 0 } else { address })
    }
}

/// Opening and leaving pages.
impl Context<'_> {
    /// Opens the selected item, which is then told to [descend](Role::Descend). An item that must not be
    /// entered along a path gives a state other than zero, and descends only with such a state.
    pub(crate) fn open(&mut self, open_state: u8) {
        if !self.state.nav.open(open_state) {
            self.refuse(Message::refusal("Too deep"));
        }
    }

    /// The level of the page that the pass is on.
    pub(crate) const fn level(&self) -> u8 {
        self.pass.level()
    }

    /// The state of the item that is open at a level, if one is.
    pub(crate) fn open_state(&mut self, level: u8) -> Option<&mut u8> {
        let is_open = level < self.state.nav.depth();
        is_open.then(|| &mut self.state.nav.page(level).open_state)
    }

    /// Gives the item that is open at a level another state, and a fresh page.
    pub(crate) fn reopen(&mut self, level: u8, open_state: u8) {
        self.state.nav.return_to(level);
        self.state.nav.open(open_state);
        self.state.screen.restart_idle_time();
    }

    /// Has the item on the page that the pass is on chosen by any event, and not only by Enter.
    pub(crate) const fn take_all_keys(&mut self) {
        self.pass.scan().takes_all_keys = true;
    }

    /// Selects the next item of the page that shows, or the first after the last.
    pub(crate) const fn select_next(&mut self) {
        self.skip_rest();
        self.state.nav.select_next();
    }

    /// Goes back, as the Back key does.
    pub(crate) fn leave(&mut self) {
        self.skip_rest();
        self.state.leave();
    }

    /// Closes the item that is open at a level, with all that is open inside it.
    pub(crate) fn close(&mut self, level: u8) {
        self.state.nav.return_to(level + 1);
        self.leave();
    }
}

/// Messages.
impl Context<'_> {
    pub(crate) fn say(&mut self, message: Message) {
        self.state.screen.say(message);
    }

    /// Says why this frame's key has not done what it was meant to.
    pub(crate) const fn refuse(&mut self, message: Message) {
        self.state.screen.answer(message);
        self.note(Feedback::Refused);
    }

    /// Says what this frame's key did, where that cannot be told from where the user is afterwards.
    pub(crate) const fn note(&mut self, feedback: Feedback) {
        self.state.screen.set_feedback(Some(feedback));
    }

    /// Who is drawing over the menu, if anyone is.
    pub(crate) const fn covered_by(&self) -> Option<Owner> {
        self.state.screen.owner()
    }
}
