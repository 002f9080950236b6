//! The formats of a declaration: which it uses, and which are mistakes.

use crate::declared::format::Format;
use crate::declared::row::{Flags, Kind};
use crate::declared::shape::Entry;

/// All that an entry, or anything inside it, asks for at some time.
pub const fn formats(entry: &Entry) -> Format {
    let (mut all, mut inner) = (entry.format, entry.shape.entries);
    while let [next, rest @ ..] = inner {
        all = all.with(formats(next));
        inner = rest;
    }
    all
}

/// The most digits of any number in an entry that is edited by `digits`, in either of its units.
pub const fn most_digits(entry: &Entry) -> usize {
    let (mut most, mut inner) = (0, entry.shape.entries);
    if entry.format.digits {
        most = count_digits(entry.row().max, entry.row().decimals);
        if let Some(conversion) = entry.format.converted {
            let max = conversion.shown(limits(entry).1).unsigned_abs() as u32;
            most = larger(most, count_digits(max, conversion.decimals));
        }
    }
    while let [next, rest @ ..] = inner {
        most = larger(most, most_digits(next));
        inner = rest;
    }
    most
}

/// The digits of a number, with at least one before its point. The menu also calls this as it runs.
pub const fn count_digits(number: u32, decimals: u8) -> usize {
    let digits = if number == 0 { 1 } else { number.ilog10() + 1 };
    larger(digits as usize, decimals as usize + 1)
}

const fn larger(left: usize, right: usize) -> usize {
    if left > right { left } else { right }
}

/// The limits of an integer.
const fn limits(entry: &Entry) -> (i64, i64) {
    let row = entry.row();
    if entry.shape.is_signed {
        (row.min.cast_signed() as i64, row.max.cast_signed() as i64)
    } else {
        (row.min as i64, row.max as i64)
    }
}

/// Whether an entry is of a kind, or has one of that kind inside it.
const fn has_kind(entry: &Entry, kind: Kind) -> bool {
    let mut inner = entry.shape.entries;
    while let [next, rest @ ..] = inner {
        if has_kind(next, kind) {
            return true;
        }
        inner = rest;
    }
    entry.shape.is(kind)
}

pub(super) const fn format_mistake(entry: &Entry) -> Option<&'static str> {
    let (format, is_integer) = (entry.format, matches!(entry.row().kind, Kind::Integer));
    let (min, max) = match format.converted {
        Some(conversion) => (conversion.shown(limits(entry).0), conversion.shown(limits(entry).1)),
        None => (0, 0),
    };
    let has_step = entry.step.is_some() || matches!(format.converted, Some(it) if it.step > 1);
    Some(if format.digits && (!is_integer || entry.shape.is_signed) {
        "only an unsigned integer is edited by `digits`. Remove it"
    } else if format.carrying && !format.digits {
        "only `digits` can be `carrying`. Write `digits, carrying`"
    } else if format.digits && (has_step || entry.flags.has(Flags::WRAPPING)) {
        "a number that is edited by `digits` has no `step` and is not `wrapping`. Remove it"
    } else if format.twelve_hour && !has_kind(entry, Kind::Time) {
        "`twelve_hour` is for a `TimeOfDay`, or a struct that holds one. Remove it"
    } else if format.orders_date() && !has_kind(entry, Kind::Date) {
        "`day_first` and `month_first` are for a `Date`, or a struct that holds one. Remove it"
    } else if format.converted.is_some() && !is_integer {
        "only an integer can be `converted`. Keep the value as one, with `decimals`"
    } else if format.keeps_stored_unit && formats(entry).converted.is_none() {
        "`converted_if` needs a `converted(…)`, on this field or on one inside it. Add one"
    } else if min < i32::MIN as i64 || max > i32::MAX as i64 {
        "the `converted` number must fit an `i32`. Narrow the `range`"
    } else if format.digits && min < 0 {
        "the `converted` number can be negative, which `digits` cannot show. Narrow the `range`"
    } else {
        return None;
    })
}
