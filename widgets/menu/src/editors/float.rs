//! Floating-point numbers, with integer arithmetic alone.

use super::{fill, unit::WithUnit};
use crate::edit::{Editor, Field, Meaning};
use lcdtui::{View, Widget};
use lcdtui_widgets::Float;

const MOST_DECIMALS: u8 = 9;

/// Edits an `f32` between two limits, with a fixed count of decimals. It links no float routine.
///
/// What is stored is the `f32` nearest to the digits that show. A value whose digits the user leaves as
/// they were keeps its hidden ones. NaN and values out of range show as they are until they are
/// changed. The digits, read without the point, must fit an `i32`; limits beyond that are cut.
///
/// ```
/// let gain = lcdtui_menu::FloatEntry::new(0.0, 100.0, 2).step(0.05);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct FloatEntry {
    min: f32,
    max: f32,
    step: f32,
    decimals: u8,
    comma: bool,
}

impl FloatEntry {
    /// From `min` to `max`, both included, with up to nine decimals.
    pub const fn new(min: f32, max: f32, decimals: u8) -> Self {
        let decimals = if decimals < MOST_DECIMALS { decimals } else { MOST_DECIMALS };
        Self { min, max, step: 0.0, decimals, comma: false }
    }

    /// Sets the step, which is at least one in the last decimal.
    pub const fn step(mut self, step: f32) -> Self {
        self.step = step;
        self
    }

    /// Shows a comma for the decimal point.
    pub const fn decimal_comma(self) -> Self {
        self.decimal_comma_if(true)
    }

    /// The same while a condition holds, for a comma that is a setting.
    pub const fn decimal_comma_if(mut self, has_comma: bool) -> Self {
        self.comma = has_comma;
        self
    }

    /// Shows a text straight after the number. Call this last.
    pub const fn unit<Unit: Widget>(self, unit: Unit) -> WithUnit<Self, Unit> {
        WithUnit::new(self, unit)
    }

    /// The position of a value's digits. What has none is at the end of its sign, and NaN at zero.
    fn position(&self, value: f32) -> u32 {
        const INFINITY: u32 = 0x7F80_0000;
        match Float::new(value).decimals(self.decimals).scaled() {
            Some(digits) => digits.cast_unsigned() ^ Field::ZERO,
            None if value.to_bits() << 1 > INFINITY << 1 => Field::ZERO,
            None if value.is_sign_negative() => 0,
            None => u32::MAX,
        }
    }

    /// The `f32` nearest to a position's digits.
    fn value(&self, position: u32) -> f32 {
        let scale = (0..self.decimals).fold(1, |scale, _| scale * 10);
        let sign = if position < Field::ZERO { 1 << 31 } else { 0 };
        f32::from_bits(sign | quotient(position.abs_diff(Field::ZERO).into(), scale))
    }

    /// Limits with more decimals than show are rounded inwards.
    fn limits(&self) -> Field {
        let (first, last) = (self.position(self.min), self.position(self.max));
        let first = first.saturating_add((order(self.value(first)) < order(self.min)).into());
        let last = last.saturating_sub((order(self.value(last)) > order(self.max)).into());
        Field::between(first, last)
    }
}

impl Editor<f32> for FloatEntry {
    fn load(&self, value: &f32, draft: &mut [u32]) {
        fill(draft, [self.limits().nearest(self.position(*value))]);
    }

    fn field(&self, _draft: &[u32], _index: usize) -> Option<Field> {
        let step = self.position(self.step).saturating_sub(Field::ZERO);
        Some(self.limits().step(step).meaning(Meaning::Signed(self.decimals)))
    }

    fn store(&self, draft: &[u32], value: &mut f32) {
        let [position] = draft else { return };
        let position = self.limits().nearest(*position);
        let is_within = (order(self.min)..=order(self.max)).contains(&order(*value));
        if !is_within || self.position(*value) != position {
            *value = self.value(position);
        }
    }

    fn draw(&self, value: &f32, view: &mut View<'_>, _focus: Option<usize>) {
        let number = Float::new(*value).decimals(self.decimals);
        number.decimal_comma_if(self.comma).draw(view);
    }
}

/// An integer that is in the order of the floats, with both zeros equal and NaN beyond infinity.
fn order(value: f32) -> i32 {
    let magnitude = (value.to_bits() << 1 >> 1).cast_signed();
    if value.is_sign_negative() { -magnitude } else { magnitude }
}

/// The bits of the `f32` nearest to a quotient, with ties to even, by long division.
fn quotient(mut rest: u64, mut divisor: u64) -> u32 {
    if rest == 0 {
        return 0;
    }
    // One less than the biased exponent, since the leading bit of the digits adds one to it.
    let mut exponent = 126;
    while rest < divisor {
        (rest, exponent) = (rest * 2, exponent - 1);
    }
    while rest >= divisor * 2 {
        (divisor, exponent) = (divisor * 2, exponent + 1);
    }
    let mut digits = 0;
    for _ in 0..f32::MANTISSA_DIGITS {
        let fits = rest >= divisor;
        (digits, rest) =
            (digits * 2 + u32::from(fits), (rest - if fits { divisor } else { 0 }) * 2);
    }
    let rounds_up = rest > divisor || rest == divisor && digits % 2 == 1;
    (exponent << 23) + digits + u32::from(rounds_up)
}
