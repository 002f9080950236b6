//! Flushing a little at a time.

use crate::frame::Report;

/// How far a [budgeted flush](crate::Display::flush_within) has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The glass equals the frame.
    Done(Report),
    /// There is more to send.
    Pending {
        /// When to call again. Zero means as soon as you like; an earlier call does no harm.
        again_in_ms: u32,
    },
}

/// A long wait that was handed back to the caller.
///
/// The wait is timed from the next call. The `now_ms` of the call that asked for it was read before
/// that call's bus traffic, so timing from there would make the wait too short.
#[derive(Clone, Copy)]
pub(super) enum Pause {
    None,
    /// Asked for in the last call, and not yet timed.
    Requested,
    Running {
        since_ms: u32,
    },
}

/// The limit and the time of one budgeted call.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    bus_us: u32,
    now_ms: u32,
    /// Set when there is work left.
    again_in_ms: Option<u16>,
}

impl Budget {
    pub(crate) const fn new(bus_us: u32, now_ms: u32) -> Self {
        Self { bus_us, now_ms, again_in_ms: None }
    }

    pub(super) const fn bus_us(&self) -> u32 {
        self.bus_us
    }

    pub(super) fn set_pending(&mut self) {
        self.again_in_ms.get_or_insert(0);
    }

    /// Hands a wait back to the caller, and says whether it is over.
    pub(super) fn wait(&mut self, pause: &mut Pause, wait_ms: u16) -> bool {
        let since_ms = match *pause {
            Pause::None => {
                *pause = Pause::Requested;
                self.again_in_ms = Some(0);
                return false;
            }
            Pause::Requested => self.now_ms,
            Pause::Running { since_ms } => since_ms,
        };
        // One more tick, for the part of a tick that had already gone by.
        let ticks = wait_ms.saturating_add(1);
        match u16::try_from(self.now_ms.wrapping_sub(since_ms)) {
            Ok(waited) if waited < ticks => {
                *pause = Pause::Running { since_ms };
                self.again_in_ms = Some(ticks - waited);
                false
            }
            _ => {
                *pause = Pause::None;
                true
            }
        }
    }

    pub(super) fn progress(&self, report: Report) -> Progress {
        self.again_in_ms.map_or(Progress::Done(report), |wait_ms| Progress::Pending {
            again_in_ms: wait_ms.into(),
        })
    }
}
