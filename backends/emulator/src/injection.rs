//! Making faults happen.

use crate::{Emulator, Fault};

impl Emulator {
    /// Makes a fault happen now.
    pub fn inject(&self, fault: Fault) {
        self.update(|board| board.inject(fault, None));
    }

    /// Makes one of the [transient](Fault::TRANSIENT) faults happen now, and says which.
    pub fn inject_random(&self) -> Fault {
        let kinds = u8::try_from(Fault::TRANSIENT.len()).unwrap_or(u8::MAX);
        let choice = self.update(|board| board.noise.below(kinds));
        let fault = Fault::TRANSIENT.get(usize::from(choice)).map_or(Fault::StrayPulse, |it| *it);
        self.inject(fault);
        fault
    }

    /// Lets `pulses` more pulses of E pass, and makes a fault happen just before the next one ends.
    /// This replaces a fault that still waits for its pulse.
    pub fn inject_at_pulse(&self, pulses: u64, fault: Fault) {
        self.update(|board| {
            board.faults.at_pulse = Some((board.counters.pulses.saturating_add(pulses), fault));
        });
    }

    /// Lets `bytes` more bytes pass on I2C or SPI, addresses included, and makes a fault happen just before
    /// the next. This replaces a fault that still waits for its byte.
    pub fn inject_at_byte(&self, bytes: u64, fault: Fault) {
        self.update(|board| {
            board.faults.at_byte = Some((board.counters.bus_bytes().saturating_add(bytes), fault));
        });
    }

    /// Plugs the display in again, frees the busy flag, restores the oscillator, and cancels the
    /// faults that are still to come. Damage that is done stays.
    pub fn end_faults(&self) {
        self.update(|board| {
            board.speed = board.options.speed();
            if core::mem::take(&mut board.faults).unplugged {
                board.power_cycle();
            }
        });
    }
}
