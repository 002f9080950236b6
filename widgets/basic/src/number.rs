//! Integers and fixed-point numbers.

use crate::digits::{Digits, Spell};
use crate::number_format::NumberFormat;
use core::marker::PhantomData;
use lcdtui::{View, Widget};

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
/// frame.at(5, 1).draw(Number::new(15).decimals(1).decimal_comma_if(false));
/// frame.at(12, 1).draw(Number::new(12_345));
/// assert_eq!(frame.rows(), [" -21.5°C    1500", "+007 1.5    ####"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Number<'a, Unit = &'a str> {
    format: NumberFormat,
    unit: Option<Unit>,
    text: PhantomData<&'a str>,
}

impl<'a> Number<'a> {
    /// A whole number, with no padding.
    pub fn new(value: impl Integer) -> Self {
        let (negative, magnitude) = value.split();
        Self { format: NumberFormat::new(negative, magnitude), unit: None, text: PhantomData }
    }

    /// Text to follow the digits. Start it with a space if you want one.
    pub const fn unit(self, unit: &'a str) -> Self {
        self.with_unit(unit)
    }

    /// As [`unit`](Self::unit), for any line of text.
    pub const fn with_unit<Unit: Widget>(self, unit: Unit) -> Number<'a, Unit> {
        Number { format: self.format, unit: Some(unit), text: PhantomData }
    }
}

impl<Unit> Number<'_, Unit> {
    /// Puts the point before this many of the value's digits: 215 with one decimal is `21.5`.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.format.decimals = decimals;
        self
    }

    /// Pads on the left, until the sign, digits and point take this many cells. The unit is extra.
    pub const fn width(mut self, width: u8) -> Self {
        self.format.width = width;
        self
    }

    /// Pads with zeros after the sign, instead of spaces before it.
    pub const fn zero_pad(mut self) -> Self {
        self.format.zero_pad = true;
        self
    }

    /// Shows `+` before a number above zero.
    pub const fn signed(mut self) -> Self {
        if self.format.sign == 0 && self.format.magnitude > 0 {
            self.format.sign = b'+';
        }
        self
    }

    /// Shows `21,5` instead of `21.5`.
    pub const fn decimal_comma(self) -> Self {
        self.decimal_comma_if(true)
    }

    /// Shows a comma if `comma` is true, and a point if not, for when the user chooses.
    pub const fn decimal_comma_if(mut self, comma: bool) -> Self {
        self.format.point = if comma { b',' } else { b'.' };
        self
    }

    /// Shows the value in hexadecimal, with capitals and no prefix. A negative one keeps its `-`.
    pub const fn hex(mut self) -> Self {
        self.format.radix = 16;
        self
    }
}

impl<Unit: Widget> Widget for Number<'_, Unit> {
    fn draw(&self, view: &mut View<'_>) {
        self.format.draw(view, self.suffix());
    }
}

impl<Unit: Widget> Digits for Number<'_, Unit> {}

impl<Unit: Widget> Spell for Number<'_, Unit> {
    fn spell(&self, emit: &mut dyn FnMut(u8)) {
        self.format.spell(emit);
    }

    fn suffix(&self) -> Option<&dyn Widget> {
        self.unit.as_ref().map(|unit| unit as _)
    }
}

/// The types that a [`Number`] takes: the integers of 8, 16 and 32 bits.
#[diagnostic::on_unimplemented(
    message = "a `Number` takes an integer of 8, 16 or 32 bits, not `{Self}`",
    note = "show a fraction as a scaled integer: `Number::new(215).decimals(1)` is 21.5",
    note = "show an `f32` with `Float::new(value).decimals(1)`",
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
