//! `Ui`, and its methods. Each item's method takes its call site, and hands over to `items/`.

use crate::context::Context;
use crate::edit::Editor;
use crate::items::edit::{self, Edit};
use crate::items::lock::{self, Pin, Tries};
use crate::items::question::{self, Question};
use crate::items::text::{self, Keyboard};
use crate::items::{action, dial, layout, message, page, submenu};
use crate::nav::identity::{CallSite, Id};
use crate::pass::Title;
use heapless::String;
use lcdtui::{View, Widget};
use lcdtui_input::Event;

/// Takes the items of a menu, in the closure of [`Menu::show`](crate::Menu::show).
///
/// A label is any line of text: a string, or a tuple such as `("Zone ", Number::new(n))`. It is read
/// in every frame, so it can change language at any time.
#[repr(C)] // As it was released.
pub struct Ui<'a> {
    pub(super) cx: Context<'a>,
}

/// Items.
impl Ui<'_> {
    /// An item that returns `true`, once, when it is chosen.
    #[track_caller]
    #[inline(always)]
    pub fn action(&mut self, label: impl Widget) -> bool {
        action::action(&mut self.cx, CallSite::caller(), &label)
    }

    /// A check box. Returns `true`, once, when it has been switched.
    #[track_caller]
    #[inline(always)]
    pub fn toggle(&mut self, label: impl Widget, value: &mut bool) -> bool {
        action::toggle(&mut self.cx, CallSite::caller(), &label, value)
    }

    /// A live value that cannot be edited. Returns `true`, once, when it is chosen.
    #[track_caller]
    #[inline(always)]
    pub fn value(&mut self, label: impl Widget, value: impl Widget) -> bool {
        action::value(&mut self.cx, CallSite::caller(), &label, &value)
    }

    /// A row that a widget fills, right of the selection mark. Returns `true`, once, when it is
    /// chosen.
    #[track_caller]
    #[inline(always)]
    pub fn widget(&mut self, widget: impl Widget) -> bool {
        action::widget(&mut self.cx, CallSite::caller(), &widget)
    }

    /// An item that edits a value. The value changes only when the user commits.
    ///
    /// ```
    /// # use lcdtui_menu::{Edit, Menu, Slider};
    /// # fn update(menu: &mut Menu, frame: &mut lcdtui::View<'_>, contrast: &mut u8, pwm: &mut u8) {
    /// # let (event, now_ms) = (None, 0);
    /// let mut trial = None;
    /// menu.show(frame, event, now_ms, |ui| {
    ///     if let Edit::Preview(value) = ui.edit("Contrast", contrast, Slider::new(0, 63)) {
    ///         trial = Some(value);
    ///     }
    /// });
    /// *pwm = trial.unwrap_or(*contrast);
    /// # }
    /// ```
    #[expect(clippy::needless_pass_by_value, reason = "editors are built in the call")]
    #[track_caller]
    #[inline(always)]
    pub fn edit<T: Clone, E: Editor<T>>(
        &mut self,
        label: impl Widget,
        value: &mut T,
        editor: E,
    ) -> Edit<T> {
        edit::edit(&mut self.cx, CallSite::caller(), &label, value, &editor)
    }

    /// A value that the knob changes at once, with no Enter before or after. Returns `true` when the
    /// user has set it.
    ///
    /// While it is selected it is being edited. Enter moves to its next field, and then to the next item,
    /// going round the page. Back goes back, and undoes nothing. What is typed is stored at Enter.
    #[expect(clippy::needless_pass_by_value, reason = "editors are built in the call")]
    #[track_caller]
    #[inline(always)]
    pub fn dial<T: Clone, E: Editor<T>>(
        &mut self,
        label: impl Widget,
        value: &mut T,
        editor: E,
    ) -> bool {
        dial::dial(&mut self.cx, CallSite::caller(), &label, value, &editor)
    }

    /// An item that enters any printable ASCII, such as a password, on the whole screen. The menu needs
    /// one field more than the text has bytes: `Menu<4, 64>` for a `String<63>`.
    ///
    /// The knob chooses a group of characters, and then one of them. Just before the first group come
    /// delete, a tick that commits, and two arrows that move the cursor. Holding the knob closes a group,
    /// or else cancels. [Typed](crate::Event::Char) characters go straight in, and Enter then commits.
    /// Other characters that the text has are kept.
    #[track_caller]
    #[inline(always)]
    pub fn text<const N: usize>(
        &mut self,
        label: impl Widget,
        text: &mut String<N>,
        keyboard: Keyboard,
    ) -> Edit<String<N>> {
        let mut trial = String::new();
        let outcome =
            text::text(&mut self.cx, CallSite::caller(), &label, text, &mut trial, keyboard);
        Edit::of(outcome, trial, text)
    }

    /// An action that first asks a question. Returns `true`, once, when the answer is `yes`.
    ///
    /// Superseded by [`ask`](Self::ask), which takes the same arguments and any other lines of text.
    #[track_caller]
    #[inline(always)]
    pub fn confirm(&mut self, label: impl Widget, question: &str, answers: [&str; 2]) -> bool {
        self.ask(label, question, answers)
    }

    /// An action that first asks a question. Returns `true`, once, when the answer is `yes`.
    ///
    /// If the words of the label or of the question change while those of the answers do not, it is
    /// no longer what the user said yes to, and the answer goes back to `no`.
    #[track_caller]
    #[inline(always)]
    pub fn ask(
        &mut self,
        label: impl Widget,
        question: impl Widget,
        [no, yes]: [impl Widget; 2],
    ) -> bool {
        let question = Question { label: &label, text: &question, no: &no, yes: &yes };
        question::ask(&mut self.cx, CallSite::caller(), &question)
    }

    /// An item that opens more items.
    #[track_caller]
    #[inline(always)]
    pub fn submenu(&mut self, label: impl Widget, items: impl FnOnce(&mut Self)) {
        if submenu::submenu(&mut self.cx, CallSite::caller(), &label) {
            self.descend(items);
        }
    }

    /// An item that opens a page of your own, such as a graph. The timeout, pop-ups and paths treat it
    /// as a submenu.
    ///
    /// `content` draws the page and acts on the event, which it is given once. It returns an event that
    /// it has not used, and the menu closes the page if that means Back. So `Some(Key::Back.into())`
    /// closes it at any time that there is an event.
    #[track_caller]
    #[inline(always)]
    pub fn page(
        &mut self,
        label: impl Widget,
        mut content: impl FnMut(&mut View<'_>, Option<Event>) -> Option<Event>,
    ) {
        page::page(&mut self.cx, CallSite::caller(), &label, &mut content);
    }

    /// A submenu that asks for a code each time that it is opened, with no limit on tries.
    #[track_caller]
    #[inline(always)]
    pub fn locked<const DIGITS: usize>(
        &mut self,
        label: impl Widget,
        pin: Pin<DIGITS>,
        items: impl FnOnce(&mut Self),
    ) {
        if lock::locked(&mut self.cx, CallSite::caller(), &label, &pin) {
            self.descend(items);
        }
    }

    /// As [`locked`](Self::locked), with a limit on tries.
    #[track_caller]
    #[inline(always)]
    pub fn locked_with<const DIGITS: usize>(
        &mut self,
        label: impl Widget,
        pin: Pin<DIGITS>,
        tries: &mut Tries,
        items: impl FnOnce(&mut Self),
    ) {
        if lock::locked_with(&mut self.cx, CallSite::caller(), &label, &pin, tries) {
            self.descend(items);
        }
    }

    /// As [`locked`](Self::locked), with a code of up to nine digits that the application checks. With
    /// no digits it is a plain submenu.
    ///
    /// `check` gets `state`, a code and the time. With no code it is asked whether the user may try, in
    /// every frame of the entry. An error is shown as by [`say`](Self::say), and ends the entry.
    #[track_caller]
    #[inline(always)]
    pub fn locked_by<State, Why: Widget>(
        &mut self,
        label: impl Widget,
        digits: u8,
        state: &mut State,
        mut check: impl FnMut(&mut State, Option<u32>, u32) -> Result<(), Why>,
        items: impl FnOnce(&mut Self, &mut State),
    ) {
        let check = |code, now_ms| check(state, code, now_ms);
        if lock::locked_by(&mut self.cx, CallSite::caller(), &label, digits, check) {
            self.descend(|ui| items(ui, state));
        }
    }

    /// An item that goes back.
    #[track_caller]
    #[inline(always)]
    pub fn back(&mut self, label: impl Widget) {
        submenu::back(&mut self.cx, CallSite::caller(), &label);
    }

    /// `len` items that are made on demand: `item` makes exactly one for the index that it is given.
    ///
    /// A long list costs no more RAM or time than a short one. Give each item a [key](Self::key) if the
    /// list can change: when the selected one has moved, it is then searched for once. Leave an item
    /// out by shortening the list, not by hiding it. A page holds up to 65,535 rows.
    pub fn list(&mut self, len: u16, mut item: impl FnMut(&mut Self, u16)) {
        self.run_list(len, &mut item);
    }

    fn run_list(&mut self, len: u16, item: &mut dyn FnMut(&mut Self, u16)) {
        let mut list = self.cx.begin_list(len);
        while let Some(index) = self.cx.next_in_list(&mut list) {
            probe!(list(index));
            item(self, index);
        }
    }
}

