//! A number is right, or it is plainly missing.

use crate::{bounds::extreme, cut, glass, line, seeded, whole};
use lcdtui_widgets::{BigDigits, Labeled, Number, Text, Time};
use proptest::prelude::*;

/// The standard library's spelling of a fixed-point number.
fn spelled(value: i64, decimals: u8) -> String {
    let mut digits = format!("{:01$}", value.abs(), usize::from(decimals) + 1);
    if decimals > 0 {
        digits.insert(digits.len() - usize::from(decimals), '.');
    }
    if value < 0 { format!("-{digits}") } else { digits }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn digits_agree_with_the_standard_library(bits in extreme(), shift in 0..32_u8, decimals in 0..13_u8) {
        let (unsigned, signed) = (bits >> shift, bits.cast_signed() >> shift);
        for (number, value) in [(Number::new(unsigned), unsigned.into()), (Number::new(signed), signed.into())] {
            let expected = format!("{:>20}", spelled(value, decimals));
            prop_assert_eq!(line(20, number.decimals(decimals).width(20)), whole(&expected));
        }
    }

    #[test]
    fn no_width_shows_a_wrong_number(
        value in -20_000..20_000_i32, decimals in 0..3_u8, padded in 0..9_u8, width in 0..14_u8,
    ) {
        let number = Number::new(value).decimals(decimals).width(padded).unit("rpm");
        let digits = spelled(value.into(), decimals);
        for (shown, clipped) in [
            line(width, number),
            line(width, Text::new(number).right()),
            line(width, Text::new(("a", number, " more"))),
            line(width, Labeled::new("Speed", number)),
            line(width, Labeled::new(number, "x")),
            line(width, BigDigits::new(number)),
        ] {
            let figures: String = shown.matches(|it| "-.0123456789".contains(it)).collect();
            prop_assert!(figures.is_empty() || figures == digits, "{shown:?} for {digits}");
            prop_assert!(shown.contains(&format!("{digits}rpm")) || clipped, "{shown:?}");
        }
    }

    #[test]
    fn durations_agree_with_the_operators(seconds in extreme()) {
        let expected = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
        prop_assert_eq!(line(14, Time::from_seconds(seconds)), whole(&format!("{expected:14}")));
    }
}

#[test]
fn every_integer_type_reaches_its_limits() {
    let small = (Number::new(i8::MIN), Number::new(u8::MAX).signed(), Number::new(i16::MIN));
    assert_eq!(line(14, small), whole("-128+255-32768"));
    let large = (Number::new(u16::MAX), Number::new(i32::MIN), Number::new(u32::MAX).signed());
    assert_eq!(line(27, large), whole("65535-2147483648+4294967295"));
}

#[test]
fn options_combine() {
    let number = Number::new(-5).decimals(2).decimal_comma().width(7).zero_pad().signed();
    assert_eq!(line(7, number), whole("-000,05"));
    assert_eq!(line(2, Number::new(0).signed()), whole("0 "));
}

#[test]
fn padding_goes_first_then_the_unit_then_the_digits() {
    let number = Number::new(123).width(5).unit("°C");
    let expected =
        [whole("  123°C"), cut(" 123°C"), cut("123°C"), cut(" 123"), cut("123"), cut("##")];
    assert_eq!([7, 6, 5, 4, 3, 2].map(|width| line(width, number)), expected);
    assert_eq!([7, 6, 5, 4, 3, 2].map(|width| line(width, Text::new(number))), expected);
}

#[test]
fn text_never_runs_into_a_number_that_lost_its_unit() {
    assert_eq!(line(4, (Number::new(12).unit(" rpm"), "34")), cut("12  "));
}

#[test]
fn a_time_shows_whole_or_not_at_all() {
    let time = Time::new(9, 5).seconds(7);
    assert_eq!([8, 7].map(|width| line(width, time)), [whole("09:05:07"), cut("#######")]);
}

#[test]
fn big_digits_take_exactly_their_width_and_are_plain_in_less() {
    let big = BigDigits::new(Number::new(888).decimals(1).unit("°C"));
    _ = glass("16x2", |view| assert_eq!(big.width(view), 13));
    let (screen, report) = glass("13x2", |view| _ = view.draw(big));
    assert_eq!(screen.rows(), ["█①█ █①█ █①█  ", "█▃█ █▃█②█▃█°C"]);
    assert!(!report.is_clipped());
    assert_eq!(glass("12x2", |view| _ = view.draw(big)).0.rows(), ["88.8°C      ", "            "]);
    assert_eq!(line(16, big), whole("88.8°C          "));
}

#[test]
fn big_strings_are_never_cut_or_changed() {
    assert_eq!(line(3, BigDigits::new("1234")), cut("###"));
    let (screen, _) = glass("8x2", |view| _ = view.draw(BigDigits::new("E1")));
    assert_eq!(screen.rows(), ["E1      ", "        "]);
}
