//! An appliance with a service port, for `lcdtui remote` to talk to.

use lcdtui::{Charset, Cursor, Display, Glyph, LCD_8X2};
use lcdtui_input::Event;
use lcdtui_menu::TimeOfDay;
use lcdtui_remote::{Access, Port};
use lcdtui_settings::{Action, Choices, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
pub enum Mode {
    #[choice(id = 0)]
    Off,
    #[choice(id = 1)]
    Glaze,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Kiln {
    #[setting(id = 1, default = 600, range = 20..=1200)]
    pub target: u16,
    #[setting(id = 2, default = Mode::Off)]
    pub mode: Mode,
    #[setting(id = 3)]
    pub name: heapless::String<24>,
    #[setting(id = 4, secret)]
    pub password: heapless::String<8>,
    #[setting(id = 5, default = TimeOfDay { hour: 6, minute: 30 })]
    pub wake: TimeOfDay,
    #[setting(id = 6)]
    pub steps: [Step; 2],
    #[setting(id = 7, pin = "0042")]
    pub service: Service,
    #[setting(id = 8, factory, read_only)]
    pub serial: u32,
    #[setting(id = 9)]
    pub größe: u8,
    pub vent: Action,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Step {
    #[setting(id = 1)]
    pub fast: bool,
    #[setting(id = 2, default = 4, range = 1..=99)]
    #[setting(rule(check = |it| !it.fast || it.hours <= 7, message = "At most 7 if fast"))]
    pub hours: u8,
}

#[derive(Clone, Debug, PartialEq, Settings)]
pub struct Service {
    #[setting(id = 1, default = 0, range = -50..=50, decimals = 1)]
    pub offset: i16,
}

const BOX: Glyph = Glyph::from_rows([0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0]);

pub struct Appliance {
    pub port: Port<Kiln>,
    pub kiln: Kiln,
    pub now_ms: u32,
    pub keys: Vec<Event>,
    /// The settings after each change or action.
    pub history: Vec<Kiln>,
    lcd: Display<(), 16>,
}

impl Appliance {
    pub fn new() -> Self {
        Self {
            port: Port::new().with_access(Access::ALL),
            kiln: Kiln::DEFAULT,
            now_ms: 0,
            keys: Vec::new(),
            history: Vec::new(),
            lcd: Display::new((), LCD_8X2, &Charset::A00),
        }
    }

    /// Runs the main loop until the port has taken these bytes, and gives what it sent.
    pub fn exchange(&mut self, mut bytes: &[u8]) -> Vec<u8> {
        let mut sent = Vec::new();
        loop {
            bytes = &bytes[self.port.receive(bytes)..];
            self.keys.extend(self.port.take_event());
            let mut frame = self.lcd.frame();
            frame.row(0).draw(format!("T {} |", self.keys.len()).as_str());
            frame.row(1).draw(BOX);
            frame.set_cursor(1, 1, Cursor::Underline);
            if self.port.update(&mut self.kiln, &frame, self.now_ms).is_some() {
                self.history.push(self.kiln.clone());
            }
            sent.extend(self.port.output());
            self.port.sent(self.port.output().len());
            if bytes.is_empty() && self.port.is_receiving() {
                return sent;
            }
        }
    }
}
