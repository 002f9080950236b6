//! The contrast of an ST7032 or an ST7036.

use crate::scale::Scale;

/// A contrast of six bits. The high two are in the power command (5x), and the low four in the
/// contrast command (7x). Between the two commands, the chip holds half of the old value and half of
/// the new, so their order matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SplitContrast {
    scale: Scale,
    /// The power command, without its bits of contrast.
    power: u8,
    value: u8,
}

impl SplitContrast {
    pub(super) const fn new(scale: Scale, power: u8) -> Self {
        Self { scale, power, value: scale.usual }
    }

    /// Takes the application's contrast, and gives the commands for it if the value changes. The
    /// value between the two is never above both the old and the new.
    pub(super) fn change(&mut self, contrast: Option<u8>) -> Option<[u8; 2]> {
        let old = core::mem::replace(&mut self.value, self.scale.value(contrast));
        (self.value != old).then(|| self.commands(self.value > old))
    }

    /// The commands for a chip that holds any safe value. The value between the two is safe too.
    ///
    /// If the new high bits are below those of the highest safe value, any low bits are safe with
    /// them, so they go first. If not, the new low bits are safe with any high bits that the chip
    /// can hold.
    pub(super) const fn commands_from_unknown(self) -> [u8; 2] {
        self.commands(self.value >> 4 == self.scale.most >> 4)
    }

    const fn commands(self, low_bits_first: bool) -> [u8; 2] {
        let low = 0x70 | self.value & 0x0F;
        let high = self.power | self.value >> 4;
        if low_bits_first { [low, high] } else { [high, low] }
    }
}
