//! A driver of bare pins, with the data sheet's bytes, that shares no code with lcdtui's.

use lcdtui::Geometry;
use lcdtui_emulator::Signal::{D0, D1, D2, D3, D4, D5, D6, D7, E, Rs, Rw};
use lcdtui_emulator::{Emulator, Module, Signal, Start};

const DATA: [Signal; 8] = [D0, D1, D2, D3, D4, D5, D6, D7];

pub struct Raw {
    pub emulator: Emulator,
    eight_bit: bool,
}

impl Raw {
    /// A cleared module that is on, in two-line mode unless it has one row.
    pub fn new(geometry: impl Into<Geometry>, eight_bit: bool) -> Self {
        let geometry = geometry.into();
        let start = if eight_bit { Start::EightBit } else { Start::FourBit };
        let raw = Self::on(Emulator::new(geometry).with_start(start), eight_bit);
        let function = 0x20 | u8::from(eight_bit) << 4 | u8::from(geometry.is_two_line()) << 3;
        raw.commands(&[function, 0x0C, 0x01]);
        raw
    }

    /// An idle module in 8-bit mode.
    pub fn module(module: Module) -> Self {
        let emulator = Emulator::new(lcdtui::LCD_8X2).with_module(module);
        Self::on(emulator.with_start(Start::EightBit), true)
    }

    pub fn on(emulator: Emulator, eight_bit: bool) -> Self {
        Self { emulator, eight_bit }
    }

    /// One legal pulse, 2 µs long, whose E falls 1 µs before the end. Gives the data lines.
    pub fn pulse(&self, rs: bool, rw: bool, bits: u8) -> u8 {
        let emulator = &self.emulator;
        emulator.set_pins(&[(Rs, rs), (Rw, rw)]);
        emulator.set_pins(&[0, 1, 2, 3, 4, 5, 6, 7].map(|bit| (DATA[bit], bits >> bit & 1 == 1)));
        emulator.advance_ns(500);
        emulator.set_pins(&[(E, true)]);
        emulator.advance_ns(500);
        let seen =
            DATA.iter().rev().fold(0, |byte, &pin| byte << 1 | u8::from(emulator.is_high(pin)));
        emulator.set_pins(&[(E, false)]);
        emulator.advance_ns(1000);
        seen
    }

    /// One transfer, with no wait after it.
    pub fn transfer(&self, rs: bool, rw: bool, byte: u8) -> u8 {
        if self.eight_bit {
            return self.pulse(rs, rw, byte);
        }
        self.pulse(rs, rw, byte | 0x0F) & 0xF0 | self.pulse(rs, rw, byte << 4 | 0x0F) >> 4
    }

    pub fn commands(&self, bytes: &[u8]) {
        for &byte in bytes {
            self.transfer(false, false, byte);
            self.emulator.advance_ns(2_200_000);
        }
    }

    pub fn write(&self, bytes: &[u8]) {
        for &byte in bytes {
            self.transfer(true, false, byte);
            self.emulator.advance_ns(62_000);
        }
    }

    pub fn status(&self) -> u8 {
        self.transfer(false, true, 0xFF)
    }

    pub fn read(&self) -> u8 {
        let byte = self.transfer(true, true, 0xFF);
        self.emulator.advance_ns(62_000);
        byte
    }
}
