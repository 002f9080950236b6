//! The planner as a backend sees it.

use super::budget::Pause;
use super::registers::SLOTS;
use super::{Budget, Planner, Progress, Reset, SlotCache, Step};
use crate::frame::{Ability, Frame, Report, Rgb};
use crate::geometry::Geometry;

/// The steps that make the glass equal the frame, for a [`Backend`](crate::Backend) to take.
///
/// The planner counts a step as done once it is taken. A backend whose module or bus differs from
/// the defaults says so with the `set_` methods, in each call and before it takes a step.
pub struct Steps<'a> {
    planner: &'a mut Planner,
    frame: &'a mut Frame,
    caches: &'a mut [SlotCache],
    budget: Option<Budget>,
    /// Hook: [`Planner::plan`] for the display's number of controllers, so that a display with one
    /// does not link the code for two (about 500 B on AVR).
    plan: fn(&mut Planner, &mut Frame, &mut [SlotCache]) -> bool,
}

impl<'a> Steps<'a> {
    /// Readies the planner for a backend.
    pub(crate) fn begin<const CONTROLLERS: usize>(
        planner: &'a mut Planner,
        frame: &'a mut Frame,
        caches: &'a mut [SlotCache; CONTROLLERS],
        budget: Option<Budget>,
    ) -> Self {
        planner.begin_flush(caches);
        Self { planner, frame, caches, budget, plan: Planner::plan::<CONTROLLERS> }
    }
}

impl Steps<'_> {
    /// The controller that the last step is for: 0, or 1 for the lower half of a 40x4.
    #[must_use]
    pub fn controller(&self) -> u8 {
        self.planner.controller()
    }

    /// The display's cells and their addresses.
    #[must_use]
    pub fn geometry(&self) -> &Geometry {
        self.frame.geometry()
    }

    /// Whether the backlight is to be on, for wires that send it with every byte.
    #[must_use]
    pub fn backlight(&self) -> bool {
        self.frame.lights().is_on()
    }

    /// The [contrast](crate::Display::set_contrast), once the application has set it.
    #[must_use]
    pub fn contrast(&self) -> Option<u8> {
        self.frame.lights().settings().contrast
    }

    /// The [brightness](crate::Display::set_brightness), once the application has set it.
    #[must_use]
    pub fn brightness(&self) -> Option<u8> {
        self.frame.lights().settings().brightness
    }

    /// The [colour](crate::Display::set_backlight_color), once the application has set it.
    #[must_use]
    pub fn backlight_color(&self) -> Option<Rgb> {
        self.frame.lights().settings().color
    }

    /// The bus time that this call may take, if it is limited.
    #[must_use]
    pub fn budget_us(&self) -> Option<u32> {
        self.budget.as_ref().map(Budget::bus_us)
    }

    /// Says whether rewriting one unchanged cell is strictly cheaper than seeking past it.
    /// The default is that it is not.
    pub fn set_rewrites_gaps(&mut self, cheaper: bool) {
        self.planner.capabilities_mut().rewrites_gaps = cheaper;
    }

    /// Says how many CGRAM slots the module has, from slot 0 up. The default, and the most, is eight.
    /// It must be the same in every call.
    pub fn set_slots(&mut self, slots: u8) {
        self.planner.capabilities_mut().slots = slots.min(SLOTS);
    }

    /// Says whether the address counter steps from 27 on to 40 hex, as an HD44780's does. The
    /// default is that it does.
    pub fn set_joins_lines(&mut self, joins: bool) {
        self.planner.capabilities_mut().joins_lines = joins;
    }

    /// Says whether [`Step::Backlight`] has any effect. The default is that it has.
    pub fn set_switches_backlight(&mut self, switches: bool) {
        self.frame.lights_mut().set_ability(Ability::Switches, switches);
    }

    /// Says whether [`Step::Brightness`] dims the light in steps. The default is that it does not.
    pub fn set_dims(&mut self, dims: bool) {
        self.frame.lights_mut().set_ability(Ability::Dims, dims);
    }

    /// Says whether the characters themselves give the light, as on an OLED. The default is that
    /// they do not.
    pub fn set_self_lit(&mut self, self_lit: bool) {
        self.frame.lights_mut().set_ability(Ability::SelfLit, self_lit);
    }

    /// Says that every step taken so far has reached the controller, although the backend is about
    /// to return an error, as when only a backlight chip has failed. The next flush then carries on,
    /// and does not restart the display. Take no step after this call.
    pub fn set_unharmed(&mut self) {
        self.planner.end_flush();
    }

    /// Says that the module has lost power. The steps start again, at once, with
    /// [`Reset::Recover`].
    pub fn restart(&mut self) {
        self.planner.start_over(Reset::Recover, self.caches);
    }

    /// Says that steps which were taken have not all reached the glass, so that a budgeted flush
    /// calls again even if there are no more.
    pub fn set_pending(&mut self) {
        if let Some(budget) = &mut self.budget {
            budget.set_pending();
        }
    }

    /// Asks for a long wait, and gives the microseconds to sleep now.
    ///
    /// `None` means that the application does the waiting: return, and ask again in the next call,
    /// before anything else. Ask at most once a call for the same wait.
    pub fn wait(&mut self, wait_us: u16) -> Option<u16> {
        self.wait_for(wait_us, wait_us.div_ceil(1000))
    }

    /// As [`wait`](Self::wait), in milliseconds.
    pub fn wait_ms(&mut self, wait_ms: u16) -> Option<u16> {
        self.wait_for(wait_ms, wait_ms)
    }

    fn wait_for(&mut self, sleep: u16, wait_ms: u16) -> Option<u16> {
        let pause = self.planner.pause_mut();
        let Some(budget) = &mut self.budget else {
            *pause = Pause::None;
            return Some(sleep);
        };
        budget.wait(pause, wait_ms).then_some(0)
    }

    /// Notes that the backend succeeded.
    pub(crate) fn end(&mut self) -> Report {
        self.planner.end_flush();
        self.frame.report()
    }

    /// As [`end`](Self::end), for a backend that may have stopped early.
    pub(crate) fn progress(&mut self) -> Progress {
        if (self.plan)(self.planner, self.frame, self.caches) {
            self.set_pending();
        }
        let report = self.end();
        self.budget.map_or(Progress::Done(report), |budget| budget.progress(report))
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if let Some(step) = self.planner.continue_run(self.frame) {
            return Some(step);
        }
        (self.plan)(self.planner, self.frame, self.caches);
        self.planner.take_step()
    }
}
