//! The crate's only divisions. Small chips have no divider, and the compiler's routine is large.

/// The quotient and the remainder, in one step for each bit of the quotient.
///
/// A divisor of zero gives a quotient of zero.
pub(crate) const fn divide(mut remainder: u32, mut divisor: u32) -> (u32, u32) {
    let mut quotient = 0;
    let mut steps = 1_u8;
    if divisor == 0 {
        return (0, remainder);
    }
    while divisor <= remainder >> 1 {
        divisor <<= 1;
        steps += 1;
    }
    while steps > 0 {
        quotient <<= 1;
        if remainder >= divisor {
            remainder -= divisor;
            quotient |= 1;
        }
        divisor >>= 1;
        steps -= 1;
    }
    (quotient, remainder)
}

/// Scales `value` from 0..=`max` to 0..=`steps`.
///
/// Only zero gives zero, so that a small value still shows. Only `max` or more gives `steps`, unless
/// that is 1.
#[expect(clippy::cast_possible_truncation, reason = "the quotient is at most `steps`")]
pub(crate) fn scale(value: u16, max: u16, steps: u16) -> u16 {
    let product = u32::from(value.min(max)) * u32::from(steps);
    let (quotient, _) = divide(product, max.into());
    (quotient as u16).max((product != 0).into())
}

/// The low byte of a count that is known to fit in it.
pub(crate) const fn low_byte(count: u16) -> u8 {
    (count & 0xFF) as u8
}

/// As [`low_byte`], for a result of [`divide`].
pub(crate) const fn low_byte_of_u32(count: u32) -> u8 {
    (count & 0xFF) as u8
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
