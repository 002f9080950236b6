//! Times of day and dates.

use super::{fill, small};
use crate::edit::{Editor, Field, Meaning};
use lcdtui::{View, Widget};
use lcdtui_widgets::{Number, Time};

/// A time on the 24-hour clock. It draws as `07:30`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeOfDay {
    /// 0 to 23.
    pub hour: u8,
    /// 0 to 59.
    pub minute: u8,
}

impl Widget for TimeOfDay {
    fn draw(&self, view: &mut View<'_>) {
        Time::new(self.hour, self.minute).draw(view);
    }
}

/// Edits a [`TimeOfDay`]: the hour, then the minute.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct TimeEntry;

impl TimeEntry {
    /// The editor.
    pub const fn new() -> Self {
        Self
    }
}

impl Editor<TimeOfDay> for TimeEntry {
    const FIELDS: usize = 2;

    fn load(&self, time: &TimeOfDay, draft: &mut [u32]) {
        fill(draft, [time.hour.into(), time.minute.into()]);
    }

    fn field(&self, _draft: &[u32], index: usize) -> Option<Field> {
        let (last, col) = if index == 0 { (23, 1) } else { (59, 4) };
        Some(Field::new(last).meaning(Meaning::Digits(2)).wrapping().cursor(col))
    }

    fn store(&self, draft: &[u32], time: &mut TimeOfDay) {
        *time = TimeOfDay { hour: small(draft, 0, 23), minute: small(draft, 1, 59) };
    }

    fn draw(&self, time: &TimeOfDay, view: &mut View<'_>, _focus: Option<usize>) {
        time.draw(view);
    }
}

/// A day of the Gregorian calendar. It draws as `2026-12-21`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    /// 0 to 9999.
    pub year: u16,
    /// 1 to 12.
    pub month: u8,
    /// 1 to 31.
    pub day: u8,
}

impl Widget for Date {
    fn draw(&self, view: &mut View<'_>) {
        let digits = |value: u16, width| Number::new(value).width(width).zero_pad();
        view.draw((digits(self.year, 4), '-', digits(self.month.into(), 2), '-'));
        view.draw(digits(self.day.into(), 2));
    }
}

/// Edits a [`Date`]: the year, the month, then the day, which is kept within the month.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DateEntry {
    first_year: u16,
    last_year: u16,
}

impl DateEntry {
    /// For the years from `first` to `last`, both included, and at most 9999.
    pub const fn new(first: u16, last: u16) -> Self {
        const MOST: u16 = 9999;
        let first_year = if first < MOST { first } else { MOST };
        Self { first_year, last_year: if last < MOST { last } else { MOST } }
    }

    /// The year and the month of a draft, with the month's last day.
    pub(super) fn month_end(&self, draft: &[u32]) -> Date {
        let year = draft.first().and_then(|&year| year.try_into().ok()).unwrap_or(u16::MAX);
        let (year, month) =
            (year.min(self.last_year).max(self.first_year), small(draft, 1, 12).max(1));
        let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let day = match month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        Date { year, month, day }
    }
}

impl Editor<Date> for DateEntry {
    const FIELDS: usize = 3;

    fn load(&self, date: &Date, draft: &mut [u32]) {
        fill(draft, [date.year.into(), date.month.into(), date.day.into()]);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let field = match index {
            0 => Field::between(self.first_year.into(), self.last_year.into()).cursor(3),
            1 => Field::between(1, 12).wrapping().cursor(6),
            _ => Field::between(1, self.month_end(draft).day.into()).wrapping().cursor(9),
        };
        Some(field.number(0))
    }

    fn store(&self, draft: &[u32], date: &mut Date) {
        let end = self.month_end(draft);
        *date = Date { day: small(draft, 2, end.day).max(1), ..end };
    }

    fn draw(&self, date: &Date, view: &mut View<'_>, _focus: Option<usize>) {
        date.draw(view);
    }
}
