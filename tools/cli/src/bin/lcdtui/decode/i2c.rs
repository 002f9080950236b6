//! The bytes on an I2C bus, from the levels of SDA and SCL.

use super::pins::{SCL, SDA};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Address,
    Write,
    Read,
}

/// A byte, at the clock of its acknowledge.
#[derive(Clone, Copy)]
pub struct Byte {
    pub time_ns: i64,
    pub kind: Kind,
    /// The 7-bit address of its transaction.
    pub address: u8,
    pub value: u8,
    pub is_acknowledged: bool,
    /// From the first rise of SCL to the ninth.
    pub eight_clocks_ns: u64,
}

#[derive(Default)]
pub struct I2cDecoder {
    levels: Option<u16>,
    /// What the next byte is, from a start condition to a stop.
    expected: Option<Kind>,
    address: u8,
    value: u8,
    bits: u8,
    first_clock_ns: i64,
    /// How many bytes a start or a stop has cut short.
    pub broken_bytes: u64,
    /// The clocks outside any transaction, as in one that began before the capture.
    pub stray_clocks: u64,
}

impl I2cDecoder {
    pub fn step(&mut self, time_ns: i64, levels: u16) -> Option<Byte> {
        let before = self.levels.replace(levels)?;
        let sda = levels & SDA != 0;
        // Where both lines change in one sample, SDA is taken to have changed while SCL was low.
        if before & levels & SCL != 0 && (before ^ levels) & SDA != 0 {
            // SCL rises once before a stop or a repeated start.
            self.broken_bytes += u64::from(self.bits > 1);
            self.bits = 0;
            self.expected = (!sda).then_some(Kind::Address);
        }
        if !before & levels & SCL == 0 {
            return None;
        }
        let Some(kind) = self.expected else {
            self.stray_clocks += 1;
            return None;
        };
        if self.bits == 0 {
            self.first_clock_ns = time_ns;
        }
        if self.bits < 8 {
            self.value = self.value << 1 | u8::from(sda);
            self.bits += 1;
            return None;
        }
        self.bits = 0;
        if kind == Kind::Address {
            self.address = self.value >> 1;
            self.expected = Some(if self.value & 1 == 0 { Kind::Write } else { Kind::Read });
        }
        Some(Byte {
            time_ns,
            kind,
            address: self.address,
            value: self.value,
            is_acknowledged: !sda,
            eight_clocks_ns: time_ns.abs_diff(self.first_clock_ns),
        })
    }
}
