//! The instruction set: memory and modes, without time.

use super::{extension::Extension, layout::Layout};
use crate::{Opcode, noise::Noise};
use lcdtui::Address;

/// The DDRAM of the largest controller.
const BYTES: usize = 128;

#[derive(Clone)]
#[expect(clippy::struct_excessive_bools, reason = "these are the data sheet's mode bits")]
pub(crate) struct Registers {
    pub(crate) extension: Extension,
    ddram: [u8; BYTES],
    pub(crate) cgram: [u8; 64],
    pub(crate) counter: u8,
    pub(crate) in_cgram: bool,
    /// What the next read of data returns.
    pub(crate) data: u8,
    /// How many cells the display has moved left.
    pub(crate) shift: u8,
    pub(crate) increments: bool,
    pub(crate) entry_shifts: bool,
    pub(crate) on: bool,
    pub(crate) underline: bool,
    pub(crate) blink: bool,
    pub(crate) eight_bit: bool,
    pub(crate) two_lines: bool,
    pub(crate) tall_font: bool,
}

impl Registers {
    pub(crate) fn at_power_on(extension: Extension, noise: &mut Noise) -> Self {
        Self {
            extension,
            ddram: [b' '; BYTES],
            cgram: core::array::from_fn(|_| noise.byte()),
            counter: 0,
            in_cgram: false,
            data: b' ',
            shift: 0,
            increments: true,
            entry_shifts: false,
            on: false,
            underline: false,
            blink: false,
            eight_bit: true,
            two_lines: false,
            tall_font: false,
        }
    }

    pub(crate) const fn address(&self) -> Address {
        if self.in_cgram { Address::Cgram(self.counter) } else { Address::Ddram(self.counter) }
    }

    const fn layout(&self) -> Layout {
        self.extension.layout(self.two_lines)
    }

    const fn place(&self, address: u8) -> Option<u8> {
        self.layout().place(address)
    }

    pub(crate) fn ddram_mut(&mut self) -> &mut [u8] {
        let bytes = self.layout().bytes().into();
        self.ddram.get_mut(..bytes).unwrap_or_default()
    }

    pub(crate) const fn is_defined(&self) -> bool {
        self.in_cgram || self.place(self.counter).is_some()
    }

    pub(crate) const fn lines(&self) -> u8 {
        self.layout().lines()
    }

    /// The address that shows in the cell which has this address without a shift.
    pub(crate) fn shifted(&self, address: u8) -> Option<u8> {
        self.layout().shifted(address, self.shift)
    }

    pub(crate) fn code(&self, address: u8) -> Option<u8> {
        self.ddram.get(usize::from(self.place(address)?)).copied()
    }

    fn byte(&mut self) -> Option<&mut u8> {
        if self.in_cgram {
            self.cgram.get_mut(usize::from(self.counter))
        } else {
            let place = self.place(self.counter)?;
            self.ddram.get_mut(usize::from(place))
        }
    }

    fn step(&mut self, up: bool) {
        let next = if up { self.counter.wrapping_add(1) } else { self.counter.wrapping_sub(1) };
        self.counter = match self.place(self.counter) {
            _ if self.in_cgram => next & 0x3F,
            Some(place) => self.layout().address(self.layout().stepped(place, up)),
            None => next & 0x7F,
        };
    }

    fn load(&mut self) {
        self.data = self.byte().map_or(b' ', |byte| *byte);
    }

    pub(crate) fn write(&mut self, value: u8) {
        self.data = value;
        if let Some(byte) = self.byte() {
            *byte = value;
        }
        if self.entry_shifts && !self.in_cgram {
            self.shift = self.layout().stepped(self.shift, self.increments);
        }
        self.step(self.increments);
    }

    pub(crate) fn finish_read(&mut self) {
        self.step(self.increments);
        self.load();
    }

    /// Carries out a command. The byte 00 is none.
    pub(crate) fn command(&mut self, byte: u8) -> Option<Opcode> {
        let bit = |number: u8| byte >> number & 1 != 0;
        Some(match byte {
            0x00 => return None,
            0x01 => {
                (self.counter, self.in_cgram, self.shift) = (0, false, 0);
                (self.ddram, self.increments) = ([b' '; BYTES], true);
                Opcode::Clear
            }
            0x02..=0x03 => {
                (self.counter, self.in_cgram, self.shift) = (0, false, 0);
                Opcode::Home
            }
            0x04..=0x07 => {
                (self.increments, self.entry_shifts) = (bit(1), bit(0));
                Opcode::EntryMode
            }
            0x08..=0x0F => {
                (self.on, self.underline, self.blink) = (bit(2), bit(1), bit(0));
                Opcode::DisplayControl
            }
            0x10..=0x17 => {
                self.step(bit(2));
                self.load();
                Opcode::Shift
            }
            0x18..=0x1F => {
                self.shift = self.layout().stepped(self.shift, !bit(2));
                Opcode::Shift
            }
            0x20..=0x3F => {
                (self.eight_bit, self.two_lines, self.tall_font) = (bit(4), bit(3), bit(2));
                self.extension.function_set(byte);
                Opcode::FunctionSet
            }
            0x40..=0x7F => {
                (self.counter, self.in_cgram) = (byte & 0x3F, true);
                self.load();
                Opcode::SetCgramAddress
            }
            0x80..=0xFF => {
                (self.counter, self.in_cgram) = (byte & 0x7F, false);
                self.load();
                Opcode::SetDdramAddress
            }
        })
    }
}
