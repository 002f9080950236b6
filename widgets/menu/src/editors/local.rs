//! Times and dates as a country writes them.

use super::{Date, DateEntry, TimeEntry, TimeOfDay, small};
use crate::edit::{Editor, Field};
use lcdtui::{View, Widget, from_fn};
use lcdtui_widgets::Number;

impl TimeOfDay {
    /// Draws as `07:30 PM` while a condition holds, and otherwise as `19:30`.
    #[must_use]
    pub fn twelve_hour(self, is_twelve_hour: bool) -> impl Widget {
        let (hour, half) = match self.hour {
            hour if !is_twelve_hour || hour > 23 => (hour, ""),
            0 => (12, " AM"),
            hour @ 1..=11 => (hour, " AM"),
            12 => (12, " PM"),
            hour => (hour - 12, " PM"),
        };
        (Self { hour, ..self }, half)
    }
}

impl TimeEntry {
    /// Shows AM and PM while a condition holds. The hour steps through the whole day, and is typed as
    /// on the 24-hour clock.
    pub const fn twelve_hour(self, is_twelve_hour: bool) -> LocalTimeEntry {
        LocalTimeEntry { is_twelve_hour }
    }
}

/// Edits a [`TimeOfDay`] on either clock. It comes from [`TimeEntry::twelve_hour`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct LocalTimeEntry {
    is_twelve_hour: bool,
}

impl Editor<TimeOfDay> for LocalTimeEntry {
    const FIELDS: usize = 2;

    fn load(&self, time: &TimeOfDay, draft: &mut [u32]) {
        TimeEntry.load(time, draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        TimeEntry.field(draft, index)
    }

    fn store(&self, draft: &[u32], time: &mut TimeOfDay) {
        TimeEntry.store(draft, time);
    }

    fn draw(&self, time: &TimeOfDay, view: &mut View<'_>, _focus: Option<usize>) {
        view.draw(time.twelve_hour(self.is_twelve_hour));
    }
}

/// The order of a date's parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DateOrder {
    /// `2026-12-21`.
    #[default]
    YearMonthDay,
    /// `21.12.2026`.
    DayMonthYear,
    /// `12/21/2026`.
    MonthDayYear,
}

/// The index of each part among the fields of a [`DateEntry`].
const YEAR: usize = 0;
const MONTH: usize = 1;
const DAY: usize = 2;
/// A draft of a [`DateEntry`] whose month has 31 days.
const JANUARY: [u32; 3] = [0, 1, 1];

impl DateOrder {
    /// The parts from left to right, each with the column of its last digit.
    const fn parts(self) -> [(usize, u8); 3] {
        match self {
            Self::YearMonthDay => [(YEAR, 3), (MONTH, 6), (DAY, 9)],
            Self::DayMonthYear => [(DAY, 1), (MONTH, 4), (YEAR, 9)],
            Self::MonthDayYear => [(MONTH, 1), (DAY, 4), (YEAR, 9)],
        }
    }

    const fn separator(self) -> char {
        match self {
            Self::YearMonthDay => '-',
            Self::DayMonthYear => '.',
            Self::MonthDayYear => '/',
        }
    }
}

impl Date {
    /// Draws with its parts in an order.
    #[must_use]
    pub fn in_order(self, order: DateOrder) -> impl Widget {
        from_fn(move |view| {
            for (index, (part, _)) in order.parts().into_iter().enumerate() {
                let (number, width) = match part {
                    YEAR => (self.year, 4),
                    MONTH => (self.month.into(), 2),
                    _ => (self.day.into(), 2),
                };
                view.draw((index > 0).then_some(order.separator()));
                view.draw(Number::new(number).width(width).zero_pad());
            }
        })
    }
}

impl DateEntry {
    /// Shows and edits the parts in an order.
    pub const fn order(self, order: DateOrder) -> LocalDateEntry {
        LocalDateEntry { years: self, order }
    }
}

/// Edits a [`Date`] from left to right, in any order. It comes from [`DateEntry::order`].
///
/// A day that is set before its month or its year can be up to 31. If the month then has no such day,
/// Enter refuses the date.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct LocalDateEntry {
    years: DateEntry,
    order: DateOrder,
}

/// The draft's positions are the year, the month and the day, in the order that shows.
impl Editor<Date> for LocalDateEntry {
    const FIELDS: usize = 3;

    fn load(&self, date: &Date, draft: &mut [u32]) {
        let mut sorted = [0; 3];
        self.years.load(date, &mut sorted);
        for (position, (part, _)) in draft.iter_mut().zip(self.order.parts()) {
            *position = sorted.get(part).copied().unwrap_or(0);
        }
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        let (part, col) = *self.order.parts().get(index)?;
        let draft = if self.order == DateOrder::YearMonthDay { draft } else { &JANUARY };
        Some(self.years.field(draft, part)?.cursor(col))
    }

    fn store(&self, draft: &[u32], date: &mut Date) {
        let mut sorted = [0; 3];
        for (position, (part, _)) in draft.iter().zip(self.order.parts()) {
            sorted.iter_mut().skip(part).take(1).for_each(|place| *place = *position);
        }
        self.years.store(&sorted, date);
        if self.order != DateOrder::YearMonthDay {
            date.day = small(&sorted, DAY, 31).max(1);
        }
    }

    fn draw(&self, date: &Date, view: &mut View<'_>, _focus: Option<usize>) {
        view.draw(date.in_order(self.order));
    }

    fn refusal(&self, date: &Date) -> Option<impl Widget> {
        let last = self.years.month_end(&[date.year.into(), date.month.into()]).day;
        (date.day > last).then(|| (Number::new(date.day), "? 1..", Number::new(last)))
    }
}
