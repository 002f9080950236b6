//! When `autosave` writes.

use super::limits::{Limits, NoLimits, SaveLimits};

#[derive(Debug)]
pub(super) struct Schedule<L> {
    /// Whether there is something to save.
    has_changes: bool,
    /// The time of the last change, or of the last try.
    started_at_ms: u32,
    delay_ms: u32,
    limits: L,
}

impl Schedule<NoLimits> {
    pub(super) const DEFAULT: Self =
        Self { has_changes: false, started_at_ms: 0, delay_ms: 2000, limits: NoLimits };
}

impl<L: SaveLimits> Schedule<L> {
    pub(super) const fn set_delay_ms(&mut self, delay_ms: u32) {
        self.delay_ms = delay_ms;
    }

    pub(super) fn with_limits(self, change: impl FnOnce(&mut Limits)) -> Schedule<Limits> {
        let Self { has_changes, started_at_ms, delay_ms, limits } = self;
        let mut limits = limits.into_limits();
        change(&mut limits);
        Schedule { has_changes, started_at_ms, delay_ms, limits }
    }

    pub(super) const fn has_changes(&self) -> bool {
        self.has_changes
    }

    /// Notes a change whose time is not known.
    pub(super) const fn add(&mut self, changed: bool) {
        self.has_changes |= changed;
    }

    pub(super) const fn clear(&mut self) {
        self.has_changes = false;
    }

    pub(super) const fn restart_delay(&mut self, now_ms: u32) {
        self.started_at_ms = now_ms;
    }

    pub(super) const fn is_delay_over(&self, now_ms: u32) -> bool {
        now_ms.wrapping_sub(self.started_at_ms) >= self.delay_ms
    }

    /// Notes what changed in this pass, and says whether it is time to save.
    pub(super) fn is_due(&mut self, changed: bool, now_ms: u32) -> bool {
        self.limits.tick(now_ms, self.has_changes);
        self.add(changed);
        if changed {
            self.restart_delay(now_ms);
        }
        self.has_changes
            && (self.is_delay_over(now_ms) || self.limits.is_overdue())
            && self.limits.allows_save()
    }

    pub(super) fn tried(&mut self, may_have_written: bool) {
        self.limits.tried(may_have_written);
    }
}
