use lcdtui_settings::Settings;

#[derive(Clone, Settings)]
struct Kiln {
    #[setting(id = 1, defualt = 600)]
    target: u16,
    #[setting(id = 2, range = 0..10)]
    ramp: u8,
    #[setting(id = 3, pin = 1234)]
    service: u8,
    #[setting(id = 4, default = "kiln")]
    name: heapless::String<8>,
}

fn main() {}
