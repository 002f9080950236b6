//! One pass over a wizard's steps.
//!
//! The wizard's item is open while the wizard runs. Its open state is the number of the step that
//! shows, counted from 1, and its page holds that step's items and buttons.

use super::identity::{CurrentStep, Relatives, Step, Verdict};
use super::state::{Walk, Wizard};
use crate::context::Context;
use crate::items::submenu::entrance;
use crate::nav::identity::{CallSite, Id};
use crate::pass::{Goal, Role, Title};
use crate::render::Item;
use crate::screen::Owner;
use lcdtui::Widget;

/// What a wizard's item is to do next.
pub(crate) enum Begun<'a> {
    /// Go through the steps.
    Open(StepRun<'a>),
    /// Report this.
    Done(Walk),
}

/// Plays the wizard's own item.
pub(crate) fn begin<'a>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    wizard: &'a mut Wizard,
    buttons: [&'a dyn Widget; 3],
) -> Begun<'a> {
    cx.set_untimed();
    let role = entrance(cx, site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Wizard));
    let level = cx.level();
    let is_running = cx.open_state(level).is_some_and(|number| *number > 0);
    match role {
        Role::Chosen => {
            *wizard = Wizard::new();
            cx.open(1);
            Begun::Done(Walk::Idle)
        }
        Role::End if is_running => Begun::Done(Walk::Cancelled),
        Role::Descend if is_running => Begun::Open(StepRun {
            // The relatives of a step that is new in this pass are not all counted.
            checks: cx.goal() == Goal::Check && wizard.current.is_some(),
            wizard,
            buttons,
            level,
            key: None,
            number: 0,
            previous: None,
            relatives: Relatives::default(),
            found: None,
            walk: Walk::Idle,
        }),
        _ => Begun::Done(Walk::Idle),
    }
}

/// Where a button leads.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Step(u8),
    Cancel,
}

pub(crate) struct StepRun<'a> {
    wizard: &'a mut Wizard,
    buttons: [&'a dyn Widget; 3],
    /// The level of the wizard's own item.
    level: u8,
    /// Whether this pass is to check that the current step is the one that the user saw.
    checks: bool,
    /// The key of the next step.
    key: Option<Id>,
    /// The number of the last step so far.
    number: u8,
    /// The number of the last step before the current one that does not wait.
    previous: Option<u8>,
    relatives: Relatives,
    /// The current step, once the pass has come to it.
    found: Option<Step>,
    walk: Walk,
}

impl StepRun<'_> {
    pub(crate) const fn set_key(&mut self, key: Id) {
        self.key = Some(key);
    }

    /// Counts a step, and says whether it shows. Its items and [buttons](Self::buttons) must then follow.
    /// `done` is given for a step that waits.
    pub(crate) fn begin_step(
        &mut self,
        cx: &mut Context<'_>,
        site: CallSite,
        title: &dyn Widget,
        done: Option<bool>,
    ) -> bool {
        self.number = self.number.saturating_add(1);
        let step = Step {
            site,
            key: self.key.take(),
            title: cx.fingerprint(title),
            is_wait: done.is_some(),
        };
        let is_new = self.wizard.current.is_none();
        if !self.is_current(cx, &step) {
            if self.found.is_none() && !step.is_wait {
                self.previous = Some(self.number);
            }
            return false;
        }
        let now_ms = cx.now_ms();
        let current = self.wizard.current.get_or_insert(CurrentStep::new(step));
        // What the user cannot see must not go on without them.
        let is_hidden = matches!(cx.covered_by(), Some(Owner::Popup(_)));
        if done == Some(true) && cx.is_at(Goal::Check) && !is_hidden && current.is_surely(&step) {
            self.go_to(cx, self.number.saturating_add(1));
            self.wizard.lockout.start(now_ms);
            return false;
        }
        self.found = Some(step);
        // A step that waits starts on Back, which the second of two quick presses was not meant for.
        if is_new && step.is_wait {
            self.wizard.lockout.start(now_ms);
        }
        let drops_enter = self.wizard.lockout.is_on(now_ms) || current.is_unseen;
        match cx.goal() {
            Goal::Act if drops_enter && cx.command().is_enter() => cx.skip_rest(),
            Goal::Draw => {
                current.is_unseen = false;
                self.walk = Walk::Step(self.number - 1);
            }
            _ => {}
        }
        probe!(enter(cx.goal(), title, cx.painter().view()));
        cx.set_title(Title { text: title, has_position: false });
        true
    }

    /// Whether a step is the one that shows. The wizard follows a keyed step to its new number.
    fn is_current(&mut self, cx: &mut Context<'_>, step: &Step) -> bool {
        let Some(number) = cx.open_state(self.level) else { return false };
        let is_in_place = *number == self.number;
        let current = self.wizard.current.as_ref();
        let is_current =
            self.found.is_none() && current.map_or(is_in_place, |it| it.may_be(step, is_in_place));
        if let Some(current) = current {
            current.count(step, is_current, &mut self.relatives);
        }
        if is_current {
            *number = self.number;
        }
        is_current
    }

    /// The buttons of the step that shows. Says whether the user has gone on from it.
    pub(crate) fn buttons(
        &mut self,
        cx: &mut Context<'_>,
        site: CallSite,
        title: &dyn Widget,
    ) -> bool {
        let is_wait = self.found.is_some_and(|step| step.is_wait);
        let next = (!is_wait).then_some(Target::Step(self.number.saturating_add(1)));
        let targets = [next, self.previous.map(Target::Step), Some(Target::Cancel)];
        // A display of one row has no title, so the buttons carry it.
        let title = (cx.painter().view().height() == 1).then_some((": ", title));
        let mut chosen = None;
        for ((key, button), target) in (0_u8..).zip(self.buttons).zip(targets) {
            cx.set_key(key.into());
            let attrs = cx.reshape_next_item();
            attrs.shape.scrolls = true;
            attrs.hidden = target.is_none();
            if cx.plain_item(site, &Item::new(&(button, title), &"")) == Role::Chosen {
                chosen = target;
            }
        }
        match chosen {
            Some(Target::Cancel) => cx.leave(),
            Some(Target::Step(number)) => self.go_to(cx, number),
            None => {}
        }
        chosen.is_some() && chosen == next
    }

    fn go_to(&mut self, cx: &mut Context<'_>, number: u8) {
        self.wizard.current = None;
        self.checks = false;
        cx.reopen(self.level, number);
    }

    /// Comes after the last step. Ends the wizard if it has no current step, or if that is in doubt.
    pub(crate) fn end(self, cx: &mut Context<'_>) -> Walk {
        if cx.open_state(self.level).is_none() {
            return Walk::Cancelled;
        }
        let verdict = match (&mut self.wizard.current, self.found) {
            (None, None) => {
                cx.close(self.level);
                return Walk::Finished;
            }
            (Some(_), None) => Verdict::Lost,
            (Some(current), Some(step)) if self.checks => {
                let [next, back, cancel] = self.buttons;
                let buttons = cx.fingerprint(&(next, back, cancel)).words;
                current.follow(step, self.relatives, buttons, cx.now_ms())
            }
            (_, Some(_)) => Verdict::Same,
        };
        match verdict {
            Verdict::Same => {}
            Verdict::Retitled => _ = cx.draft().cancel(),
            Verdict::Lost => {
                cx.close(self.level);
                return Walk::Cancelled;
            }
        }
        self.walk
    }
}
