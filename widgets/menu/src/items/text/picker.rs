//! Choosing a character in two turns: its group, and then itself.

use crate::bits::low_byte;
use crate::edit::Field;
use crate::input::Steps;
use lcdtui::{Glyph, View, Widget};
use lcdtui_widgets::icons;

/// All of printable ASCII.
const GROUPS: [&str; 11] = [
    "abcdefghi",
    "jklmnopqr",
    "stuvwxyz",
    "ABCDEFGHI",
    "JKLMNOPQR",
    "STUVWXYZ",
    "0123456789",
    " !\"#$%&'(",
    ")*+,-./:",
    ";<=>?@[\\",
    "]^_`{|}~",
];
/// These follow the groups, so the last ones are a detent or two back from the start.
const TOOLS: [Pick; 4] = [Pick::Left, Pick::Right, Pick::Done, Pick::Delete];
const RING: u8 = 15;
/// The cells of the longest group with its brackets.
pub(super) const WIDE: u8 = 12;

const DELETE: Glyph =
    Glyph::new([b".....", b"..###", b".#...", b"#.#.#", b"#..#.", b".##.#", b"..###", b"....."])
        .stand_in('<');
/// The two that ROM A00 lacks, so that no font is needed there.
const BACKSLASH: Glyph = Glyph::from_rows([0, 0x10, 0x08, 0x04, 0x02, 0x01, 0, 0]).depicts('\\');
const TILDE: Glyph = Glyph::from_rows([0, 0, 0x08, 0x15, 0x02, 0, 0, 0]).depicts('~');

/// What the user has picked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pick {
    Character(u8),
    Left,
    Right,
    Done,
    Delete,
}

#[derive(Clone, Copy)]
pub(super) struct Picker {
    /// A group, or beyond them a tool.
    pub(super) entry: u8,
    /// The character within an open group.
    pub(super) member: Option<u8>,
}

impl Picker {
    pub(super) fn on(tool: Pick) -> Self {
        let entry =
            (0..RING).find(|entry| Self { entry: *entry, member: None }.tool() == Some(tool));
        Self { entry: entry.unwrap_or(0), member: None }
    }

    fn group(self) -> &'static [u8] {
        GROUPS.get(usize::from(self.entry)).map_or(&[], |group| group.as_bytes())
    }

    fn tool(self) -> Option<Pick> {
        TOOLS.get(usize::from(self.entry).checked_sub(GROUPS.len())?).copied()
    }

    fn len(self) -> u8 {
        u8::try_from(self.group().len()).unwrap_or(0)
    }

    pub(super) fn turn(&mut self, steps: Steps) {
        let len = self.len();
        let (place, count) = match &mut self.member {
            Some(member) => (member, len),
            None => (&mut self.entry, RING),
        };
        let ring = Field::new(count.saturating_sub(1).into()).wrapping();
        *place = low_byte(ring.stepped((*place).into(), &steps));
    }

    /// Opens a group at its middle, or else picks.
    pub(super) fn enter(&mut self) -> Option<Pick> {
        if let Some(member) = self.member.take() {
            return self.group().get(usize::from(member)).copied().map(Pick::Character);
        }
        self.member = (self.len() > 0).then_some(self.len().saturating_sub(1) / 2);
        self.tool()
    }

    /// Draws the entry between brackets. With less than [`WIDE`] cells, a group shows as its ends.
    pub(super) fn draw(self, view: &mut View<'_>, is_wide: bool) {
        let group = self.group();
        let tool = match self.tool() {
            Some(Pick::Left) => icons::LEFT,
            Some(Pick::Right) => icons::RIGHT,
            Some(Pick::Done) => icons::CHECK,
            Some(_) => DELETE,
            None => {
                let (first, end) =
                    self.member.map_or((0, self.len()), |member| (member, member + 1));
                for (at, byte) in
                    (0..).zip(group).filter(|(at, _)| is_wide || *at == first || at + 1 == end)
                {
                    view.draw((at == first).then_some('[')).draw(Character(char::from(*byte)));
                    view.draw((at + 1 == end).then_some(']'));
                }
                return;
            }
        };
        view.draw(('[', tool, ']'));
    }
}

/// A character of the text or of a group.
pub(super) struct Character(pub(super) char);

impl Widget for Character {
    fn draw(&self, view: &mut View<'_>) {
        match self.0 {
            '\\' => BACKSLASH.draw(view),
            '~' => TILDE.draw(view),
            other => other.draw(view),
        }
    }
}
