//! What stands before each record in EEPROM and in flash. Devices in the field hold this layout.

use crate::checksum::checksum;

/// A checksum, a serial number and the record's length, each little-endian.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Header(pub(crate) [u8; Self::LEN as usize]);

impl Header {
    pub(crate) const LEN: u16 = 10;
    pub(crate) const ZERO: Self = Self([0; Self::LEN as usize]);

    /// The header of a record of `len` bytes. `seed` starts the checksum.
    pub(crate) fn new(seed: u32, serial: u32, len: u16, record: &[u8]) -> Self {
        let mut header = Self::ZERO;
        header.0[4..8].copy_from_slice(&serial.to_le_bytes());
        header.0[8..].copy_from_slice(&len.to_le_bytes());
        let sum = checksum(header.start_checksum(seed), record);
        header.0[..4].copy_from_slice(&sum.to_le_bytes());
        header
    }

    /// The checksum of the serial number and the length. It goes on over the record.
    pub(crate) fn start_checksum(&self, seed: u32) -> u32 {
        checksum(seed, &self.0[4..])
    }

    pub(crate) fn checksum(&self) -> u32 {
        u32::from_le_bytes(self.field(0))
    }

    /// Higher than that of the record before, and never 0. No memory lasts until it wraps.
    pub(crate) fn serial(&self) -> u32 {
        u32::from_le_bytes(self.field(4))
    }

    pub(crate) fn len(&self) -> u16 {
        u16::from_le_bytes(self.field(8))
    }

    /// New parts hold FF, and many programs clear an EEPROM to 00.
    pub(crate) fn is_blank(&self) -> bool {
        matches!(self.0[0], 0 | 0xFF) && self.0.iter().all(|byte| *byte == self.0[0])
    }

    fn field<const LEN: usize>(&self, offset: usize) -> [u8; LEN] {
        *self.0.get(offset..).and_then(<[u8]>::first_chunk).unwrap_or(&[0; LEN])
    }
}
