//! The types of `core` and `heapless` that a setting can have.

#![allow(missing_docs, reason = "`Field::Limits` describes `__limit` and `__fits`")]

use super::field::{Field, Lock, Test};
use super::format::Format;
use super::pin_tries::PinTries;
use super::row::{Kind, Uses};
use super::shape::{Entry, Shape};
use core::marker::PhantomData;
use core::net::Ipv4Addr;
use core::time::Duration;

/// The limits of a type that takes no range.
#[derive(Debug)]
pub struct NoLimits;

impl NoLimits {
    pub const fn __limit<T: Copy>(_limit: T) -> u32 {
        0
    }

    pub const fn __fits<T>(_value: &T, _entry: &Entry) -> bool {
        true
    }
}

/// The limits of a number.
#[derive(Debug)]
pub struct Limits<T>(PhantomData<T>);

/// Helps the crate that has the types for times and dates to give their limits.
#[derive(Debug)]
pub struct Calendar;

impl Calendar {
    #[must_use]
    pub const fn fits(word: u32, entry: &Entry) -> bool {
        entry.row().accepts(word, Uses::ALL)
    }
}

macro_rules! integers {
    ($($type:ty)+) => {$(
        #[allow(clippy::cast_lossless, clippy::cast_sign_loss, reason = "a word extends the sign")]
        impl Limits<$type> {
            #[must_use]
            pub const fn __limit(limit: $type) -> u32 {
                limit as u32
            }

            #[must_use]
            #[allow(clippy::trivially_copy_pass_by_ref, reason = "one signature serves every type")]
            pub const fn __fits(value: &$type, entry: &Entry) -> bool {
                entry.row().accepts(Self::__limit(*value), Uses::ALL)
            }
        }

        impl Field for $type {
            type Limits = Limits<Self>;
            const SHAPE: Shape = Shape {
                is_signed: Self::MIN != 0,
                is_wide: Self::BITS == 32,
                ..Shape::new(Kind::Integer, Limits::<Self>::__limit(Self::MIN), Limits::<Self>::__limit(Self::MAX))
            };
            const INITIAL: Self = 0;

            fn get(&self, _index: u16) -> u32 {
                Limits::<Self>::__limit(*self)
            }

            #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, reason = "the word is in range")]
            fn set(&mut self, _index: u16, word: u32) {
                *self = word as Self;
            }
        }
    )+};
}

integers!(u8 i8 u16 i16 u32 i32);

impl Limits<f32> {
    #[must_use]
    pub const fn __limit(limit: f32) -> u32 {
        limit.to_bits()
    }

    #[must_use]
    pub const fn __fits(value: &f32, entry: &Entry) -> bool {
        entry.row().accepts(value.to_bits(), Uses::ALL)
    }
}

impl Field for f32 {
    type Limits = Limits<Self>;
    const SHAPE: Shape = Shape::new(Kind::Float, Self::MIN.to_bits(), Self::MAX.to_bits());
    const INITIAL: Self = 0.0;

    fn get(&self, _index: u16) -> u32 {
        self.to_bits()
    }

    fn set(&mut self, _index: u16, word: u32) {
        *self = Self::from_bits(word);
    }
}

#[allow(clippy::cast_possible_truncation, reason = "it is checked first")]
const fn whole_seconds(duration: Duration) -> u32 {
    let seconds = duration.as_secs();
    if seconds > u32::MAX as u64 { u32::MAX } else { seconds as u32 }
}

impl Limits<Duration> {
    #[must_use]
    pub const fn __limit(seconds: u32) -> u32 {
        seconds
    }

    #[must_use]
    pub const fn __fits(value: &Duration, entry: &Entry) -> bool {
        value.subsec_nanos() == 0 && entry.row().accepts(whole_seconds(*value), Uses::ALL)
    }
}

impl Field for Duration {
    type Limits = Limits<Self>;
    const SHAPE: Shape = Shape { is_wide: true, ..Shape::new(Kind::Duration, 0, u32::MAX) };
    const INITIAL: Self = Self::ZERO;

    fn get(&self, _index: u16) -> u32 {
        whole_seconds(*self)
    }

