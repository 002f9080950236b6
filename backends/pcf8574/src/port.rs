//! Transfers as port bytes. No I/O.
//!
//! All eight pins change together, at the acknowledge of each byte. RS and R/W must not change in
//! the byte that raises E, and nothing may change in the byte that lowers it. That makes four bytes
//! an instruction, and one more when RS changes.

#![allow(missing_docs, clippy::must_use_candidate, reason = "only `lcdtui-expanders` shares it")]

use crate::PinMap;
use lcdtui_hd44780::{Action, Cost, DelayProfile, Register, Transfer};

/// The bytes from the last fall of E in one instruction to the first in the next.
const GAP_BYTES: u8 = 2;
/// A wait of up to this many bytes is filled by repeating a byte. A longer one uses the delay.
const MAX_PADDED_BYTES: u8 = 12;

/// The expander's pins, and the time that its bytes take.
pub struct Port {
    pub(crate) map: PinMap,
    pub delay: DelayProfile,
    /// The last byte, which has E low.
    last: u8,
    /// Bytes of padding that the last instruction still needs.
    padding: u8,
    /// The nine clocks of a byte, rounded down.
    byte_us: u16,
}

/// The bytes of one transfer. `lead` has E low, and comes `leads` times, to set RS up or as padding.
/// Then each of `pulses` comes with E high and with E low, which is two `edges`.
pub struct Bytes {
    lead: u8,
    leads: u8,
    enable: u8,
    pulses: [u8; 2],
    edges: u8,
}

impl Iterator for Bytes {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        if self.leads > 0 {
            self.leads -= 1;
            return Some(self.lead);
        }
        self.edges = self.edges.checked_sub(1)?;
        let [first, last] = self.pulses;
        let levels = if self.edges < 2 { last } else { first };
        Some(if self.edges % 2 == 1 { levels | self.enable } else { levels })
    }
}

impl Port {
    pub const fn new(map: PinMap) -> Self {
        Self { map, delay: DelayProfile::DEFAULT, last: 0xFF, padding: 0, byte_us: 90 }
    }

    /// On an expander with two ports, each state of the pins takes two bytes on the bus.
    pub const fn set_clock(&mut self, khz: u16, ports: u16) {
        self.byte_us = match khz {
            0 => 9000 * ports,
            9001.. => 1,
            _ => 9000 * ports / khz,
        };
    }

    pub const fn longest_byte_us(&self) -> u16 {
        self.byte_us + 1
    }

    pub const fn last(&self) -> u8 {
        self.last
    }

    /// The cost of a transfer, where a write has at most `limit` bytes and takes `overhead_us` more
    /// for its start, address and stop.
    pub fn cost(&self, wait_us: u16, overhead_us: u16, limit: usize) -> Cost {
        // The overhead of the further writes that the limit can force on one transfer.
        let splits = match limit {
            0..5 => overhead_us.saturating_mul(5),
            5..40 => overhead_us,
            _ => overhead_us / 8 + 1,
        };
        let paused_us = self.delay.longest_us(wait_us) + u32::from(overhead_us);
        let padding_us = if self.covers(wait_us) { 0 } else { paused_us };
        let own_us = self.longest_byte_us().saturating_mul(5).saturating_add(splits);
        Cost::per_transfer(u32::from(own_us) + padding_us).per_send(overhead_us.into())
    }

    /// Whether the first bytes of the next instruction take as long as this wait, with no padding.
    pub fn covers(&self, wait_us: u16) -> bool {
        wait_us <= self.byte_us * u16::from(GAP_BYTES)
    }

    /// The pins of some E lines, if the map has them.
    pub fn enable(&self, enables: u8) -> Option<u8> {
        let first = if enables & 0b01 == 0 { 0 } else { self.map.e };
        if enables & 0b10 == 0 {
            Some(first)
        } else {
            (self.map.e2 != 0).then_some(first | self.map.e2)
        }
    }

    fn pins_for(&self, mut nibble: u8) -> u8 {
        let mut pins = 0;
        for pin in self.map.data.as_slice() {
            pins |= if nibble & 1 == 0 { 0 } else { *pin };
            nibble >>= 1;
        }
        pins
    }

    pub(crate) fn nibble_from_pins(&self, pins: u8) -> u8 {
        self.map.data.iter().rev().fold(0, |nibble, pin| nibble << 1 | u8::from(pins & pin != 0))
    }

    fn control(&self, register: Register, backlight: bool) -> u8 {
        let rs = if register == Register::Data { self.map.rs } else { 0 };
        (self.map.rest | rs) ^ if backlight { self.map.backlight } else { 0 }
    }

    #[inline] // Saves 150 B on AVR.
    pub fn encode(&mut self, transfer: &Transfer, enable: u8) -> Bytes {
        let control = self.control(transfer.register, transfer.backlight);
        let (high, low, edges) = match transfer.action {
            Action::Pulse(bits) => (bits >> 4, bits >> 4, 2),
            Action::Byte(bits) => (bits >> 4, bits, 4),
            action => {
                // At power-on every pin is high, so a release lowers E alone.
                let others = match action {
                    Action::Release => !(self.map.e | self.map.e2),
                    _ => self.last,
                };
                self.last = others ^ (others ^ control) & self.map.backlight;
                let leads = u8::from(action != Action::Wait);
                return Bytes { lead: self.last, leads, enable, pulses: [0; 2], edges: 0 };
            }
        };
        let pulses = [control | self.pins_for(high), control | self.pins_for(low)];
        let control_changes = (self.last ^ control) & (self.map.rs | self.map.rw) != 0;
        let leads = core::mem::take(&mut self.padding).max(control_changes.into());
        self.last = pulses[1];
        Bytes { lead: pulses[0], leads, enable, pulses, edges }
    }

    /// Sets the lines for a read. Gives their byte, and how often to send it before E first rises.
    pub(crate) fn begin_read(&mut self, register: Register) -> (u8, u8) {
        let lit = (self.last ^ self.map.rest) & self.map.backlight != 0;
        self.last = self.control(register, lit) | self.map.rw | self.pins_for(0x0F);
        (self.last, core::mem::take(&mut self.padding).max(1))
    }

    /// Plans padding that fills a wait, and says whether it could. If not, the caller must sleep.
    pub fn pad(&mut self, mut wait_us: u16) -> bool {
        let mut bytes: u8 = 0;
        while wait_us > 0 {
            if bytes == MAX_PADDED_BYTES {
                return false;
            }
            wait_us = wait_us.saturating_sub(self.byte_us);
            bytes += 1;
        }
        self.padding = self.padding.max(bytes.saturating_sub(GAP_BYTES));
        true
    }
}
