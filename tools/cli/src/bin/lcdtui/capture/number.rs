//! Times and sample rates, in integers: a float loses the nanoseconds of a long capture.

use anyhow::{Context, Result};

/// Any two times in this range have a difference that fits an `i64`.
const LONGEST_NS: i64 = i64::MAX / 2;

/// Reads a decimal such as `-1.5`, `0,25` or `2E-06`, multiplies it by ten to `power`, and rounds.
pub fn parse_decimal(text: &str, power: i32) -> Option<i64> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let is_negative = digits.starts_with('-');
    let digits = digits.strip_prefix(['-', '+']).unwrap_or(digits);
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let value = whole.chars().chain(fraction.chars()).try_fold(0_i128, |value, digit| {
        value.checked_mul(10)?.checked_add(digit.to_digit(10)?.into())
    })?;
    let power = power + i32::from(exponent.parse::<i16>().ok()?);
    let power = power - i32::try_from(fraction.len()).ok()?;
    let scale = 10_i128.checked_pow(power.unsigned_abs())?;
    let value =
        if power < 0 { value.checked_add(scale / 2)? / scale } else { value.checked_mul(scale)? };
    let value = i64::try_from(value).ok().filter(|value| *value <= LONGEST_NS)?;
    Some(if is_negative { -value } else { value })
}

/// Reads a sample rate such as `500 kHz`, `24M` or `1000000`, in hertz.
pub fn parse_rate(text: &str) -> Result<u64, &'static str> {
    let text = text.trim().to_ascii_lowercase();
    let text = ["hz", "s/s"].iter().find_map(|unit| text.strip_suffix(unit)).unwrap_or(&text);
    let prefixed = |(prefix, power)| Some((text.strip_suffix(prefix)?, power));
    let (number, power) =
        [('k', 3), ('m', 6), ('g', 9)].into_iter().find_map(prefixed).unwrap_or((text, 0));
    // A comma could be a decimal one, or stand between thousands.
    let hz = parse_decimal(number.trim(), power).filter(|hz| *hz > 0 && !number.contains(','));
    hz.map(i64::unsigned_abs).ok_or("write a sample rate as 500kHz, 24MHz or 1000000")
}

/// The time of so many ticks of a clock, rounded to a nanosecond.
pub fn ticks_to_ns(ticks: i128, ticks_a_second: u64) -> Result<i64> {
    let rate = i128::from(ticks_a_second.max(1));
    let ns = ticks.checked_mul(1_000_000_000).map(|it| (it + rate / 2).div_euclid(rate));
    let ns = ns.and_then(|ns| i64::try_from(ns).ok());
    ns.filter(|ns| (-LONGEST_NS..=LONGEST_NS).contains(ns)).context("the time is too large")
}
