//! Spelling a number.

use crate::digits::fill_and_report_cut;
use crate::math::low_byte;
use lcdtui::{View, Widget};

/// A number and its format, less the unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberFormat {
    pub(crate) magnitude: u32,
    /// `-`, `+`, or zero for none.
    pub(crate) sign: u8,
    pub(crate) radix: u8,
    pub(crate) point: u8,
    pub(crate) decimals: u8,
    pub(crate) width: u8,
    pub(crate) zero_pad: bool,
}

impl NumberFormat {
    pub(crate) const fn new(negative: bool, magnitude: u32) -> Self {
        let sign = if negative { b'-' } else { 0 };
        Self { magnitude, sign, radix: 10, point: b'.', decimals: 0, width: 0, zero_pad: false }
    }

    /// Hands over the bytes of the text.
    pub(crate) fn spell(&self, emit: &mut dyn FnMut(u8)) {
        self.spell_in(u8::MAX, 0, emit);
    }

    /// Where it does not fit, it drops its padding, then its unit, and then shows `#`s.
    pub(crate) fn draw(&self, view: &mut View<'_>, unit: Option<&dyn Widget>) {
        let unit_cells = unit.map_or(0, |unit| view.measure(unit));
        let room = view.remaining();
        let reserve = low_byte(unit_cells.min(u8::MAX.into()));
        let Some(is_whole) = self.spell_in(room, reserve, &mut |byte| char::from(byte).draw(view))
        else {
            return fill_and_report_cut(view, '#');
        };
        let has_room = reserve <= view.remaining();
        if has_room {
            unit.draw(view);
        }
        if !(has_room && is_whole) {
            fill_and_report_cut(view, ' ');
        }
    }

    /// Hands over the text if it fits the room, and says whether all its padding did too. Padding
    /// leaves a reserve, unless the digits have taken some of that already.
    fn spell_in(&self, room: u8, reserve: u8, emit: &mut dyn FnMut(u8)) -> Option<bool> {
        let mut digits = DigitBuffer::NONE;
        digits.fill(self.magnitude, self.radix);
        // A count that saturates is too long for any display.
        let mut count = digits.count.max(self.decimals.saturating_add(1));
        let cells = count.saturating_add(u8::from(self.sign != 0) + u8::from(self.decimals > 0));
        let spare = room.checked_sub(cells)?;
        let wanted = self.width.saturating_sub(cells);
        let padding = wanted.min(spare.checked_sub(reserve).unwrap_or(spare));
        if self.zero_pad {
            count += padding;
        } else {
            (0..padding).for_each(|_| emit(b' '));
        }
        if self.sign != 0 {
            emit(self.sign);
        }
        while count > 0 {
            if count == self.decimals {
                emit(self.point);
            }
            count -= 1;
            emit(digits.character(count));
        }
        Some(padding == wanted)
    }
}

/// The digits of a magnitude, lowest first.
struct DigitBuffer {
    count: u8,
    digits: [u8; 10],
}

impl DigitBuffer {
    const NONE: Self = Self { count: 0, digits: [0; 10] };

    /// Converts a magnitude four bits at a time, highest first, because small chips cannot divide.
    fn fill(&mut self, magnitude: u32, radix: u8) {
        for byte in magnitude.to_le_bytes().iter().rev() {
            if *byte != 0 || self.count > 0 {
                self.shift_in(byte >> 4, radix);
                self.shift_in(byte & 0x0F, radix);
            }
        }
    }

    /// Multiplies the number by 16, and adds a value below 16.
    fn shift_in(&mut self, value: u8, radix: u8) {
        let mut carry = value;
        let mut place = 0;
        for digit in &mut self.digits {
            if carry == 0 && place >= self.count {
                break;
            }
            *digit = *digit << 4 | carry;
            carry = 0;
            while *digit >= radix {
                *digit -= radix;
                carry += 1;
            }
            place += 1;
        }
        self.count = place;
    }

    fn character(&self, place: u8) -> u8 {
        let digit = self.digits.get(usize::from(place)).copied().unwrap_or(0);
        digit + if digit < 10 { b'0' } else { b'A' - 10 }
    }
}
