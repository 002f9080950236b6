//! Lets a declared setting be a time of day or a date.

use crate::{Date, TimeOfDay};
use lcdtui_settings::__private::{Calendar, Entry, Field, Kind, NoLimits, Shape};

impl Field for TimeOfDay {
    type Limits = TimeLimits;
    const SHAPE: Shape = Shape::new(Kind::Time, 0, time_word(Self { hour: 23, minute: 59 }));
    const INITIAL: Self = Self { hour: 0, minute: 0 };

    fn get(&self, _index: u16) -> u32 {
        time_word(*self)
    }

    fn set(&mut self, _index: u16, word: u32) {
        let [.., hour, minute] = word.to_be_bytes();
        *self = Self { hour, minute };
    }
}

const fn time_word(time: TimeOfDay) -> u32 {
    u32::from_be_bytes([0, 0, time.hour, time.minute])
}

/// The `Field::Limits` of a time, which takes no range.
#[derive(Debug)]
pub struct TimeLimits;

impl TimeLimits {
    pub const fn __limit<T: Copy>(limit: T) -> u32 {
        NoLimits::__limit(limit)
    }

    #[allow(clippy::trivially_copy_pass_by_ref, reason = "one signature serves every type")]
    pub const fn __fits(time: &TimeOfDay, entry: &Entry) -> bool {
        Calendar::fits(time_word(*time), entry)
    }
}

impl Field for Date {
    type Limits = DateLimits;
    const SHAPE: Shape = Shape::new(Kind::Date, 0, 9999);
    const INITIAL: Self = Self { year: 2000, month: 1, day: 1 };

    fn get(&self, _index: u16) -> u32 {
        date_word(*self)
    }

    fn set(&mut self, _index: u16, word: u32) {
        let [year @ .., month, day] = word.to_be_bytes();
        *self = Self { year: u16::from_be_bytes(year), month, day };
    }
}

const fn date_word(date: Date) -> u32 {
    let [high, low] = date.year.to_be_bytes();
    u32::from_be_bytes([high, low, date.month, date.day])
}

/// The `Field::Limits` of a date, whose range is in years.
#[derive(Debug)]
pub struct DateLimits;

impl DateLimits {
    pub const fn __limit(year: u16) -> u32 {
        year as u32
    }

    #[allow(clippy::trivially_copy_pass_by_ref, reason = "one signature serves every type")]
    pub const fn __fits(date: &Date, entry: &Entry) -> bool {
        Calendar::fits(date_word(*date), entry)
    }
}
