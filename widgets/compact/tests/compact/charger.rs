//! A declaration with every kind and attribute. Its labels fit 20 columns.

use core::{net::Ipv4Addr, time::Duration};
use lcdtui_compact::{Date, TimeOfDay};
use lcdtui_settings::{Action, Choices, PinTries, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Language {
    #[choice(id = 0, label = "EN", language(code = "en"))]
    English,
    #[choice(id = 1, label = "DE")]
    #[choice(language(
        code = "de",
        decimal_comma,
        back = "Ende",
        no = "Nein",
        yes = "Ja",
        wrong_pin = "Falsch",
        locked = "Gesperrt"
    ))]
    German,
}

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Chemistry {
    #[choice(id = 1, label = "NiMH")]
    Nickel,
    #[choice(id = 2, label = "Li-ion")]
    LiIon,
    #[choice(id = 3, label = "Lead")]
    Lead,
    #[choice(id = 4, label = "Other", hidden)]
    Other,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Channel {
    #[setting(id = 1, label = "Type")]
    pub chemistry: Chemistry,
    #[setting(id = 2, label = "Cells", default = 7, range = 1..=15)]
    #[setting(rule(check = |it| it.chemistry != Chemistry::LiIon || it.cells <= 7, message = "At most 7 cells for Li-ion"))]
    pub cells: u8,
    #[setting(id = 3, label = "Balance", hidden_if = |it| it.chemistry == Chemistry::Lead)]
    #[setting(rule(check = |it| !it.balances || it.cells > 6, message = "Too few cells"))]
    pub balances: bool,
    #[setting(label = "Start", done(en = "Started", de = "Gestartet"))]
    pub start: Action,
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(back_row = false)]
pub struct Status {
    #[setting(live, label = "Made", default = Date { year: 2024, month: 2, day: 29 })]
    pub made: Date,
    #[setting(live, label = "Run", default = Duration::from_secs(5400))]
    pub run: Duration,
    #[setting(live, label = "Gain", default = -1.5, decimals = 2, unit = "dB")]
    pub gain: f32,
    #[setting(live, label = "IP", default = Ipv4Addr::new(10, 0, 0, 2))]
    pub address: Ipv4Addr,
    #[setting(live, label = "Name")]
    pub name: heapless::String<8>,
    #[setting(id = 1, counter, label = "Cycles", default = 70_000)]
    pub cycles: u32,
    #[setting(live, label = "Fan", default = true)]
    pub fan: bool,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Service {
    #[setting(id = 1, label = "Code", default = 10, range = 0..=99, secret)]
    pub code: u8,
    #[setting(id = 2, label = "Debug", secret)]
    pub debug: bool,
    #[setting(id = 3, label = "Limit", default = 0, range = -2_000_000..=2_000_001, step = 7)]
    pub limit: i32,
    #[setting(label = "Reset", ask(en = "Erase the settings?", de = "Alles weg?"))]
    pub reset: Action,
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(back_row = true)]
pub struct Charger {
    #[setting(id = 1, label = "Trim", range = -52..=50, step = 5, decimals = 1, unit = "V")]
    pub trim: i16,
    #[setting(id = 2, label(en = "Channel", de = "Kanal"), disabled_if = |it| it.is_busy)]
    pub channels: [Channel; 2],
    #[setting(id = 3, label = "Service", pin = code, tries = tries, pin_if = |it| !it.is_open)]
    pub service: Service,
    #[setting(id = 4, label(en = "Language", de = "Sprache"))]
    pub language: Language,
    #[setting(id = 5, label = "Wake", default = TimeOfDay { hour: 23, minute: 0 }, hidden_if = |it| it.is_busy)]
    pub wake: TimeOfDay,
    #[setting(id = 6, label = "Beep", disabled_if = |it| it.is_open)]
    pub beep: bool,
    #[setting(id = 7, label = "Angle", range = 0..=359, wrapping)]
    pub angle: u16,
    #[setting(id = 8, label = "Status", hidden_if = |it| it.is_open)]
    pub status: Status,
    #[setting(id = 9, default = PinTries::new(2, 5000))]
    pub tries: PinTries,
    #[setting(skip, default = false)]
    pub is_busy: bool,
    #[setting(skip, default = false)]
    pub is_open: bool,
}

/// No number has 32 bits, and the page is long enough for the selection to accelerate.
#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Presets {
    #[setting(id = 1, label = "Wide", range = -32_768..=32_767, step = 1000)]
    pub wide: i16,
    #[setting(id = 2, label = "Full", wrapping, step = 3)]
    pub full: u16,
    #[setting(id = 3, label = "P", range = 5..=200, default = [5; 70])]
    pub levels: [u8; 70],
}
