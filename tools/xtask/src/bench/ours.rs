//! lcdtui on the emulator.

use super::run::Run;
use anyhow::{Result, ensure};
use lcdtui::{Charset, Display, Font, LCD_20X4, Rom, fonts};
use lcdtui_cli::measure::{Workload, flush_to_end};
use lcdtui_emulator::{Bus, BusBackend, Cell, Emulator};

const FONTS: &[Font] = &[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS];
static CHARSET: Charset = Charset::A00.with_fonts(FONTS);

/// The period of the background repair, as in the thermostat.
pub const REPAIR_PERIOD_MS: u32 = 2000;

struct Player<'a> {
    glass: &'a Emulator,
    lcd: Display<BusBackend<&'a Emulator>, 160, 2>,
    budget_us: Option<u32>,
    longest_call_ns: u64,
}

impl<'a> Player<'a> {
    fn new(glass: &'a Emulator, bus: Bus, budget_us: Option<u32>) -> Self {
        let size = glass.screen().geometry().into();
        let lcd = Display::new(BusBackend::new(glass, bus), size, &CHARSET);
        Self { glass, lcd, budget_us, longest_call_ns: 0 }
    }

    /// Shows a frame, checks the glass, and gives the bus time.
    fn show(&mut self, frame: &[char]) -> Result<u64> {
        let rows = frame.chunks(self.lcd.geometry().cols().into()).map(String::from_iter);
        self.lcd.frame().draw(rows.collect::<Vec<_>>().join("\n").as_str());
        let flushed = flush_to_end(&mut self.lcd, self.glass, self.budget_us, drop)?;
        self.longest_call_ns =
            self.longest_call_ns.max(flushed.longest_call.as_nanos().try_into()?);
        let (time_ns, report) = (flushed.time.as_nanos().try_into()?, flushed.report);
        let screen = self.glass.screen();
        let wrong = screen.cells().zip(frame).filter(|(cell, wanted)| !shows(cell, **wanted));
        ensure!(
            wrong.count() == usize::from(report.stand_ins()),
            "lcdtui shows wrong text:\n{screen}"
        );
        ensure!(self.glass.violations().is_empty(), "lcdtui has {}", self.glass.violations());
        Ok(time_ns)
    }
}

/// Whether a cell has the ROM's code for a character, or else what that character gets when it is
/// alone in a frame: a font's dots, or a look-alike.
fn shows(cell: &Cell, character: char) -> bool {
    Rom::A00.chars(cell.code()).contains(&character) || {
        let mut scratch = Display::new((), LCD_20X4, &CHARSET);
        let mut frame = scratch.frame();
        let mut alone = frame.area(0, 0, 1, 1);
        let rows = alone.draw(character).rows();
        match rows.glyph(0, 0) {
            Some(glyph) => glyph.rows() == cell.dots(),
            None => {
                cell.character().is_some_and(|it| it != '?' && rows == [it.to_string().as_str()])
            }
        }
    }
}

/// Plays a workload. The longest call may be one of the start-up.
pub fn play(workload: &Workload, bus: Bus, budget_us: Option<u32>) -> Result<(Run, u64)> {
    let glass = Emulator::new(workload.geometry);
    let mut player = Player::new(&glass, bus, budget_us);
    player.show(&workload.frames[0])?;
    let time_ns = workload.frames[1..].iter().map(|it| player.show(it)).sum::<Result<_>>()?;
    Ok((Run { time_ns, violations: glass.violations().count() }, player.longest_call_ns))
}

/// The bus times of a 20x4 that shows eight glyphs.
pub struct Upkeep {
    pub start_up: u64,
    pub whole_cycle: u64,
    /// A period of the background repair, and the longest flush in it.
    pub sliced_cycle: u64,
    pub longest_slice: u64,
}

pub fn upkeep(bus: Bus) -> Result<Upkeep> {
    let glass = Emulator::new(LCD_20X4);
    let mut player = Player::new(&glass, bus, None);
    let start_up = player.show(&[' '; 80])?;
    let frame: Vec<_> = "▁▂▃▄▅▆▇€ 0123456789.".chars().cycle().take(80).collect();
    player.show(&frame)?;

    player.lcd.repair();
    let whole_cycle = player.show(&frame)?;

    let (mut sliced_cycle, mut longest_slice) = (0, 0);
    for now_ms in (0..=REPAIR_PERIOD_MS).step_by(10) {
        player.lcd.repair_every(REPAIR_PERIOD_MS, now_ms);
        let slice = player.show(&frame)?;
        (sliced_cycle, longest_slice) = (sliced_cycle + slice, longest_slice.max(slice));
    }
    Ok(Upkeep { start_up, whole_cycle, sliced_cycle, longest_slice })
}
