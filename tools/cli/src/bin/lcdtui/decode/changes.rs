//! The screens that are worth printing, among those that follow each instruction.

use lcdtui_emulator::Screen;

/// A screen that stays this long is finished.
const PAUSE_NS: u64 = 10_000_000;

/// Gives a screen once it has stayed for a while, or just before a part of it that is new is
/// replaced. So text is given whole and not letter by letter, yet nothing that showed is left out.
pub struct Changes {
    given: Screen,
    latest: Screen,
    latest_ns: i64,
    /// The [parts] of those two.
    given_parts: Vec<u8>,
    latest_parts: Vec<u8>,
}

impl Changes {
    pub fn new(screen: Screen) -> Self {
        let (given_parts, latest_parts) = (parts(&screen), parts(&screen));
        Self { given: screen.clone(), latest: screen, latest_ns: 0, given_parts, latest_parts }
    }

    /// Takes the screen as it is now, and may give an earlier one, with the time when it came.
    pub fn step(&mut self, time_ns: i64, screen: Screen) -> Option<(i64, Screen)> {
        let new_parts = parts(&screen);
        if new_parts == self.latest_parts && screen.cursors().eq(self.latest.cursors()) {
            return None;
        }
        let mut versions = self.given_parts.iter().zip(&self.latest_parts).zip(&new_parts);
        let is_finished = time_ns.abs_diff(self.latest_ns) >= PAUSE_NS
            || versions.any(|((given, latest), new)| given != latest && latest != new);
        let finished = if is_finished { self.finish() } else { None };
        self.latest = screen;
        self.latest_ns = time_ns;
        self.latest_parts = new_parts;
        finished
    }

    /// Gives the latest screen, unless it looks like the last that was given.
    pub fn finish(&mut self) -> Option<(i64, Screen)> {
        self.given_parts.clone_from(&self.latest_parts);
        let before = std::mem::replace(&mut self.given, self.latest.clone());
        (before != self.latest).then(|| (self.latest_ns, self.latest.clone()))
    }
}

/// What an instruction can replace: a cell's code, a row of its dots, the light or the display.
fn parts(screen: &Screen) -> Vec<u8> {
    let mut parts = vec![screen.is_on().into(), screen.backlight().into()];
    for cell in screen.cells() {
        parts.push(cell.code());
        parts.extend(cell.dots());
    }
    parts
}
