//! The chips of dimmable backlights, as far as the makers' drivers use them. All are dark at power-on.

use crate::parts::LightChip;
use lcdtui::Rgb;

#[derive(Clone, Copy)]
pub(super) struct Light {
    chip: LightChip,
    registers: [u8; 0x30],
    /// The SN3193's level, as of its last update.
    shown: u8,
    pointer: Option<u8>,
}

impl Light {
    pub(super) const fn at_power_on(chip: LightChip) -> Self {
        let mut registers = [0; 0x30];
        match chip {
            // Asleep, with the group at full.
            LightChip::Pca9633 { .. } => (registers[0x00], registers[0x06]) = (0x11, 0xFF),
            // Shut down, with every output allowed.
            LightChip::Sn3193 => (registers[0x00], registers[0x1D]) = (0x01, 0x07),
            // Switched off, with each channel set to 10 mA.
            LightChip::Sgm31323 => [registers[0x06], registers[0x07], registers[0x08]] = [0x4F; 3],
            LightChip::Unnamed => {}
        }
        Self { chip, registers, shown: 0, pointer: None }
    }

    pub(super) const fn start(&mut self) {
        self.pointer = None;
    }

    /// Says whether the byte is acknowledged. A reset is not: the KTD2026, whose registers the
    /// SGM31323 has, resets before it can answer. The SN3193 is assumed to do the same.
    pub(super) fn write(&mut self, byte: u8) -> bool {
        match (self.chip, self.pointer, byte) {
            (_, None, _) => self.pointer = Some(byte),
            (LightChip::Sgm31323, Some(0x00), 0x07) | (LightChip::Sn3193, Some(0x2F), _) => {
                *self = Self::at_power_on(self.chip);
                return false;
            }
            (LightChip::Sn3193, Some(0x07), _) => self.shown = self.get(0x04),
            (_, Some(register), _) => {
                if let Some(value) = self.registers.get_mut(usize::from(register)) {
                    *value = byte;
                }
            }
        }
        true
    }

    fn get(&self, register: u8) -> u8 {
        self.registers.get(usize::from(register)).copied().unwrap_or(0)
    }

    pub(super) fn color(&self) -> Rgb {
        // Two bits of a register for each output.
        let mode = |register, output: u8| self.get(register) >> (2 * output) & 0b11;
        let [red, green, blue] = match self.chip {
            LightChip::Pca9633 { is_mono } => {
                let outputs = if is_mono { [0; 3] } else { [2, 1, 0] };
                outputs.map(|output| match mode(0x08, output) {
                    _ if self.get(0x00) & 0x10 != 0 => 0,
                    0 => 0,
                    1 => u8::MAX,
                    _ => self.get(0x02 + output),
                })
            }
            LightChip::Sgm31323 => [0, 1, 2].map(|output| {
                // There are 192 currents, and the lowest still glows.
                let current = u16::from(self.get(0x06 + output)) + 1;
                let level = u8::try_from(current * 255 / 192).unwrap_or(u8::MAX);
                if mode(0x04, output) == 1 { level } else { 0 }
            }),
            LightChip::Sn3193 => {
                let is_on = self.get(0x00) & 0x21 == 0x20 && self.get(0x1D) & 1 != 0;
                [if is_on { self.shown } else { 0 }; 3]
            }
            LightChip::Unnamed => [1, 2, 3].map(|register| self.get(register)),
        };
        Rgb::new(red, green, blue)
    }
}
