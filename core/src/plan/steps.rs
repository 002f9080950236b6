//! The planner as a backend sees it.

use super::{Controller, Planner};
use crate::{Geometry, Progress, Report, Step};

/// The steps that make the glass equal the frame, for a [`Backend`](crate::Backend) to take.
///
/// The planner counts a step as done once it is taken.
pub struct Steps<'a> {
    planner: &'a mut Planner,
    controllers: &'a mut [Controller],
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
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pause {
    None,
    Met,
    Running,
}

impl<'a> Steps<'a> {
    /// Readies the planner for a backend.
    #[inline]
    pub(crate) fn begin(
        planner: &'a mut Planner,
        controllers: &'a mut [Controller],
        budget: Option<Budget>,
    ) -> Self {
        if planner.in_flight {
            planner.recover(controllers);
        }
        (planner.in_flight, planner.rewrites_gaps, planner.run) = (true, false, 0);
        if let Some(jobs) = planner.frame.slot_jobs.filter(|_| !planner.has_slots) {
            let count = planner.frame.geometry.controllers();
            for (chip, controller) in controllers.iter_mut().zip(0..count) {
                (jobs.assign)(planner, chip, controller);
            }
        }
        planner.has_slots = true;
        Self { planner, controllers, budget }
    }
}

impl Steps<'_> {
    /// The controller that the last step is for: 0, or 1 for the lower half of a 40x4.
    #[must_use]
    pub fn controller(&self) -> u8 {
        self.planner.controller
    }

    /// The display's cells and their addresses.
    #[must_use]
    pub fn geometry(&self) -> &Geometry {
        &self.planner.frame.geometry
    }

    /// Whether the backlight is to be on, for wires that send it with every byte.
    #[must_use]
    pub fn backlight(&self) -> bool {
        self.planner.frame.backlight
    }

    /// The bus time that this call may take, if it is limited.
    #[must_use]
    pub fn budget_us(&self) -> Option<u32> {
        self.budget.map(|budget| budget.bus_us)
    }

    /// Says whether rewriting one unchanged cell is strictly cheaper than seeking past it.
    /// The default is that it is not.
    pub fn set_rewrites_gaps(&mut self, cheaper: bool) {
        self.planner.rewrites_gaps = cheaper;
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
    #[inline]
    pub fn wait(&mut self, wait_us: u16) -> Option<u16> {
        let Planner { pause, paused_at_ms, .. } = self.planner;
        let Some(budget) = &mut self.budget else {
            *pause = Pause::None;
            return Some(wait_us);
        };
        match pause {
            Pause::None => {
                (*pause, budget.again_in_ms) = (Pause::Met, Some(0));
                return None;
            }
            Pause::Met => (*pause, *paused_at_ms) = (Pause::Running, budget.now_ms),
            Pause::Running => {}
        }
        // One more tick, for the part of a tick that had already gone by.
        let ticks = wait_us.div_ceil(1000) + 1;
        match u16::try_from(budget.now_ms.wrapping_sub(*paused_at_ms)) {
            Ok(waited) if waited < ticks => {
                budget.again_in_ms = Some(ticks - waited);
                None
            }
            _ => {
                *pause = Pause::None;
                Some(0)
            }
        }
    }

    /// Notes that the backend succeeded.
    #[inline]
    pub(crate) fn end(&mut self) -> Report {
        self.planner.in_flight = false;
        self.planner.frame.report
    }

    /// As [`end`](Self::end), for a backend that may have stopped early.
    pub(crate) fn progress(&mut self) -> Progress {
        let report = self.end();
        self.planner.step = self.next();
        match (self.budget.and_then(|budget| budget.again_in_ms), self.planner.step) {
            (None, None) => Progress::Done(report),
            (wait_ms, _) => Progress::Pending { again_in_ms: wait_ms.unwrap_or(0).into() },
        }
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    // Inlined, a flush that has no budget sheds the code for one.
    #[inline]
    fn next(&mut self) -> Option<Step> {
        while self.planner.step.is_none() {
            let chip = match self.planner.controller {
                0 => self.controllers.first_mut(),
                _ => self.controllers.last_mut(),
            }?;
            if let Some(step) = self.planner.run_on(chip) {
                return Some(step);
            }
            self.planner.advance(chip).then_some(())?;
        }
        self.planner.step.take()
    }
}