/// What is said before an item.
impl Ui<'_> {
    /// Hides the next item while a condition holds: `ui.hidden(!expert).toggle(…)`. An `if` around
    /// the item works too.
    pub fn hidden(&mut self, hidden: bool) -> &mut Self {
        self.cx.next_item().hidden = hidden;
        self
    }

    /// Disables the next item while a condition holds. It shows, marked, and cannot be used.
    pub fn disabled(&mut self, disabled: bool) -> &mut Self {
        self.cx.next_item().disabled = disabled;
        self
    }

    /// Says which item the next one is, among those that one line of the program makes:
    /// `ui.key(file.id).submenu(…)`. No two of them may have the same key.
    ///
    /// The selection, an edit and an open submenu follow a key wherever it moves, and end when it
    /// goes. Without keys such items are known by their labels, and any doubt cancels.
    pub fn key(&mut self, key: impl Into<Id>) -> &mut Self {
        self.cx.set_key(key.into());
        self
    }

    /// Exempts the next item from the idle timeout, while it is being edited or is open.
    pub fn untimed(&mut self) -> &mut Self {
        self.cx.set_untimed();
        self
    }

    /// Gives the next item, or each of the next list, two rows: its label above its value, which then
    /// has the whole width.
    pub fn two_rows(&mut self) -> &mut Self {
        layout::two_rows(&mut self.cx);
        self
    }

    /// Says that the next item's text is meant to be too long, as a file's name is. It scrolls when it
    /// is selected, and is otherwise cut with no ellipsis and no finding of the crawler.
    pub fn scrolling(&mut self) -> &mut Self {
        layout::scrolling(&mut self.cx);
        self
    }
}

