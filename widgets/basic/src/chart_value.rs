//! Placing an integer of any type within a range.

/// The types that bars and charts take with a range: every integer type.
#[diagnostic::on_unimplemented(
    message = "a bar or a chart takes an integer, not `{Self}`",
    note = "scale a float to an integer first, such as tenths of a degree"
)]
pub trait ChartValue: InRange {}

/// Seals [`ChartValue`], since it cannot be named outside the crate.
pub trait InRange: Copy {
    /// Where the value is between two limits. It is empty if `min` is not below `max`.
    fn fraction(self, min: Self, max: Self) -> Fraction;
}

/// The distances from a value to the lower and the upper limit, scaled so that their sum fits a `u16`.
/// Each is zero only if the value is at that limit.
pub struct Fraction {
    pub(crate) part: u16,
    pub(crate) rest: u16,
}

macro_rules! chart_values {
    ($($integer:ty),+) => {$(
        impl ChartValue for $integer {}

        impl InRange for $integer {
            fn fraction(self, min: Self, max: Self) -> Fraction {
                let max = max.max(min);
                let value = self.max(min).min(max);
                let mut part = value.abs_diff(min);
                let mut rest = value.abs_diff(max);
                // Their sum is the length of the range, or less, so it fits their type.
                while to_u16(part + rest).is_none() {
                    // Rounding up keeps what is not zero above zero.
                    part = part.div_ceil(2);
                    rest = rest.div_ceil(2);
                }
                Fraction { part: to_u16(part).unwrap_or(0), rest: to_u16(rest).unwrap_or(0) }
            }
        }
    )+};
}

chart_values!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

fn to_u16(number: impl TryInto<u16>) -> Option<u16> {
    number.try_into().ok()
}
