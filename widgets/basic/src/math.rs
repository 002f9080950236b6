//! The crate's only divisions. Small chips have no divider, and the compiler's routine is large.

/// The quotient and the remainder, in one step for each bit of the quotient.
///
/// A divisor of zero gives a quotient of zero.
#[inline(never)]
pub(crate) const fn divide(mut remainder: u32, mut divisor: u32) -> (u32, u32) {
    let (mut quotient, mut steps) = (0, 1_u8);
    if divisor == 0 {
        return (0, remainder);
    }
    while divisor <= remainder >> 1 {
        (divisor, steps) = (divisor << 1, steps + 1);
    }
    while steps > 0 {
        quotient <<= 1;
        if remainder >= divisor {
            (remainder, quotient) = (remainder - divisor, quotient | 1);
        }
        (divisor, steps) = (divisor >> 1, steps - 1);
    }
    (quotient, remainder)
}

/// How many of `steps` stand for `value` out of `max`.
///
/// Only zero gives none, and only `max` or more gives all, unless there is just one step.
#[inline(never)]
#[expect(clippy::cast_possible_truncation, reason = "the quotient is at most `steps`")]
pub(crate) fn scale(value: u16, max: u16, steps: u16) -> u16 {
    let product = u32::from(value.min(max)) * u32::from(steps);
    (divide(product, max.into()).0 as u16).max((product != 0).into())
}

/// The low byte of a count that is known to fit it.
pub(crate) const fn low_byte(count: u16) -> u8 {
    count.to_le_bytes()[0]
}

#[cfg(test)]
mod tests {
    use super::divide;

    #[test]
    fn divide_agrees_with_the_operators() {
        let edges = (0..32).flat_map(|bit| [(1 << bit) - 1, 1 << bit, u32::MAX - (1 << bit) + 1]);
        for dividend in edges.clone().chain(0..300) {
            assert_eq!(divide(dividend, 0), (0, dividend));
            for divisor in edges.clone().chain(0..300).filter(|divisor| *divisor > 0) {
                assert_eq!(divide(dividend, divisor), (dividend / divisor, dividend % divisor));
            }
        }
    }
}
