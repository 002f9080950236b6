//! The limits of a field, and stepping between them.

use crate::bits::low_byte;
use crate::input::Steps;
use crate::render::Focus;

/// The limits of one field of a draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Field {
    first: u32,
    last: u32,
    step: u32,
    wraps: bool,
    is_place: bool,
    cursor: Option<u8>,
    meaning: Meaning,
}

/// What the positions of a field stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    /// Only the editor knows.
    Opaque,
    /// The same, but the value shows a unit.
    Quantity,
    /// Indices into options.
    Option,
    /// Indices into an alphabet, after a first position that ends the text.
    Character,
    /// A number with these decimals.
    Unsigned(u8),
    /// The same, with zero at [`Field::ZERO`].
    Signed(u8),
    /// A part of a number that always shows this many digits.
    Digits(u8),
    /// One digit of a number that has these decimals.
    Digit(u8),
    HexDigit,
}

impl Field {
    /// Where a signed number has its zero, so that positions are in the order of their values.
    pub(crate) const ZERO: u32 = 1 << 31;

    /// A field that goes from 0 to `last` in steps of one, and stops at both ends.
    pub const fn new(last: u32) -> Self {
        Self::between(0, last)
    }

    /// The same from `first` to `last`. If `last` is less, `first` is the only position.
    pub const fn between(first: u32, last: u32) -> Self {
        let last = if last < first { first } else { last };
        Self {
            first,
            last,
            step: 1,
            wraps: false,
            is_place: false,
            cursor: None,
            meaning: Meaning::Opaque,
        }
    }

    /// Sets the step. Zero counts as one.
    ///
    /// From the last position, a step lands on the grid that starts at the first.
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Goes round from one end to the other.
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Underlines a column of the value, and keeps it in view, while the field is being changed.
    pub const fn cursor(mut self, col: u8) -> Self {
        self.cursor = Some(col);
        self
    }

    /// Says that the positions are indices into options, which may change during an edit. The menu
    /// cancels the edit when their number or the text of the drafted one changes, unless the words of
    /// the item's label change too, which is a translation.
    pub const fn listed(self) -> Self {
        self.meaning(Meaning::Option)
    }

    /// Says that each position is the number that it shows as, with these decimals. It can then be
    /// [typed](crate::Menu::with_typing), and the menu cancels the edit when the decimals or the unit
    /// change. If the value has several fields, set the cursor on its last digit.
    pub const fn number(self, decimals: u8) -> Self {
        self.meaning(Meaning::Unsigned(decimals))
    }

    pub(crate) const fn meaning(mut self, meaning: Meaning) -> Self {
        self.meaning = meaning;
        self
    }

    /// Makes it one decimal place of a number, whose whole value is the draft's first position.
    pub(crate) const fn place(mut self) -> Self {
        self.is_place = true;
        self
    }

    pub(crate) const fn is_place(&self) -> bool {
        self.is_place
    }

    /// Which of the draft's positions it changes, if it has this index.
    pub(crate) const fn cell(&self, index: u8) -> u8 {
        if self.is_place { 0 } else { index }
    }

    pub(crate) const fn means(&self) -> Meaning {
        self.meaning
    }

    #[cfg(feature = "inspect")]
    pub(crate) const fn is_listed(&self) -> bool {
        matches!(self.meaning, Meaning::Option | Meaning::Character)
    }

    pub(crate) const fn limits(&self) -> (u32, u32) {
        (self.first, self.last)
    }

    #[cfg(feature = "inspect")]
    pub(crate) const fn stride(&self) -> u32 {
        self.step
    }

    /// The column of its last digit, if it is one of several parts of a value.
    pub(crate) const fn part_col(&self) -> Option<u8> {
        if self.is_place { None } else { self.cursor }
    }

    pub(crate) const fn focus(&self) -> Focus {
        match self.cursor {
            Some(col) => Focus::Column(col),
            None => Focus::Whole,
        }
    }

    /// A number that changes when the positions come to stand for other values: the count of the
    /// options, or the decimals.
    pub(crate) const fn scale(&self) -> u8 {
        match self.meaning {
            Meaning::Option | Meaning::Character => low_byte(self.last),
            Meaning::Unsigned(decimals) | Meaning::Signed(decimals) | Meaning::Digit(decimals) => {
                decimals
            }
            Meaning::HexDigit => u8::MAX,
            Meaning::Opaque | Meaning::Quantity | Meaning::Digits(_) => 0,
        }
    }

    /// The nearest position within the limits.
    #[inline(never)] // Saves 120 B on AVR.
    pub(crate) fn nearest(&self, position: u32) -> u32 {
        position.max(self.first).min(self.last)
    }

    /// A position after some steps. The step doubles with every fourth event of a run, up to a
    /// sixteenth of the range, so short ranges never skip.
    pub(crate) fn stepped(&self, mut position: u32, steps: &Steps) -> u32 {
        let step = self.stride_after(steps.streak);
        for _ in 0..steps.count {
            position = self.moved(self.nearest(position), step, steps.forward);
        }
        position
    }

    fn stride_after(&self, mut streak: u8) -> u32 {
        let mut step = self.step;
        while streak >= 4 && step <= (self.last - self.first) / 32 {
            step *= 2;
            streak -= 4;
        }
        step
    }

    /// A position after one step, which stops at an end before it goes round.
    fn moved(&self, position: u32, step: u32, up: bool) -> u32 {
        if position == if up { self.last } else { self.first } {
            return if up == self.wraps { self.first } else { self.last };
        } else if up {
            return if self.last - position > step { position + step } else { self.last };
        }
        let room = position - self.first;
        if room <= step {
            self.first
        } else if position == self.last && !self.is_place {
            position - part_step(room, step)
        } else {
            position - step
        }
    }
}

/// The last of the steps that cover a distance. `%` would link a division, of 1 KB on AVR.
fn part_step(mut distance: u32, step: u32) -> u32 {
    while distance > step {
        let mut steps = step;
        while steps < distance - steps {
            steps *= 2;
        }
        distance -= steps;
    }
    distance
}
