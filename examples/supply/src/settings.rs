//! All that the user, the store and the service port can see or change.

use lcdtui_settings::{Action, Settings};

/// The supply's settings and readings.
#[derive(Clone, Debug, PartialEq, Eq, Settings)]
pub struct Config {
    /// What the dials are set to.
    #[setting(id = 1)]
    pub setpoint: Setpoint,
    /// Whether the output is on. It is always off after a power cut.
    #[setting(unsaved)]
    pub output: bool,
    /// Setpoints to recall.
    #[setting(id = 2, label = "Preset")]
    #[setting(default = [Setpoint::new(330, 50), Setpoint::new(500, 100), Setpoint::new(1200, 200)])]
    pub presets: [Setpoint; 3],
    /// What the supply measures.
    #[setting(live)]
    pub readings: Readings,
    /// The protection, and the unit of temperature.
    #[setting(id = 3)]
    pub setup: Setup,
    /// The correction of this unit's voltage.
    #[setting(id = 4, factory, read_only)]
    pub calibration: Calibration,
}

/// A voltage and a current limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Settings)]
pub struct Setpoint {
    /// The voltage to hold, in steps of 10 mV.
    #[setting(id = 1, default = 500, range = 0..=3000, decimals = 2, unit = "V", digits, carrying)]
    pub volts: u16,
    /// The most current to give, in steps of 10 mA.
    #[setting(id = 2, default = 100, range = 0..=500, decimals = 2, unit = "A", digits, carrying)]
    #[setting(rule(check = Setpoint::is_within_power_limit, message = "At most 90 W"))]
    pub amps: u16,
}

impl Setpoint {
    pub(crate) const fn new(volts: u16, amps: u16) -> Self {
        Self { volts, amps }
    }

    fn is_within_power_limit(&self) -> bool {
        u32::from(self.volts) * u32::from(self.amps) <= 90 * 100 * 100
    }
}

/// The state of the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Settings)]
pub struct Readings {
    /// The voltage at the terminals, in steps of 10 mV.
    #[setting(live, decimals = 2, unit = "V")]
    pub volts: u16,
    /// The current through the load, in steps of 10 mA.
    #[setting(live, decimals = 2, unit = "A")]
    pub amps: u16,
    /// Whether the current limit holds the voltage down.
    #[setting(live)]
    pub limiting: bool,
}

/// What is seldom changed.
#[derive(Clone, Debug, PartialEq, Eq, Settings)]
pub struct Setup {
    /// The heat sink's temperature at which the output switches off, in tenths of a degree Celsius.
    #[setting(id = 1, default = 800, range = 500..=900, step = 5, decimals = 1, unit = "°C")]
    #[setting(converted(unit = "°F", scale = 9 / 50, plus = 32), converted_if = |it| it.fahrenheit)]
    pub trip_at: i16,
    /// Whether temperatures show in degrees Fahrenheit.
    #[setting(id = 2, label = "Show °F")]
    pub fahrenheit: bool,
    /// Puts back the defaults of everything but the calibration.
    #[setting(ask = "Reset settings?", done = "Settings reset")]
    pub reset: Action,
}

/// What a meter has shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Settings)]
pub struct Calibration {
    /// The true voltage when the power stage is asked for 20 V, in steps of 10 mV.
    #[setting(id = 1, default = 2000, range = 1800..=2200, decimals = 2, unit = "V")]
    #[setting(label = "Meter", digits, carrying)]
    pub measured: u16,
}
