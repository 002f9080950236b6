//! Bars and charts of any integer type.

use crate::{glass, seeded};
use lcdtui::Widget;
use lcdtui_widgets::{Bar, CenterBar, Sparkline, VerticalBar};
use proptest::prelude::*;

fn dots(widget: impl Widget) -> Vec<[u8; 8]> {
    glass("8x2", |view| widget.draw(view)).0.cells().map(|cell| cell.dots()).collect()
}

/// How many of its 40 columns of dots a bar lights.
fn length(bar: Bar) -> u32 {
    dots(bar).iter().take(8).map(|rows| rows[0].count_ones()).sum()
}

#[test]
fn a_range_draws_what_the_same_scale_from_zero_does() {
    assert_eq!(dots(Bar::in_range(-5_i8, -20..=60)), dots(Bar::new(15, 80)));
    assert_eq!(
        dots(VerticalBar::in_range(101_300_u32, 101_000..=102_000)),
        dots(VerticalBar::new(3, 10))
    );
    assert_eq!(dots(CenterBar::in_range(435_usize, 430..=450)), dots(CenterBar::new(-5, 10)));
    assert_eq!(
        dots(CenterBar::in_range(0_i64, i64::MIN + 1..=i64::MAX)),
        dots(CenterBar::new(0, 1))
    );
    let tenths = [-300_i16, -80, -40, 0, 40, 80, 900];
    assert_eq!(
        dots(Sparkline::in_range(&tenths, -80..=80)),
        dots(Sparkline::new(&[0, 0, 4, 8, 12, 16, 16], 16))
    );
}

#[test]
fn only_the_limits_of_the_widest_types_look_empty_and_full() {
    let signed = [i128::MIN, i128::MIN + 1, 0, i128::MAX - 1, i128::MAX];
    assert_eq!(
        signed.map(|it| length(Bar::in_range(it, i128::MIN..=i128::MAX))),
        [0, 1, 20, 39, 40]
    );
    let unsigned = [0, 1, u64::MAX - 1, u64::MAX];
    assert_eq!(unsigned.map(|it| length(Bar::in_range(it, 0..=u64::MAX))), [0, 1, 39, 40]);
}

#[test]
fn a_range_with_no_length_draws_an_empty_chart() {
    for (min, max) in [(5, 5), (9, 1)] {
        assert_eq!(dots(Bar::in_range(7, min..=max)), dots(""));
        assert_eq!(dots(Sparkline::in_range(&[0, 5, 7, 20], min..=max)), dots(""));
        assert_eq!(dots(CenterBar::in_range(7, min..=max)), dots(CenterBar::new(0, 1)));
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_bar_is_within_a_dot_of_its_value(mut numbers in any::<[i64; 3]>(), shift in 0..48_u8) {
        numbers.sort_unstable();
        let [min, value, max] = numbers.map(|it| it >> shift);
        let exact = (i128::from(value) - i128::from(min)) * 40 / (i128::from(max) - i128::from(min)).max(1);
        prop_assert!(i128::from(length(Bar::in_range(value, min..=max))).abs_diff(exact) <= 1);
    }
}
