//! What the application holds, and the order of one frame.

use crate::clock::Clock;
use crate::command::{Command, FAST_MS, Steps};
use crate::draw::Row;
use crate::edit::Edit;
use crate::selection::{Change, Selection};
use core::mem::take;
use lcdtui::View;
use lcdtui_menu::{Event, Place, Shown};
use lcdtui_settings::table::{Item, Kind, MESSAGE_MS, PinError, Text};
use lcdtui_settings::{Key, Settings};

/// The state of a menu of declared settings: the open page, the selection, and the edit in progress.
///
/// It takes the same keys as `lcdtui_menu::Menu`. Dates, durations, `f32`, IP addresses and texts show,
/// but cannot be edited. A label that is too long is cut. Use one menu for one type of settings.
#[derive(Clone, Debug)]
pub struct CompactMenu {
    is_open: bool,
    has_home: bool,
    /// Whether no frame has been shown yet. A menu with no home screen takes a key in its first one.
    is_new: bool,
    /// Whether closing has moved the user since the last frame.
    has_moved: bool,
    clock: Clock,
    steps: Steps,
    selection: Selection,
    edit: Option<Edit>,
    message: Option<Text>,
}

/// What happened in [`CompactMenu::show`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome<S> {
    /// Whether the menu has the screen, or you are to draw the home screen.
    pub shown: Shown,
    /// The setting that the user has just changed, or the action that they have just chosen.
    pub changed: Option<Key<S>>,
}

impl Default for CompactMenu {
    fn default() -> Self {
        Self::new()
    }
}

