//! Loading, and saving at the right time.

mod io;
mod latest;
mod limits;
mod schedule;
mod status;

use crate::Found;
use latest::Latest;
pub use limits::{Limits, NoLimits, SaveLimits};
use schedule::Schedule;
pub use status::Failure;
use status::Status;

/// Settings in a [`Memory`](crate::Memory) or an [`AsyncMemory`](crate::AsyncMemory).
///
/// Most programs call only [`sync`](Self::sync).
///
/// `CAPACITY` is the longest record, with one byte for its version. The store holds that many
/// bytes, and a load or a save takes as many again on the stack. `L` becomes [`Limits`] when you
/// set one, so a program that sets none does not link their code.
#[derive(Debug)]
// AVR reaches only the first 64 bytes of a struct cheaply, so the small fields come first.
#[repr(C)]
pub struct Store<M, const CAPACITY: usize = 64, L = NoLimits> {
    status: Status,
    schedule: Schedule<L>,
    memory: M,
    latest: Latest<CAPACITY>,
}

impl<M> Store<M> {
    /// A store for records of up to 64 bytes, which saves two seconds after the last change.
    pub const fn new(memory: M) -> Self {
        Self { memory, latest: Latest::NONE, schedule: Schedule::DEFAULT, status: Status::NEW }
    }
}

impl<M, const CAPACITY: usize, L: SaveLimits> Store<M, CAPACITY, L> {
    /// Sets the longest record. Later firmware may raise it, but must not lower it.
    pub fn with_capacity<const BYTES: usize>(self) -> Store<M, BYTES, L> {
        let Self { memory, schedule, status, .. } = self;
        Store { memory, latest: Latest::NONE, schedule, status }
    }

    /// Sets how long the settings must stay the same before [`autosave`](Self::autosave) saves them.
    #[must_use]
    pub const fn with_delay_ms(mut self, delay_ms: u32) -> Self {
        self.schedule.set_delay_ms(delay_ms);
        self
    }

    /// Sets how long a declared `counter` may go unsaved after it has changed. The default is ten minutes.
    #[must_use]
    pub const fn with_counter_delay_ms(mut self, delay_ms: u32) -> Self {
        self.schedule.set_counter_delay_ms(delay_ms);
        self
    }

    /// Makes [`autosave`](Self::autosave) save a change after this long, even if the settings are
    /// still changing.
    pub fn with_longest_wait_ms(self, wait_ms: u32) -> Store<M, CAPACITY, Limits> {
        self.with_limits(|limits| limits.set_longest_wait_ms(wait_ms))
    }

    /// Lets [`autosave`](Self::autosave) write at most this often in any 24 hours without a restart.
    /// 0 counts as 1.
    ///
    /// A tenth of the saves may come in quick succession. After that they are spread evenly, and a
    /// change waits for its turn, even past the longest wait. [`save`](Self::save) is not limited,
    /// and neither is a declared count of wrong PINs.
    pub fn with_saves_per_day(self, saves: u16) -> Store<M, CAPACITY, Limits> {
        self.with_limits(|limits| limits.set_saves_per_day(saves))
    }

    fn with_limits(self, change: impl FnOnce(&mut Limits)) -> Store<M, CAPACITY, Limits> {
        let Self { memory, latest, schedule, status } = self;
        Store { memory, latest, schedule: schedule.with_limits(change), status }
    }

    /// Whether the store has seen a change that it has still to save, or the last save failed.
    pub const fn is_pending(&self) -> bool {
        self.schedule.has_changes() || self.status.has_save_failed()
    }

    /// Why the settings are not being kept, if they are not. Show it to the user.
    ///
    /// It stays until a save succeeds. [`Failure::Load`] also ends when a load succeeds.
    pub const fn failure(&self) -> Option<Failure> {
        self.status.failure()
    }

    /// What the last load found, unless it failed or there has been none.
    pub const fn found(&self) -> Option<Found> {
        self.status.found()
    }

    /// Gives the memory back.
    pub fn release(self) -> M {
        self.memory
    }
}
