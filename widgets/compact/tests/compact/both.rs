//! For the same keys, times and outside changes, both engines show and store the same.

use crate::charger::{Charger, Chemistry, Presets};
use fastrand::Rng;
use lcdtui::{Charset, Display, LCD_20X4, View};
use lcdtui_compact::{CompactMenu, Event, Key};
use lcdtui_menu::{Menu, inspect};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use std::{collections::BTreeSet, fmt::Debug};

const TIMEOUT_MS: u32 = 20_000;

fn random_event(rng: &mut Rng, last: Option<Event>) -> Option<Event> {
    Some(match rng.u8(..32) {
        0..=8 => Key::Enter.into(),
        9..=12 => Key::Down.into(),
        13..=15 => Key::Up.into(),
        16 => Key::Left.into(),
        17 => rng.choice([Key::Back.into(), Key::Right.into(), Event::LongPress(Key::Enter)])?,
        18 => Event::Repeat(rng.choice([Key::Up, Key::Down, Key::Enter])?),
        19 | 20 => Event::Turn(rng.i8(-3..=3)),
        21 => Event::Turn(rng.i8(..)),
        22 => Event::Char(b'1'),
        23..=28 => return last,
        _ => return None,
    })
}

fn screen(frame: &View<'_>) -> String {
    format!("{:?} {:?}", frame.rows(), frame.cursor())
}

/// What a run of many seeds has reached.
#[derive(Default)]
struct Reached {
    changed: BTreeSet<u16>,
    screens: BTreeSet<String>,
}

/// `disturb` changes the settings between two frames, as the firmware or the service port may.
fn play<S>(seed: u64, heights: &[u8], disturb: impl Fn(&mut S, &mut Rng), reached: &mut Reached)
where
    S: Settings + PartialEq + Debug,
{
    let mut rng = Rng::with_seed(seed);
    let mut full = Menu::new().with_idle_timeout_ms(TIMEOUT_MS);
    let mut compact = CompactMenu::new().with_idle_timeout_ms(TIMEOUT_MS);
    if rng.bool() {
        (full, compact) = (full.with_home(), compact.with_home());
    }
    let rows = heights[rng.usize(..heights.len())];
    let (mut in_full, mut in_compact) = (S::INITIAL, S::INITIAL);
    let mut lcd = Display::new((), LCD_20X4, &Charset::A00);
    let (mut now_ms, mut event) = (u32::MAX - 60_000, None);
    let mut disturbed_ms = now_ms;
    for step in 0..1500 {
        event = random_event(&mut rng, event);
        now_ms = now_ms.wrapping_add(match rng.u8(..) {
            0 => TIMEOUT_MS + 1,
            1..=20 => 1500,
            21..=60 => 200,
            _ => 40,
        });
        // The full menu takes what changes more often than this for an animation.
        if now_ms.wrapping_sub(disturbed_ms) > 2500 {
            disturbed_ms = now_ms;
            disturb(&mut in_full, &mut rng);
            in_compact.clone_from(&in_full);
        }
        match rng.u16(..600) {
            0 => _ = (full.close(), compact.close()),
            1 => _ = (full.open(), compact.open()),
            _ => {}
        }

        let (mut frame, mut changed) = (lcd.frame(), None);
        let (shown, selected) = inspect::watch(|| {
            full.show(&mut frame.area(0, 0, u8::MAX, rows), event, now_ms, |ui| {
                changed = ui.settings(&mut in_full).or(changed);
            })
        });
        let expected = (screen(&frame), shown, changed, full.place().is_editing());
        let mut frame = lcd.frame();
        let (outcome, described) = inspect::watch(|| {
            compact.show(&mut frame.area(0, 0, u8::MAX, rows), event, now_ms, &mut in_compact)
        });
        let actual = (screen(&frame), outcome.shown, outcome.changed, compact.place().is_editing());

        let context = format!("seed {seed}, step {step}, {event:?}");
        assert_eq!(actual, expected, "{context}");
        assert_eq!(in_compact, in_full, "{context}");
        let summary =
            |it: inspect::Selected| (it.path, it.label, it.kind, it.index, it.items, it.field);
        assert_eq!(described.map(summary), selected.map(summary), "{context}");
        reached.changed.extend(changed.map(lcdtui_settings::Key::index));
        reached.screens.insert(expected.0);
    }
}

#[test]
fn random_keys_do_the_same_in_every_kind_of_item() {
    let disturb = |charger: &mut Charger, rng: &mut Rng| match rng.u8(..10) {
        0 => charger.is_busy = true,
        1 | 2 => charger.is_busy = false,
        3 => charger.is_open ^= true,
        4 => charger.beep ^= true,
        5 => charger.trim = rng.i16(-99..99),
        6 => charger.wake.minute = rng.u8(..70),
        7 => charger.channels[0].chemistry = Chemistry::Other,
        _ => charger.service.code = 0,
    };
    let mut reached = Reached::default();
    (0..60).for_each(|seed| play(seed, &[2, 3, 4], disturb, &mut reached));

    let is_editable = |item: &Item<Charger>| {
        !item.is_read_only() && !matches!(item.kind(), Kind::Group | Kind::Back)
    };
    let editable = Item::all().filter(is_editable).map(|item| item.index());
    assert_eq!(reached.changed, editable.collect());
    for text in ["At most 7", "Too few", "Wrong PIN", "Gesperrt", "Started", ">Ja", "10.0.0.2"] {
        assert!(reached.screens.iter().any(|it| it.contains(text)), "no screen had `{text}`");
    }
}

#[test]
fn random_keys_do_the_same_with_16_bit_numbers_and_a_long_page() {
    let mut reached = Reached::default();
    (0..12).for_each(|seed| play::<Presets>(seed, &[1, 2], |_, _| {}, &mut reached));
    assert!(reached.changed.contains(&1) && reached.changed.contains(&2));
}
