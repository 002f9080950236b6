//! Numbers and durations, a place at a time.

use super::unit::WithUnit;
use crate::bits::low_byte;
use crate::edit::{Editor, Field, Meaning};
use lcdtui::{View, Widget};
use lcdtui_widgets::Number;

/// The types that [`DigitEntry`] and [`DurationEntry`] edit: `u8`, `u16` and `u32`.
pub trait Unsigned: sealed::Bounded {}

mod sealed {
    pub trait Bounded: Copy + Into<u32> + TryFrom<u32> {
        const MOST: u32;
    }
}

macro_rules! unsigned {
    ($($integer:ty),+) => {$(
        impl Unsigned for $integer {}

        impl sealed::Bounded for $integer {
            const MOST: u32 = u32::MAX >> (32 - Self::BITS);
        }
    )+};
}

unsigned!(u8, u16, u32);

/// A number between two limits as a field for each place. The first place takes all that the others
/// cannot. Each place narrows those after it, so every draft is within the limits.
#[derive(Clone, Copy, Debug)]
struct Places {
    min: u32,
    max: u32,
    radix: u8,
    count: u8,
}

impl Places {
    fn within(self, most: u32) -> Self {
        let max = self.max.min(most);
        Self { min: self.min.min(max), max, ..self }
    }

    const fn limits(&self) -> Field {
        Field::between(self.min, self.max)
    }

    fn weight(&self, index: usize) -> u32 {
        (index + 1..self.count.into()).fold(1, |weight, _| weight.saturating_mul(self.radix.into()))
    }

    /// What a value has in a place and in those before it.
    fn head(&self, value: u32, index: usize) -> u32 {
        value.checked_div(self.weight(index)).unwrap_or(0)
    }

    fn digit(&self, value: u32, index: usize) -> u32 {
        let head = self.head(value, index);
        head.checked_rem(self.radix.into()).filter(|_| index > 0).unwrap_or(head)
    }

    fn load(&self, value: u32, draft: &mut [u32]) {
        for (index, place) in draft.iter_mut().enumerate() {
            *place = self.digit(value.min(self.max).max(self.min), index);
        }
    }

    /// The limits of a place, and the head of the draft's value up to it.
    fn read(&self, draft: &[u32], index: usize) -> (Field, u32) {
        let (mut field, mut head) = (Field::new(0), 0_u32);
        for (at, digit) in draft.iter().enumerate().take(index + 1) {
            let base = head.saturating_mul(self.radix.into());
            let most = self.head(self.max, at).saturating_sub(base);
            let most = if at == 0 { most } else { most.min(u32::from(self.radix) - 1) };
            field = Field::between(self.head(self.min, at).saturating_sub(base), most);
            head = base.saturating_add(field.nearest(*digit));
        }
        (field.wrapping(), head)
    }

    fn store<T: Unsigned>(&self, draft: &[u32], value: &mut T) {
        *value = self.read(draft, self.count.into()).1.try_into().unwrap_or(*value);
    }
}

/// Edits a number of `DIGITS` digits, one digit at a time: a counter, a frequency, an address.
///
/// A digit offers only what keeps the number within its limits, and **goes round**: one step down on the
/// tens of 05.00 gives 25.00 if the maximum is 30.00. For a setpoint, use [`carrying`](Self::carrying).
///
/// ```
/// let frequency = lcdtui_menu::DigitEntry::<6>::new(87_500, 108_000).decimals(3).unit("MHz");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DigitEntry<const DIGITS: usize> {
    places: Places,
    decimals: u8,
    has_comma: bool,
    carries: bool,
}

impl<const DIGITS: usize> DigitEntry<DIGITS> {
    /// From `min` to `max`, both included, as far as the digits and the value's type reach.
    #[expect(clippy::cast_possible_truncation, reason = "the assertion bounds it")]
    pub const fn new(min: u32, max: u32) -> Self {
        const { assert!(DIGITS >= 1 && DIGITS <= 10, "a number has 1 to 10 digits") };
        let places = Places { min, max, radix: 10, count: DIGITS as u8 };
        Self { places, decimals: 0, has_comma: false, carries: false }
    }

    /// Makes the digits hexadecimal.
    pub const fn hex(mut self) -> Self {
        self.places.radix = 16;
        self
    }

