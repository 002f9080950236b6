//! A simulated power stage with a resistor as its load.

use crate::settings::{Readings, Setpoint};

const LOAD_OHMS: u32 = 47;
/// Its voltage reference is 2% low, and so is its output until it is calibrated.
const TRUE_PERCENT: u32 = 98;

pub(crate) struct Stage {
    pub(crate) is_fan_running: bool,
    /// What a true meter shows at the terminals, in steps of 10 mV.
    pub(crate) true_volts: u16,
}

impl Stage {
    pub(crate) const NEW: Self = Self { is_fan_running: true, true_volts: 0 };

    /// Sets the output. The voltages that it takes and gives are those of its own reference.
    pub(crate) fn drive(&mut self, setpoint: Setpoint) -> Readings {
        let wanted = times(setpoint.volts, TRUE_PERCENT, 100);
        let most = times(setpoint.amps, LOAD_OHMS, 1);
        let limiting = wanted > most;
        self.true_volts = wanted.min(most);
        Readings {
            volts: if limiting { times(most, 100, TRUE_PERCENT) } else { setpoint.volts },
            amps: times(self.true_volts, 1, LOAD_OHMS),
            limiting,
        }
    }

    /// In tenths of a degree Celsius.
    pub(crate) const fn heat_sink(&self) -> i16 {
        if self.is_fan_running { 350 } else { 950 }
    }
}

/// A number times a fraction, to the nearest.
pub(crate) fn times(number: u16, numerator: u32, denominator: u32) -> u16 {
    let result = (u32::from(number) * numerator + denominator / 2).checked_div(denominator);
    result.and_then(|result| result.try_into().ok()).unwrap_or(0)
}
