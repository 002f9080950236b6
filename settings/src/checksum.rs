//! The checksum of records in EEPROM and in files.

/// The CRC-32 of zip and Ethernet, of the bytes that gave `so_far` and then these. Start with 0.
///
/// On AVR, the `crc` crate takes 700 bytes of flash for this even with no table.
#[must_use]
pub fn checksum(so_far: u32, bytes: &[u8]) -> u32 {
    let mut remainder = !so_far;
    for &byte in bytes {
        remainder ^= u32::from(byte);
        for _ in 0..8_u8 {
            remainder = remainder >> 1 ^ if remainder & 1 == 1 { 0xEDB8_8320 } else { 0 };
        }
    }
    !remainder
}
