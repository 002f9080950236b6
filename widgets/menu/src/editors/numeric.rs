//! Integers and fixed-point numbers, as digits or as a bar.

use super::{fill, unit::WithUnit};
use crate::edit::{Editor, Field, Meaning};
use lcdtui::{View, Widget};
use lcdtui_widgets::{Bar, Integer, Number};

/// The types that [`Numeric`] and [`Slider`] edit: the integers of 8, 16 and 32 bits.
#[diagnostic::on_unimplemented(
    message = "only integers of 8, 16 or 32 bits can be stepped, not `{Self}`",
    note = "edit an `f32` with `FloatEntry`, or keep a scaled integer and show it with `.decimals(1)`",
    note = "keep an index or a count as a `u16` or a `u32`, not as a `usize`"
)]
pub trait Steppable: Integer + Ord + sealed::Bits {}

mod sealed {
    /// The type's values as positions, in the same order.
    pub trait Bits {
        /// The positions of the least and the greatest value.
        const LIMITS: (u32, u32);
        const IS_SIGNED: bool;
        fn position(self) -> u32;
        fn at(position: u32) -> Self;
    }
}

macro_rules! steppable {
    ($($integer:ty),+) => {$(
        impl Steppable for $integer {}

        #[allow(clippy::pedantic, reason = "the casts are meant to extend and to truncate")]
        impl sealed::Bits for $integer {
            const IS_SIGNED: bool = Self::MIN != 0;
            const LIMITS: (u32, u32) = {
 let zero = if Self::IS_SIGNED { Field::ZERO } else { 0 };
 (Self::MIN as u32 ^ zero, Self::MAX as u32 ^ zero)
};

            fn position(self) -> u32 {
                self as u32 ^ if Self::IS_SIGNED { Field::ZERO } else { 0 }
            }

            fn at(position: u32) -> Self {
                (position ^ if Self::IS_SIGNED { Field::ZERO } else { 0 }) as Self
            }
        }
    )+};
}

steppable!(u8, i8, u16, i16, u32, i32);

/// Any of those integers in a type that holds them all.
pub(super) fn widen<T: Steppable>(value: T) -> i64 {
    i64::from(value.position()) - zero::<T>()
}

/// The value of a type that is nearest to a number.
pub(super) fn saturate<T: Steppable>(number: i64) -> T {
    let (first, last) = T::LIMITS;
    let position = u32::try_from((number + zero::<T>()).max(0)).unwrap_or(u32::MAX);
    T::at(Field::between(first, last).nearest(position))
}

fn zero<T: Steppable>() -> i64 {
    if T::IS_SIGNED { Field::ZERO.into() } else { 0 }
}

/// Edits an integer between two limits. With [`decimals`](Self::decimals), it is fixed-point.
///
/// A value that starts out of range shows as it is, and moves to the nearer limit when it is changed.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Numeric<'a, T> {
    min: T,
    max: T,
    step: u32,
    wraps: bool,
    decimals: u8,
    comma: bool,
    unit: &'a str,
}

impl<'a, T: Steppable> Numeric<'a, T> {
    /// From `min` to `max`, both included. If `max` is less, the value can only be `min`.
    pub const fn new(min: T, max: T) -> Self {
        Self { min, max, step: 1, wraps: false, decimals: 0, comma: false, unit: "" }
    }

    /// Sets the step, in the value's own units. Zero counts as one.
    ///
    /// Superseded by [`step_by`](Self::step_by), which takes any step.
    pub const fn step(self, step: u16) -> Self {
        self.step_by(step as u32)
    }

    /// Sets the step, in the value's own units. Zero counts as one.
    pub const fn step_by(mut self, step: u32) -> Self {
        self.step = step;
        self
    }

    /// Goes round from one limit to the other.
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Shows the last digits as a fraction: with one decimal, 215 is 21.5.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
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

    /// Shows a text straight after the number.
    pub const fn unit(mut self, unit: &'a str) -> Self {
        self.unit = unit;
        self
    }

    /// As [`unit`](Self::unit), for any line of text. Call this last.
    pub const fn with_unit<Unit: Widget>(self, unit: Unit) -> WithUnit<Self, Unit> {
        WithUnit::new(self, unit)
    }

    fn limits(&self) -> Field {
        let meaning = if T::IS_SIGNED { Meaning::Signed } else { Meaning::Unsigned };
        let field = Field::between(self.min.position(), self.max.position());
        let field = field.step(self.step).meaning(meaning(self.decimals));
        if self.wraps { field.wrapping() } else { field }
    }

    fn nearest(&self, value: T) -> T {
        value.min(self.max).max(self.min)
    }
}

impl<T: Steppable> Editor<T> for Numeric<'_, T> {
    fn load(&self, value: &T, draft: &mut [u32]) {
        fill(draft, [self.nearest(*value).position()]);
    }

    fn field(&self, _draft: &[u32], _index: usize) -> Option<Field> {
        Some(self.limits())
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        if let [position] = draft {
            *value = T::at(self.limits().nearest(*position));
        }
    }

    fn draw(&self, value: &T, view: &mut View<'_>, _focus: Option<usize>) {
        let number = Number::new(*value).decimals(self.decimals).unit(self.unit);
        number.decimal_comma_if(self.comma).draw(view);
    }

    fn unit_text(&self) -> Option<impl Widget> {
        Some(self.unit)
    }
}

/// Edits an integer between two limits, and shows it as a bar.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Slider<T> {
    range: Numeric<'static, T>,
    width: u8,
}

impl<T: Steppable> Slider<T> {
    /// From `min` to `max`, both included, in five cells.
    pub const fn new(min: T, max: T) -> Self {
        Self { range: Numeric::new(min, max), width: 5 }
    }

    /// Sets the step. Zero counts as one.
    ///
    /// Superseded by [`step_by`](Self::step_by), which takes any step.
    pub const fn step(self, step: u16) -> Self {
        self.step_by(step as u32)
    }

    /// Sets the step, in the value's own units. Zero counts as one.
    pub const fn step_by(mut self, step: u32) -> Self {
        self.range.step = step;
        self
    }

    /// Sets the cells of the bar.
    pub const fn width(mut self, cells: u8) -> Self {
        self.width = cells;
        self
    }
}

impl<T: Steppable> Editor<T> for Slider<T> {
    fn load(&self, value: &T, draft: &mut [u32]) {
        self.range.load(value, draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        self.range.field(draft, index)
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        self.range.store(draft, value);
    }

    fn draw(&self, value: &T, view: &mut View<'_>, _focus: Option<usize>) {
        let (first, last) = self.range.limits().limits();
        let (mut position, mut last) =
            (self.range.nearest(*value).position() - first, last - first);
        let bar = loop {
            if let (Ok(position), Ok(last)) = (position.try_into(), last.try_into()) {
                break Bar::new(position, last);
            }
            (position, last) = (position / 2, last / 2);
        };
        view.ahead(self.width).draw(bar.framed());
        view.skip(self.width);
    }
}
