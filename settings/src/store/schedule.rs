//! When `autosave` writes.

use super::limits::{Limits, NoLimits, SaveLimits};
use crate::bytes::Changes;

#[derive(Debug)]
pub(super) struct Schedule<L> {
    unsaved: Changes,
    /// Runs from the last edit, or from the last try.
    settling: Timer,
    /// Runs from the first unsaved change of a counter.
    counting: Timer,
    limits: L,
}

#[derive(Debug)]
struct Timer {
    started_at_ms: u32,
    delay_ms: u32,
}

impl Timer {
    const fn is_over(&self, now_ms: u32) -> bool {
        now_ms.wrapping_sub(self.started_at_ms) >= self.delay_ms
    }
}

impl Schedule<NoLimits> {
    pub(super) const DEFAULT: Self = Self {
        unsaved: Changes::NONE,
        settling: Timer { started_at_ms: 0, delay_ms: 2000 },
        counting: Timer { started_at_ms: 0, delay_ms: 10 * 60 * 1000 },
        limits: NoLimits,
    };
}

impl<L: SaveLimits> Schedule<L> {
    pub(super) const fn set_delay_ms(&mut self, delay_ms: u32) {
        self.settling.delay_ms = delay_ms;
    }

    pub(super) const fn set_counter_delay_ms(&mut self, delay_ms: u32) {
        self.counting.delay_ms = delay_ms;
    }

    pub(super) fn with_limits(self, change: impl FnOnce(&mut Limits)) -> Schedule<Limits> {
        let Self { unsaved, settling, counting, limits } = self;
        let mut limits = limits.into();
        change(&mut limits);
        Schedule { unsaved, settling, counting, limits }
    }

    pub(super) const fn has_changes(&self) -> bool {
        !matches!(self.unsaved, Changes::NONE)
    }

    /// Notes changes whose time is not known.
    pub(super) const fn add(&mut self, changes: Changes) {
        self.unsaved = self.unsaved.with(changes);
    }

    /// Whatever caused a save, it is tried again after the delay unless it succeeds.
    pub(super) const fn start_save(&mut self) {
        self.unsaved = Changes::EDIT;
    }

    pub(super) const fn clear(&mut self) {
        self.unsaved = Changes::NONE;
    }

    pub(super) const fn restart_delay(&mut self, now_ms: u32) {
        self.settling.started_at_ms = now_ms;
    }

    pub(super) const fn is_delay_over(&self, now_ms: u32) -> bool {
        self.settling.is_over(now_ms)
    }

    /// Notes what changed since the last call, and says whether it is time to save.
    pub(super) fn is_due(&mut self, changes: Changes, has_counters: bool, now_ms: u32) -> bool {
        self.limits.tick(now_ms, self.unsaved.has(Changes::EDIT));
        if has_counters && !self.unsaved.has(Changes::COUNT) {
            self.counting.started_at_ms = now_ms;
        }
        if changes.has(Changes::EDIT) {
            self.restart_delay(now_ms);
        }
        self.add(changes);
        self.unsaved.has(Changes::URGENT)
            || self.is_edit_due(now_ms)
            || has_counters && self.is_count_due(now_ms)
    }

    fn is_edit_due(&self, now_ms: u32) -> bool {
        self.unsaved.has(Changes::EDIT)
            && (self.is_delay_over(now_ms) || self.limits.is_overdue())
            && self.limits.allows_save()
    }

    fn is_count_due(&self, now_ms: u32) -> bool {
        self.unsaved.has(Changes::COUNT) && self.counting.is_over(now_ms) && self.limits.is_rested()
    }

    pub(super) fn tried(&mut self, may_have_written: bool) {
        self.limits.tried(may_have_written);
    }
}
