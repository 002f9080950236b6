//! The registers of the MCP23008 and the MCP23017.

use crate::PinMap;

/// As the MCP23008 numbers them. The MCP23017 has two of each, for A and B, at twice the number.
#[derive(Clone, Copy)]
pub(crate) enum Register {
    Iodir = 0x00,
    Ipol = 0x01,
    Gpinten = 0x02,
    Iocon = 0x05,
    Gppu = 0x06,
    Gpio = 0x09,
}

/// It holds the register pointer, so that a whole frame is one write. On the MCP23017 the pointer
/// then goes back and forth between A and B.
const SEQOP: u8 = 0x20;

/// How many writes set every register.
pub(crate) const SETUP_WRITES: u8 = 7;

impl Register {
    pub(crate) const fn address<const PINS: usize>(self) -> u8 {
        if PINS == 16 { 2 * self as u8 } else { self as u8 }
    }
}

/// One write of the set-up: its bytes, and how many of them to send.
///
/// It sets every register that matters. After a loss of power SEQOP is clear, so the bytes of a
/// frame may have been written over all of them.
pub(crate) fn setup_write<const PINS: usize>(
    step: u8,
    map: &PinMap<PINS>,
    latch: u16,
) -> ([u8; 3], usize) {
    let ports = |register: Register, pins: u16| {
        let [a, b] = pins.to_le_bytes();
        ([register.address::<PINS>(), a, b], 1 + PINS / 8)
    };
    match step {
        // Clears BANK, which moves the registers. If BANK is clear already, this address is GPINTENB.
        0 if PINS == 16 => ([Register::Iocon as u8, 0, 0], 2),
        0 => ([0; 3], 0),
        1 => ([Register::Iocon.address::<PINS>(), SEQOP, 0], 2),
        // The latch comes first, so that no output starts with the wrong level.
        2 => ports(Register::Gpio, latch),
        3 => ports(Register::Iodir, map.inputs()),
        4 => ports(Register::Ipol, 0),
        5 => ports(Register::Gpinten, 0),
        _ => ports(Register::Gppu, map.inputs()),
    }
}
