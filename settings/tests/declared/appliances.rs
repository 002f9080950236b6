//! The declarations that the tests share.

use core::{net::Ipv4Addr, time::Duration};
use lcdtui_settings::{Action, Choices, PinTries, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Mode {
    #[choice(id = 0)]
    Off,
    #[choice(id = 1)]
    Bisque,
    #[choice(id = 2, label = "Glazing")]
    Glaze,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Kiln {
    /// The temperature to hold.
    #[setting(id = 1, default = 600, range = 20..=1200, step = 5, unit = "°C")]
    pub target: u16,
    #[setting(id = 2, default = Mode::Bisque)]
    pub mode: Mode,
    #[setting(id = 3, default = true, label = "Key beep")]
    pub beep: bool,
    #[setting(id = 4)]
    pub service: Service,
    #[setting(id = 5, default = 0, counter)]
    pub run_seconds: u32,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Service {
    #[setting(id = 1, default = 0, range = -50..=50, decimals = 1, unit = "°C")]
    pub offset: i16,
}

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
#[choices(retired(3))]
pub enum Chemistry {
    #[choice(id = 9, hidden)]
    Unknown,
    #[choice(id = 1, label = "NiMH")]
    Nickel,
    #[choice(id = 2, label = "Li-ion")]
    LiIon,
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(back_row = false)]
pub struct Channel {
    #[setting(id = 1)]
    pub chemistry: Chemistry,
    #[setting(id = 2, default = 4, range = 1..=15)]
    #[setting(rule(check = Self::cells_fit, message = "At most 7 for Li-ion"))]
    pub cells: u8,
    #[setting(id = 3, hidden_if = |it| it.chemistry != Chemistry::LiIon)]
    pub balance: bool,
    pub start: Action,
}

impl Channel {
    fn cells_fit(&self) -> bool {
        self.chemistry != Chemistry::LiIon || self.cells <= 7
    }
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Calibration {
    #[setting(id = 1, default = 1.0, range = -2.0..=2.0, decimals = 3, step = 0.005)]
    pub gain: f32,
    #[setting(id = 2, read_only)]
    pub serial: u32,
    #[setting(id = 3, default = 42, range = 0..=9999, secret)]
    pub code: u16,
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(retired(4, 5), back_row = true)]
pub struct Charger {
    #[setting(id = 1, label = "Channel", disabled_if = |it| it.is_busy)]
    #[setting(default = [Channel::DEFAULT, Channel { cells: 6, ..Channel::DEFAULT }])]
    pub channels: [Channel; 2],
    #[setting(id = 2, default = [5, 10, 15], range = 1..=50, label = "Preset", wrapping)]
    pub presets: [u8; 3],
    #[setting(id = 3, default = Duration::from_secs(90), range = 0..=7200)]
    pub cutoff: Duration,
    #[setting(id = 6, default = 30, range = ..=600, duration)]
    pub rest: u16,
    #[setting(id = 7, default = Ipv4Addr::new(10, 0, 0, 2))]
    pub address: Ipv4Addr,
    #[setting(id = 8, rule(check = |it| !it.name.contains(' '), message = "No spaces"))]
    pub name: heapless::String<8>,
    #[setting(id = 9, factory, pin = code, tries = wrong_pins)]
    pub calibration: Calibration,
    #[setting(id = 11, default = PinTries::new(2, 1000))]
    pub wrong_pins: PinTries,
    #[setting(live)]
    pub amps: i32,
    #[setting(ask = "Erase settings?")]
    pub erase: Action,
    #[setting(skip, default = false)]
    pub is_busy: bool,
}
