//! What the application holds, and the order of one frame.

use crate::context::State;
use crate::edit::{Draft, Ended};
use crate::engine::{Engine, Items};
use crate::input::{Acceleration, Command, Feedback};
use crate::nav::{NavStack, Page, Path, Place};
use crate::options::{Edition, Options};
use crate::render::Style;
use crate::screen::Screen;
use crate::typing::{FromLeft, FromRight};
use crate::ui::Ui;
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_widgets::Scrollbar;

/// What [`Menu::show`] has put on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    /// The menu.
    Menu,
    /// Nothing: the menu is closed, so draw the home screen. The event is yours, if there is one.
    Home(Option<Event>),
}

/// Does what a call between two frames has asked for, and gives what is left of the frame's event.
type Pending<const DEPTH: usize> = fn(&mut Engine<'_, '_, DEPTH>, Option<Event>) -> Option<Event>;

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
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub struct Menu<const DEPTH: usize = 4, const FIELDS: usize = 16> {
    screen: Screen,
    acceleration: Acceleration,
    options: Options,
    /// Hook: set by `open`, `go_to` and pop-ups, so that other programs link no search along a path.
    pending: Option<Pending<DEPTH>>,
    nav: NavStack<[Page; DEPTH]>,
    draft: Draft<[u32; FIELDS]>,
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
    pub const fn sized() -> Self {
        Self::of_edition(Edition::FULL)
    }

    /// As [`sized`](Self::sized), in less flash, for a menu whose items stay as they are.
    ///
    /// Labels, questions and messages that are too long are cut: they neither scroll nor wrap. An item
    /// is known by its position, its place in the program and its key, and never by its label. So
    /// the selection does not follow an item that moves, and a [`Path`] is made of keys only. Nor
    /// does it notice when a label, an option or a unit changes under a key.
    #[cfg(feature = "lean")]
    #[must_use]
    pub const fn lean() -> Self {
        Self::of_edition(Edition::LEAN)
    }

    #[inline(never)] // Saves 40 B on AVR, and a copy of the menu on the stack.
    const fn of_edition(edition: &'static Edition) -> Self {
        const { assert!(DEPTH < 256 && FIELDS < 256, "a menu's limits must be below 256") };
        Self {
            screen: Screen::new(),
            acceleration: Acceleration::NEW,
            options: Options::new(edition),
            pending: None,
            nav: NavStack::NEW,
            draft: Draft::NEW,
        }
    }

    /// Puts the menu behind a home screen. Enter opens it, and going back from its top closes it.
    #[must_use]
    pub const fn with_home(mut self) -> Self {
        self.screen.add_home();
        self
    }

    /// Has this event open the menu from the home screen, such as `Event::LongPress(Key::Enter)`. Enter
    /// is then handed back like any other event.
    #[must_use]
    pub const fn with_opening_key(mut self, event: Event) -> Self {
        self.options.opening_key = Some(event);
        self
    }

    /// [Closes](Self::close) the menu when no event has come for this long.
    #[must_use]
    pub const fn with_idle_timeout_ms(mut self, timeout_ms: u32) -> Self {
        self.set_idle_timeout_ms(timeout_ms);
        self
    }

    /// Changes the idle timeout. With `u32::MAX` there is none.
    pub const fn set_idle_timeout_ms(&mut self, timeout_ms: u32) {
        self.options.timeout_ms = timeout_ms;
    }

    /// Changes the look.
    #[must_use]
    pub const fn with_style(mut self, style: &'static Style) -> Self {
        self.set_style(style);
        self
    }

    /// Changes the look from the next frame on.
    pub const fn set_style(&mut self, style: &'static Style) {
        self.options.set_style(style);
    }

    /// Lets the user type into an open edit, with [`Event::Char`] and [`Key::Backspace`](crate::Key).
    ///
    /// A part of a time, an address or a code moves on when it is full, or at a separator. Enter takes
    /// what was typed, or shows it with the range if the field cannot hold it exactly.
    #[must_use]
    pub const fn with_typing(mut self) -> Self {
        self.options.typing = Some(&FromLeft);
        self
    }

    /// As [`with_typing`](Self::with_typing), but digits come in from the right, as on a cash register
    /// or a microwave oven. With one decimal `75` is 7.5, and in a time or a duration `130` is 1:30.
    /// Dates, addresses, codes and texts are still typed from the left.
    #[must_use]
    pub const fn with_typing_from_right(mut self) -> Self {
        self.options.typing = Some(&FromRight);
        self
    }

    /// Makes a clockwise turn of the knob move up a list, instead of down it.
    #[must_use]
    pub const fn with_reversed_moves(mut self) -> Self {
        self.set_reversed_moves(true);
        self
    }

    /// Says whether a clockwise turn of the knob moves up a list.
    pub const fn set_reversed_moves(&mut self, is_reversed: bool) {
        self.options.reverses_moves = is_reversed;
    }

    /// Makes a clockwise turn of the knob give less of a value, instead of more.
    #[must_use]
    pub const fn with_reversed_values(mut self) -> Self {
        self.set_reversed_values(true);
        self
    }

    /// Says whether a clockwise turn of the knob gives less of a value.
    pub const fn set_reversed_values(&mut self, is_reversed: bool) {
        self.options.reverses_values = is_reversed;
    }

    /// Whether the menu is open, even under a message or a pop-up. One without a home screen always is.
    #[must_use]
    pub const fn is_open(&self) -> bool {
        self.screen.is_open()
    }

    /// Opens the menu, as Enter does on the home screen. An Enter in the next frame is dropped, since
    /// the user has not seen the menu yet.
    pub const fn open(&mut self) {
        if !self.screen.is_open() {
            self.pending = Some(|_, event| event.filter(|event| !Command::of(*event).is_enter()));
        }
        self.screen.open();
    }

    /// Cancels any edit, and returns to the home screen, or to the first item if there is none. The
    /// next [`show`](Self::show) reports the end of the edit.
    pub const fn close(&mut self) {
        self.screen.close();
        self.pending = None;
    }

    /// The way to the selected item, or an empty path while the menu is closed.
    pub fn path(&self) -> Path {
        if !self.screen.is_open() || self.screen.is_closing() {
            return Path::new();
        }
        let (nav, tracker): (&NavStack, _) = (&self.nav, self.options.edition().tracker);
        let items = nav.parents().chain([nav.current()]).map(|page| &page.selected);
        items
            .take_while(|item| tracker.has_name(item.id()))
            .fold(Path::new(), |path, item| path.then_item(item.id(), item.repeat()))
    }

    /// Cancels any edit, opens the menu, and selects the item that a path leads to. It happens in the
    /// next [`show`](Self::show), whose event is dropped.
    ///
    /// The user gets as far as the path still exists, and no further than a lock, a wizard or a disabled
    /// item. No action runs. The menu needs more fields than levels.
    pub fn go_to(&mut self, path: &Path) {
        self.travel(path, false);
    }

    /// As [`go_to`](Self::go_to), and opens that item if it is a submenu.
    pub fn go_into(&mut self, path: &Path) {
        self.travel(path, true);
    }

    fn travel(&mut self, path: &Path, opens: bool) {
        const { assert!(FIELDS > DEPTH, "to go to a path, a menu needs more fields than levels") };
        self.close();
        self.open();
        Draft::scratch(&mut self.draft).keep_path(path, opens);
        self.pending = Some(|engine, _| {
            engine.go_to_path();
            None
        });
    }

    /// Ends any edit in the next frame.
    pub(crate) fn cancel_edit(&mut self) {
        if Draft::is_open(&self.draft) {
            self.pending.get_or_insert(|engine, _| {
                engine.cancel_edit();
                None
            });
        }
    }

    pub(crate) fn cover(&mut self, popup: Option<u16>) {
        self.screen.cover(popup);
    }

    /// How an edit, a question or the entry of a code ended in the last [`show`](Self::show), if one
    /// did. Unlike [`Edit::Cancelled`](crate::Edit::Cancelled), this also tells of an edit whose item
    /// has gone.
    #[must_use]
    pub const fn ended(&self) -> Option<Ended> {
        Draft::ended(&self.draft)
    }

    /// Where the user is, for the crawler of `lcdtui-testing`.
    #[must_use]
    pub fn place(&self) -> Place {
        let (nav, draft): (&NavStack, &Draft) = (&self.nav, &self.draft);
        let place = Place::of((self.screen.is_open(), self.screen.owner()));
        let items = nav.extent().items;
        if !self.screen.is_open() {
            return place;
        } else if self.screen.is_closing() {
            // The next frame goes to the first item.
            return place.with((0_u16, items, None::<u8>));
        }
        let place =
            nav.parents().fold(place, |place, page| place.with((page.index, page.open_state)));
        let is_editing = draft.is_editing() && !self.screen.has_popup();
        place
            .with((nav.current().index, items, draft.is_open().then(|| draft.focus())))
            .editing(is_editing)
    }

    /// A scrollbar for what was shown last, to draw in a column beside the menu's view.
    pub fn scrollbar(&self, rows: u8) -> Scrollbar {
        let nav: &NavStack = &self.nav;
        Scrollbar::new(nav.current().top, rows.into(), nav.extent().rows)
    }

    /// Handles an event, and draws the menu. Call it in every frame, with or without an event.
    ///
    /// `items` runs several times in a call, so it should do nothing but call the items, and act on
    /// what they return: each action, toggle and commit is reported once.
    pub fn show(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        mut items: impl FnMut(&mut Ui<'_>),
    ) -> Shown {
        self.run(view, event, now_ms, &mut items)
    }

    /// As [`show`](Self::show), and says what the event did, so that the firmware can beep. There is no
    /// feedback for an event that is handed back, or that means nothing to a menu.
    pub fn show_with_feedback(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        mut items: impl FnMut(&mut Ui<'_>),
    ) -> (Shown, Option<Feedback>) {
        let position = |menu: &Self| (menu.place(), Draft::hash(&menu.draft));
        let before = event.map(|_| position(self));
        self.screen.set_feedback(None);
        let shown = self.run(view, event, now_ms, &mut items);
        let feedback = match event.map(Command::of) {
            _ if matches!(shown, Shown::Home(Some(_))) => None,
            None => None,
            _ if self.screen.feedback().is_some() => self.screen.feedback(),
            _ if self.ended() == Some(Ended::Committed) => Some(Feedback::Committed),
            _ if before != Some(position(self)) => Some(Feedback::Moved),
            Some(Command::Step(_) | Command::Left | Command::Back) => Some(Feedback::Limit),
            Some(Command::Enter | Command::Type(_)) => Some(Feedback::Refused),
            Some(Command::None) => None,
        };
        (shown, feedback)
    }

    #[inline(never)] // Saves 50 B on AVR.
    fn run(
        &mut self,
        view: &mut View<'_>,
        mut event: Option<Event>,
        now_ms: u32,
        items: &mut Items<'_>,
    ) -> Shown {
        let Self { screen, acceleration, options, pending, nav, draft } = self;
        let mut engine = Engine::new(State { nav, draft, screen, options }, view, items);
        engine.state.draft.begin_frame();
        engine.state.screen.advance(now_ms, engine.state.options.timeout_ms);
        if let Some(pending) = pending.take() {
            event = pending(&mut engine, event);
        }
        engine.decode(event, acceleration);

        let was_open = engine.state.screen.is_open();
        let has_moved = engine.finish_closing();
        if !was_open && engine.state.options.opens(engine.request()) {
            engine.state.screen.enter();
        }
        let mut unused = engine.request().event;
        if engine.state.screen.is_open() {
            unused = None;
            // A key that was meant for another screen does nothing on this one.
            if has_moved || !was_open {
                engine.drop_event();
            }
            engine.dispatch();
            engine.finish_closing();
        }
        if engine.draw() { Shown::Menu } else { Shown::Home(unused) }
    }
}
