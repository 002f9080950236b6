//! The kinds of pop-up.

#![expect(clippy::inline_always, reason = "`CallSite::caller` needs it, to be a constant")]

use super::front::{Front, Kind, PopupId};
use crate::nav::identity::{CallSite, Id};
use crate::render::wrap_or_scroll;
use crate::seen::Fingerprint;
use lcdtui::{View, Widget};
use lcdtui_widgets::{Bar, Labeled, Marquee};

/// What a pass is to do with the pop-up in front.
#[derive(Clone, Copy)]
pub(super) enum Task {
    /// Find out which that is.
    Rank,
    Answer {
        answer: Option<bool>,
        age_ms: u32,
    },
    Draw {
        says_yes: bool,
        age_ms: u32,
    },
    Done,
}

/// Takes the pop-ups that are up, in the closure of [`Popups::show`](crate::Popups::show).
///
/// The one with the highest priority shows, and among equals the first. Alarms have 40, questions 30,
/// progress screens 20 and toasts 10. Each returns its answer once: stop naming it then.
pub struct Raised<'a> {
    view: View<'a>,
    task: Task,
    front: Option<Front>,
    highest: u8,
    answered: bool,
    /// What has been said of the next pop-up.
    key: Option<Id>,
    priority: Option<u8>,
}

