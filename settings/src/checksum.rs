//! The checksum of records.

/// The CRC-32 of zip and Ethernet, of the bytes that gave `so_far` and then these. Start with 0.
#[must_use]
// On AVR, each inlined copy takes about 100 bytes.
#[inline(never)]
pub fn checksum(so_far: u32, bytes: &[u8]) -> u32 {
    !crc::<0xEDB8_8320>(!so_far, bytes)
}

/// Divides further bytes by a polynomial of up to 32 bits, lowest bit first.
///
/// On AVR, the `crc` crate takes 700 bytes of flash for this even with no table.
pub(crate) fn crc<const POLYNOMIAL: u32>(mut remainder: u32, bytes: &[u8]) -> u32 {
    for &byte in bytes {
        remainder ^= u32::from(byte);
        for _ in 0..8_u8 {
            remainder = remainder >> 1 ^ if remainder & 1 == 1 { POLYNOMIAL } else { 0 };
        }
    }
    remainder
}
