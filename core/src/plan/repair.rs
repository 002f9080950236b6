//! Self-repair: writing again what the glass should already hold, and sampling it.

use super::glass::{FIRST_CELL, UNKNOWN};
use super::{Stage, Steps};
use crate::{Address, Reset, Sample, Step};

/// A cycle is 32 slices of five places, which covers the largest controller.
const SLICES: u32 = 32;
const SLICE: u8 = 5;
const CYCLE: u8 = 160;

/// The progress of the repair cycle.
pub(crate) struct Repair {
    /// The places that this lap writes again.
    pub(super) from: u8,
    to: u8,
    /// Where the next lap's slice starts, and how many places are due.
    next: u8,
    due: u8,
    /// When the last slice fell due.
    due_at_ms: u32,
    scheduled: bool,
    /// The controller and the place that the next sample starts at.
    sampled: (u8, u8),
    pub(crate) faults_found: u16,
}

impl Repair {
    pub(super) const NEW: Self = Self {
        from: 0,
        to: 0,
        next: 0,
        due: 0,
        due_at_ms: 0,
        scheduled: false,
        sampled: (0, 0),
        faults_found: 0,
    };

    pub(crate) fn schedule_cycle(&mut self) {
        (self.next, self.due) = (0, CYCLE);
    }

    /// Adds the slices that have fallen due, and says whether any is waiting.
    pub(crate) fn schedule_slices(&mut self, period_ms: u32, now_ms: u32) -> bool {
        if !self.scheduled {
            (self.scheduled, self.due_at_ms) = (true, now_ms);
        }
        let interval = (period_ms / SLICES).max(1);
        while now_ms.wrapping_sub(self.due_at_ms) >= interval {
            if self.due >= CYCLE {
                self.due_at_ms = now_ms;
            } else {
                self.due += SLICE;
                self.due_at_ms = self.due_at_ms.wrapping_add(interval);
            }
        }
        self.due > 0
    }

    /// Gives a new lap the places that are due, and says whether they begin a cycle.
    pub(super) fn take_slice(&mut self) -> bool {
        let taken = self.due.min(CYCLE - self.next);
        (self.from, self.to) = (self.next, self.next + taken);
        self.next = if self.to == CYCLE { 0 } else { self.to };
        self.due -= taken;
        self.from == 0 && taken > 0
    }
}

impl Steps<'_> {
    /// Plans a reset that keeps the controllers' memory.
    pub(super) fn reset(&mut self, reset: Reset) {
        self.plan.reset = Some(reset);
        for state in self.controllers.iter_mut() {
            (state.counter, state.mode) = (Some(Address::Ddram(0)), None);
        }
    }

    /// Forgets everything about the glass, after a flush that did not finish.
    pub(super) fn recover(&mut self) {
        self.reset(Reset::Recover);
        self.glass.fill(UNKNOWN);
        for state in self.controllers.iter_mut() {
            state.known = 0;
        }
        let plan = &mut *self.plan;
        // Unknown cells hold up every slot, so waiting a lap for one would be in vain.
        (plan.stage, plan.lapped, plan.again, plan.held) = (Stage::Idle, true, true, None);
        (plan.repair.next, plan.repair.due) = (0, 0);
        plan.pause = super::Pause::NONE;
    }

    pub(super) fn replay(&mut self) -> Option<Step> {
        if self.plan.place >= self.plan.repair.to {
            self.plan.stage = Stage::Update;
            let uploads = self.state().is_some_and(|state| state.wanted != 0);
            self.plan.place = if uploads { 0 } else { FIRST_CELL };
        } else if let Some(value) = self.held(self.plan.place) {
            return self.write(value);
        } else {
            self.plan.place += 1;
        }
        None
    }

    /// The next few known bytes, in rotation, unless a flush is under way.
    pub(crate) fn sample(&mut self) -> Option<Sample> {
        let plan = &*self.plan;
        let busy = plan.reset.is_some() || plan.held.is_some() || plan.repair.due > 0;
        if busy || plan.in_flight || plan.stage != Stage::Idle {
            return None;
        }
        let (mut controller, mut place) = plan.repair.sampled;
        if place >= self.end_place() {
            (controller, place) = (u8::from(controller + 1 < self.geometry().controllers()), 0);
        }
        self.plan.controller = controller;
        while place < FIRST_CELL && self.held(place).is_none() {
            place += 1;
        }
        let start = self.address(place);
        let counter = self.state()?.counter;
        let mut sample = Sample { controller, counter, start, values: [0; _], len: 0 };
        let mut address = Some(start);
        for value in &mut sample.values {
            let here = place + sample.len;
            let Some(held) = self.held(here).filter(|_| address == Some(self.address(here))) else {
                break;
            };
            (*value, sample.len) = (held, sample.len + 1);
            address = address.and_then(|address| self.after(address));
        }
        self.plan.repair.sampled = (controller, place + sample.len.max(1));
        Some(sample)
    }
}