    /// Shows the last digits as a fraction. One digit always stays before the point.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = if decimals < self.places.count { decimals } else { self.places.count - 1 };
        self
    }

    /// Shows a comma for the decimal point.
    pub const fn decimal_comma(self) -> Self {
        self.decimal_comma_if(true)
    }

    /// The same while a condition holds, for a comma that is a setting.
    pub const fn decimal_comma_if(mut self, has_comma: bool) -> Self {
        self.has_comma = has_comma;
        self
    }

    /// Makes a step on a digit change the whole number, so that 09 goes on to 10. The number stops at
    /// its limits. It is typed whole, as a [`Numeric`](crate::Numeric) is.
    pub const fn carrying(mut self) -> Self {
        self.carries = true;
        self
    }

    /// Shows a text straight after the number. Call this last.
    pub const fn unit<Unit: Widget>(self, unit: Unit) -> WithUnit<Self, Unit> {
        WithUnit::new(self, unit)
    }

    fn places<T: Unsigned>(&self) -> Places {
        let most = self.places.weight(0).checked_mul(self.places.radix.into());
        self.places.within(T::MOST.min(most.map_or(u32::MAX, |over| over - 1)))
    }

    fn is_fraction(&self, index: usize) -> bool {
        index + usize::from(self.decimals) >= DIGITS
    }
}

impl<T: Unsigned, const DIGITS: usize> Editor<T> for DigitEntry<DIGITS> {
    const FIELDS: usize = DIGITS;

    fn load(&self, value: &T, draft: &mut [u32]) {
        let places = self.places::<T>();
        if self.carries {
            draft.fill(places.limits().nearest((*value).into()));
        } else {
            places.load((*value).into(), draft);
        }
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let col = u8::try_from(index).ok()? + u8::from(self.is_fraction(index));
        if self.carries {
            let field =
                self.places::<T>().limits().step(self.places.weight(index)).cursor(col).place();
            return Some(if self.places.radix == 16 { field } else { field.number(self.decimals) });
        }
        let meaning =
            if self.places.radix == 16 { Meaning::HexDigit } else { Meaning::Digit(self.decimals) };
        Some(self.places::<T>().read(draft, index).0.meaning(meaning).cursor(col))
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        let places = self.places::<T>();
        match draft.first().filter(|_| self.carries) {
            Some(whole) => *value = places.limits().nearest(*whole).try_into().unwrap_or(*value),
            None => places.store(draft, value),
        }
    }

    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>) {
        let (value, is_hex) = ((*value).into(), self.places.radix == 16);
        // A decimal number has its leading zeros only during an edit.
        let is_whole = is_hex || focus.is_some();
        let width = if is_whole { self.places.count + u8::from(self.decimals > 0) } else { 0 };
        let number = Number::new(value).decimals(self.decimals).width(width).zero_pad();
        let number = if is_hex { number.hex() } else { number };
        number.decimal_comma_if(self.has_comma).draw(view);
    }
}

/// Edits a duration in `PARTS` parts of sixty: `90:00` with two, and `1:30:00` with three.
///
/// The value counts whatever the last part is, so two parts are minutes and seconds as well as hours
/// and minutes.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DurationEntry<const PARTS: usize>(Places);

impl<const PARTS: usize> DurationEntry<PARTS> {
    /// From `min` to `max`, both included, as far as the value's type reaches.
    #[expect(clippy::cast_possible_truncation, reason = "the assertion bounds it")]
    pub const fn new(min: u32, max: u32) -> Self {
        const { assert!(PARTS == 2 || PARTS == 3, "a duration has 2 or 3 parts") };
        Self(Places { min, max, radix: 60, count: PARTS as u8 })
    }

    /// The digits of a part during an edit.
    fn width(&self, index: usize) -> u8 {
        let first = self.0.head(self.0.max, 0).checked_ilog10().unwrap_or(0);
        if index == 0 { low_byte(first) + 1 } else { 2 }
    }
}

impl<T: Unsigned, const PARTS: usize> Editor<T> for DurationEntry<PARTS> {
    const FIELDS: usize = PARTS;

    fn load(&self, value: &T, draft: &mut [u32]) {
        self.0.within(T::MOST).load((*value).into(), draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let col = self.width(0) - 1 + 3 * u8::try_from(index % 3).ok()?;
        let field = self.0.within(T::MOST).read(draft, index).0;
        Some(field.meaning(Meaning::Digits(self.width(index))).cursor(col))
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        self.0.within(T::MOST).store(draft, value);
    }

    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>) {
        for index in 0..PARTS {
            let width = if index > 0 || focus.is_some() { self.width(index) } else { 0 };
            let part = Number::new(self.0.digit((*value).into(), index)).width(width).zero_pad();
            view.draw(((index > 0).then_some(':'), part));
        }
    }
}
