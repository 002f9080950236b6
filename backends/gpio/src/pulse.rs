//! The delays around a pulse of E. No I/O.

use lcdtui_hd44780::{Action, Cost, DelayProfile, Register, Transfer};

/// Polling gives up after this many times the blind wait.
const TIMEOUT_FACTOR: u32 = 4;
/// If each delay can be this much too long, a fixed wait is quicker than polling the busy flag.
const TOO_COARSE_US: u32 = 8;

/// The shape of a pulse of E, in nanoseconds. Each is rounded up to a whole microsecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PulseTiming {
    /// From a change of RS or R/W to the rise of E.
    pub setup_ns: u16,
    /// How long E is high. This also covers data set-up, and the delay of read data.
    pub high_ns: u16,
    /// How long E is then low. This also covers the hold times.
    pub low_ns: u16,
}

impl PulseTiming {
    /// The strictest figures in the presets' data sheets, at 3.3 V or 5 V. Long cables may need more.
    pub const DEFAULT: Self = Self { setup_ns: 60, high_ns: 450, low_ns: 750 };
}

/// The delays of a pulse. They are worked out once, because that is too slow in a flush on AVR.
#[derive(Clone, Copy)]
pub(crate) struct Pulse {
    /// What to pass to `delay_us` for the set-up time, for E high and for E low.
    setup_us: u16,
    high_us: u16,
    low_us: u16,
    /// The least time that E is low and then high again. It counts towards an instruction's wait.
    covered_us: u16,
    /// The least set-up time, which counts too where RS is set again.
    setup_covered_us: u16,
    timing: PulseTiming,
    delay: DelayProfile,
}

impl Pulse {
    pub(crate) const DEFAULT: Self = Self::new(PulseTiming::DEFAULT, DelayProfile::DEFAULT);

    const fn new(timing: PulseTiming, delay: DelayProfile) -> Self {
        const fn us(ns: u16) -> u16 {
            ns.saturating_sub(1) / 1000 + 1
        }
        let (setup, high, low) = (us(timing.setup_ns), us(timing.high_ns), us(timing.low_ns));
        #[expect(clippy::cast_possible_truncation, reason = "a tick is a u16")]
        let tick = delay.ask_us(0) as u16;
        Self {
            setup_us: setup.saturating_add(tick),
            high_us: high.saturating_add(tick),
            // The delay for E high has just ended on a tick, so this one cannot end a whole tick early.
            low_us: low.saturating_add(tick.saturating_sub(1)),
            covered_us: low + high,
            setup_covered_us: setup,
            timing,
            delay,
        }
    }

    pub(crate) const fn with_timing(self, timing: PulseTiming) -> Self {
        Self::new(timing, self.delay)
    }

    pub(crate) const fn with_delay(self, delay: DelayProfile) -> Self {
        Self::new(self.timing, delay)
    }

    pub(crate) fn setup_delay_us(&self) -> u32 {
        self.setup_us.into()
    }

    pub(crate) fn high_delay_us(&self) -> u32 {
        self.high_us.into()
    }

    pub(crate) fn low_delay_us(&self) -> u32 {
        self.low_us.into()
    }

    pub(crate) const fn delay_us(&self, wait_us: u16) -> u32 {
        self.delay.ask_us(wait_us)
    }

    /// The delay after a transfer. The controller's wait lasts until the next fall of E, so the time
    /// that the next pulse takes anyway is subtracted.
    pub(crate) fn delay_after_us(&self, transfer: &Transfer) -> u32 {
        let covered_us = match (transfer.action, transfer.register) {
            (Action::Byte(_), Register::Data) => self.covered_us,
            (Action::Byte(_), Register::Instruction) => self.covered_us + self.setup_covered_us,
            _ => 0,
        };
        transfer.wait_us.saturating_sub(covered_us).saturating_add(self.low_us).into()
    }

    /// The most that a delay takes beyond what it is asked for.
    const fn late_us(&self) -> u32 {
        self.delay.longest_us(0) - self.delay.ask_us(0)
    }

    pub(crate) const fn can_poll(&self) -> bool {
        self.delay.longest_us(0) < TOO_COARSE_US
    }

    /// How often to look at the busy flag before giving up.
    pub(crate) fn polls(&self, wait_us: u16, nibbles: u16) -> u32 {
        let poll_us = u32::from(nibbles) * (self.high_delay_us() + self.low_delay_us());
        (TIMEOUT_FACTOR * u32::from(wait_us)).checked_div(poll_us).unwrap_or(0) + 1
    }

    /// The address counter changes up to 1.5 clocks after the flag drops. The rest of the poll and
    /// the start of the next transfer count towards that time.
    pub(crate) fn delay_after_poll_us(&self, wait_us: u16, nibbles: u16) -> u32 {
        let covered_us = nibbles * self.covered_us + self.setup_covered_us;
        u32::from((wait_us / 8).min(15).saturating_sub(covered_us)) + self.low_delay_us()
    }

    pub(crate) fn cost(&self, wait_us: u16, nibbles: u16, polled: bool) -> Cost {
        let late_us = self.late_us();
        let pulses_us =
            u32::from(nibbles) * (self.high_delay_us() + self.low_delay_us() + 2 * late_us);
        // The wait is added to the last delay for E low, so it is no delay of its own.
        let byte_us = self.setup_delay_us() + late_us + pulses_us;
        let polls_us = if polled { byte_us + self.polls(wait_us, nibbles) * pulses_us } else { 0 };
        Cost::per_transfer(byte_us + polls_us + u32::from(wait_us))
    }
}
