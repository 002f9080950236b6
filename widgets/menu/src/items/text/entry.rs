//! The item that enters a text.

use super::line::{Applied, Line};
use super::picker::{Pick, Picker, WIDE};
use crate::context::Context;
use crate::edit::{Label, Outcome};
use crate::input::{BACKSPACE, Command};
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::render::{Item, draw_cut, draw_scrolling};
use crate::screen::Message;
use heapless::string::StringView;
use lcdtui::{Widget, from_fn};

/// How long a masked character shows.
const GLIMPSE_MS: u32 = 1000;

/// How [`Ui::text`](crate::Ui::text) shows its text.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Keyboard {
    masked: bool,
    max_len: Option<usize>,
}

impl Keyboard {
    /// The text shows as it is.
    pub const fn new() -> Self {
        Self { masked: false, max_len: None }
    }

    /// The text shows as stars, but for a glimpse of each new character.
    pub const fn masked(mut self) -> Self {
        self.masked = true;
        self
    }

    /// Takes at most so many bytes, if that is less than the string has room for. The menu then needs
    /// fields for only that many.
    pub const fn max_len(mut self, bytes: usize) -> Self {
        self.max_len = Some(bytes);
        self
    }
}

/// `trial` starts empty, and gets the text to preview or to store.
pub(crate) fn text(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    text: &StringView,
    trial: &mut StringView,
    keyboard: Keyboard,
) -> Outcome {
    cx.reshape_next_item().shape.scrolls = true;
    let capacity = text.capacity().min(keyboard.max_len.unwrap_or(usize::MAX));
    let role = cx.begin_item(site, label);
    probe!(text_item(role == Role::Draw, if keyboard.masked { "" } else { text }));
    let outcome = match role {
        Role::None | Role::Descend => Outcome::Idle,
        Role::Chosen | Role::Editing => {
            let label = cx.compare_label(label, text.as_ptr().addr());
            let outcome = match role {
                Role::Chosen => open(cx, text, capacity),
                _ if label == Label::OfAnotherValue => Some(cx.draft().cancel()),
                _ => update(cx, capacity),
            };
            outcome.unwrap_or_else(|| {
                cx.refuse(Message::refusal("Too long"));
                Outcome::Idle
            })
        }
        Role::End => cx.draft().cancel(),
        Role::Draw if cx.is_drawing_draft() => {
            draw_entry(cx, label, capacity, keyboard);
            Outcome::Drawn
        }
        Role::Draw => {
            let stars = if text.is_empty() { "" } else { "****" };
            cx.draw_row(&Item::new(label, &if keyboard.masked { stars } else { text.as_str() }));
            Outcome::Idle
        }
    };
    if matches!(outcome, Outcome::Drawn | Outcome::Committed) {
        let is_touched = cx.draft().is_touched();
        match Line::of(cx.draft().scratch(), capacity).filter(|_| is_touched) {
            Some(line) => line.characters().for_each(|character| _ = trial.push(character)),
            None => _ = trial.push_str(text),
        }
    }
    outcome
}

/// Gives `None` if the menu has no room.
fn open(cx: &mut Context<'_>, text: &StringView, capacity: usize) -> Option<Outcome> {
    let draft = cx.draft();
    draft.scratch().start_line();
    let mut line = Line::of(draft.scratch(), capacity)?;
    line.load(text);
    line.keep();
    draft.open();
    Some(Outcome::Idle)
}

/// Carries out this frame's command. Gives `None` if the text has no room.
fn update(cx: &mut Context<'_>, capacity: usize) -> Option<Outcome> {
    let command = *cx.command();
    let draft = cx.draft();
    let Some(mut line) = Line::of(draft.scratch(), capacity) else { return Some(draft.cancel()) };
    line.is_fresh &= command.is_none();
    let pick = match command {
        Command::None => None,
        Command::Step(steps) => {
            line.picker.turn(steps);
            None
        }
        Command::Enter => line.picker.enter(),
        Command::Left | Command::Back if line.picker.member.take().is_some() => None,
        Command::Left => Some(Pick::Left),
        Command::Back => return Some(draft.cancel()),
        Command::Type(byte) => {
            line.picker = Picker::on(Pick::Done);
            Some(if byte == BACKSPACE { Pick::Delete } else { Pick::Character(byte) })
        }
    };
    let applied = pick.map_or(Applied::Unchanged, |pick| line.apply(pick));
    if applied == Applied::NoRoom {
        // The Enter at the end of a line that was too long must not commit what fitted.
        line.picker = Picker::on(Pick::Right);
    }
    let is_in_group = line.picker.member.is_some();
    line.keep();
    draft.set_focus(is_in_group.into());
    match applied {
        Applied::NoRoom => return None,
        Applied::Changed => draft.touch(),
        Applied::Unchanged => {}
    }
    Some(draft.end(if pick == Some(Pick::Done) { Outcome::Committed } else { Outcome::Idle }))
}

/// The picker has the last row, the text the one above, and the label any before that. A display
/// of one row is shared.
fn draw_entry(cx: &mut Context<'_>, label: &dyn Widget, capacity: usize, keyboard: Keyboard) {
    cx.take_screen();
    let (draft, painter) = cx.draft_and_painter();
    let Some(line) = Line::of(draft.scratch(), capacity) else { return };
    let idle_ms = painter.idle_ms();
    let mut view = painter.band(0, 3);
    let (cols, last) = (view.width(), view.height().saturating_sub(1));
    if last > 1 {
        draw_scrolling(label, &mut view.row(0), idle_ms);
    }
    let picker = from_fn(|view| line.picker.draw(view, last > 0 && cols >= WIDE));
    let width = if last > 0 { cols } else { cols.saturating_sub(4) };
    let row = &mut view.area(0, last.saturating_sub(1), width, 1);
    line.draw(row, keyboard.masked, idle_ms < GLIMPSE_MS);
    draw_cut(&picker, &mut view.at(if last > 0 { 0 } else { width }, last), 0);
}
