use crate::start_times;
use lcdtui_input::Buttons;
use lcdtui_input::Event::{self, LongPress, Press, Repeat};
use lcdtui_input::Key::{self, Back, Down, Enter, Left, Right, Up};

/// Polls every millisecond while each set of keys is down, and gives the events with their times.
fn play(buttons: &Buttons, script: &[(&[Key], u32)]) -> Vec<(u32, Event)> {
    let run = |start: u32| {
        let mut buttons = buttons.clone();
        let downs = script.iter().flat_map(|&(down, ms)| (0..ms).map(move |_| down));
        let events = (0..).zip(downs).filter_map(|(ms, down)| {
            let levels = [Up, Down, Left, Right, Enter, Back].map(|key| (key, down.contains(&key)));
            Some((ms, buttons.update(&levels, start.wrapping_add(ms))?))
        });
        events.collect::<Vec<_>>()
    };
    let events = run(0);
    for start in start_times() {
        assert_eq!(run(start), events, "with the clock starting at {start}");
    }
    events
}

#[test]
fn enter_is_pressed_on_release_at_any_time_of_the_clock() {
    assert_eq!(play(&Buttons::new(), &[(&[Enter], 499), (&[], 600)]), [(519, Press(Enter))]);
}

#[test]
fn held_enter_gives_one_long_press_at_any_time_of_the_clock() {
    assert_eq!(play(&Buttons::new(), &[(&[Enter], 2000), (&[], 99)]), [(520, LongPress(Enter))]);
}

#[test]
fn other_keys_press_at_once_and_then_repeat() {
    for key in [Up, Down, Left, Right, Back] {
        let expected = [(20, Press(key)), (520, Repeat(key)), (640, Repeat(key))];
        assert_eq!(play(&Buttons::new(), &[(&[key], 750), (&[], 300)]), expected);
    }
}

#[test]
fn bounce_and_spikes_give_no_extra_press() {
    for key in [Up, Enter] {
        let (down, up) = (&[key][..], &[][..]);
        let bounce = [(down, 2), (up, 1), (down, 5), (up, 3)];
        let held = [(down, 80), (up, 19), (down, 80)];
        let script = [&bounce[..], &held, &bounce, &[(up, 80), (down, 19), (up, 80)]].concat();
        let events: Vec<_> = play(&Buttons::new(), &script).iter().map(|it| it.1).collect();
        assert_eq!(events, [Press(key)]);
    }
}

#[test]
fn a_second_key_waits_for_the_first() {
    let script: [(&[Key], u32); 4] = [(&[Enter], 50), (&[Up, Enter], 50), (&[Up], 50), (&[], 50)];
    assert_eq!(play(&Buttons::new(), &script), [(120, Press(Enter)), (121, Press(Up))]);
}

#[test]
fn times_and_long_press_keys_can_be_chosen() {
    let buttons = Buttons::new()
        .with_debounce_ms(0)
        .with_hold_ms(100)
        .with_repeat_ms(30)
        .with_long_press(&[Back]);
    let expected =
        [(0, Press(Enter)), (100, Repeat(Enter)), (130, Repeat(Enter)), (251, LongPress(Back))];
    assert_eq!(play(&buttons, &[(&[Enter], 150), (&[Back], 300), (&[], 10)]), expected);
}
