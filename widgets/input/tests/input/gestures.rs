use crate::{seeded, start_times};
use lcdtui_input::{DoubleClick, Event, Key, OneButton, TwoButtons};
use proptest::prelude::*;

/// When the button goes down and up.
type Presses<'a> = &'a [(u32, u32)];

const ENTER: Event = Event::Press(Key::Enter);
const BACK: Event = Event::Press(Key::Back);

/// Whether a contact is closed. It bounces for 6 ms after each edge of a press.
fn is_down(presses: Presses<'_>, ms: u32) -> bool {
    presses.iter().any(|&(from, to)| {
        let bounces = [from, to].iter().any(|edge| (*edge..edge + 6).contains(&ms));
        if bounces { ms.is_multiple_of(4) } else { (from..to).contains(&ms) }
    })
}

fn one(mut button: OneButton, start_ms: u32, presses: Presses<'_>) -> Vec<Event> {
    let times = (0..3000).step_by(2);
    times.filter_map(|ms| button.update(is_down(presses, ms), start_ms.wrapping_add(ms))).collect()
}

#[test]
fn one_button_gives_each_gesture_its_event_at_any_time() {
    let gestures: [(Presses<'_>, &[Event]); 7] = [
        (&[(0, 100)], &[Event::Turn(1)]),
        (&[(0, 100), (200, 300)], &[Event::Turn(-1)]),
        (&[(0, 100), (500, 600)], &[Event::Turn(1), Event::Turn(1)]),
        (&[(0, 600)], &[ENTER]),
        (&[(0, 1450)], &[ENTER]),
        (&[(0, 2800)], &[BACK]),
        (&[(0, 100), (200, 900)], &[Event::Turn(1), ENTER]),
    ];
    for start_ms in start_times().step_by(9) {
        for (presses, events) in gestures {
            assert_eq!(one(OneButton::new(), start_ms, presses), events, "{presses:?}");
        }
    }
}

#[test]
fn one_button_can_be_timed() {
    let quick = OneButton::new().with_hold_ms(200, 600).with_double_click_ms(0);
    let presses = [(0, 100), (200, 300), (400, 700), (800, 1500)];
    assert_eq!(one(quick, 0, &presses), [Event::Turn(1), Event::Turn(1), ENTER, BACK]);
    assert_eq!(one(OneButton::new().with_hold_ms(500, 0), 0, &[(0, 600)]), [BACK]);
}

#[test]
fn two_buttons_click_to_move_and_hold_to_enter_or_leave() {
    let (up, down) = ([(0, 100), (2000, 2900)], [(200, 300), (400, 1800)]);
    let events = |mut buttons: TwoButtons| -> Vec<_> {
        (0..3000)
            .filter_map(|ms| buttons.update(is_down(&up, ms), is_down(&down, ms), ms))
            .collect()
    };
    let (up, down) = (Key::Up.into(), Key::Down.into());
    assert_eq!(events(TwoButtons::new()), [up, down, ENTER, BACK]);
    assert_eq!(events(TwoButtons::new().with_hold_ms(1000)), [up, down, ENTER, up]);
}

#[test]
fn a_turn_between_two_clicks_keeps_them_apart_and_in_order() {
    let mut clicks = DoubleClick::new(Key::Enter, BACK);
    let given = [ENTER, Event::Turn(1), ENTER];
    let events = (0..500).filter_map(|ms| clicks.update(given.get(ms as usize).copied(), ms));
    assert_eq!(events.collect::<Vec<_>>(), given);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_double_click_loses_and_reorders_nothing(
        passes in prop::collection::vec((0..4_usize, 0..400_u32), 0..40),
    ) {
        let mut clicks = DoubleClick::new(Key::Enter, BACK);
        let (mut given, mut got, mut now_ms) = (vec![], vec![], u32::MAX - 2000);
        for (kind, gap_ms) in passes.into_iter().chain([(0, 400), (0, 400)]) {
            let event = [None, Some(ENTER), Some(Event::Turn(2)), Some(Event::Turn(3))][kind];
            now_ms = now_ms.wrapping_add(gap_ms);
            given.extend(event);
            match clicks.update(event, now_ms) {
                Some(BACK) => got.extend([ENTER, ENTER]),
                other => got.extend(other),
            }
        }
        prop_assert_eq!(got, given);
    }
}
