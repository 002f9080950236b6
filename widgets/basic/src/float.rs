//! Floating-point numbers, shown with no floating-point arithmetic.

use crate::digits::{Digits, Spell, draw_whole};
use crate::number_format::NumberFormat;
use core::marker::PhantomData;
use lcdtui::{View, Widget};

/// An `f32` with a fixed count of decimals, written at the pen as a [`Number`](crate::Number) is.
///
/// It is rounded from its exact binary value, with ties to even, as `format!` does. What rounds to
/// zero has no sign. A value that is not finite shows as `NaN`, `inf` or `-inf`, and one whose digits, read
/// without the point, exceed 4,294,967,295 as `###`. It links no float routine.
///
/// ```
/// # use lcdtui_widgets::Float;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Float::new(21.96).decimals(1).unit("°C"));
/// frame.at(11, 0).draw(Float::new(-0.004).decimals(2));
/// frame.row(1).draw(Float::new(f32::NAN).width(4).unit("°C"));
/// assert_eq!(frame.rows(), ["22.0°C     0.00 ", " NaN°C          "]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Float<'a, Unit = &'a str> {
    value: f32,
    /// Its sign is the one for a number above zero.
    format: NumberFormat,
    unit: Option<Unit>,
    text: PhantomData<&'a str>,
}

impl<'a> Float<'a> {
    /// The value, with no decimals and no padding.
    pub const fn new(value: f32) -> Self {
        Self { value, format: NumberFormat::new(false, 0), unit: None, text: PhantomData }
    }

    /// Text to follow the digits. Start it with a space if you want one.
    pub const fn unit(self, unit: &'a str) -> Self {
        self.with_unit(unit)
    }

    /// As [`unit`](Self::unit), for any line of text.
    pub const fn with_unit<Unit: Widget>(self, unit: Unit) -> Float<'a, Unit> {
        Float { value: self.value, format: self.format, unit: Some(unit), text: PhantomData }
    }
}

impl<Unit> Float<'_, Unit> {
    /// Shows this many digits after the point.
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
        self.format.sign = b'+';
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

    /// The digits that show, as an integer: 21.96 with one decimal is 220. `None` if it is not
    /// finite, or does not fit.
    #[must_use]
    pub fn scaled(&self) -> Option<i32> {
        let magnitude = scale(self.value, self.format.decimals)?;
        if self.value.is_sign_negative() {
            0_i32.checked_sub_unsigned(magnitude)
        } else {
            magnitude.try_into().ok()
        }
    }

    /// The number to show, or the word in its place.
    fn rounded(&self) -> Result<NumberFormat, &'static str> {
        let is_negative = self.value.is_sign_negative();
        let magnitude = scale(self.value, self.format.decimals).ok_or(match parts(self.value) {
            (NOT_FINITE, 0) if is_negative => "-inf",
            (NOT_FINITE, 0) => "inf",
            (NOT_FINITE, _) => "NaN",
            _ => "###",
        })?;
        let sign = if is_negative { b'-' } else { self.format.sign };
        Ok(NumberFormat { magnitude, sign: if magnitude == 0 { 0 } else { sign }, ..self.format })
    }
}

impl<Unit: Widget> Widget for Float<'_, Unit> {
    fn draw(&self, view: &mut View<'_>) {
        match self.rounded() {
            Ok(format) => format.draw(view, self.suffix()),
            Err(word) => draw_word(view, word, self.format.width, self.suffix()),
        }
    }
}

fn draw_word(view: &mut View<'_>, word: &str, width: u8, unit: Option<&dyn Widget>) {
    let padded = lcdtui::from_fn(|view| {
        (word.len()..width.into()).for_each(|_| ' '.draw(view));
        view.draw((word, unit));
    });
    draw_whole(view, &padded);
}

impl<Unit: Widget> Digits for Float<'_, Unit> {}

impl<Unit: Widget> Spell for Float<'_, Unit> {
    fn spell(&self, emit: &mut dyn FnMut(u8)) {
        match self.rounded() {
            Ok(format) => format.spell(emit),
            Err(word) => word.bytes().for_each(emit),
        }
    }

    fn suffix(&self) -> Option<&dyn Widget> {
        self.unit.as_ref().map(|unit| unit as _)
    }
}

/// The exponent of the infinities and of NaN.
const NOT_FINITE: u8 = 0xFF;

/// The biased exponent and the 23 bits of the fraction.
const fn parts(value: f32) -> (u8, u32) {
    ((value.to_bits() << 1).to_be_bytes()[0], value.to_bits() & 0x7F_FFFF)
}

/// The magnitude of `value` times ten to the `decimals`, rounded.
fn scale(value: f32, decimals: u8) -> Option<u32> {
    let (exponent, fraction) = parts(value);
    if exponent == NOT_FINITE {
        return None;
    }
    // The value is the significand times 2^(exponent - 150), where an exponent of 0 counts as 1.
    let significand = fraction | u32::from(exponent != 0) << 23;
    let mut exact = Fixed::new(significand, exponent.saturating_sub(1))?;
    (0..decimals).try_for_each(|_| exact.multiply(10))?;
    exact.round()
}

/// A number with 19 bytes below the point, which hold any `f32` exactly, and four above. The lowest
/// byte is first.
struct Fixed([u8; 23]);

impl Fixed {
    /// `count` × 2^(`doublings` - 149). The smallest `f32` is 2^-149. `None` if it overflows.
    fn new(count: u32, doublings: u8) -> Option<Self> {
        let mut fixed = Self([0; 23]);
        let bytes = fixed.0.get_mut(usize::from(doublings / 8)..)?.first_chunk_mut()?;
        *bytes = (count << 3).to_le_bytes();
        fixed.multiply(1 << (doublings % 8))?;
        Some(fixed)
    }

    /// `None` if it overflows.
    fn multiply(&mut self, factor: u8) -> Option<()> {
        let mut carry = 0;
        for byte in &mut self.0 {
            [*byte, carry] =
                (u16::from(*byte) * u16::from(factor) + u16::from(carry)).to_le_bytes();
        }
        (carry == 0).then_some(())
    }

    fn round(self) -> Option<u32> {
        let [rest @ .., half, a, b, c, d] = self.0;
        let is_tie = half == 0x80 && rest.iter().all(|byte| *byte == 0);
        let is_up = if is_tie { a & 1 == 1 } else { half >= 0x80 };
        u32::from_le_bytes([a, b, c, d]).checked_add(is_up.into())
    }
}
