//! Steps to go through in order.

use crate::input::command::Command;
use crate::input::lockout::Lockout;
use crate::nav::identity::CallSite;
use crate::pass::progress::Goal;
use crate::render::Mark;
use crate::ui::{Role, Ui};
use lcdtui::Widget;
use lcdtui_widgets::icons;

/// What a [wizard](Ui::wizard) remembers between frames.
#[derive(Clone, Debug)]
pub struct Wizard {
    /// The line that names the step that shows, once it has been seen.
    step: Option<CallSite>,
    lockout: Lockout,
}

impl Wizard {
    /// A wizard that has not started.
    #[must_use]
    pub const fn new() -> Self {
        Self { step: None, lockout: Lockout::DOWN }
    }
}

impl Default for Wizard {
    fn default() -> Self {
        Self::new()
    }
}

/// What is happening in a [wizard](Ui::wizard).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Walk {
    /// Nothing.
    Idle,
    /// The user is at this step, counted from 0. It comes once in every frame, in the last pass, so a
    /// frame without it says that the wizard has ended, whatever ended it.
    Step(u8),
    /// The last step has just been passed.
    Finished,
    /// The wizard has just ended in any other way. One whose item has gone cannot be told so.
    Cancelled,
}

/// Takes the steps of a [wizard](Ui::wizard).
pub struct WizardSteps<'a, 'b> {
    ui: &'b mut Ui<'a>,
    wizard: &'b mut Wizard,
    buttons: [&'b dyn Widget; 3],
    /// The level of the wizard's own item, whose ticket is one more than the step that shows.
    level: u8,
    /// The steps so far, and the last of them that did not wait.
    count: u8,
    previous: Option<u8>,
    walk: Option<Walk>,
}

impl<'a> Ui<'a> {
    /// An item that leads through some steps. Each has rows for the `[next, back, cancel]` that
    /// apply, and the Back key cancels too. It takes one level of the menu, and never times out.
    ///
    /// A step may depend on those before it. If one before the current step comes or goes, the wizard
    /// is cancelled.
    #[track_caller]
    #[inline(always)]
    pub fn wizard(
        &mut self,
        label: impl Widget,
        wizard: &mut Wizard,
        [next, back, cancel]: [impl Widget; 3],
        mut steps: impl FnMut(&mut WizardSteps<'a, '_>),
    ) -> Walk {
        self.wizard_at(CallSite::caller(), &label, wizard, [&next, &back, &cancel], &mut steps)
    }

    fn wizard_at(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        wizard: &mut Wizard,
        buttons: [&dyn Widget; 3],
        steps: &mut dyn FnMut(&mut WizardSteps<'a, '_>),
    ) -> Walk {
        let role = self.untimed().item(site, label, &icons::RIGHT, Some(Mark::Submenu));
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Wizard));
        let (level, mut walk) = (self.pass().level(), Walk::Idle);
        let is_open = level < self.nav().depth() && self.page().0.open_state > 0;
        match role {
            Role::Chosen => {
                *wizard = Wizard::new();
                self.open(1);
            }
            Role::End if is_open => walk = Walk::Cancelled,
            Role::Descend if is_open => self.descend(|ui| {
                let mut all = WizardSteps {
                    ui,
                    wizard,
                    buttons,
                    level,
                    count: 0,
                    previous: None,
                    walk: None,
                };
                steps(&mut all);
                walk = all.end();
            }),
            _ => {}
        }
        walk
    }
}

impl<'a> WizardSteps<'a, '_> {
    /// A step that asks something of the user. Returns `true`, once, when they go on from it.
    #[track_caller]
    #[inline(always)]
    pub fn step(&mut self, title: impl Widget) -> bool {
        self.step_at(CallSite::caller(), &title, None, &mut |_| {})
    }

    /// The same, with items of its own above the buttons.
    #[track_caller]
    #[inline(always)]
    pub fn step_with(&mut self, title: impl Widget, mut items: impl FnMut(&mut Ui<'a>)) -> bool {
        self.step_at(CallSite::caller(), &title, None, &mut items)
    }

    /// A step that waits for the machine, and goes on by itself when `done`. Going back skips it.
    #[track_caller]
    #[inline(always)]
    pub fn wait(&mut self, title: impl Widget, done: bool) {
        self.step_at(CallSite::caller(), &title, Some(done), &mut |_| {});
    }

    fn step_at(
        &mut self,
        site: CallSite,
        title: &dyn Widget,
        done: Option<bool>,
        items: &mut dyn FnMut(&mut Ui<'a>),
    ) -> bool {
        let (index, previous) = (self.count, self.previous);
        self.count = index.saturating_add(1);
        self.previous = if done.is_none() { Some(index) } else { previous };
        let is_current =
            self.walk.is_none() && self.count == self.ui.nav().page(self.level).open_state;
        let is_new = self.wizard.step.is_none();
        if !is_current || *self.wizard.step.get_or_insert(site) != site {
            return false;
        }
        let now_ms = self.ui.now_ms();
        if done == Some(true) && self.ui.pass().is_at(Goal::Check) {
            self.go_to(self.count);
            self.wizard.lockout.raise(now_ms);
            return false;
        }
        // A step that waits starts on Back, which the second of two quick presses was not meant for.
        if is_new && done.is_some() {
            self.wizard.lockout.raise(now_ms);
        }
        if self.wizard.lockout.is_up(now_ms)
            && matches!(self.ui.command(), Command::Enter)
            && self.ui.pass().goal() == Goal::Act
        {
            self.ui.pass().finish();
        }
        let is_drawn = self.ui.pass().goal() == Goal::Draw;
        self.walk = Some(if is_drawn { Walk::Step(index) } else { Walk::Idle });
        probe!(enter(self.ui.pass().goal(), title, self.ui.painter().view()));
        self.ui.title_row(title, false);
        items(self.ui);
        let targets = [done.is_none().then_some(self.count), previous, Some(u8::MAX)];
        match self.button(site, title, targets) {
            Some(u8::MAX) => self.ui.leave(),
            Some(target) => self.go_to(target),
            None => {}
        }
        if self.ui.nav().depth() <= self.level {
            self.walk = Some(Walk::Cancelled);
        }
        self.ui.nav().page(self.level).open_state > self.count
    }

    /// Names the buttons that lead anywhere, and gives the target of one that was chosen.
    fn button(
        &mut self,
        site: CallSite,
        title: &dyn Widget,
        targets: [Option<u8>; 3],
    ) -> Option<u8> {
        // A display of one row has no title, so the buttons carry it.
        let title = (self.ui.painter().view().height() == 1).then_some((": ", title));
        let mut chosen = None;
        for ((key, button), target) in (0_u8..).zip(self.buttons).zip(targets) {
            let ui = self.ui.key(key).scrolling().hidden(target.is_none());
            if ui.item(site, &(button, title), &"", None) == Role::Chosen {
                chosen = target;
            }
        }
        chosen
    }

    fn go_to(&mut self, index: u8) {
        self.wizard.step = None;
        self.ui.nav().turn_page(self.level, index.saturating_add(1));
    }

    /// Ends the wizard if no step was the current one.
    fn end(&mut self) -> Walk {
        self.walk.unwrap_or_else(|| {
            self.ui.nav().return_to(self.level + 1);
            self.ui.leave();
            if self.wizard.step.is_none() { Walk::Finished } else { Walk::Cancelled }
        })
    }
}
