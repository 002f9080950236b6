//! Which pop-up shows, and what the user does with it.

use super::front::{Front, Kind, Showing};
use super::raised::{Raised, Task};
use crate::input::{Command, Lockout};
use crate::menu::Menu;
use lcdtui::View;
use lcdtui_input::Event;

/// Toasts, questions, progress screens and alarms, over whatever a [`Menu`] or its home screen shows.
///
/// A pop-up is up for as long as the application calls it, so its text can be made at run time. The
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
    showing: Option<Showing>,
    lockout: Lockout,
}

impl Popups {
    /// No pop-up yet.
    #[must_use]
    pub const fn new() -> Self {
        Self { showing: None, lockout: Lockout::OFF }
    }

    /// Whether the last frame showed a pop-up.
    #[must_use]
    pub const fn is_up(&self) -> bool {
        self.showing.is_some()
    }

    /// Handles an event, and draws the foremost pop-up. Call it in every frame, just before
    /// [`Menu::show`], which then draws nothing if there is one.
    ///
    /// `raise` runs several times in a call. It should only call the pop-ups that are up, and act on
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
        menu.cover(self.showing.as_ref().map(Showing::hash));
        event
    }

    fn run(
        &mut self,
        view: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        raise: &mut dyn FnMut(&mut Raised<'_>),
    ) -> Option<Event> {
        let is_as_seen = self.follow(Raised::foremost(view, raise), now_ms);
        let is_locked_out = self.lockout.is_on(now_ms);
        let event = event.filter(|_| is_as_seen && !is_locked_out);
        let Some(showing) = &mut self.showing else { return event };
        let answer = event.and_then(|event| answer(showing, Command::of(event)));
        let task = Task::Answer { answer, age_ms: showing.age_ms(now_ms) };
        if Raised::run(view, raise, showing.front, task) {
            if answer.is_none() {
                // It has gone by itself, and a key that was meant for it may still come.
                self.lockout.start(now_ms);
            }
            self.showing = None;
            self.follow(Raised::foremost(view, raise), now_ms);
        }
        if let Some(showing) = &self.showing {
            let task = Task::Draw { says_yes: showing.says_yes, age_ms: showing.age_ms(now_ms) };
            Raised::run(view, raise, showing.front, task);
        }
        None
    }

    /// Takes the pop-up that is in front now, and says whether the last frame showed the same.
    fn follow(&mut self, front: Option<Front>, now_ms: u32) -> bool {
        match (&mut self.showing, front) {
            (None, None) => true,
            (Some(showing), Some(front)) if showing.front.id == front.id => {
                showing.follow(front, now_ms, &mut self.lockout)
            }
            _ => {
                self.showing = front.map(|front| Showing::new(front, now_ms));
                self.lockout.start(now_ms);
                false
            }
        }
    }
}

/// Gives a command to a pop-up. If that answers it, says whether the answer is yes.
fn answer(showing: &mut Showing, command: Command) -> Option<bool> {
    match (showing.front.id.kind, command) {
        (Kind::Question, Command::Enter) => Some(showing.says_yes),
        (Kind::Question, Command::Step(steps)) => {
            showing.says_yes ^= steps.count % 2 == 1;
            None
        }
        (Kind::Toast, _) | (_, Command::Enter) => Some(true),
        (Kind::Question | Kind::Progress, Command::Back | Command::Left) => Some(false),
        _ => None,
    }
}

impl Default for Popups {
    fn default() -> Self {
        Self::new()
    }
}
