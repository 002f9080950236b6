//! The memory that edits, messages and paths take turns to use.

use super::kept_text::{self, KeptText};
use crate::nav::Path;
use crate::seen::Changes;

/// A menu's `FIELDS` cells, with a tag that says what they hold.
///
/// Each use has a method that takes the memory over, and one that gives its view of the memory. A view
/// is empty while the memory holds something else, so no use can read another's leftovers.
#[repr(C)]
pub(crate) struct Scratch<Cells: ?Sized = [u32]> {
    holds: Holds,
    cells: Cells,
}

#[repr(u8)]
enum Holds {
    /// The position of each field of an editor.
    Positions,
    Answer(Answer),
    /// The text that `Ui::text` is entering.
    Line,
    /// The text of `Ui::say`.
    Message,
    /// The parts of a path that the next frame is to follow.
    Path {
        len: u8,
        repeats: u32,
        opens: bool,
    },
}

/// The state of an open question.
pub(crate) struct Answer {
    pub(crate) is_yes: bool,
    /// The words in the label of the question's item.
    pub(crate) label: Changes,
    /// A hash of the words for no and yes.
    pub(crate) words: u16,
}

impl<const FIELDS: usize> Scratch<[u32; FIELDS]> {
    pub(super) const NEW: Self = Self { holds: Holds::Positions, cells: [0; FIELDS] };
}

impl Scratch {
    /// A hash of what it holds.
    pub(super) fn hash(&self) -> u32 {
        let is_yes = matches!(self.holds, Holds::Answer(Answer { is_yes: true, .. }));
        self.cells.iter().fold(is_yes.into(), |hash: u32, cell| hash.wrapping_mul(257) ^ cell)
    }

    pub(crate) const fn start_positions(&mut self) {
        self.holds = Holds::Positions;
    }

    #[inline(never)] // Saves 50 B on AVR.
    pub(crate) const fn positions(&mut self) -> &mut [u32] {
        if matches!(self.holds, Holds::Positions) { &mut self.cells } else { &mut [] }
    }

    pub(crate) const fn start_answer(&mut self, label_words: u16) {
        let label = Changes::starting_at(label_words);
        self.holds = Holds::Answer(Answer { is_yes: false, label, words: 0 });
    }

    pub(crate) const fn answer(&mut self) -> Option<&mut Answer> {
        if let Holds::Answer(answer) = &mut self.holds { Some(answer) } else { None }
    }

    pub(crate) const fn start_line(&mut self) {
        self.holds = Holds::Line;
    }

    pub(crate) const fn line(&mut self) -> &mut [u32] {
        if matches!(self.holds, Holds::Line) { &mut self.cells } else { &mut [] }
    }

    pub(crate) fn keep_message(&mut self, text: impl Iterator<Item = char>) {
        self.holds = Holds::Message;
        kept_text::keep(&mut self.cells, text);
    }

    pub(crate) const fn message(&self) -> KeptText<'_> {
        KeptText(if matches!(self.holds, Holds::Message) { &self.cells } else { &[] })
    }

    /// Keeps as many parts of a path as there are cells, and whether its last item is to be opened.
    pub(crate) fn keep_path(&mut self, path: &Path, opens: bool) {
        let mut len = 0;
        for (cell, part) in self.cells.iter_mut().zip(path.parts()) {
            *cell = *part;
            len += 1;
        }
        self.holds = Holds::Path { len, repeats: path.repeats(), opens };
    }

    pub(crate) fn path(&self) -> Option<(Path, bool)> {
        let Holds::Path { len, repeats, opens } = self.holds else { return None };
        Some((Path::of_parts(self.cells.iter().copied().take(len.into()), repeats), opens))
    }
}
