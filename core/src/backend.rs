//! What a backend does, and the steps that it is given.

use crate::{Cursor, Steps};

/// Carries the planner's steps to the glass.
///
/// For an HD44780 on other wiring, write a wire for `lcdtui-hd44780` instead: it is far less work.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking lcdtui backend",
    note = "wrap a wire in the controller's driver: `Hd44780::new(Pcf8574::new(i2c, delay))`",
    note = "with an async bus or delay, use `flush_async`"
)]
pub trait Backend {
    /// What the bus reports.
    type Error;

    /// Takes steps and carries them out, in order.
    ///
    /// Every step that was taken must be on its way to the glass when this returns `Ok`. Without a
    /// [budget](Steps::budget_us), take them all. With one, take as many as fit, and at least one.
    ///
    /// # Errors
    /// When the bus fails. The planner then trusts nothing, and starts with [`Reset::Recover`].
    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Self::Error>;
}

/// A [`Backend`] that awaits its bus. Dropping the future counts as an error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async lcdtui backend",
    note = "wrap a wire in the controller's driver: `Hd44780::new(Pcf8574::new(i2c, delay))`",
    note = "the bus and the delay must implement the traits of `embedded-hal-async`"
)]
pub trait AsyncBackend {
    /// What the bus reports.
    type Error;

    /// As [`Backend::send`].
    fn send(&mut self, steps: &mut Steps<'_>) -> impl Future<Output = Result<(), Self::Error>>;
}

/// A [`Backend`] that can read the controller, for [`Display::check`](crate::Display::check).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read the display",
    note = "reading needs the R/W line; without it, use `repair_every`"
)]
pub trait ReadBackend: Backend {
    /// Whether the controller holds what the sample says. Leaves the address counter as it was.
    ///
    /// # Errors
    /// When the bus fails.
    fn holds(&mut self, sample: &Sample) -> Result<bool, Self::Error>;
}

/// A [`ReadBackend`] that awaits its bus.
pub trait AsyncReadBackend: AsyncBackend {
    /// As [`ReadBackend::holds`].
    fn holds(&mut self, sample: &Sample) -> impl Future<Output = Result<bool, Self::Error>>;
}

impl<B: Backend + ?Sized> Backend for &mut B {
    type Error = B::Error;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), B::Error> {
        B::send(self, steps)
    }
}

impl<B: AsyncBackend + ?Sized> AsyncBackend for &mut B {
    type Error = B::Error;

    fn send(&mut self, steps: &mut Steps<'_>) -> impl Future<Output = Result<(), B::Error>> {
        B::send(self, steps)
    }
}

impl<B: ReadBackend + ?Sized> ReadBackend for &mut B {
    fn holds(&mut self, sample: &Sample) -> Result<bool, B::Error> {
        B::holds(self, sample)
    }
}

impl<B: AsyncReadBackend + ?Sized> AsyncReadBackend for &mut B {
    fn holds(&mut self, sample: &Sample) -> impl Future<Output = Result<bool, B::Error>> {
        B::holds(self, sample)
    }
}

/// One thing to do to the controller that [`Steps::controller`] names.
///
/// A backend may ignore any kind of step that is added later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Step {
    /// Bring every controller to a known state, with its address counter at DDRAM address 0.
    Reset(Reset),
    /// Move the address counter, and with it the cursor.
    Seek(Address),
    /// Write at the address counter, which is at `address` and then moves on by one.
    Write {
        /// Where the counter is, for backends that do not keep one.
        address: Address,
        /// In DDRAM a character code, where 0 to 7 are the slots. In CGRAM a row of dots.
        value: u8,
    },
    /// Show or hide the characters and the cursor.
    Mode {
        /// Whether the characters show.
        visible: bool,
        /// The cursor, which is at the address counter.
        cursor: Cursor,
    },
    /// Switch the backlight.
    Backlight(bool),
}

/// How much a [`Step::Reset`] may assume, and must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Reset {
    /// The first flush. Power may have just come on. Fill DDRAM with spaces, and hide it.
    Start,
    /// After an error. Power may have just come back. Everything is written again afterwards.
    Recover,
    /// The start of a repair cycle. Change nothing that shows on a healthy display.
    Repair,
}

/// A place in a controller's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Address {
    /// A cell. [`Geometry::address`](crate::Geometry::address) says which.
    Ddram(u8),
    /// A row of a glyph: eight times the slot, plus the row.
    Cgram(u8),
}

/// A few bytes that a healthy controller holds.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// The controller to read.
    pub controller: u8,
    /// Where its address counter is, if the planner knows.
    pub counter: Option<Address>,
    /// The address of the first byte.
    pub start: Address,
    pub(crate) values: [u8; Self::CAPACITY as usize],
    pub(crate) len: u8,
}

impl Sample {
    pub(crate) const CAPACITY: u8 = 4;

    /// The bytes from `start` on. Only the low five bits of a CGRAM row count.
    #[must_use]
    pub fn values(&self) -> &[u8] {
        self.values.get(..self.len.into()).unwrap_or_default()
    }
}
