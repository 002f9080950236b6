//! Times and counts, as the report writes them.

use std::fmt;

/// A time in the capture, as the analyser's own program shows it.
#[derive(Clone, Copy)]
pub struct At(pub i64);

impl fmt::Display for At {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, ns) = (if self.0 < 0 { "-" } else { "" }, self.0.unsigned_abs());
        f.pad(&format!("{sign}{}.{:06} ms", ns / 1_000_000, ns % 1_000_000))
    }
}

/// A quantity in the largest unit that it fills. Each unit is a thousand of the one before it.
pub fn scaled(value: u64, units: [&str; 4]) -> String {
    let steps = (value.max(1).ilog10() / 3).min(3);
    let (size, digits) = (1000_u64.pow(steps), 3 * steps as usize);
    let number = format!("{}.{:0digits$}", value / size, value % size);
    let unit = units.get(steps as usize).unwrap_or(&"");
    format!("{} {unit}", number.trim_end_matches('0').trim_end_matches('.'))
}

pub fn duration(ns: u64) -> String {
    scaled(ns, ["ns", "µs", "ms", "s"])
}

/// `1 pulse`, or `2 pulses`.
pub fn count(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
