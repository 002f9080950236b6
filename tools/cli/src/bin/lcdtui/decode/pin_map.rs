//! What the pins of an expander are wired to.

use lcdtui_pcf8574::Line::{self, Backlight, BacklightLow, BlueLow, GreenLow, RedLow};
use lcdtui_pcf8574::Line::{D4, D5, D6, D7, E, E2, Rs, Rw, Unused};

/// A value of `--pin-map`.
#[derive(Clone)]
pub struct PinMap {
    pub name: String,
    /// From the first pin. An expander with eight has the rest unused.
    pub lines: [Line; 16],
}

#[rustfmt::skip]
const PRESETS: [(&str, &[Line]); 7] = [
    ("common", &[Rs, Rw, E, Backlight, D4, D5, D6, D7]),
    ("common-40x4", &[Rs, E2, E, Backlight, D4, D5, D6, D7]),
    ("lcm1602", &[Rs, Rw, E, BacklightLow, D4, D5, D6, D7]),
    ("mjkdz", &[D4, D5, D6, D7, E, Rw, Rs, BacklightLow]),
    ("lcdxio", &[D4, D5, D6, D7, Rs, Rw, E, BacklightLow]),
    ("adafruit", &[Unused, Rs, E, D4, D5, D6, D7, Backlight]),
    ("rgb-shield", &[
        Unused, Unused, Unused, Unused, Unused, Unused, RedLow, GreenLow,
        BlueLow, D7, D6, D5, D4, E, Rw, Rs,
    ]),
];

const LINES: [(&str, Line); 11] = [
    ("rs", Rs),
    ("rw", Rw),
    ("e", E),
    ("e2", E2),
    ("d4", D4),
    ("d5", D5),
    ("d6", D6),
    ("d7", D7),
    ("bl", Backlight),
    ("bl-low", BacklightLow),
    ("nc", Unused),
];

impl PinMap {
    fn new(name: &str, given: &[Line]) -> Self {
        let lines = std::array::from_fn(|pin| given.get(pin).copied().unwrap_or(Unused));
        Self { name: name.to_owned(), lines }
    }

    pub fn preset(name: &str) -> Option<Self> {
        PRESETS.iter().find(|(it, _)| *it == name).map(|(name, lines)| Self::new(name, lines))
    }

    /// Takes a preset's name, or a list of 8 or 16 lines.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.to_lowercase();
        let line = |name: &str| LINES.iter().find(|(it, _)| *it == name.trim()).map(|it| it.1);
        let is_whole = |lines: &Vec<Line>| {
            let once = |line: &Line| lines.iter().filter(|it| *it == line).count() == 1;
            matches!(lines.len(), 8 | 16) && [Rs, E, D4, D5, D6, D7].iter().all(once)
        };
        let listed = text.split(',').map(line).collect::<Option<Vec<_>>>().filter(is_whole);
        Self::preset(&text).or_else(|| Some(Self::new(&text, &listed?))).ok_or_else(|| {
            format!(
                "choose one of {}. Or list the 8 or 16 pins from the first, with rs, e and d4 to \
                 d7 once each, from: {}",
                PRESETS.map(|(name, _)| name).join(", "),
                LINES.map(|(name, _)| name).join(", ")
            )
        })
    }

    pub const fn first_port(&self) -> [Line; 8] {
        let [port @ .., _, _, _, _, _, _, _, _] = self.lines;
        port
    }

    pub fn needs_two_ports(&self) -> bool {
        self.lines.iter().skip(8).any(|line| *line != Unused)
    }

    /// D7 to D4 as the high nibble, from a byte that was read from their port.
    pub fn data(&self, port: u8) -> u8 {
        [D7, D6, D5, D4].iter().fold(0, |data, line| {
            let pin = self.lines.iter().position(|it| it == line).unwrap_or(0);
            data << 1 | (port >> (pin % 8) & 1) << 4
        })
    }
}
