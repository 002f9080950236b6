//! The time of a row of CSV.

use super::number::{parse_decimal, ticks_to_ns};
use crate::text::printable;
use anyhow::{Context, Result, bail, ensure};

const SECOND_NS: i64 = 1_000_000_000;
const NO_RATE: &str = "its times need the sample rate: give it with --sample-rate";

/// What the heading of a time column says.
#[derive(Clone, Copy)]
pub enum Heading {
    /// The unit is ten to this many nanoseconds.
    Unit(i32),
    Samples,
    /// Only `Time`, as sigrok writes it beside the names of channels.
    NoUnit,
}

impl Heading {
    pub fn parse(text: &str) -> Option<Self> {
        let name: String = text.to_lowercase().chars().filter(|it| it.is_alphanumeric()).collect();
        let unit = name.strip_prefix("timestamp").or_else(|| name.strip_prefix("time"));
        Some(match (unit.is_some(), unit.unwrap_or(&name)) {
            (true, "") => Self::NoUnit,
            (true, "s") | (_, "seconds") => Self::Unit(9),
            (true, "ms") | (_, "milliseconds") => Self::Unit(6),
            (true, "us" | "µs" | "μs") | (_, "microseconds") => Self::Unit(3),
            (true, "ns") | (_, "nanoseconds") => Self::Unit(0),
            (true, "ps") | (_, "picoseconds") => Self::Unit(-3),
            (_, "sample" | "samples" | "samplenumber") => Self::Samples,
            _ => return None,
        })
    }
}

pub enum Clock {
    /// There is no time column, and each row is a sample.
    Rows { rate_hz: u64 },
    /// The column has whole numbers from `first`. It grows by `units` in so many `samples`, and is
    /// rounded down.
    Samples { rate_hz: u64, first: u64, units: u64, samples: u64 },
    /// The unit is ten to `power` nanoseconds.
    Decimal { power: i32 },
    /// Saleae's ISO 8601 times, counted from the first row.
    Dates { first_date: String, first_ns: i64 },
}

impl Clock {
    /// `column` is the heading of the time column, and its first value.
    pub fn new(
        column: Option<(Heading, &str)>,
        rate_hz: Option<u64>,
        sigrok: bool,
    ) -> Result<Self> {
        let Some((heading, first)) = column else {
            let message = "it has no time column such as `Time [s]`, and no sample rate: \
                           if each row is one sample, give the rate with --sample-rate";
            return Ok(Self::Rows { rate_hz: rate_hz.context(message)? });
        };
        if let Some((date, first_ns)) = split_date(first) {
            return Ok(Self::Dates { first_date: date.to_owned(), first_ns });
        }
        let power = match heading {
            Heading::Unit(power) => power,
            Heading::Samples => {
                let rate_hz = rate_hz.context(NO_RATE)?;
                return Ok(Self::Samples { rate_hz, first: 0, units: 1, samples: 1 });
            }
            // sigrok takes the largest unit that is no longer than a sample.
            Heading::NoUnit if sigrok => {
                let rate_hz = rate_hz.context(NO_RATE)?;
                let fits = |power: &i32| units_a_second(*power) >= rate_hz;
                [9, 6, 3, 0].into_iter().find(fits).unwrap_or(-3)
            }
            Heading::NoUnit => bail!("its time column has no unit: name it as in `Time [s]`"),
        };
        let units = units_a_second(power);
        let Some(rate_hz) = rate_hz.filter(|hz| sigrok && *hz <= units) else {
            return Ok(Self::Decimal { power });
        };
        // libsigrok 0.5 counts from one sample, and rounds a sample down to whole units. So at
        // 400 kHz, each 2.5 µs is written as 2 µs. Later versions count from 0, and round the time.
        let step = units / rate_hz;
        Ok(if first.parse() == Ok(step) {
            Self::Samples { rate_hz, first: step, units: step, samples: 1 }
        } else {
            Self::Samples { rate_hz, first: 0, units, samples: rate_hz }
        })
    }

    /// The time of a row, which is counted from 0 and has this text in its time column.
    pub fn time_ns(&self, row: u64, text: &str) -> Result<i64> {
        let no_time = || format!("`{}` is not a time", printable(text));
        match self {
            Self::Rows { rate_hz } => ticks_to_ns(row.into(), *rate_hz),
            Self::Samples { rate_hz, first, units, samples } => {
                let value: i64 =
                    text.parse().ok().with_context(|| no_time() + " in whole units")?;
                let scaled = (i128::from(value) - i128::from(*first)) * i128::from(*samples);
                ticks_to_ns(-(-scaled).div_euclid((*units).into()), *rate_hz)
            }
            Self::Decimal { power } => {
                let may_be_thousands = text.split_once(',').is_some_and(|(_, it)| it.len() == 3);
                ensure!(*power == 9 || !may_be_thousands, "{}: write it with no comma", no_time());
                parse_decimal(text, *power).with_context(no_time)
            }
            Self::Dates { first_date, first_ns } => {
                let (date, time_ns) = split_date(text).with_context(no_time)?;
                // A capture may pass midnight, but is taken to be shorter than a day.
                Ok(time_ns - first_ns + i64::from(date != first_date) * 86_400 * SECOND_NS)
            }
        }
    }
}

fn units_a_second(power: i32) -> u64 {
    10_u64.pow((9 - power).unsigned_abs())
}

/// The date of `2026-03-04T12:34:56.123456789+00:00`, and the nanoseconds since midnight.
fn split_date(text: &str) -> Option<(&str, i64)> {
    let (date, time) = text.split_once(['T', ' '])?;
    let mut parts = time.split(['Z', '+', '-']).next()?.split(':');
    let mut whole = || parts.next()?.parse::<u8>().ok().map(i64::from);
    let minutes = whole()? * 60 + whole()?;
    Some((date, minutes * 60 * SECOND_NS + parse_decimal(parts.next()?, 9)?))
}
