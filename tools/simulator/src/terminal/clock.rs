//! How real time becomes the application's.

use crate::session::PASS;
use std::{fmt, time::Duration};

const SPEEDS: [u32; 6] = [1, 2, 5, 10, 30, 100];
/// A longer gap, as when the computer slept or cannot keep up, is not made up for.
const LONGEST_GAP: Duration = Duration::from_millis(500);
/// While recording, time waits this long for the next key. So a brisk run of keys is recorded as
/// plain words, and yet the test does exactly what the user saw.
const HOLD: Duration = Duration::from_millis(1500);

pub struct Clock {
    is_recording: bool,
    is_paused: bool,
    /// An index of [`SPEEDS`].
    speed: usize,
    hold: Duration,
    /// Time that has passed, but is less than one unit of what `advance` returns.
    remainder: Duration,
}

impl Clock {
    pub const fn new(is_recording: bool) -> Self {
        let hold = if is_recording { HOLD } else { Duration::ZERO };
        Self { is_recording, is_paused: false, speed: 0, hold, remainder: Duration::ZERO }
    }

    pub const fn is_paused(&self) -> bool {
        self.is_paused
    }

    pub const fn toggle_pause(&mut self) {
        self.is_paused = !self.is_paused;
    }

    pub fn change_speed(&mut self, steps: isize) {
        self.speed = self.speed.saturating_add_signed(steps).min(SPEEDS.len() - 1);
    }

    /// Notes a key press. Returns `true` if the clock is stopped, so that the key itself must take
    /// 200 ms, as in a test.
    pub const fn key_takes_time(&mut self) -> bool {
        if self.is_recording {
            self.hold = HOLD;
        }
        self.is_recording || self.is_paused
    }

    /// How much time passes for the application in this much real time.
    pub fn advance(&mut self, real: Duration) -> Duration {
        let running = real.saturating_sub(self.hold).min(LONGEST_GAP);
        self.hold = self.hold.saturating_sub(real);
        if !self.is_paused {
            self.remainder += running * self.factor();
        }
        let unit = if self.is_recording { PASS } else { Duration::from_millis(1) };
        let given = unit * u32::try_from(self.remainder.as_nanos() / unit.as_nanos()).unwrap_or(0);
        self.remainder -= given;
        given
    }

    fn factor(&self) -> u32 {
        SPEEDS.get(self.speed).copied().unwrap_or(1)
    }
}

/// What follows the time on the page, unless it is real time.
impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.factor() {
            _ if self.is_paused => f.write_str(", paused"),
            1 => Ok(()),
            factor => write!(f, ", {factor}x speed"),
        }
    }
}
