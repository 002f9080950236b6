//! The item that enters a text.

use super::line::Line;
use super::picker::{Pick, Picker, WIDE};
use crate::edit::Outcome;
use crate::input::command::{BACKSPACE, Command};
use crate::items::edit::Edit;
use crate::nav::identity::CallSite;
use crate::render::{SCROLLING, STILL};
use crate::ui::{Role, Ui};
use heapless::{String, string::StringView};
use lcdtui::{Widget, from_fn};

/// How long a masked character shows.
const GLIMPSE_MS: u32 = 1000;

/// How [`Ui::text`] shows its text.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Keyboard {
    masked: bool,
}

impl Keyboard {
    /// The text shows as it is.
    pub const fn new() -> Self {
        Self { masked: false }
    }

    /// The text shows as stars, but for a glimpse of each new character.
    pub const fn masked(mut self) -> Self {
        self.masked = true;
        self
    }
}

impl Ui<'_> {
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
        let outcome = self.text_at(CallSite::caller(), &label, text, &mut trial, keyboard);
        Edit::of(outcome, trial, text)
    }

    fn text_at(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        text: &StringView,
        trial: &mut StringView,
        keyboard: Keyboard,
    ) -> Outcome {
        let role = self.scrolling().begin_item(site, label);
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Text));
        let outcome = match role {
            _ if self.is_another_value(role, text.as_ptr().addr()) => self.draft().0.cancel(),
            Role::Chosen | Role::Editing => self.enter_text(text).unwrap_or_else(|| {
                self.screen().refuse("Too long");
                Outcome::Idle
            }),
            Role::End => self.draft().0.cancel(),
            Role::Draw if self.is_drawing_draft() => {
                self.draw_text(label, text.capacity(), keyboard);
                Outcome::Drawn
            }
            Role::Draw => {
                let stars = if text.is_empty() { "" } else { "****" };
                self.draw_value(label, &if keyboard.masked { stars } else { text.as_str() }, None);
                Outcome::Idle
            }
            Role::None | Role::Descend => Outcome::Idle,
        };
        if matches!(outcome, Outcome::Drawn | Outcome::Committed) {
            let draft = self.draft().0;
            match (draft.is_touched(), Line::of(draft.fields(), text.capacity())) {
                (true, Some(line)) => {
                    line.characters().for_each(|character| _ = trial.push(character));
                }
                _ => _ = trial.push_str(text),
            }
        }
        outcome
    }

    /// Gives `None` if the menu or the text has no room.
    fn enter_text(&mut self, text: &StringView) -> Option<Outcome> {
        let (command, draft) = (*self.command(), self.draft().0);
        let was_open = draft.is_open();
        let mut line = Line::of(draft.fields(), text.capacity())?;
        line.is_fresh &= command == Command::None;
        let pick = match command {
            _ if !was_open => {
                line.load(text);
                None
            }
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
        let changed = pick.map_or(Some(false), |pick| line.apply(pick));
        if changed.is_none() {
            // The Enter at the end of a line that was too long must not commit what fitted.
            line.picker = Picker::on(Pick::Right);
        }
        let is_in_group = line.picker.member.is_some();
        line.keep();
        draft.carry_on(is_in_group.into(), changed == Some(true));
        changed.map(|_| if pick == Some(Pick::Done) { draft.commit() } else { Outcome::Idle })
    }

    /// The picker has the last row, the text the one above, and the label any before that. A display
    /// of one row is shared.
    fn draw_text(&mut self, label: &dyn Widget, capacity: usize, keyboard: Keyboard) {
        self.take_over();
        let (draft, painter) = self.draft();
        let Some(line) = Line::of(draft.fields(), capacity) else { return };
        let idle_ms = painter.idle_ms();
        let mut view = painter.band(0, 3);
        let (cols, last) = (view.width(), view.height().saturating_sub(1));
        if last > 1 {
            SCROLLING(label, &mut view.row(0), idle_ms);
        }
        let picker = from_fn(|view| line.picker.draw(view, last > 0 && cols >= WIDE));
        let width = if last > 0 { cols } else { cols.saturating_sub(4) };
        line.draw(
            &mut view.area(0, last.saturating_sub(1), width, 1),
            keyboard.masked,
            idle_ms < GLIMPSE_MS,
        );
        STILL(&picker, &mut view.at(if last > 0 { 0 } else { width }, last), 0);
    }
}
