//! The longest wait, and the most saves a day.

use crate::kinds::{Bytes, eeprom};
use lcdtui_settings::{Memory, SaveLimits, Store};

const DAY: u32 = 86_400;

/// The seconds at which it writes, when a count ticks at some period. The clock wraps on the way.
fn saves<M: Memory, L: SaveLimits>(mut store: Store<M, 64, L>, period: u32, end: u32) -> Vec<u32> {
    let mut saved = |second: &u32| {
        let count = Bytes::<1>((second / period).to_le_bytes().into());
        store.autosave(&count, (second * 1000).wrapping_sub(100_000_000)).ok().unwrap()
    };
    (0..end).filter(&mut saved).collect()
}

#[test]
fn without_limits_a_count_is_never_saved_or_saved_at_every_tick() {
    assert_eq!(saves(eeprom().boot(), 1, 200), []);
    assert_eq!(saves(eeprom().boot(), 3, 10), [2, 5, 8]);
}

#[test]
fn settings_that_never_settle_are_saved_after_the_longest_wait() {
    assert_eq!(saves(eeprom().boot().with_longest_wait_ms(60_000), 1, 200), [60, 121, 182]);
    assert_eq!(saves(eeprom().boot().with_longest_wait_ms(60_000), 100, 200), [2, 102]);
}

#[test]
fn no_24_hours_have_more_saves_than_the_limit() {
    for (limit, period) in [(400, 1), (400, 3), (25, 3), (1, 3)] {
        let store = eeprom().boot().with_saves_per_day(limit).with_longest_wait_ms(60_000);
        let (times, limit) = (saves(store, period, 3 * DAY), usize::from(limit));
        assert!(times.iter().zip(&times[limit..]).all(|(first, next)| next - first >= DAY));
        let gap = times.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap() as usize;
        assert!(gap <= DAY as usize / (limit - limit / 10) + 2, "{gap} s at {limit} a day");
    }
}

#[test]
fn a_tenth_of_the_days_saves_need_not_wait() {
    let times = saves(eeprom().boot().with_saves_per_day(100), 10, 1000);
    assert_eq!(times, [2, 12, 22, 32, 42, 52, 62, 72, 82, 92, 102, 962]);
}

#[test]
fn save_is_not_limited() {
    let mut store = eeprom().boot().with_saves_per_day(1);
    assert!((0..5).all(|count| store.save(&Bytes::<1>(vec![count])) == Ok(true)));
}
