//! The declarations that the tests share.

use core::{net::Ipv4Addr, time::Duration};
use lcdtui_menu::{Date, TimeOfDay};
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

/// Every other kind and attribute.
#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Charger {
    #[setting(id = 1)]
    pub channels: [Channel; 2],
    #[setting(id = 2)]
    pub key: i32,
    #[setting(id = 3, default = 1.0, range = -20.0..=20.0, decimals = 3)]
    pub gain: f32,
    #[setting(id = 4, default = TimeOfDay { hour: 6, minute: 30 })]
    pub wake: TimeOfDay,
    #[setting(id = 5, default = Date { year: 2026, month: 1, day: 9 }, range = 2020..=2099)]
    pub due: Date,
    #[setting(id = 6, default = Duration::from_secs(90), range = 0..=7200)]
    pub cutoff: Duration,
    #[setting(id = 7, default = Ipv4Addr::new(10, 0, 0, 2))]
    pub address: Ipv4Addr,
    #[setting(id = 8)]
    pub name: heapless::String<60>,
    #[setting(id = 9, secret)]
    pub password: heapless::String<16>,
    #[setting(id = 10, factory, read_only)]
    pub serial: u32,
    #[setting(id = 11, pin = "0042", tries = wrong_pins)]
    pub limits: Limits,
    #[setting(id = 12, default = PinTries::new(2, 30_000))]
    pub wrong_pins: PinTries,
    #[setting(live)]
    pub amps: i16,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Channel {
    #[setting(id = 1)]
    pub lithium: bool,
    #[setting(id = 2, default = 4, range = 1..=15)]
    #[setting(rule(check = |it| !it.lithium || it.cells <= 7, message = "At most 7 for Li-ion"))]
    pub cells: u8,
    #[setting(id = 3, disabled_if = |it| !it.lithium)]
    pub balance: bool,
    #[setting(hidden_if = |it| it.cells == 1)]
    pub start: Action,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Limits {
    #[setting(id = 1, default = 50, range = 1..=99)]
    pub watts: u8,
    pub erase: Action,
}
