//! The wire and its options.

use crate::{DataPins, NoPin};
use embedded_hal::digital::OutputPin;

/// Parallel wiring: RS, E, four or eight data lines, and a delay.
///
/// The pins may be of different types, with one error type. With an `embedded-hal-async` delay, the
/// wire is async. R/W is taken to be grounded unless [`with_rw`](Self::with_rw) says otherwise.
pub struct Gpio<Rs, En, Data, Delay, Rw = NoPin, E2 = NoPin, Light = NoPin> {
    pub(crate) parts: Parts<Rs, En, Data, Delay, Rw, E2, Light>,
    pub(crate) pulse: PulseTiming,
}

/// What a [`Gpio`] was made of, from [`Gpio::release`].
#[non_exhaustive]
pub struct Parts<Rs, En, Data, Delay, Rw, E2, Light> {
    /// Register select.
    pub rs: Rs,
    /// Enable.
    pub e: En,
    /// The data lines.
    pub data: Data,
    /// The delay.
    pub delay: Delay,
    /// Read or write.
    pub rw: Rw,
    /// The second controller's enable.
    pub e2: E2,
    /// The backlight.
    pub backlight: Light,
}

/// The shape of a pulse of E, in nanoseconds.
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

impl<Rs: OutputPin, En: OutputPin<Error = Rs::Error>, Data: DataPins<Rs::Error>, Delay>
    Gpio<Rs, En, Data, Delay>
{
    /// `data` is `(d4, d5, d6, d7)`, or all eight from `d0`.
    pub const fn new(rs: Rs, e: En, data: Data, delay: Delay) -> Self {
        let parts = Parts { rs, e, data, delay, rw: NoPin, e2: NoPin, backlight: NoPin };
        Self { parts, pulse: PulseTiming::DEFAULT }
    }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Gpio<Rs, En, Data, Delay, Rw, E2, Light> {
    /// Adds R/W. The wire then polls the busy flag instead of waiting blind, and can read.
    ///
    /// The module drives the data lines during a read, so they must be open-drain pins with
    /// pull-ups, and tolerate the module's voltage.
    pub fn with_rw<P: OutputPin>(self, rw: P) -> Gpio<Rs, En, Data, Delay, P, E2, Light> {
        let Parts { rs, e, data, delay, e2, backlight, .. } = self.parts;
        Gpio { parts: Parts { rs, e, data, delay, rw, e2, backlight }, pulse: self.pulse }
    }

    /// Adds the E line of a 40x4's lower half.
    pub fn with_e2<P: OutputPin>(self, e2: P) -> Gpio<Rs, En, Data, Delay, Rw, P, Light> {
        let Parts { rs, e, data, delay, rw, backlight, .. } = self.parts;
        Gpio { parts: Parts { rs, e, data, delay, rw, e2, backlight }, pulse: self.pulse }
    }

    /// Adds a pin that is high while the backlight is on.
    pub fn with_backlight<P: OutputPin>(
        self,
        backlight: P,
    ) -> Gpio<Rs, En, Data, Delay, Rw, E2, P> {
        let Parts { rs, e, data, delay, rw, e2, .. } = self.parts;
        Gpio { parts: Parts { rs, e, data, delay, rw, e2, backlight }, pulse: self.pulse }
    }

    /// Overrides the shape of a pulse.
    #[must_use]
    pub const fn with_pulse(mut self, pulse: PulseTiming) -> Self {
        self.pulse = pulse;
        self
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> Parts<Rs, En, Data, Delay, Rw, E2, Light> {
        self.parts
    }
}
