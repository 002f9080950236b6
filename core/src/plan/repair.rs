//! Self-repair: writing again what the glass should already hold.

use super::glass::Glass;
use super::location::Location;
use super::{Reset, SlotCache};
use crate::frame::Frame;

/// A cycle is 32 slices of five locations, which covers the largest controller.
const SLICES: u32 = 32;
const SLICE: u8 = 5;
const CYCLE: u8 = 160;

type Replay = fn(&mut Repair, &mut Glass, &Frame, &SlotCache) -> bool;

/// The progress of the repair cycle.
pub(super) struct Repair {
    /// Hook: set by the first request for a repair, so that other programs do not link it
    /// (350 B on AVR).
    replay: Option<Replay>,
    /// The range of locations that this scan writes again.
    from: u8,
    to: u8,
    /// How far it has come on the selected controller. `None` before it starts there.
    location: Option<u8>,
    /// Where the next scan's slice starts, and how many locations are due.
    next: u8,
    due: u8,
    /// When the last slice fell due.
    due_at_ms: Option<u32>,
}

impl Repair {
    pub(super) const NEW: Self =
        Self { replay: None, from: 0, to: 0, location: None, next: 0, due: 0, due_at_ms: None };

    pub(super) fn schedule_cycle(&mut self) {
        self.replay = Some(Self::replay);
        self.next = 0;
        self.due = CYCLE;
    }

    /// Adds the slices that have fallen due.
    pub(super) fn schedule_slices(&mut self, period_ms: u32, now_ms: u32) {
        self.replay = Some(Self::replay);
        let due_at_ms = self.due_at_ms.get_or_insert(now_ms);
        let interval = (period_ms / SLICES).max(1);
        while now_ms.wrapping_sub(*due_at_ms) >= interval {
            if self.due >= CYCLE {
                *due_at_ms = now_ms;
            } else {
                self.due += SLICE;
                *due_at_ms = due_at_ms.wrapping_add(interval);
            }
        }
    }

    pub(super) const fn is_due(&self) -> bool {
        self.due > 0
    }

    pub(super) const fn cancel(&mut self) {
        self.location = None;
        self.next = 0;
        self.due = 0;
    }

    /// Goes on with this scan's slice, and says whether the selected controller has more of it.
    pub(super) fn advance(&mut self, glass: &mut Glass, frame: &Frame, cache: &SlotCache) -> bool {
        self.replay.is_some_and(|replay| replay(self, glass, frame, cache))
    }

    fn replay(&mut self, glass: &mut Glass, frame: &Frame, cache: &SlotCache) -> bool {
        self.location = match self.location {
            None => {
                if glass.controller() == 0 {
                    self.take_slice(glass);
                }
                Some(self.from)
            }
            Some(number) => {
                Location::at(number, glass, frame).filter(|_| number < self.to).map(|location| {
                    let held = location.held(glass, cache);
                    let is_done = held.is_none_or(|value| location.write(glass, frame, value));
                    number + u8::from(is_done)
                })
            }
        };
        // `write_cell` starts a run, but the diff must not continue it: the scan is elsewhere.
        glass.end_run();
        self.location.is_some()
    }

    /// Gives a new scan the locations that are due. A cycle begins with a reset.
    fn take_slice(&mut self, glass: &mut Glass) {
        let taken = self.due.min(CYCLE - self.next);
        self.from = self.next;
        self.to = self.next + taken;
        self.next = if self.to == CYCLE { 0 } else { self.to };
        self.due -= taken;
        if self.from == 0 && taken > 0 {
            glass.reset(Reset::Repair);
        }
    }
}
