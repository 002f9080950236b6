//! What a HAL's delay is really like.

/// How closely a delay keeps the time that it is asked for. Every wire takes one.
///
/// `embedded-hal` says that a delay is never short, but most HALs count the ticks of a running
/// clock, and the first tick may come at once. So the wires ask for one tick more than they need.
/// They ask for whole microseconds, and never for 0. A budget allows for the longest that this takes.
///
/// ```
/// use lcdtui_hd44780::DelayProfile;
///
/// let embassy_at_32_khz = DelayProfile::DEFAULT.tick_us(31);
/// let linux_sleep = DelayProfile::EXACT.overhead_us(60);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct DelayProfile {
    tick_us: u16,
    overhead_us: u16,
}

impl DelayProfile {
    /// A tick of 1 µs, as in rp2040-hal, esp-hal, nrf-hal, and embassy-time at 1 MHz.
    pub const DEFAULT: Self = Self::EXACT.tick_us(1);
    /// A delay that is never short and hardly ever long, such as a loop that counts cycles.
    pub const EXACT: Self = Self { tick_us: 0, overhead_us: 0 };

    /// Sets the tick of the delay's clock, rounded up. A delay may be up to one tick short, and
    /// may be rounded up to whole ticks and then be one more too long.
    pub const fn tick_us(mut self, tick: u16) -> Self {
        self.tick_us = tick;
        self
    }

    /// Sets the time that each delay takes beyond its ticks, such as for waking a thread.
    pub const fn overhead_us(mut self, overhead: u16) -> Self {
        self.overhead_us = overhead;
        self
    }

    /// For a wire: what to ask of `delay_us`, so that `wait_us` is sure to pass. Skip a wait of 0.
    #[must_use]
    pub const fn ask_us(self, wait_us: u16) -> u32 {
        wait_us as u32 + self.tick_us as u32
    }

    /// For a wire's [`Cost`](crate::Cost): the longest that [such a delay](Self::ask_us) takes.
    #[must_use]
    pub const fn longest_us(self, wait_us: u16) -> u32 {
        // Whole microseconds are rounded up by less than a tick.
        let late_us = (2 * self.tick_us as u32).saturating_sub(1);
        self.ask_us(wait_us) + late_us + self.overhead_us as u32
    }
}

impl Default for DelayProfile {
    fn default() -> Self {
        Self::DEFAULT
    }
}
