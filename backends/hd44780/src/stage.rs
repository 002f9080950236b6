//! One row of a start-up table.

use crate::{Timing, instruction::is_clear_or_home};
use lcdtui::Reset;

/// One step of a controller's start-up, with the wait that follows it.
///
/// It is part of every start-up and every repair. See [`Family::with_setup`](crate::Family::with_setup).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Stage {
    pub(crate) op: Op,
    pub(crate) wait: Wait,
    occasions: Occasions,
}

/// The unit of a pause. Its length then fits a byte, which matters on AVR, where tables are in RAM.
pub(crate) const PAUSE_UNIT_MS: u16 = 10;

/// What a stage sends. A Function Set gains the bits for the width of the bus and for the lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Nothing,
    Release,
    /// One pulse of E, whatever the width of the bus.
    Pulse(u8),
    Command(u8),
    Data(u8),
    /// The family's setting of this number, as a command or as data.
    Setting(u8),
    DataSetting(u8),
    /// Nothing, for so many [`PAUSE_UNIT_MS`].
    Pause(u8),
}

/// Which figure of the [`Timing`] follows a stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    Command,
    SecondSync,
    Clear,
    FirstSync,
    PowerOn,
}

impl Wait {
    /// Whether it takes milliseconds. A budgeted flush then returns, and the caller does the waiting.
    pub(crate) const fn is_long(self) -> bool {
        !matches!(self, Self::Command | Self::SecondSync)
    }

    pub(crate) fn us(self, timing: &Timing) -> u16 {
        match self {
            Self::Command => timing.command,
            Self::SecondSync => timing.second_sync,
            Self::Clear => timing.clear,
            Self::FirstSync => timing.first_sync.max(timing.clear),
            Self::PowerOn => timing.power_on,
        }
    }
}

/// When a stage is sent, as a set of bits. The last two bits are conditions, not occasions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Occasions(u8);

impl Occasions {
    pub(crate) const START: Self = Self(1);
    pub(crate) const RECOVER: Self = Self(2);
    pub(crate) const REPAIR: Self = Self(4);
    /// The contrast has changed.
    pub(crate) const CONTRAST: Self = Self(8);
    const FOUR_BIT: Self = Self(16);
    const BETWEEN_MODES: Self = Self(32);

    /// Power may have just come on.
    pub(crate) const COLD: Self = Self::START.or(Self::RECOVER);
    /// The memory is kept.
    pub(crate) const WARM: Self = Self::RECOVER.or(Self::REPAIR);
    pub(crate) const RESET: Self = Self::COLD.or(Self::REPAIR);

    pub(crate) const fn of(reset: Reset) -> Self {
        match reset {
            Reset::Start => Self::START,
            Reset::Recover => Self::RECOVER,
            Reset::Repair => Self::REPAIR,
        }
    }

    const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    const fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl Stage {
    /// A byte for the instruction register. A Function Set, 20 to 3F, gains the bits for the width
    /// of the bus and for two lines. Clear and Home, 01 to 03, get their long wait.
    ///
    /// The driver clears the display itself. A Clear here would also blank it in every repair.
    pub const fn command(byte: u8) -> Self {
        Self::new(
            Op::Command(byte),
            if is_clear_or_home(byte) { Wait::Clear } else { Wait::Command },
        )
    }

    /// A byte for the data register, as some commands take their argument.
    pub const fn data(byte: u8) -> Self {
        Self::new(Op::Data(byte), Wait::Command)
    }

    /// A wait for power to settle. A budgeted flush returns during it, and a repair leaves it out.
    /// It is rounded up to 10 ms. For more than 2,550 ms, use several.
    pub const fn pause_ms(ms: u16) -> Self {
        let [units, overflow] = ms.div_ceil(PAUSE_UNIT_MS).to_le_bytes();
        Self::new(Op::Pause(if overflow > 0 { u8::MAX } else { units }), Wait::Command)
            .only(Occasions::COLD)
    }

    pub(crate) const fn setting(number: u8) -> Self {
        Self::new(Op::Setting(number), Wait::Command)
    }

    pub(crate) const fn new(op: Op, wait: Wait) -> Self {
        Self { op, wait, occasions: Occasions::RESET }
    }

    /// Sets the kinds of reset that it is part of.
    pub(crate) const fn only(mut self, occasions: Occasions) -> Self {
        self.occasions.0 = self.occasions.0 & !Occasions::RESET.0 | occasions.0;
        self
    }

    /// Makes it part of a change of contrast too.
    pub(crate) const fn and_for_contrast(mut self) -> Self {
        self.occasions = self.occasions.or(Occasions::CONTRAST);
        self
    }

    /// Leaves it out where the wire carries whole bytes.
    pub(crate) const fn four_bit_only(mut self) -> Self {
        self.occasions = self.occasions.or(Occasions::FOUR_BIT);
        self
    }

    /// Marks a pulse after which a running controller on a 4-bit bus is in a visibly wrong mode, until
    /// the next stages put it right.
    pub(crate) const fn between_modes(mut self) -> Self {
        self.occasions = self.occasions.or(Occasions::BETWEEN_MODES);
        self
    }

    pub(crate) const fn is_between_modes(self) -> bool {
        self.occasions.has(Occasions::BETWEEN_MODES)
    }

    pub(crate) const fn applies(self, occasion: Occasions, eight_bit: bool) -> bool {
        self.occasions.has(occasion) && !(eight_bit && self.occasions.has(Occasions::FOUR_BIT))
    }
}
