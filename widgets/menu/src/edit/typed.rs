//! What has been typed into a field, and the number that it is.

use super::{Field, Meaning};
use lcdtui::{View, Widget};

/// Stands for what did not fit, which makes the rest no number.
const LOST: u8 = b'?';

/// Characters that have yet to become the position of a field.
#[derive(Clone, Copy)]
pub(crate) struct Typed {
    len: u8,
    /// Whether Enter has refused them.
    is_refused: bool,
    bytes: [u8; Self::CAPACITY],
}

impl Typed {
    /// The longest number has ten digits, a sign and a point.
    pub(crate) const CAPACITY: usize = 12;
    pub(crate) const EMPTY: Self = Self { len: 0, is_refused: false, bytes: [0; Self::CAPACITY] };

    pub(crate) fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.len.into()).unwrap_or_default()
    }

    pub(crate) const fn len(&self) -> u8 {
        self.len
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) const fn clear(&mut self) {
        self.len = 0;
        self.is_refused = false;
    }

    pub(crate) const fn refuse(&mut self) {
        self.is_refused = true;
    }

    /// Clears what was refused, unless the refusal is still on the screen.
    pub(crate) const fn clear_if_refused(&mut self, still_shows: bool) {
        if self.is_refused && !still_shows {
            self.clear();
        }
    }

    pub(crate) fn push(&mut self, byte: u8) {
        match self.bytes.get_mut(usize::from(self.len)) {
            Some(place) => {
                *place = byte;
                self.len += 1;
            }
            None => self.bytes[Self::CAPACITY - 1] = LOST,
        }
    }

    pub(crate) const fn pop(&mut self) {
        self.len = self.len.saturating_sub(1);
    }

    /// Puts zeros in front, up to a length. Says whether it has that length then.
    pub(crate) fn pad(&mut self, len: usize) -> bool {
        let digits = core::mem::replace(self, Self::EMPTY);
        let zeros = core::iter::repeat_n(&b'0', len.saturating_sub(digits.len.into()));
        zeros.chain(digits.bytes()).for_each(|byte| self.push(*byte));
        usize::from(self.len) == len
    }

    /// Makes the last digits decimals, unless a point has been typed: `5` becomes `0.05` for two.
    pub(crate) fn insert_point(&mut self, decimals: u8) {
        let typed = *self;
        let (sign, digits) = match typed.bytes() {
            [sign @ (b'-' | b'+'), digits @ ..] => (Some(sign), digits),
            digits => (None, digits),
        };
        if decimals == 0 || digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
            return;
        }
        let len = digits.len().max(usize::from(decimals) + 1);
        let padded = core::iter::repeat_n(&b'0', len - digits.len()).chain(digits);
        self.len = 0;
        if let Some(sign) = sign {
            self.push(*sign);
        }
        for (index, digit) in padded.enumerate() {
            if len - index == decimals.into() {
                self.push(b'.');
            }
            self.push(*digit);
        }
    }

    /// The position of the number that was typed, if it is one that the field can hold exactly.
    pub(crate) fn number(&self, field: &Field) -> Option<u32> {
        let (zero, decimals, radix) = match field.means() {
            Meaning::Signed(decimals) => (Field::ZERO, decimals, 10),
            Meaning::Unsigned(decimals) => (0, decimals, 10),
            Meaning::HexDigit => (0, 0, 16),
            _ => (0, 0, 10),
        };
        let (is_negative, digits) = match self.bytes() {
            [b'-', digits @ ..] => (true, digits),
            [b'+', digits @ ..] | digits => (false, digits),
        };
        let mut magnitude = None;
        let mut has_point = false;
        // The decimals that have not been typed.
        let mut missing = decimals;
        for byte in digits {
            if matches!(byte, b'.' | b',') && !core::mem::replace(&mut has_point, true) {
                continue;
            }
            let digit = char::from(*byte).to_digit(16).filter(|digit| *digit < radix)?;
            if has_point && missing == 0 {
                // Zeros beyond the last decimal change nothing.
                (digit == 0).then_some(())?;
                continue;
            }
            missing -= u8::from(has_point);
            magnitude = Some(magnitude.unwrap_or(0_u32).checked_mul(radix)?.checked_add(digit)?);
        }
        let magnitude =
            (0..missing).try_fold(magnitude?, |magnitude, _| magnitude.checked_mul(10))?;
        let position =
            if is_negative { zero.checked_sub(magnitude) } else { zero.checked_add(magnitude) }?;
        (field.nearest(position) == position).then_some(position)
    }
}

impl Widget for Typed {
    fn draw(&self, view: &mut View<'_>) {
        for byte in self.bytes() {
            view.draw(char::from(*byte));
        }
    }
}
