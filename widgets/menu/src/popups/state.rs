//! Which pop-up shows, and what the user does with it.

use super::raised::{Front, Raised, Task};
use crate::input::command::Command;
use crate::input::lockout::Lockout;
use crate::menu::Menu;
use lcdtui::View;
use lcdtui_input::Event;

/// Toasts, questions, progress screens and alarms, over whatever a [`Menu`] or its home screen shows.
///
/// A pop-up is up for as long as the application names it, so its text can be made at run time. The
/// menu waits beneath with its edit and its timeout, and afterwards the user is where they were. Keys
/// count for nothing during the first 750 ms of a pop-up, and after one has gone by itself. A typed
/// character that is lost to one cancels the edit, since the rest would make a wrong value.
///
/// ```
/// use lcdtui_menu::{Menu, Popups};
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// # let (mut frame, event, now_ms) = (lcd.frame(), None, 0);
/// let (mut popups, mut menu, mut too_hot) = (Popups::new(), Menu::new(), Some(104));
///
/// let event = popups.show(&mut menu, &mut frame, event, now_ms, |up| {
///     if let Some(degrees) = too_hot
///         && up.alarm(format_args!("Boiler at {degrees}°C"), "OK")
///     {
///         too_hot = None;
///     }
/// });
/// menu.show(&mut frame, event, now_ms, |ui| _ = ui.action("Brew"));
/// assert_eq!(frame.rows(), ["Boiler at 104°C ", "             >OK"]);
/// ```
#[derive(Clone, Debug)]
pub struct Popups {
    front: Option<Front>,
    since_ms: u32,
    says_yes: bool,
    lockout: Lockout,
}

impl Popups {
    /// No pop-up yet.
    #[must_use]
    pub const fn new() -> Self {
        Self { front: None, since_ms: 0, says_yes: false, lockout: Lockout::DOWN }
    }

    /// Whether the last frame showed a pop-up.
    #[must_use]
    pub const fn is_up(&self) -> bool {
        self.front.is_some()
    }

    /// Handles an event, and draws the foremost pop-up. Call it on every pass, just before
    /// [`Menu::show`], which then draws nothing if there is one.
    ///
    /// `raise` runs several times in a call. It should only name the pop-ups that are up, and act on
    /// what they return.
    #[must_use = "the event that is returned replaces the one that was passed in"]
    pub fn show<const DEPTH: usize, const FIELDS: usize>(
        &mut self,
        menu: &mut Menu<DEPTH, FIELDS>,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        mut raise: impl FnMut(&mut Raised<'_>),
    ) -> Option<Event> {
        let is_typed = matches!(event.map(Command::of), Some(Command::Type(_)));
        let event = self.run(view, event, now_ms, &mut raise);
        if is_typed && event.is_none() {
            menu.cancel_edit();
        }
        menu.cover(self.front.map(|front| front.hash() ^ u16::from(self.says_yes)));
        event
    }

    fn run(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        raise: &mut dyn FnMut(&mut Raised<'_>),
    ) -> Option<Event> {
        self.follow(Raised::foremost(view, raise), now_ms);
        let event = if self.lockout.is_up(now_ms) { None } else { event };
        let Some(front) = self.front else { return event };
        let answer = match event.map(Command::of) {
            Some(_) if front.is_toast() => Some(true),
            Some(Command::Enter) => Some(self.says_yes || !front.is_question()),
            Some(Command::Back | Command::Left) if !front.is_alarm() => Some(false),
            Some(Command::Step(steps)) if front.is_question() => {
                self.says_yes ^= steps.count % 2 == 1;
                None
            }
            _ => None,
        };
        let age_ms = now_ms.wrapping_sub(self.since_ms);
        if Raised::run(view, raise, front, Task::Answer { answer, age_ms }) {
            self.front = None;
            self.follow(Raised::foremost(view, raise), now_ms);
        }
        if let Some(front) = self.front {
            let age_ms = now_ms.wrapping_sub(self.since_ms);
            Raised::run(view, raise, front, Task::Draw { says_yes: self.says_yes, age_ms });
        }
        None
    }

    fn follow(&mut self, front: Option<Front>, now_ms: u32) {
        if front != self.front {
            (self.front, self.since_ms, self.says_yes) = (front, now_ms, false);
            self.lockout.raise(now_ms);
        }
    }
}

impl Default for Popups {
    fn default() -> Self {
        Self::new()
    }
}
