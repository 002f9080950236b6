//! The planner as a backend sees it.

use super::{Controller, Plan};
use crate::{Geometry, Progress, Report, Step, frame::Frame};

/// The steps that make the glass equal the frame, for a [`Backend`](crate::Backend) to take.
///
/// The planner counts a step as done once it is taken.
pub struct Steps<'a> {
    pub(super) plan: &'a mut Plan,
    pub(super) frame: &'a mut Frame,
    pub(super) glass: &'a mut [u8],
    pub(super) controllers: &'a mut [Controller],
    pub(super) rewrites_gaps: bool,
    budget: Option<Budget>,
}

/// The terms of one budgeted call.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub(crate) bus_us: u32,
    pub(crate) now_ms: u32,
    /// Set when the backend has work left beyond the planner's.
    pub(crate) again_in_ms: Option<u16>,
}

/// A long wait that was handed back to the caller.
///
/// Its clock starts at the next call. The time of the call that met it is too early, by however
/// long the bus and the processor took in between.
#[derive(Clone, Copy)]
pub(crate) struct Pause {
    state: PauseState,
    since_ms: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PauseState {
    None,
    Met,
    Running,
}

impl Pause {
    pub(super) const NONE: Self = Self { state: PauseState::None, since_ms: 0 };
}

impl<'a> Steps<'a> {
    pub(crate) fn new(
        plan: &'a mut Plan,
        frame: &'a mut Frame,
        glass: &'a mut [u8],
        controllers: &'a mut [Controller],
        budget: Option<Budget>,
    ) -> Self {
        Self { plan, frame, glass, controllers, rewrites_gaps: false, budget }
    }
}

impl Steps<'_> {
    /// The controller that the last step is for: 0, or 1 for the lower half of a 40x4.
    #[must_use]
    pub fn controller(&self) -> u8 {
        self.plan.controller
    }

    /// The display's cells and their addresses.
    #[must_use]
    pub fn geometry(&self) -> &Geometry {
        &self.frame.geometry
    }

    /// Whether the backlight is to be on, for wires that send it with every byte.
    #[must_use]
    pub fn backlight(&self) -> bool {
        self.frame.backlight
    }

    /// The bus time that this call may take, if it is limited.
    #[must_use]
    pub fn budget_us(&self) -> Option<u32> {
        self.budget.map(|budget| budget.bus_us)
    }

    /// Says whether rewriting one unchanged cell is strictly cheaper than seeking past it.
    /// The default is that it is not.
    pub fn set_rewrites_gaps(&mut self, cheaper: bool) {
        self.rewrites_gaps = cheaper;
    }

    /// Says that steps which were taken have not all reached the glass, so that a budgeted flush
    /// calls again even if there are no more.
    pub fn set_pending(&mut self) {
        if let Some(budget) = &mut self.budget {
            budget.again_in_ms.get_or_insert(0);
        }
    }

    /// Asks for a long wait, and gives the microseconds to sleep now.
    ///
    /// `None` means that the application does the waiting: return, and ask again in the next call,
    /// before anything else. Ask at most once a call for the same wait.
    pub fn wait(&mut self, wait_us: u16) -> Option<u16> {
        let pause = &mut self.plan.pause;
        let Some(budget) = &mut self.budget else {
            pause.state = PauseState::None;
            return Some(wait_us);
        };
        match pause.state {
            PauseState::None => {
                (pause.state, budget.again_in_ms) = (PauseState::Met, Some(0));
                return None;
            }
            PauseState::Met => (pause.state, pause.since_ms) = (PauseState::Running, budget.now_ms),
            PauseState::Running => {}
        }
        // One more tick, for the part of a tick that had already gone by.
        let ticks = wait_us.div_ceil(1000) + 1;
        match u16::try_from(budget.now_ms.wrapping_sub(pause.since_ms)) {
            Ok(waited) if waited < ticks => {
                budget.again_in_ms = Some(ticks - waited);
                None
            }
            _ => {
                pause.state = PauseState::None;
                Some(0)
            }
        }
    }

    /// Readies the plan for a backend.
    #[inline(never)]
    pub(crate) fn begin(&mut self) {
        if self.plan.in_flight {
            self.recover();
        }
        self.plan.in_flight = true;
        if self.plan.has_slots {
            return;
        }
        self.plan.has_slots = true;
        let geometry = self.frame.geometry;
        for (controller, state) in (0..geometry.controllers()).zip(self.controllers.iter_mut()) {
            state.wanted = 0;
            if self.frame.has_glyphs {
                let glass = self.glass.get(geometry.indices(controller)).unwrap_or_default();
                state.assign_slots(&mut self.frame.part(controller), glass);
            }
        }
    }

    /// Notes that the backend succeeded.
    pub(crate) fn end(&mut self) -> Report {
        self.plan.in_flight = false;
        self.frame.report
    }

    /// As [`end`](Self::end), for a backend that may have stopped early.
    pub(crate) fn progress(&mut self) -> Progress {
        let report = self.end();
        self.plan.held = self.next();
        match (self.budget.and_then(|budget| budget.again_in_ms), self.plan.held) {
            (None, None) => Progress::Done(report),
            (wait_ms, _) => Progress::Pending { again_in_ms: wait_ms.unwrap_or(0).into() },
        }
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.plan.held.take().or_else(|| self.plan_step())
    }
}
