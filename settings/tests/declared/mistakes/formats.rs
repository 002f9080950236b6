use lcdtui_settings::Settings;

#[derive(Clone, Settings)]
struct Syntax {
    #[setting(id = 1, converted(unit = "°F", scale = 1.8))]
    heat: i16,
    #[setting(id = 2, converted(unit = "°F", scale = 9 / 5))]
    coarse: i16,
    #[setting(id = 3, twelve_hour = true)]
    clock: u8,
}

#[derive(Clone, Settings)]
struct Types {
    #[setting(id = 1, digits)]
    offset: i16,
    #[setting(id = 2, carrying)]
    volts: u16,
    #[setting(id = 3, twelve_hour)]
    hour: u8,
    #[setting(id = 4, converted_if = |it| it.hour > 0)]
    heat: i16,
    #[setting(id = 5, digits, converted(unit = "°C", scale = 1 / 10, plus = -273))]
    kelvin: u16,
}

fn main() {}
