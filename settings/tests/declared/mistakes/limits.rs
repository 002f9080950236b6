use lcdtui_settings::Settings;

#[derive(Clone, Settings)]
struct Kiln {
    #[setting(id = 1, default = 1500, range = 20..=1200)]
    target: u16,
    #[setting(id = 2, range = 5..=-5)]
    offset: i8,
    #[setting(id = 3, range = 0..=1)]
    beep: bool,
    #[setting(id = 4, range = 0.0..=1.0)]
    gain: f32,
    #[setting(id = 5, default = [Step::DEFAULT, Step { minutes: 91, code: 0 }])]
    steps: [Step; 2],
    #[setting(id = 6, pin = code)]
    service: Step,
}

#[derive(Clone, Settings)]
struct Step {
    #[setting(id = 1, range = 0..=90)]
    minutes: u8,
    #[setting(id = 2)]
    code: u16,
}

const TARGET: lcdtui_settings::Key<Kiln> = lcdtui_settings::key!(Kiln, "steps.0.minutes");

fn main() {}
