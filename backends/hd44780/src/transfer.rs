//! What a wire is given.

use crate::{Register, Timing};

/// What a [`Transfer`] does to the lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Action {
    /// Nothing.
    Wait,
    /// The lines are in an unknown state. Lower E, before any other line, and set the backlight.
    Release,
    /// Set the backlight, or do one of the wire's [chores](crate::Wiring::CHORES).
    Backlight,
    /// One pulse of E, whatever the width of the bus. A 4-bit bus carries the high nibble.
    Pulse(u8),
    /// One pulse on an 8-bit bus. On a 4-bit bus two, with the high nibble first.
    Byte(u8),
}

/// One write to the module, and the wait that must follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Transfer {
    /// What to do.
    pub action: Action,
    /// The level of RS.
    pub register: Register,
    /// The E lines to pulse: bit 0 for the first controller, bit 1 for the second.
    pub enables: u8,
    /// Whether the backlight is on.
    pub backlight: bool,
    /// Whether the busy flag can be trusted to end the wait early.
    pub may_poll: bool,
    /// The time from the last fall of E to the next. It is zero after a pulse only where the next
    /// transfer is a long wait.
    pub wait_us: u16,
    /// For a wire that has [chores](crate::Wiring::CHORES): whether this [`Action::Release`] starts
    /// a repair or a take-over. The chores must then not put the light out, even for a moment.
    pub is_repair: bool,
}

/// The E line of a controller.
pub(crate) const fn enable(controller: u8) -> u8 {
    if controller == 0 { 0b01 } else { 0b10 }
}

impl Transfer {
    pub(crate) const fn idle(backlight: bool) -> Self {
        Self {
            action: Action::Wait,
            register: Register::Instruction,
            enables: 0,
            backlight,
            may_poll: false,
            wait_us: 0,
            is_repair: false,
        }
    }

    pub(crate) const fn is_idle(&self) -> bool {
        matches!(self.action, Action::Wait) && self.wait_us == 0
    }

    pub(crate) const fn set_instruction(
        &mut self,
        (register, byte): (Register, u8),
        controller: u8,
        timing: &Timing,
    ) {
        self.action = Action::Byte(byte);
        self.register = register;
        self.may_poll = true;
        self.enables = enable(controller);
        self.wait_us = timing.after(register, byte);
    }

    /// What a 4-bit bus carries: none, one or two nibbles, each in the low four bits.
    pub fn nibbles(&self) -> impl Iterator<Item = u8> + use<> {
        let (byte, count) = match self.action {
            Action::Pulse(byte) => (byte, 1),
            Action::Byte(byte) => (byte, 2),
            Action::Wait | Action::Release | Action::Backlight => (0, 0),
        };
        (0..count).map(move |nibble: u8| if nibble == 0 { byte >> 4 } else { byte & 0x0F })
    }
}

/// One read from the module, and the wait that must follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Read {
    /// The level of RS.
    pub register: Register,
    /// The E line to pulse, as in [`Transfer::enables`]. Exactly one bit is set.
    pub enables: u8,
    /// The time from the last fall of E to the next.
    pub wait_us: u16,
}