impl Raised<'_> {
    /// Sets the priority of the next pop-up.
    pub const fn priority(&mut self, priority: u8) -> &mut Self {
        self.priority = Some(priority);
        self
    }

    /// Says which pop-up the next one is, among those that one line of the program raises.
    ///
    /// It is then known by its key alone, so its text is free to change.
    pub fn key(&mut self, key: impl Into<Id>) -> &mut Self {
        self.key = Some(key.into());
        self
    }

    /// A text that returns `true` when it has shown for this long, or at a key.
    #[track_caller]
    #[inline(always)]
    pub fn toast(&mut self, text: impl Widget, duration_ms: u32) -> bool {
        self.toast_at(CallSite::caller(), &text, duration_ms)
    }

    /// A question, which starts at `no`. Returns whether the answer was `yes`; the Back key is no.
    #[track_caller]
    #[inline(always)]
    pub fn question(&mut self, text: impl Widget, [no, yes]: [impl Widget; 2]) -> Option<bool> {
        self.question_at(CallSite::caller(), &text, [&no, &yes])
    }

    /// A text above a bar at `done` out of `total`. With a button, it returns `true` when the user
    /// cancels by Enter or by Back.
    #[track_caller]
    #[inline(always)]
    pub fn progress(
        &mut self,
        text: impl Widget,
        done: u16,
        total: u16,
        cancel: Option<&dyn Widget>,
    ) -> bool {
        self.progress_at(CallSite::caller(), &text, Bar::new(done, total), cancel)
    }

    /// A text that stays until the user acknowledges it with Enter. Then it returns `true`.
    #[track_caller]
    #[inline(always)]
    pub fn alarm(&mut self, text: impl Widget, button: impl Widget) -> bool {
        self.alarm_at(CallSite::caller(), &text, &button)
    }

    fn toast_at(&mut self, site: CallSite, text: &dyn Widget, duration_ms: u32) -> bool {
        match self.begin(Kind::Toast, site, Some(text)) {
            Task::Answer { answer, age_ms } => {
                return self.answer(answer.is_some() || age_ms >= duration_ms);
            }
            Task::Draw { age_ms, .. } => wrap_or_scroll(text, &mut self.view, age_ms),
            _ => {}
        }
        false
    }

    fn question_at(
        &mut self,
        site: CallSite,
        text: &dyn Widget,
        [no, yes]: [&dyn Widget; 2],
    ) -> Option<bool> {
        match self.begin(Kind::Question, site, Some(text)) {
            Task::Answer { answer, .. } if self.answer(answer.is_some()) => return answer,
            Task::Draw { says_yes, age_ms } => {
                self.draw(text, None, Some(if says_yes { yes } else { no }), age_ms);
            }
            _ => {}
        }
        None
    }

    fn progress_at(
        &mut self,
        site: CallSite,
        text: &dyn Widget,
        bar: Bar,
        cancel: Option<&dyn Widget>,
    ) -> bool {
        match self.begin(Kind::Progress, site, None) {
            Task::Answer { answer, .. } => return self.answer(answer.and(cancel).is_some()),
            Task::Draw { age_ms, .. } => self.draw(text, Some(&bar.framed()), cancel, age_ms),
            _ => {}
        }
        false
    }

    fn alarm_at(&mut self, site: CallSite, text: &dyn Widget, button: &dyn Widget) -> bool {
        match self.begin(Kind::Alarm, site, Some(text)) {
            Task::Answer { answer, .. } => return self.answer(answer.is_some()),
            Task::Draw { age_ms, .. } => self.draw(text, None, Some(button), age_ms),
            _ => {}
        }
        false
    }

    /// Says what a pop-up is to do. `text` is what the user must have seen to answer it.
    fn begin(&mut self, kind: Kind, site: CallSite, text: Option<&dyn Widget>) -> Task {
        let id = PopupId { kind, site, key: self.key.take() };
        let text = text.filter(|_| id.key.is_none());
        let text = text.map_or(Fingerprint::BLANK, |text| Fingerprint::of(text, &mut self.view));
        let is_front = self.front.is_some_and(|it| it.id == id && it.text.words == text.words);
        let priority = self.priority.take().unwrap_or(kind as u8);
        match self.task {
            Task::Rank if self.front.is_none() || priority > self.highest => {
                self.front = Some(Front { id, text });
                self.highest = priority;
                Task::Done
            }
            Task::Answer { .. } | Task::Draw { .. } if is_front => {
                core::mem::replace(&mut self.task, Task::Done)
            }
            _ => Task::Done,
        }
    }

    const fn answer(&mut self, answered: bool) -> bool {
        self.answered = answered;
        answered
    }

    /// Draws a text, and in the last row a bar and a button. A display of one row has no bar.
    fn draw(
        &mut self,
        text: &dyn Widget,
        bar: Option<&dyn Widget>,
        button: Option<&dyn Widget>,
        age_ms: u32,
    ) {
        let last = self.view.height().saturating_sub(1);
        let button = button.map(|button| ('>', button));
        if last == 0 {
            return Labeled::new(Marquee::new(text, age_ms), button).draw(&mut self.view);
        }
        wrap_or_scroll(text, &mut self.view.area(0, 0, u8::MAX, last), age_ms);
        let mut row = self.view.row(last);
        let cells = u8::try_from(row.measure(&button)).unwrap_or(u8::MAX);
        let start = row.width().saturating_sub(cells);
        row.area(0, 0, start.saturating_sub((cells > 0).into()), 1).draw(bar);
        row.at(start, 0).draw(button);
    }
}

impl<'a> Raised<'a> {
    pub(super) fn foremost(
        view: &mut View<'_>,
        raise: &mut dyn FnMut(&mut Raised<'_>),
    ) -> Option<Front> {
        let mut raised = Raised::new(view.at(0, 0), None, Task::Rank);
        raise(&mut raised);
        raised.front
    }

    /// Gives the pop-up in front a task, and says whether it was answered.
    pub(super) fn run(
        view: &mut View<'_>,
        raise: &mut dyn FnMut(&mut Raised<'_>),
        front: Front,
        task: Task,
    ) -> bool {
        let mut raised = Raised::new(view.at(0, 0), Some(front), task);
        raise(&mut raised);
        raised.answered
    }

    const fn new(view: View<'a>, front: Option<Front>, task: Task) -> Self {
        Self { view, task, front, highest: 0, answered: false, key: None, priority: None }
    }
}
