use lcdtui_settings::{Choices, Settings};

#[derive(Clone, Settings)]
#[settings(retired(3))]
struct Kiln {
    #[setting(id = 1)]
    target: u16,
    #[setting(id = 1)]
    twice: u16,
    #[setting(id = 3)]
    retired: u16,
    forgotten: u16,
}

#[derive(Clone, Choices)]
#[choices(retired(2))]
enum Mode {
    #[choice(id = 0)]
    Off,
    #[choice(id = 0)]
    Twice,
    #[choice(id = 2)]
    Retired,
}

fn main() {}