/// The layout of a page.
impl Ui<'_> {
    /// One row that several items share. Give each of them, and each heading, a [`cell`](Self::cell). The
    /// selection visits them in the order of the calls. Not for use in a [list](Self::list).
    pub fn row(&mut self, cells: impl FnOnce(&mut Self)) {
        let first = self.cx.next_item().index();
        cells(self);
        self.cx.end_row(first);
    }

    /// Puts the next item or heading of a [`row`](Self::row) into `width` columns from `col` on.
    ///
    /// An item shows its mark in the first column and its value at the right. Its label shows only if it
    /// has no value, and is otherwise for paths and tools.
    pub fn cell(&mut self, col: u8, width: u8) -> &mut Self {
        layout::cell(&mut self.cx, col, width);
        self
    }

    /// Keeps the top row for a title, with the position at its right, as in `Network   3/12`. Call it
    /// before the page's items. A display of one row shows none.
    pub fn title(&mut self, title: impl Widget) {
        self.cx.set_title(Title { text: &title, has_position: true });
    }

    /// A row of text that the selection skips. Not for use in a [list](Self::list).
    pub fn heading(&mut self, text: impl Widget) {
        layout::heading(&mut self.cx, &text);
    }

    /// An empty row that the selection skips.
    pub fn gap(&mut self) {
        self.heading("");
    }
}

/// What is done after an item.
impl Ui<'_> {
    /// Goes back, as the Back key does. Call it when an action returns `true`.
    pub fn leave(&mut self) {
        self.cx.leave();
    }

    /// Covers the menu with a text, until the time is up or an event comes. Call it when an action
    /// returns `true`.
    pub fn message(&mut self, text: &'static str, duration_ms: u16) {
        message::message(&mut self.cx, text, duration_ms);
    }

    /// As [`message`](Self::message), for a text that is made at run time, such as `format_args!`.
    ///
    /// The text is kept in the menu's fields, so an edit that is still open is cancelled. Each field
    /// holds four letters of ASCII, or two of another alphabet, and a longer text ends in `...`.
    pub fn say(&mut self, text: impl Widget, duration_ms: u16) {
        message::say(&mut self.cx, &text, duration_ms);
    }

    /// Whether the last item is the selected one. This is `true` once in a frame, so it can choose a
    /// help text to draw after [`show`](crate::Menu::show).
    pub fn was_selected(&mut self) -> bool {
        self.cx.was_selected()
    }
}

/// Running the application's closures.
impl<'a> Ui<'a> {
    pub(crate) const fn new(cx: Context<'a>) -> Self {
        Self { cx }
    }

    /// Says where the function that makes the next item was called, so that the items of two calls stay
    /// apart. `#[track_caller]` alone would link the hash of a path for each kind of item.
    #[cfg(feature = "settings")]
    pub(crate) const fn called_from(&mut self, site: CallSite) -> &mut Self {
        self.cx.next_item().id.site = site;
        self
    }

    /// Runs the items of the top page.
    pub(crate) fn run(&mut self, items: &mut dyn FnMut(&mut Ui<'_>)) {
        self.cx.begin_page(None);
        items(self);
        self.cx.end_page();
    }

    /// Runs the items of what is open, in place of the rest of this page.
    pub(super) fn descend<R>(&mut self, items: impl FnOnce(&mut Self) -> R) -> R {
        self.cx.descend();
        let result = items(self);
        self.cx.end_page();
        result
    }
}
