//! Waiting for contacts to settle.

/// Long enough for worn tactile switches, and too short to notice.
pub(crate) const DEBOUNCE_MS: u8 = 20;

/// The latest reading of some contacts, and since when they have read so.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Debounce<T> {
    reading: T,
    since_ms: u32,
    pub(crate) wait_ms: u8,
}

impl<T: Copy + PartialEq> Debounce<T> {
    pub(crate) const fn new(reading: T, wait_ms: u8) -> Self {
        Self { reading, since_ms: 0, wait_ms }
    }

    /// Takes a reading, and says whether it has lasted long enough to be believed.
    pub(crate) fn is_settled(&mut self, reading: T, now_ms: u32) -> bool {
        if reading != self.reading {
            self.reading = reading;
            self.since_ms = now_ms;
        }
        self.age_ms(now_ms) >= self.wait_ms.into()
    }

    /// How long the latest reading has lasted.
    pub(crate) const fn age_ms(&self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.since_ms)
    }
}
