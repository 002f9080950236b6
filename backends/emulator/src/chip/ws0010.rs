//! The WS0010: a power switch, a graphics mode, and its own way to resynchronise.

use crate::noise::Noise;

#[derive(Clone, Copy)]
pub(crate) struct Ws0010 {
    /// How many nibbles of 0 have come in a row.
    zeros: u8,
    powered: bool,
    graphics: bool,
}

impl Ws0010 {
    /// The data sheet has the power both on and off here, so this assumes off.
    pub(super) const AT_POWER_ON: Self = Self { zeros: 0, powered: false, graphics: false };

    pub(super) const fn set_running(&mut self) {
        self.powered = true;
    }

    pub(super) fn corrupt(&mut self, noise: &mut Noise) {
        (self.powered, self.graphics) = (noise.flag(), noise.flag());
    }

    /// Watches D7 to D4 at each pulse, where `None` is no command. After five 0s, a 2 or a 3 stands
    /// alone, and this says whether it chooses eight bits.
    pub(super) fn resynchronises(&mut self, nibble: Option<u8>) -> Option<bool> {
        let zeros = self.zeros;
        self.zeros = if nibble == Some(0) { zeros.saturating_add(1) } else { 0 };
        nibble.filter(|nibble| zeros >= 5 && matches!(nibble, 2 | 3)).map(|nibble| nibble == 3)
    }

    /// Says whether a command is the one for mode and power, which is a Shift with its low bits set.
    pub(super) const fn takes(&mut self, byte: u8) -> bool {
        let is_mode = byte & 0xF3 == 0x13;
        if is_mode {
            (self.graphics, self.powered) = (byte & 0x08 != 0, byte & 0x04 != 0);
        }
        is_mode
    }

    /// Graphics are not modelled: they show as a blank screen.
    pub(super) const fn drives_glass(&self) -> bool {
        self.powered && !self.graphics
    }
}
