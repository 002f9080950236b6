//! An appliance with a port, and a main loop to run it.

use lcdtui::{Charset, Display, LCD_16X2, View};
use lcdtui_remote::{Access, Port};
use lcdtui_settings::{Key, Settings};

pub struct Bench<S, const LINE: usize = 128> {
    pub port: Port<S, LINE>,
    pub settings: S,
    pub now_ms: u32,
    pub changes: Vec<Key<S>>,
    pub draw: fn(&mut View<'_>),
    lcd: Display<(), 32>,
}

impl<S: Settings + Default> Bench<S> {
    pub fn new(access: Access) -> Self {
        Self::sized(access)
    }
}

impl<S: Settings + Default, const LINE: usize> Bench<S, LINE> {
    pub fn sized(access: Access) -> Self {
        Self {
            port: Port::sized().with_access(access),
            settings: S::default(),
            // Every test runs across the end of the clock.
            now_ms: u32::MAX - 3,
            changes: Vec::new(),
            draw: |_| {},
            lcd: Display::new((), LCD_16X2, &Charset::A00),
        }
    }

    /// One pass of the main loop. It returns the piece that the port has to send.
    pub fn pass(&mut self) -> Vec<u8> {
        self.now_ms = self.now_ms.wrapping_add(1);
        let mut frame = self.lcd.frame();
        (self.draw)(&mut frame);
        self.changes.extend(self.port.update(&mut self.settings, &frame, self.now_ms));
        let piece = self.port.output().to_vec();
        self.port.sent(piece.len());
        piece
    }

    /// Sends bytes, and returns all that comes back.
    pub fn exchange(&mut self, mut bytes: &[u8]) -> String {
        let mut reply = Vec::new();
        loop {
            bytes = &bytes[self.port.receive(bytes)..];
            reply.extend(self.pass());
            if bytes.is_empty() && self.port.is_receiving() {
                return String::from_utf8(reply).unwrap();
            }
        }
    }

    /// Sends a line, and returns the reply with plain line ends.
    pub fn ask(&mut self, line: &str) -> String {
        self.exchange(format!("{line}\n").as_bytes()).replace("\r\n", "\n").trim_end().to_owned()
    }

    pub fn wait(&mut self, ms: u32) -> String {
        self.now_ms = self.now_ms.wrapping_add(ms);
        self.exchange(&[])
    }

    /// Checks the reply to each line.
    #[track_caller]
    pub fn expect(&mut self, dialogue: &[(&str, &str)]) {
        for (line, reply) in dialogue {
            assert_eq!(self.ask(line), *reply, "after `{line}`");
        }
    }
}

/// A line as `lcdtui remote` sends it.
pub fn checked(command: &str) -> String {
    let line = format!("checked {command}");
    format!("{line} #{:08x}", crc32fast::hash(line.as_bytes()))
}
