//! The pulses of E.

use super::pins::{self, E, E2, HIGH_NIBBLE, RS, RW};

/// One pulse, with the levels just before E fell.
#[derive(Clone, Copy)]
pub struct Pulse {
    pub rose_ns: i64,
    pub fell_ns: i64,
    pub rs: bool,
    pub is_read: bool,
    pub data: u8,
    /// Whether RS, R/W and the data stayed as they were when E fell.
    pub is_held: bool,
    /// Whether RS and D4 to D7 were all high during it, as they are when nothing drives them.
    pub was_all_high: bool,
}

impl Pulse {
    /// A whole instruction on a controller's own I2C.
    pub const fn serial(time_ns: i64, rs: bool, data: u8) -> Self {
        let (rose_ns, fell_ns) = (time_ns, time_ns);
        Self { rose_ns, fell_ns, rs, is_read: false, data, is_held: true, was_all_high: false }
    }

    /// D7 to D4, if it writes a command.
    pub fn command_nibble(&self) -> Option<u8> {
        (!self.rs && !self.is_read).then_some(self.data >> 4)
    }

    pub const fn width_ns(&self) -> u64 {
        self.fell_ns.abs_diff(self.rose_ns)
    }
}

/// Finds pulses in changing levels. The two enables of a 40x4 count as one.
#[derive(Default)]
pub struct PulseFinder {
    levels: u16,
    rose_ns: i64,
    was_all_high: bool,
}

impl PulseFinder {
    pub fn step(&mut self, time_ns: i64, levels: u16) -> Option<Pulse> {
        let before = std::mem::replace(&mut self.levels, levels);
        let (was_high, is_high) = (before & (E | E2) != 0, levels & (E | E2) != 0);
        if !was_high {
            self.rose_ns = time_ns;
            self.was_all_high = false;
            return None;
        }
        self.was_all_high |= !before & (RS | HIGH_NIBBLE) == 0;
        (!is_high).then_some(Pulse {
            rose_ns: self.rose_ns,
            fell_ns: time_ns,
            rs: before & RS != 0,
            is_read: before & RW != 0,
            data: pins::data(before),
            is_held: (before ^ levels) & (RS | RW | HIGH_NIBBLE) == 0,
            was_all_high: self.was_all_high,
        })
    }
}
