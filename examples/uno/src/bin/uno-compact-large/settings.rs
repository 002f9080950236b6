//! What the user chooses. The table that is made of this stays in program memory.

use lcdtui_compact::TimeOfDay;
use lcdtui_settings::{Choices, Settings};

#[derive(Clone, Copy, Choices)]
pub enum Mode {
    #[choice(id = 0)]
    Off,
    #[choice(id = 1)]
    On,
    #[choice(id = 2)]
    Auto,
}

#[derive(Clone, Copy, Choices)]
pub enum Level {
    #[choice(id = 0)]
    Low,
    #[choice(id = 1)]
    Mid,
    #[choice(id = 2)]
    High,
}

#[derive(Clone, Settings)]
pub struct Greenhouse {
    #[setting(id = 1)]
    pub heating: Heating,
    #[setting(id = 2)]
    pub vents: Vents,
    #[setting(id = 3)]
    pub watering: Watering,
    #[setting(id = 4)]
    pub misting: Misting,
    #[setting(id = 5)]
    pub light: Light,
    #[setting(id = 6)]
    pub alarms: Alarms,
    #[setting(id = 7)]
    pub system: System,
    #[setting(id = 8)]
    pub holiday: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Heating {
    #[setting(id = 1, default = Mode::Auto)]
    pub mode: Mode,
    #[setting(id = 2, default = 21, range = 5..=35, unit = "°C")]
    pub by_day: u8,
    #[setting(id = 3, default = 14, range = 5..=35, unit = "°C")]
    pub by_night: u8,
    #[setting(id = 4, default = 4, range = 0..=10, unit = "°C")]
    pub frost_at: u8,
    #[setting(id = 5, default = 1, range = 1..=5, unit = "°C")]
    pub swing: u8,
    #[setting(id = 6, default = 18, range = 5..=30, unit = "°C")]
    pub soil: u8,
    #[setting(id = 7, default = 3, range = 1..=30, unit = "min")]
    pub least_run: u8,
    #[setting(id = 8, default = false)]
    pub soil_mat: bool,
    #[setting(id = 9, default = true)]
    pub preheat: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Vents {
    #[setting(id = 1, default = Mode::Auto)]
    pub control: Mode,
    #[setting(id = 2, default = 26, range = 15..=40, unit = "°C")]
    pub open_at: u8,
    #[setting(id = 3, default = 22, range = 10..=35, unit = "°C")]
    pub close_at: u8,
    #[setting(id = 4, default = 100, range = 10..=100, unit = "%")]
    pub widest: u8,
    #[setting(id = 5, default = 10, range = 5..=50, unit = "%")]
    pub step: u8,
    #[setting(id = 6, default = 40, range = 5..=180, unit = "s")]
    pub travel: u8,
    #[setting(id = 7, default = Level::Mid)]
    pub fan: Level,
    #[setting(id = 8, default = true)]
    pub rain_lock: bool,
    #[setting(id = 9, default = true)]
    pub wind_lock: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Watering {
    #[setting(id = 1, default = Mode::Auto)]
    pub pump: Mode,
    #[setting(id = 2, default = at(6, 0))]
    pub start_at: TimeOfDay,
    #[setting(id = 3, default = 10, range = 0..=60, unit = "min")]
    pub bed_1: u8,
    #[setting(id = 4, default = 10, range = 0..=60, unit = "min")]
    pub bed_2: u8,
    #[setting(id = 5, default = 10, range = 0..=60, unit = "min")]
    pub bed_3: u8,
    #[setting(id = 6, default = 5, range = 0..=60, unit = "min")]
    pub pots: u8,
    #[setting(id = 7, default = 30, range = 5..=90, unit = "%")]
    pub dry_below: u8,
    #[setting(id = 8, default = 2, range = 0..=10, unit = "%")]
    pub feed: u8,
    #[setting(id = 9, default = true)]
    pub rain_tank: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Misting {
    #[setting(id = 1, default = Mode::Off)]
    pub nozzles: Mode,
    #[setting(id = 2, default = 70, range = 30..=95, unit = "%")]
    pub humidity: u8,
    #[setting(id = 3, default = 5, range = 1..=20, unit = "%")]
    pub band: u8,
    #[setting(id = 4, default = 8, range = 1..=60, unit = "s")]
    pub burst: u8,
    #[setting(id = 5, default = 15, range = 1..=120, unit = "min")]
    pub pause: u8,
    #[setting(id = 6, default = 16, range = 5..=30, unit = "°C")]
    pub not_below: u8,
    #[setting(id = 7, default = Level::Mid)]
    pub pressure: Level,
    #[setting(id = 8, default = false)]
    pub at_night: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Light {
    #[setting(id = 1, default = Mode::Auto)]
    pub lamps: Mode,
    #[setting(id = 2, default = at(6, 30))]
    pub on_at: TimeOfDay,
    #[setting(id = 3, default = at(20, 0))]
    pub off_at: TimeOfDay,
    #[setting(id = 4, default = 80, range = 10..=100, unit = "%")]
    pub power: u8,
    #[setting(id = 5, default = 20, range = 0..=90, unit = "min")]
    pub dawn: u8,
    #[setting(id = 6, default = 30, range = 0..=90, unit = "min")]
    pub dusk: u8,
    #[setting(id = 7, default = 85, range = 20..=100, unit = "%")]
    pub shade_at: u8,
    #[setting(id = 8, default = false)]
    pub far_red: bool,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct Alarms {
    #[setting(id = 1, default = Level::Mid)]
    pub volume: Level,
    #[setting(id = 2, default = 38, range = 25..=50, unit = "°C")]
    pub too_hot: u8,
    #[setting(id = 3, default = 2, range = -10..=15, unit = "°C")]
    pub too_cold: i8,
    #[setting(id = 4, default = 95, range = 60..=100, unit = "%")]
    pub too_damp: u8,
    #[setting(id = 5, default = 15, range = 0..=50, unit = "%")]
    pub tank_low: u8,
    #[setting(id = 6, default = 5, range = 0..=60, unit = "min")]
    pub delay: u8,
    #[setting(id = 7, default = true)]
    pub door_open: bool,
    #[setting(id = 8, default = true)]
    pub power_cut: bool,
    #[setting(id = 9, default = at(22, 0))]
    pub quiet_at: TimeOfDay,
}

#[derive(Clone, Settings)]
#[settings(back_row = false)]
pub struct System {
    #[setting(id = 1, default = at(12, 0))]
    pub clock: TimeOfDay,
    #[setting(id = 2, default = 0, range = -5..=5, unit = "°C")]
    pub air_trim: i8,
    #[setting(id = 3, default = 0, range = -5..=5, unit = "°C")]
    pub soil_trim: i8,
    #[setting(id = 4, default = 0, range = -10..=10, unit = "%")]
    pub damp_trim: i8,
    #[setting(id = 5, default = 10, range = 1..=60, unit = "min")]
    pub log_every: u8,
    #[setting(id = 6, default = Level::High)]
    pub backlight: Level,
    #[setting(id = 7, default = true)]
    pub key_beep: bool,
}

const fn at(hour: u8, minute: u8) -> TimeOfDay {
    TimeOfDay { hour, minute }
}
