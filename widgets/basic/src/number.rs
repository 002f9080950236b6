//! Integers and fixed-point numbers.

use crate::digits::{Digits, Spell, finish_short};
use crate::math::low_byte;
use lcdtui::{View, Widget};

/// Digits come from subtracting these, which small chips do much faster than they divide.
static POWERS: [u32; 9] =
    [10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

/// An integer or a fixed-point number, written at the pen.
///
/// It never shows as a wrong number. Where it does not fit, it drops its padding, then its unit,
/// and then shows `#`s. Each of these counts as [clipped](lcdtui::Report::is_clipped).
///
/// ```
/// # use lcdtui_widgets::Number;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Number::new(-215).decimals(1).width(6).unit("°C"));
/// frame.at(12, 0).draw(Number::new(1500).unit("rpm"));
/// frame.row(1).draw(Number::new(7).signed().width(4).zero_pad());
/// frame.at(12, 1).draw(Number::new(12_345));
/// assert_eq!(frame.rows(), [" -21.5°C    1500", "+007        ####"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Number<'a> {
    magnitude: u32,
    /// `-`, `+`, or zero for none.
    sign: u8,
    point: u8,
    decimals: u8,
    width: u8,
    zero_pad: bool,
    unit: &'a str,
}

impl<'a> Number<'a> {
    /// A whole number, with no padding.
    pub fn new(value: impl Integer) -> Self {
        let (negative, magnitude) = value.split();
        let sign = if negative { b'-' } else { 0 };
        Self { magnitude, sign, point: b'.', decimals: 0, width: 0, zero_pad: false, unit: "" }
    }

    /// Puts the point before this many of the value's digits: 215 with one decimal is `21.5`.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Pads on the left, until the sign, digits and point take this many cells. The unit is extra.
    pub const fn width(mut self, width: u8) -> Self {
        self.width = width;
        self
    }

    /// Pads with zeros after the sign, instead of spaces before it.
    pub const fn zero_pad(mut self) -> Self {
        self.zero_pad = true;
        self
    }

    /// Shows `+` before a number above zero.
    pub const fn signed(mut self) -> Self {
        if self.sign == 0 && self.magnitude > 0 {
            self.sign = b'+';
        }
        self
    }

    /// Text to follow the digits. Start it with a space if you want one.
    pub const fn unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self
    }

    /// Shows `21,5` instead of `21.5`.
    pub const fn decimal_comma(mut self) -> Self {
        self.point = b',';
        self
    }

    /// How many digits must show, and how many cells they take with the sign and the point.
    fn size(&self) -> (u8, u8) {
        let mut count = 1;
        for power in &POWERS {
            if self.magnitude < *power {
                break;
            }
            count += 1;
        }
        // A count that saturates is too long for any display.
        let count = self.decimals.saturating_add(1).max(count);
        (count, count.saturating_add(u8::from(self.sign != 0) + u8::from(self.decimals > 0)))
    }

    #[inline(never)]
    fn emit(&self, mut count: u8, padding: u8, emit: &mut dyn FnMut(u8)) {
        if self.zero_pad {
            count = count.saturating_add(padding);
        } else {
            for _ in 0..padding {
                emit(b' ');
            }
        }
        if self.sign != 0 {
            emit(self.sign);
        }
        let mut rest = self.magnitude;
        while count > 1 {
            let mut digit = b'0';
            if let Some(power) = POWERS.get(usize::from(count - 2)) {
                while rest >= *power {
                    (rest, digit) = (rest - power, digit + 1);
                }
            }
            emit(digit);
            count -= 1;
            if count == self.decimals {
                emit(self.point);
            }
        }
        emit(b'0' | rest.to_le_bytes()[0]);
    }
}

impl Widget for Number<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let (count, cells) = self.size();
        let Some(spare) = view.remaining().checked_sub(cells) else {
            return finish_short(view, '#');
        };
        let unit = if self.unit.is_empty() { 0 } else { view.measure(self.unit) };
        let after_unit = u16::from(spare).checked_sub(unit).map(low_byte);
        let wanted = self.width.saturating_sub(cells);
        let padding = wanted.min(after_unit.unwrap_or(spare));
        self.emit(count, padding, &mut |byte| char::from(byte).draw(view));
        if after_unit.is_some() && unit > 0 {
            self.unit.draw(view);
        }
        if after_unit.is_none() || padding < wanted {
            finish_short(view, ' ');
        }
    }
}

impl Digits for Number<'_> {}

impl Spell for Number<'_> {
    fn spell(&self, emit: &mut dyn FnMut(u8)) {
        let (count, cells) = self.size();
        self.emit(count, self.width.saturating_sub(cells), emit);
    }

    fn suffix(&self) -> &str {
        self.unit
    }
}

/// The types that a [`Number`] takes: the integers of 8, 16 and 32 bits.
#[diagnostic::on_unimplemented(
    message = "a `Number` takes an integer of 8, 16 or 32 bits, not `{Self}`",
    note = "show a fraction as a scaled integer: `Number::new(215).decimals(1)` is 21.5",
    note = "convert a `usize` or a 64-bit value first, as with `u32::try_from`"
)]
pub trait Integer: Split {}

/// Seals [`Integer`], since it cannot be named outside the crate.
pub trait Split: Copy {
    /// Whether the value is negative, and its magnitude.
    fn split(self) -> (bool, u32);
}

macro_rules! integers {
    ($($unsigned:ty, $signed:ty);+) => {$(
        impl Integer for $unsigned {}
        impl Integer for $signed {}

        impl Split for $unsigned {
            fn split(self) -> (bool, u32) {
                (false, self.into())
            }
        }

        impl Split for $signed {
            fn split(self) -> (bool, u32) {
                (self < 0, self.unsigned_abs().into())
            }
        }
    )+};
}

integers!(u8, i8; u16, i16; u32, i32);
