//! When counters, edits and wrong PINs are saved.

use crate::Unit;
use lcdtui_settings::{PinTries, SaveLimits, Settings, Store};

#[derive(Clone, Debug, PartialEq, Settings)]
struct Pump {
    #[setting(id = 1)]
    name: heapless::String<8>,
    #[setting(id = 2)]
    speed: u8,
    #[setting(id = 3, counter)]
    run_seconds: u32,
    #[setting(id = 4)]
    wrong_pins: PinTries,
}

/// The seconds at which it writes, while the counter ticks. `at_700` happens at that second.
fn saves<L: SaveLimits>(mut store: Store<Unit, 400, L>, at_700: fn(&mut Pump)) -> Vec<u32> {
    let mut pump = Pump::DEFAULT;
    store.load(&mut pump).unwrap();
    let saved = |second: &u32| {
        pump.run_seconds = second + 1;
        if *second == 700 {
            at_700(&mut pump);
        }
        store.autosave(&pump, (second * 1000).wrapping_sub(300_000)).unwrap()
    };
    (0..1500).filter(saved).collect()
}

#[test]
fn a_counter_is_saved_every_ten_minutes_or_as_set() {
    let unit = Unit::default();
    assert_eq!(saves(unit.boot(), |_| {}), [600, 1201]);
    assert_eq!(unit.load::<Pump>().1.run_seconds, 1202);
    assert_eq!(saves(unit.boot().with_counter_delay_ms(1_000_000), |_| {}), [1000]);
}

#[test]
fn a_counter_does_not_hold_up_an_edit() {
    assert_eq!(saves(Unit::default().boot(), |pump| pump.speed = 1), [600, 702, 1303]);
    assert_eq!(
        saves(Unit::default().boot(), |pump| pump.name.push('a').unwrap()),
        [600, 702, 1303]
    );
}

#[test]
fn a_counter_does_not_use_up_the_saves_that_an_edit_needs() {
    let store = Unit::default().boot().with_saves_per_day(10).with_counter_delay_ms(1000);
    assert_eq!(saves(store, |pump| pump.speed = 1), [1, 702]);
}

#[test]
fn a_wrong_pin_is_saved_at_once_whatever_the_limits() {
    let unit = Unit::default();
    let store = unit.boot().with_saves_per_day(1);
    assert_eq!(saves(store, |pump| pump.wrong_pins.set_failed(1)), [600, 700]);
    assert_eq!(unit.load::<Pump>().1.wrong_pins.failed(), 1);
}
