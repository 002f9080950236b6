//! How long the controller takes.

use crate::{Register, instruction::is_clear_or_home};

/// The waits that the driver allows the controller, in microseconds.
///
/// The default covers an oscillator as slow as 190 kHz. The often quoted 1.52 ms and 37 µs hold
/// only at 270 kHz or faster. Some clones need more still:
///
/// ```
/// let slow_clone = lcdtui_hd44780::Timing::DEFAULT.clear_us(4100).command_us(100).data_us(100);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Timing {
    pub(crate) power_on: u16,
    pub(crate) first_sync: u16,
    pub(crate) second_sync: u16,
    pub(crate) clear: u16,
    pub(crate) command: u16,
    pub(crate) data: u16,
}

impl Timing {
    /// 41 ms after power-on, 4.1 ms and 100 µs to synchronise, 2.2 ms for Clear and Home, 56 µs for
    /// other commands, and 62 µs for data.
    pub const DEFAULT: Self = Self {
        power_on: 41_000,
        first_sync: 4100,
        second_sync: 100,
        clear: 2200,
        command: 56,
        data: 62,
    };

    /// The wait for power to settle.
    pub const fn power_on_us(mut self, wait: u16) -> Self {
        self.power_on = wait;
        self
    }

    /// The waits after the first and the second nibble of the start-up sequence.
    pub const fn sync_us(mut self, first: u16, second: u16) -> Self {
        self.first_sync = first;
        self.second_sync = second;
        self
    }

    /// The wait after Clear and Home.
    pub const fn clear_us(mut self, wait: u16) -> Self {
        self.clear = wait;
        self
    }

    /// The wait after any other command.
    pub const fn command_us(mut self, wait: u16) -> Self {
        self.command = wait;
        self
    }

    /// The wait after a read or a write of data.
    pub const fn data_us(mut self, wait: u16) -> Self {
        self.data = wait;
        self
    }

    pub(crate) const fn after(&self, register: Register, byte: u8) -> u16 {
        match register {
            Register::Data => self.data,
            Register::Instruction if is_clear_or_home(byte) => self.clear,
            Register::Instruction => self.command,
        }
    }

    /// The longest wait that a budgeted flush does itself, and does not leave to its caller.
    pub(crate) fn longest_short(&self) -> u16 {
        self.second_sync.max(self.command).max(self.data)
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::DEFAULT
    }
}