    fn set(&mut self, _index: u16, word: u32) {
        *self = Self::from_secs(word.into());
    }
}

impl Field for bool {
    type Limits = NoLimits;
    const SHAPE: Shape = Shape::new(Kind::Toggle, 0, 1);
    const INITIAL: Self = false;

    fn get(&self, _index: u16) -> u32 {
        (*self).into()
    }

    fn set(&mut self, _index: u16, word: u32) {
        *self = word != 0;
    }
}

impl Field for Ipv4Addr {
    type Limits = NoLimits;
    const SHAPE: Shape = Shape::new(Kind::Address, 0, u32::MAX);
    const INITIAL: Self = Self::UNSPECIFIED;

    fn get(&self, _index: u16) -> u32 {
        self.to_bits()
    }

    fn set(&mut self, _index: u16, word: u32) {
        *self = Self::from_bits(word);
    }
}

impl Field for PinTries {
    type Limits = NoLimits;
    const SHAPE: Shape = Shape::new(Kind::PinTries, 0, u8::MAX as u32);
    const INITIAL: Self = Self::new(3, 60_000);

    fn get(&self, _index: u16) -> u32 {
        self.failed().into()
    }

    fn set(&mut self, _index: u16, word: u32) {
        self.set_failed(word.try_into().unwrap_or(u8::MAX));
    }
}

impl<const N: usize> Field for heapless::String<N> {
    type Limits = NoLimits;
    #[allow(clippy::cast_possible_truncation, reason = "no chip has a text that long")]
    const SHAPE: Shape = Shape::new(Kind::Text, 0, N as u32);
    const INITIAL: Self = Self::new();

    fn get(&self, _index: u16) -> u32 {
        0
    }

    fn set(&mut self, _index: u16, _word: u32) {}

    fn text(&self, _index: u16) -> &str {
        self
    }

    fn set_text(&mut self, _index: u16, text: &str) {
        if let Ok(text) = text.try_into() {
            *self = text;
        }
    }
}

/// The element of an array that has an item, and the item's index within that element.
fn split<T: Field>(index: u16) -> (usize, u16) {
    #[allow(clippy::cast_possible_truncation, reason = "a larger table does not compile")]
    let items = const { T::SHAPE.all_items() as u16 };
    (index.checked_div(items).unwrap_or(0).into(), index.checked_rem(items).unwrap_or(0))
}

impl<T: Field, const N: usize> Field for [T; N] {
    type Limits = NoLimits;
    const SHAPE: Shape =
        Shape { array: Some(N), is_array_of_arrays: T::SHAPE.array.is_some(), ..T::SHAPE };
    const INITIAL: Self = [T::INITIAL; N];

    fn get(&self, index: u16) -> u32 {
        let (element, index) = split::<T>(index);
        self.as_slice().get(element).map_or(0, |element| element.get(index))
    }

    fn set(&mut self, index: u16, word: u32) {
        self.access(index, Some(word));
    }

    fn access(&mut self, index: u16, word: Option<u32>) -> u32 {
        let (element, index) = split::<T>(index);
        self.get_mut(element).map_or(0, |element| element.access(index, word))
    }

    fn text(&self, index: u16) -> &str {
        let (element, index) = split::<T>(index);
        self.as_slice().get(element).map_or("", |element| element.text(index))
    }

    fn set_text(&mut self, index: u16, text: &str) {
        let (element, index) = split::<T>(index);
        if let Some(element) = self.get_mut(element) {
            element.set_text(index, text);
        }
    }

    fn test(&self, index: u16, test: Test) -> bool {
        let (element, index) = split::<T>(index);
        self.as_slice().get(element).is_some_and(|element| element.test(index, test))
    }

    fn format(&self, index: u16) -> Format {
        let (element, index) = split::<T>(index);
        self.as_slice().get(element).map_or(Format::PLAIN, |element| element.format(index))
    }

    fn lock(&mut self, index: u16) -> Option<Lock<'_>> {
        let (element, index) = split::<T>(index);
        self.get_mut(element)?.lock(index)
    }
}
