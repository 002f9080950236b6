//! The optional limits on when `autosave` writes.

const DAY_MS: u32 = 24 * 60 * 60 * 1000;

/// The last type parameter of a [`Store`](crate::Store): [`NoLimits`] or [`Limits`].
pub trait SaveLimits: sealed::Sealed + Into<Limits> {}

pub(super) mod sealed {
    pub trait Sealed {
        /// Called by every `autosave`, with whether an edit was already waiting to be saved.
        fn tick(&mut self, _now_ms: u32, _was_waiting: bool) {}

        /// Whether an edit has waited so long that it must not wait for the settings to settle.
        fn is_overdue(&self) -> bool {
            false
        }

        fn allows_save(&self) -> bool {
            true
        }

        /// Whether a counter may be saved, and leave an edit as free to follow as it can be.
        fn is_rested(&self) -> bool {
            true
        }

        /// Called when `autosave` has finished a try.
        fn tried(&mut self, _may_have_written: bool) {}
    }
}

/// Marks a [`Store`](crate::Store) on which no limit was set.
#[derive(Debug)]
#[non_exhaustive]
pub struct NoLimits;

impl SaveLimits for NoLimits {}

impl sealed::Sealed for NoLimits {}

impl From<NoLimits> for Limits {
    fn from(_: NoLimits) -> Self {
        Self {
            last_tick_ms: 0,
            longest_wait_ms: u32::MAX,
            waited_ms: 0,
            cost_ms: 0,
            debt_ms: 0,
            most_debt_ms: 0,
        }
    }
}

/// Marks a [`Store`](crate::Store) that has a longest wait, or a most saves a day.
#[derive(Debug)]
#[expect(clippy::struct_field_names, reason = "the suffix is their unit")]
pub struct Limits {
    last_tick_ms: u32,
    longest_wait_ms: u32,
    waited_ms: u32,
    /// The saves are a token bucket. Each adds this to the debt, and passing time pays it off.
    cost_ms: u32,
    debt_ms: u32,
    /// No save starts while the debt is higher.
    most_debt_ms: u32,
}

impl Limits {
    pub(super) const fn set_longest_wait_ms(&mut self, wait_ms: u32) {
        self.longest_wait_ms = wait_ms;
    }

    pub(super) fn set_saves_per_day(&mut self, saves: u16) {
        let saves = u32::from(saves);
        let in_advance = saves / 10;
        self.cost_ms = DAY_MS.div_ceil((saves - in_advance).max(1));
        self.most_debt_ms = in_advance * self.cost_ms;
    }
}

impl SaveLimits for Limits {}

impl sealed::Sealed for Limits {
    fn tick(&mut self, now_ms: u32, was_waiting: bool) {
        // A clock that steps back a little must not look like 49 days that have passed.
        let passed_ms = now_ms.wrapping_sub(self.last_tick_ms);
        let passed_ms = if passed_ms > u32::MAX - DAY_MS { 0 } else { passed_ms };
        self.last_tick_ms = now_ms;
        self.debt_ms = self.debt_ms.saturating_sub(passed_ms);
        self.waited_ms = if was_waiting { self.waited_ms.saturating_add(passed_ms) } else { 0 };
    }

    fn is_overdue(&self) -> bool {
        self.waited_ms >= self.longest_wait_ms
    }

    fn allows_save(&self) -> bool {
        self.debt_ms <= self.most_debt_ms
    }

    fn is_rested(&self) -> bool {
        self.debt_ms == 0
    }

    fn tried(&mut self, may_have_written: bool) {
        self.waited_ms = 0;
        if may_have_written {
            self.debt_ms = self.debt_ms.saturating_add(self.cost_ms);
        }
    }
}
