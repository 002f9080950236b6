//! Milliseconds from timer 1.

use avr_device::atmega328p::TC1;

/// A millisecond clock that wraps at 2³². Read it at least once a second, or it falls behind.
pub struct Clock {
    timer: TC1,
    /// The timer's count when `now_ms` last changed.
    counted: u16,
    now_ms: u32,
}

impl Clock {
    /// Starts at zero.
    #[must_use]
    pub fn start(timer: TC1) -> Self {
        timer.tccr1b().write(|w| w.cs1().prescale_256());
        Self { timer, counted: 0, now_ms: 0 }
    }

    /// The time since the start.
    pub fn now_ms(&mut self) -> u32 {
        let count = self.timer.tcnt1().read().bits();
        loop {
            // A millisecond is 62.5 ticks.
            let ticks = 62 + u16::from(self.now_ms.to_le_bytes()[0] & 1);
            if count.wrapping_sub(self.counted) < ticks {
                return self.now_ms;
            }
            self.counted = self.counted.wrapping_add(ticks);
            self.now_ms = self.now_ms.wrapping_add(1);
        }
    }
}
