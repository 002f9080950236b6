//! The wizard, whose steps take items of their own.

use super::Ui;
use crate::items::wizard::{self, Begun, StepRun, Walk, Wizard};
use crate::nav::identity::{CallSite, Id};
use lcdtui::Widget;

impl<'a> Ui<'a> {
    /// An item that leads through some steps. Each has rows for the `[next, back, cancel]` that
    /// apply, and the Back key cancels too. It takes one level of the menu, and never times out.
    ///
    /// A step may depend on those before it. If one before the current step comes or goes, the wizard
    /// is cancelled, unless the current step has a [key](WizardSteps::key).
    #[track_caller]
    #[inline(always)]
    pub fn wizard(
        &mut self,
        label: impl Widget,
        wizard: &mut Wizard,
        [next, back, cancel]: [impl Widget; 3],
        mut steps: impl FnMut(&mut WizardSteps<'a, '_>),
    ) -> Walk {
        self.run_wizard(CallSite::caller(), &label, wizard, [&next, &back, &cancel], &mut steps)
    }

    fn run_wizard(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        wizard: &mut Wizard,
        buttons: [&dyn Widget; 3],
        steps: &mut dyn FnMut(&mut WizardSteps<'a, '_>),
    ) -> Walk {
        match wizard::begin(&mut self.cx, site, label, wizard, buttons) {
            Begun::Done(walk) => walk,
            Begun::Open(run) => self.descend(|ui| {
                let mut all = WizardSteps { ui, run };
                steps(&mut all);
                all.run.end(&mut all.ui.cx)
            }),
        }
    }
}

/// Takes the steps of a [wizard](Ui::wizard).
pub struct WizardSteps<'a, 'b> {
    ui: &'b mut Ui<'a>,
    run: StepRun<'b>,
}

impl<'a> WizardSteps<'a, '_> {
    /// Says which step the next one is, among those of a loop: `steps.key(tank.id).step(…)`. No two of
    /// them may have the same key.
    ///
    /// The wizard stays with a key while other steps come and go, and is cancelled when it goes. Its
    /// title is then free to change.
    pub fn key(&mut self, key: impl Into<Id>) -> &mut Self {
        self.run.set_key(key.into());
        self
    }

    /// A step that asks something of the user. Returns `true`, once, when they go on from it.
    #[track_caller]
    #[inline(always)]
    pub fn step(&mut self, title: impl Widget) -> bool {
        self.run_step(CallSite::caller(), &title, None, &mut |_| {})
    }

    /// The same, with items of its own above the buttons.
    #[track_caller]
    #[inline(always)]
    pub fn step_with(&mut self, title: impl Widget, mut items: impl FnMut(&mut Ui<'a>)) -> bool {
        self.run_step(CallSite::caller(), &title, None, &mut items)
    }

    /// A step that waits for the machine, and goes on by itself when `done`, but not under a pop-up.
    /// Going back skips it.
    #[track_caller]
    #[inline(always)]
    pub fn wait(&mut self, title: impl Widget, done: bool) {
        self.run_step(CallSite::caller(), &title, Some(done), &mut |_| {});
    }

    fn run_step(
        &mut self,
        site: CallSite,
        title: &dyn Widget,
        done: Option<bool>,
        items: &mut dyn FnMut(&mut Ui<'a>),
    ) -> bool {
        if !self.run.begin_step(&mut self.ui.cx, site, title, done) {
            return false;
        }
        items(self.ui);
        self.run.buttons(&mut self.ui.cx, site, title)
    }
}
