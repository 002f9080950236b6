//! A flush that is timed, with or without a budget.

use lcdtui::{Backend, Display, Progress, Report};
use lcdtui_emulator::Emulator;
use std::thread;
use std::time::{Duration, Instant};

/// The emulator's virtual time, or the real time since an instant.
pub trait Clock {
    /// The time so far.
    fn elapsed(&self) -> Duration;

    /// Lets time pass until so much has elapsed, unless it already has.
    fn wait_until(&self, elapsed: Duration);

    /// The time as the wrapping clock that lcdtui takes.
    #[expect(clippy::cast_possible_truncation, reason = "the clock wraps")]
    fn now_ms(&self) -> u32 {
        self.elapsed().as_millis() as u32
    }
}

impl Clock for Emulator {
    fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.now_ns())
    }

    fn wait_until(&self, elapsed: Duration) {
        self.advance_to_ns(elapsed.as_nanos().try_into().unwrap_or(u64::MAX));
    }
}

impl Clock for Instant {
    fn elapsed(&self) -> Duration {
        Self::elapsed(self)
    }

    fn wait_until(&self, elapsed: Duration) {
        thread::sleep(elapsed.saturating_sub(self.elapsed()));
    }
}

/// What a whole flush gave, and what it took.
#[derive(Clone, Copy, Debug)]
pub struct Flushed {
    /// The last call's report.
    pub report: Report,
    /// The time inside the calls, without the waits between them.
    pub time: Duration,
    /// The longest of the calls.
    pub longest_call: Duration,
}

/// Flushes until the glass equals the frame. After each budgeted call, `returned` is told how many
/// milliseconds will pass before the next.
pub fn flush_to_end<B: Backend, const CELLS: usize, const CONTROLLERS: usize>(
    display: &mut Display<B, CELLS, CONTROLLERS>,
    clock: &dyn Clock,
    budget_us: Option<u32>,
    mut returned: impl FnMut(u32),
) -> Result<Flushed, B::Error> {
    let (mut time, mut longest_call) = (Duration::ZERO, Duration::ZERO);
    loop {
        let began = clock.elapsed();
        let progress = match budget_us {
            Some(budget_us) => display.flush_within(budget_us, clock.now_ms())?,
            None => Progress::Done(display.flush()?),
        };
        let call = clock.elapsed().saturating_sub(began);
        time += call;
        longest_call = longest_call.max(call);
        match progress {
            Progress::Done(report) => {
                budget_us.inspect(|_| returned(0));
                return Ok(Flushed { report, time, longest_call });
            }
            Progress::Pending { again_in_ms } => {
                returned(again_in_ms);
                clock.wait_until(clock.elapsed() + Duration::from_millis(again_in_ms.into()));
            }
        }
    }
}