impl CompactMenu {
    /// An open menu, with no home screen and no timeout.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            is_open: true,
            has_home: false,
            is_new: true,
            has_moved: false,
            clock: Clock::NEW,
            steps: Steps::NONE,
            selection: Selection::START,
            edit: None,
            message: None,
        }
    }

    /// Puts the menu behind a home screen. Enter opens it, and going back from its top closes it.
    #[must_use]
    pub const fn with_home(mut self) -> Self {
        self.has_home = true;
        self.is_open = false;
        self.is_new = false;
        self
    }

    /// [Closes](Self::close) the menu when no event has come for this long.
    #[must_use]
    pub const fn with_idle_timeout_ms(mut self, timeout_ms: u32) -> Self {
        self.clock.timeout_ms = timeout_ms;
        self
    }

    /// Opens the menu, as Enter does on the home screen.
    pub const fn open(&mut self) {
        self.is_open = true;
        self.clock.restart_at_next_frame();
    }

    /// Cancels any edit, and returns to the home screen, or to the first item if there is none.
    pub const fn close(&mut self) {
        if self.has_home || self.edit.is_some() || !self.selection.is_at_start() {
            self.has_moved |= self.is_open;
            self.selection = Selection::START;
        }
        self.is_open = !self.has_home;
        self.edit = None;
        self.message = None;
    }

    /// Where the user is, for the crawler of `lcdtui-testing`.
    #[must_use]
    pub fn place(&self) -> Place {
        let (index, count) = (self.selection.index(), self.selection.count());
        let field = self.edit.as_ref().map(|edit| edit.field);
        Place::of((self.is_open, index, count, field, self.message.is_some()))
            .editing(field.is_some())
    }

    /// Handles an event, and draws the menu. Call it in every frame, with or without an event.
    #[inline(never)] // Saves 3 KB on AVR in a program with a large `main`, and costs a small one 230 B.
    pub fn show<S: Settings>(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        settings: &mut S,
    ) -> Outcome<S> {
        if take(&mut self.is_new) {
            self.follow(settings);
        }
        let (mut event, command) = self.advance::<S>(event, now_ms);
        let mut changed = None;
        if !self.is_open {
            self.is_open = command == Command::Enter;
        } else if !self.has_moved {
            event = None;
            changed = self.obey(command, settings);
        }
        self.has_moved = false;
        if !self.is_open {
            return Outcome { shown: Shown::Home(event), changed };
        }
        self.follow(settings);
        self.draw(view, settings);
        Outcome { shown: Shown::Menu, changed }
    }

    /// Ends what has timed out, and decodes the event. An event that ends a message does nothing else.
    fn advance<S: Settings>(
        &mut self,
        event: Option<Event>,
        now_ms: u32,
    ) -> (Option<Event>, Command) {
        let idle_ms = self.clock.advance(event.is_some(), now_ms);
        if idle_ms > self.clock.timeout_ms {
            self.close();
        }
        if self.message::<S>().is_some() {
            if event.is_some() || idle_ms >= MESSAGE_MS.into() {
                self.message = None;
                self.clock.end_message(event.is_none());
            }
            return (None, Command::None);
        }
        let Some(event) = event else { return (None, Command::None) };
        let command = self.steps.decode(event, self.edit.is_some(), idle_ms < FAST_MS);
        let is_late = S::USES.has_messages() && self.clock.take_lateness(idle_ms);
        if is_late && command == Command::Enter {
            (None, Command::None)
        } else {
            (Some(event), command)
        }
    }

    /// The message that covers the menu. It is the constant `None` for a declaration that has none.
    fn message<S: Settings>(&self) -> Option<Text> {
        self.message.filter(|_| S::USES.has_messages())
    }

    /// Finds the selection again, since the settings decide what is hidden and disabled. An edit ends
    /// with its item.
    fn follow<S: Settings>(&mut self, settings: &mut S) -> Change {
        let change = self.selection.follow(settings);
        if change != Change::None && self.edit.take().is_some() { Change::Page } else { change }
    }

    /// Carries out a command, unless what it was meant for has changed since the last frame.
    fn obey<S: Settings>(&mut self, command: Command, settings: &mut S) -> Option<Key<S>> {
        match (self.follow(settings), command) {
            (Change::Page, _) | (Change::Item, Command::Enter) => {}
            _ if self.edit.is_some() || command == Command::Enter => {
                let item = self.selection.usable_item()?;
                return self.operate(command, item, settings).then(|| item.key());
            }
            (_, Command::Step) => self.selection.step(self.steps, settings),
            (_, Command::Left | Command::Back) => self.go_back::<S>(),
            _ => {}
        }
        None
    }

    fn go_back<S: Settings>(&mut self) {
        if !self.selection.leave::<S>() && self.has_home {
            self.close();
        }
    }

    /// Gives a command to the selected item. Says whether that changed a setting or chose an action.
    fn operate<S: Settings>(&mut self, command: Command, item: Item<S>, settings: &mut S) -> bool {
        let fields = Edit::count_fields(item, settings);
        if item.has_pin() && fields > 0 && item.is_locked_out(settings, self.clock.now_ms()) {
            self.edit = None;
            self.message = Some(PinError::LockedOut.message(settings.language()));
            return false;
        }
        let Some(edit) = &mut self.edit else {
            if fields == 0 {
                return self.choose(item, settings);
            }
            self.edit = Some(Edit::START);
            return false;
        };
        match command {
            _ if fields == 0 => self.edit = None,
            Command::None => {}
            Command::Step => edit.step(self.steps, item, settings),
            Command::Enter if edit.field + 1 < fields => edit.field += 1,
            Command::Enter => return self.commit(item, fields, settings),
            Command::Left if edit.field > 0 => edit.field -= 1,
            Command::Left | Command::Back => self.edit = None,
        }
        false
    }

    /// Enter on an item that has no edit, or yes to its question.
    fn choose<S: Settings>(&mut self, item: Item<S>, settings: &mut S) -> bool {
        if S::USES.has_submenus() && item.is(Kind::Group) {
            self.selection.enter();
        } else if item.is(Kind::Back) {
            self.go_back::<S>();
        } else if item.is(Kind::Action) && !item.is_read_only() {
            item.force(settings, 1);
            self.message = item.done_message(settings.language());
            return true;
        } else if item.is(Kind::Toggle) && !item.is_read_only() {
            return self.store(item, item.read(settings) ^ 1, settings);
        }
        false
    }

    /// Enter on the last field of an edit.
    fn commit<S: Settings>(&mut self, item: Item<S>, fields: u8, settings: &mut S) -> bool {
        let Some(edit) = &self.edit else { return false };
        let has_changed = if item.has_pin() {
            match item.try_pin(settings, edit.code(fields), self.clock.now_ms()) {
                Ok(()) => self.selection.enter(),
                Err(error) => self.message = Some(error.message(settings.language())),
            }
            false
        } else if item.is(Kind::Action) {
            edit.draft == Some(1) && self.choose(item, settings)
        } else if let Some(word) = edit.draft.filter(|word| *word != item.read(settings)) {
            if !self.store(item, word, settings) {
                // The edit stays open behind the rule's message.
                return false;
            }
            true
        } else {
            false
        };
        self.edit = None;
        has_changed
    }

    /// Sets a word that is within the item's limits, or shows the message of the rule that refuses it.
    fn store<S: Settings>(&mut self, item: Item<S>, word: u32, settings: &mut S) -> bool {
        if !S::USES.has_rules() {
            item.force(settings, word);
        } else if let Err(refusal) = item.set(settings, word) {
            self.message = refusal.message(settings);
            return false;
        }
        true
    }

    fn draw<S: Settings>(&mut self, view: &mut View<'_>, settings: &mut S) {
        let (language, rows) = (settings.language(), view.height());
        let scroll = self.selection.scroll_into(rows);
        if let Some(message) = self.message::<S>() {
            return message.draw_wrapped(view);
        }
        let selected = self.selection.index();
        #[cfg(feature = "inspect")]
        crate::inspect::report(&self.selection, scroll, self.edit.as_ref(), view, settings);
        if self.edit.is_some()
            && let Some(item) = Item::<S>::at(selected)
            && let Some(question) = item.question(language)
        {
            // The answer has the last row, and shares it with the question if there is no other.
            let last = rows.saturating_sub(1);
            if last > 0 {
                question.draw_wrapped(&mut view.area(0, 0, u8::MAX, last));
            }
            let row = Row::new(item, settings, true, self.edit.as_ref());
            return row.draw_in(&mut view.row(last), (last == 0).then_some(question));
        }
        for line in 0..rows {
            let index = self.selection.nth(scroll + u16::from(line), settings);
            let Some(item) = index.and_then(Item::at) else { return };
            let row = Row::new(item, settings, item.index() == selected, self.edit.as_ref());
            row.draw_in(&mut view.row(line), Some(item.label(language)));
        }
    }
}
