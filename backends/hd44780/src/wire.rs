//! What a wire does.

use crate::{Lighting, Read, Transfer};

/// The facts about a wire that its blocking and async forms share.
pub trait Wiring {
    /// Whether the wire carries a byte in one go, instead of as two nibbles.
    const EIGHT_BIT: bool = false;

    /// The most *chores* that the wire can have. A chore is one write to a register of the wire's own
    /// chips, such as an expander or a backlight chip.
    ///
    /// After each [`Action::Release`](crate::Action::Release) the wire gets this many transfers of
    /// [`Action::Backlight`](crate::Action::Backlight). It does one chore in each, so a budget holds.
    const CHORES: u8 = 0;

    /// The most bus time that a transfer takes when its wait is at most `wait_us`.
    fn cost(&self, wait_us: u16) -> Cost;

    /// Whether one write of data is strictly cheaper than one command between two writes of data.
    fn rewrites_gaps(&self, data_wait_us: u16) -> bool {
        let _ = data_wait_us;
        false
    }

    /// Whether the wire can switch the backlight.
    fn switches_backlight(&self) -> bool {
        true
    }

    /// Whether the wire can dim the backlight.
    fn dims_backlight(&self) -> bool {
        false
    }

    /// Whether the backlight's own chip has failed, while the controller still answers.
    ///
    /// Such a wire carries out all its transfers, and only then returns the light's error. The
    /// driver does not start the controller again, and tries the light's [chores](Self::CHORES)
    /// after the text in each flush.
    fn is_light_missing(&self) -> bool {
        false
    }

    /// Tells a wire that has [chores](Self::CHORES) what the backlight is to be, before each flush.
    /// It answers with the number of writes that are now due, and gets a transfer for each.
    fn set_lighting(&mut self, lighting: Lighting) -> u8 {
        let _ = lighting;
        0
    }
}

/// Carries transfers to the module's pins.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking wire",
    note = "its pins, bus and delay must implement the traits of `embedded-hal` 1",
    note = "with `embedded-hal-async`, use `flush_async`"
)]
pub trait Wire: Wiring {
    /// What the bus reports.
    type Error;

    /// Carries out every transfer, in order, each followed by its wait.
    ///
    /// A wire may batch transfers, and may count the time that it needs anyway towards a wait. When
    /// it returns, everything must have reached the pins. Some delays cannot wait for 0.
    ///
    /// # Errors
    /// When the bus fails. The driver then starts again with [`Action::Release`](crate::Action::Release).
    fn send(&mut self, transfers: impl Iterator<Item = Transfer>) -> Result<(), Self::Error>;
}

/// A [`Wire`] that awaits its bus. Dropping the future counts as an error.
pub trait AsyncWire: Wiring {
    /// What the bus reports.
    type Error;

    /// As [`Wire::send`].
    fn send(
        &mut self,
        transfers: impl Iterator<Item = Transfer>,
    ) -> impl Future<Output = Result<(), Self::Error>>;
}

/// A [`Wire`] with the R/W line.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read the display",
    note = "reading needs the R/W line: see `Gpio::with_rw`; without it, use `repair_every`"
)]
pub trait ReadWire: Wire {
    /// Reads one byte, and then waits.
    ///
    /// # Errors
    /// When the bus fails.
    fn read(&mut self, read: Read) -> Result<u8, Self::Error>;
}

/// A [`ReadWire`] that awaits its bus.
pub trait AsyncReadWire: AsyncWire {
    /// As [`ReadWire::read`].
    fn read(&mut self, read: Read) -> impl Future<Output = Result<u8, Self::Error>>;
}

/// Upper bounds on bus time, from which the driver works out what fits a budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Cost {
    pub(crate) transfer_us: u32,
    pub(crate) send_us: u32,
}

impl Cost {
    /// The time of one transfer, with its wait.
    pub const fn per_transfer(transfer_us: u32) -> Self {
        Self { transfer_us, send_us: 0 }
    }

    /// Adds a time that each call of `send` takes once, such as a bus address.
    pub const fn per_send(mut self, send_us: u32) -> Self {
        self.send_us = send_us;
        self
    }
}
