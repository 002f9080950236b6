//! The wire and its options.

use crate::{DataPins, NoPin, OptionalPin, PulseTiming, pulse::Pulse};
use embedded_hal::digital::OutputPin;
use lcdtui_hd44780::DelayProfile;

/// Parallel wiring: RS, E, four or eight data lines, and a delay.
///
/// The pins may be of different types, with one error type. With an `embedded-hal-async` delay, the
/// wire is async. R/W is taken to be grounded unless [`with_rw`](Self::with_rw) says otherwise.
pub struct Gpio<Rs, En, Data, Delay, Rw = NoPin, E2 = NoPin, Light = NoPin> {
    pub(crate) parts: Parts<Rs, En, Data, Delay, Rw, E2, Light>,
    pub(crate) pulse: Pulse,
    pub(crate) has_backlight: bool,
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

impl<Rs: OutputPin, En: OutputPin<Error = Rs::Error>, Data: DataPins<Rs::Error>, Delay>
    Gpio<Rs, En, Data, Delay>
{
    /// `data` is `(d4, d5, d6, d7)`, or all eight from `d0`.
    pub const fn new(rs: Rs, e: En, data: Data, delay: Delay) -> Self {
        Self::from_pins(rs, e, data, delay, NoPin, NoPin, NoPin)
    }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Gpio<Rs, En, Data, Delay, Rw, E2, Light>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
    Rw: OptionalPin<Rs::Error>,
    E2: OptionalPin<Rs::Error>,
    Light: OptionalPin<Rs::Error>,
{
    /// As [`new`](Gpio::new) with [`with_rw`](Self::with_rw), [`with_e2`](Self::with_e2) and
    /// [`with_backlight`](Self::with_backlight), for a `const` or a `static`. Those three change the
    /// wire's type, which Rust does not allow there. Pass [`NoPin`] for a line that is not wired.
    pub const fn from_pins(
        rs: Rs,
        e: En,
        data: Data,
        delay: Delay,
        rw: Rw,
        e2: E2,
        backlight: Light,
    ) -> Self {
        let parts = Parts { rs, e, data, delay, rw, e2, backlight };
        Self { parts, pulse: Pulse::DEFAULT, has_backlight: Light::WIRED }
    }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Gpio<Rs, En, Data, Delay, Rw, E2, Light> {
    /// Adds R/W. The wire then polls the busy flag instead of waiting blind, unless its
    /// [delay](Self::with_delay_profile) is too coarse to gain by that, and it can read.
    ///
    /// The module drives the data lines during a read, so they must be open-drain pins with
    /// pull-ups of 10 kΩ or less, and tolerate the module's voltage.
    pub fn with_rw<P: OutputPin>(self, rw: P) -> Gpio<Rs, En, Data, Delay, P, E2, Light> {
        let Parts { rs, e, data, delay, e2, backlight, .. } = self.parts;
        Gpio {
            parts: Parts { rs, e, data, delay, rw, e2, backlight },
            pulse: self.pulse,
            has_backlight: self.has_backlight,
        }
    }

    /// Adds the E line of a 40x4's lower half.
    pub fn with_e2<P: OutputPin>(self, e2: P) -> Gpio<Rs, En, Data, Delay, Rw, P, Light> {
        let Parts { rs, e, data, delay, rw, backlight, .. } = self.parts;
        Gpio {
            parts: Parts { rs, e, data, delay, rw, e2, backlight },
            pulse: self.pulse,
            has_backlight: self.has_backlight,
        }
    }

    /// Adds a pin that is high while the backlight is on.
    pub fn with_backlight<P: OutputPin>(
        self,
        backlight: P,
    ) -> Gpio<Rs, En, Data, Delay, Rw, E2, P> {
        let Parts { rs, e, data, delay, rw, e2, .. } = self.parts;
        Gpio {
            parts: Parts { rs, e, data, delay, rw, e2, backlight },
            pulse: self.pulse,
            has_backlight: true,
        }
    }

    /// Overrides the shape of a pulse.
    #[must_use]
    pub const fn with_pulse(mut self, pulse: PulseTiming) -> Self {
        self.pulse = self.pulse.with_timing(pulse);
        self
    }

    /// Says what the delay is really like. An exact one makes the wire 4% faster, and with a
    /// coarse one a budget holds only once the wire knows.
    #[must_use]
    pub const fn with_delay_profile(mut self, profile: DelayProfile) -> Self {
        self.pulse = self.pulse.with_delay(profile);
        self
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> Parts<Rs, En, Data, Delay, Rw, E2, Light> {
        self.parts
    }
}
