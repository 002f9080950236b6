//! What the application holds.

use crate::edit::{Draft, Ended};
use crate::engine::{self, Engine, Shown};
use crate::go_to;
use crate::input::command::Acceleration;
use crate::nav::path::Path;
use crate::nav::stack::{NavStack, Page};
use crate::outfit::Outfit;
use crate::place::Place;
use crate::render::Style;
use crate::screen::state::Screen;
use crate::ui::{Extras, Hooks, Items, Ui};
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
    screen: Screen,
    acceleration: Acceleration,
    hooks: Hooks,
    /// What the next frame is to do first.
    pending: Option<fn(&mut Engine<'_, '_, DEPTH>)>,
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
        Self::with_outfit(Outfit::FULL)
    }

    /// As [`sized`](Self::sized), in less flash, for a menu whose items stay as they are.
    ///
    /// Labels, questions and messages that are too long are cut: they neither scroll nor wrap. An item
    /// is known by its position, its place in the program and its key, and never by its words. So
    /// the selection does not follow an item that moves, and a [`Path`] is made of keys only.
    #[cfg(feature = "lean")]
    #[must_use]
    pub const fn lean() -> Self {
        Self::with_outfit(Outfit::LEAN)
    }

    const fn with_outfit(extras: Outfit<Extras>) -> Self {
        const { assert!(DEPTH < 256 && FIELDS < 256, "a menu's limits must be below 256") };
        Self {
            screen: Screen::new(),
            acceleration: Acceleration::NEW,
            hooks: Hooks::new(extras),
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

    /// [Closes](Self::close) the menu when no event has come for this long.
    #[must_use]
    pub const fn with_idle_timeout_ms(mut self, timeout_ms: u32) -> Self {
        self.screen.set_timeout_ms(timeout_ms);
        self
    }

    /// Changes the look.
    #[must_use]
    pub const fn with_style(mut self, style: &'static Style) -> Self {
        self.set_style(style);
        self
    }

    /// Changes the look from the next frame on.
    pub const fn set_style(&mut self, style: &'static Style) {
        self.hooks.set_style(style);
        self.acceleration.wraps = style.wraps();
    }

    /// Lets the user type into an open edit, with [`Event::Char`] and [`Key::Backspace`](crate::Key).
    ///
    /// A part of a time, an address or a code moves on when it is full, or at a separator. Enter takes
    /// what was typed, or shows it with the range if the field cannot hold it exactly.
    #[must_use]
    pub const fn with_typing(mut self) -> Self {
        self.hooks.add_typing();
        self
    }

    /// Makes a clockwise turn of the knob move up a list, instead of down it.
    #[must_use]
    pub const fn with_reversed_moves(mut self) -> Self {
        self.acceleration.reverse_moves();
        self
    }

    /// Makes a clockwise turn of the knob give less of a value, instead of more.
    #[must_use]
    pub const fn with_reversed_values(mut self) -> Self {
        self.acceleration.reverse_values();
        self
    }

    /// Opens the menu, as Enter does on the home screen.
    pub const fn open(&mut self) {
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
        let is_shown = self.screen.is_open() && !self.screen.is_closing();
        let pages = NavStack::pages(&self.nav).filter(|_| is_shown);
        pages
            .map_while(|page| page.selected.part(self.hooks.extras.get().is_some()))
            .fold(Path::new(), Path::then_part)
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
        go_to::pack(&mut self.draft, path, opens);
        self.pending = Some(go_to::travel);
    }

    /// Ends any edit in the next frame.
    pub(crate) fn cancel_edit(&mut self) {
        if Draft::is_open(&self.draft) {
            self.pending.get_or_insert(engine::cancel_edit);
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
        Place::new(&self.screen, &self.nav, &self.draft)
    }

    /// A scrollbar for what was shown last, to draw in a column beside the menu's view.
    pub fn scrollbar(&self, rows: u8) -> Scrollbar {
        let nav: &NavStack = &self.nav;
        Scrollbar::new(nav.current().top, rows.into(), nav.extent().rows)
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
        self.run(view, event, now_ms, &mut items)
    }

    // Inlined, it would be part of the application's frame, most of which AVR reaches slowly.
    #[inline(never)]
    fn run(
        &mut self,
        view: &mut View<'_>,
        mut event: Option<Event>,
        now_ms: u32,
        items: &mut Items<'_>,
    ) -> Shown {
        let view = &mut view.at(0, 0);
        let ui = Ui::new(&mut self.screen, &mut self.nav, &mut self.draft, &mut self.hooks, view);
        let mut engine = Engine { ui, acceleration: &mut self.acceleration, items };
        engine.ui.draft().0.begin_frame();
        if let Some(pending) = self.pending.take() {
            pending(&mut engine);
            event = None;
        }
        engine.run(event, now_ms)
    }
}
