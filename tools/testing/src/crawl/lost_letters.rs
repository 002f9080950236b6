//! The letters that a screen could not show as they were written.

use lcdtui::inspect::Replaced;
use lcdtui::{Report, View};
use lcdtui_emulator::Screen;

/// Each letter is listed once, in the order in which it was drawn.
#[derive(Default)]
pub(crate) struct LostLetters {
    /// These show as `?`.
    pub(crate) missing: Vec<char>,
    /// These show in a plainer spelling.
    pub(crate) respelled: Vec<char>,
    /// These show as their stand-ins, because no glyph slot was left.
    pub(crate) without_slot: Vec<char>,
    /// Whether more glyphs than those had no slot, such as an icon or a bar.
    pub(crate) more_without_slot: bool,
}

/// A cell in which a frame wants a custom glyph.
pub(super) struct WantedGlyph {
    col: u8,
    row: u8,
    dots: [u8; 8],
    /// The letter that it depicts, or else its stand-in.
    character: char,
}

/// Call this before the flush, which replaces the glyphs that get no slot.
pub(super) fn wanted_glyphs(frame: &View<'_>) -> Vec<WantedGlyph> {
    let (rows, mut wanted) = (frame.rows(), Vec::new());
    for (row, line) in (0..).zip(rows.to_string().lines()) {
        // Each line starts with a bar.
        for (col, character) in (0..).zip(line.chars().skip(1)) {
            let dots = rows.glyph(col, row).map(|glyph| glyph.rows());
            wanted.extend(dots.map(|dots| WantedGlyph { col, row, dots, character }));
        }
    }
    wanted
}

impl LostLetters {
    /// Compares what was drawn with what the flush has put on the screen.
    pub(super) fn of(
        replaced: &[Replaced],
        wanted: &[WantedGlyph],
        screen: &Screen,
        report: Report,
    ) -> Self {
        let mut lost = Self::default();
        for replaced in replaced {
            match *replaced {
                Replaced::Missing(letter) => push_new(&mut lost.missing, letter),
                Replaced::Respelled(letter) => push_new(&mut lost.respelled, letter),
                _ => {}
            }
        }
        let mut lost_cells = 0;
        for glyph in wanted {
            if let Some(cell) = screen.cell(glyph.col, glyph.row)
                && screen.is_on()
                && cell.dots() != glyph.dots
                && cell.character() != Some(glyph.character)
            {
                push_new(&mut lost.without_slot, glyph.character);
                lost_cells += 1;
            }
        }
        lost.more_without_slot = usize::from(report.stand_ins()) > lost_cells;
        lost
    }

    /// A sentence for each kind of loss.
    pub(crate) fn sentences(&self) -> Vec<String> {
        let names = |letters: &[char]| letters.iter().map(char::to_string).collect::<Vec<_>>();
        let mut without_slot = names(&self.without_slot);
        if self.more_without_slot {
            without_slot
                .push(if without_slot.is_empty() { "some glyphs" } else { "and more" }.into());
        }
        let kinds = [
            ("Shown as “?”", names(&self.missing)),
            ("Shown in a plainer spelling", names(&self.respelled)),
            ("No glyph slot is left for", without_slot),
        ];
        let kinds = kinds.into_iter().filter(|(_, letters)| !letters.is_empty());
        kinds.map(|(loss, letters)| format!("{loss}: {}", letters.join(", "))).collect()
    }
}

fn push_new(letters: &mut Vec<char>, letter: char) {
    if !letters.contains(&letter) {
        letters.push(letter);
    }
}
