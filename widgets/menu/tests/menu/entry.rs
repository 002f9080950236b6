//! Digits, durations, floats, long texts, checks and codes.

use crate::{Rig, story};
use insta::assert_snapshot;
use lcdtui_menu::heapless::String;
use lcdtui_menu::{Checked, DigitEntry, DurationEntry, Edit, Editor, FloatEntry, Keyboard, Menu};
use lcdtui_menu::{Numeric, Pin, Tries, Ui};
use proptest::prelude::*;

#[test]
fn the_screens_of_digits_durations_and_floats() {
    fn items(ui: &mut Ui<'_>, (count, radio, address, timer, gain): &mut (u32, u32, u8, u16, f32)) {
        ui.edit("Count", count, DigitEntry::<6>::new(0, 999_999));
        ui.edit("FM", radio, DigitEntry::<6>::new(87_500, 108_000).decimals(3).unit("MHz"));
        ui.edit("Address", address, DigitEntry::<2>::new(8, 0x77).hex());
        ui.edit("Timer", timer, DurationEntry::<3>::new(0, 36_000));
        ui.edit("Gain", gain, FloatEntry::new(0.0, 9.0, 2).step(0.25).unit(('/', 's')));
    }
    let rig = |size: &str| Rig::new(size, (42, 99_500, 0x0F, 3725, 1.234), items);
    assert_snapshot!(story(
        rig,
        &[
            "",
            "enter ccw enter cw",
            "enter*5 down enter",
            "cw",
            "ccw",
            "hold down enter cw enter ccw",
            "enter down enter ccw",
            "enter*3 down enter cw"
        ]
    ));
}

#[test]
fn a_step_can_be_beyond_65535() {
    let mut rig = Rig::new("16x1", 0_u32, |ui, it| {
        ui.edit(
            "Baud",
            it,
            Numeric::new(0, 4_000_000).step_by(115_200).with_unit(format_args!("{}", 'b')),
        );
    });
    rig.keys("enter up*2 enter").shows(&[">Baud    230400b"]);
}

fn stored<T, E: Editor<T>>(editor: &E, draft: &[u32], mut value: T) -> T {
    editor.store(draft, &mut value);
    value
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn any_digits_are_within_the_limits_and_a_value_comes_back(
        limits in prop::array::uniform3((any::<u32>(), 0..32_u32).prop_map(|(bits, shift)| bits >> shift)),
        digits in prop::array::uniform10(0..70_u32),
    ) {
        fn check(editor: &impl Editor<u32>, [min, value, max]: [u32; 3], digits: &[u32]) {
            assert!((min..=max).contains(&stored(editor, digits, 0)));
            let mut draft = digits.to_vec();
            editor.load(&value, &mut draft);
            assert_eq!(stored(editor, &draft, 0), value);
        }
        let mut limits = limits;
        limits.sort_unstable();
        let [min, _, max] = limits;
        check(&DigitEntry::<10>::new(min, max), limits, &digits);
        check(&DigitEntry::<8>::new(min, max).hex(), limits, &digits[..8]);
        check(&DurationEntry::<3>::new(min, max), limits, &digits[..3]);
    }

    #[test]
    fn a_float_is_stored_as_parsing_its_digits_would(digits: i32, shift in 0..32_u32, decimals in 0..=9_u8) {
        let digits = digits >> shift;
        let editor = FloatEntry::new(f32::NEG_INFINITY, f32::INFINITY, decimals);
        let parsed: f32 = format!("{digits}e-{decimals}").parse().unwrap();
        let position = digits.cast_unsigned() ^ 1 << 31;
        prop_assert_eq!(stored(&editor, &[position], f32::NAN).to_bits(), parsed.to_bits());
    }
}

fn edited(value: f32, keys: &str) -> (f32, std::string::String) {
    let mut rig =
        Rig::new("12x1", value, |ui, it| _ = ui.edit("P", it, FloatEntry::new(0.004, 9.996, 2)));
    (rig.keys(keys).values, rig.rows[0].trim_start_matches(">P").trim().to_owned())
}

#[test]
fn a_float_that_was_not_changed_keeps_its_bits_and_never_shows_as_another_number() {
    for (value, text) in [
        (1.234_567, "1.23"),
        (f32::NAN, "NaN"),
        (f32::NEG_INFINITY, "-inf"),
        (1e30, "###"),
        (-0.0, "0.00"),
    ] {
        let (after, shown) = edited(value, "enter*2");
        assert_eq!((after.to_bits(), shown.as_str()), (value.to_bits(), text));
    }
    assert_eq!(edited(1.234_567, "enter up down enter").0.to_bits(), 1.234_567_f32.to_bits());
}

#[test]
fn a_float_stays_within_limits_that_have_more_decimals() {
    let texts = [
        (f32::NAN, "enter down enter"),
        (f32::INFINITY, "enter up enter"),
        (0.02, "enter down*2 enter"),
        (9.98, "enter up*2 enter"),
    ];
    assert_eq!(texts.map(|(value, keys)| edited(value, keys).1), ["0.01", "9.99", "0.01", "9.99"]);
}

#[test]
fn a_refused_value_is_neither_previewed_nor_stored() {
    fn items(ui: &mut Ui<'_>, (low, high, previews): &mut (u8, u8, Vec<u8>)) {
        let check =
            |high: &u8| if high > low { Ok(()) } else { Err(format!("Must be above {low}")) };
        let check =
            |high: &u8| check(high).map_err(|why| String::<20>::try_from(why.as_str()).unwrap());
        if let Edit::Preview(trial) = ui.edit("High", high, Checked::new(Numeric::new(0, 9), check))
        {
            previews.push(trial);
        }
    }
    let rig = |size: &str| Rig::new(size, (4, 6, vec![]), items);
    assert_snapshot!(story(rig, &["enter down*2 enter", "wait:2s", "up enter"]));
    assert_eq!(
        rig("16x2").keys("enter down*2 enter back back").values,
        (4, 6, vec![6, 5, 6, 6, 6])
    );
}

type Password = String<63>;

fn password(size: &str, text: &str) -> Rig<Password, 64> {
    Rig::with(Menu::sized(), size, text.try_into().unwrap(), |ui, text| {
        ui.text("Password", text, Keyboard::new());
    })
}

#[test]
fn the_screens_of_a_text() {
    let steps =
        ["", "enter", "cw*3 enter", "ccw enter", "ccw*4 enter", "ccw*3 enter", "type:!", "enter"];
    assert_snapshot!(story(|size| password(size, "a ünique pass phrase"), &steps));
    let masked = |size: &str| Rig {
        items: |ui, text| _ = ui.text("Password", text, Keyboard::new().masked()),
        ..password(size, "abc")
    };
    assert_snapshot!(story(masked, &["wait:1s", "enter*3", "wait:2s", "ccw*2 enter"]));
    password("8x1", "abcdefg")
        .keys("enter")
        .shows(&["efg [ai]"])
        .keys("enter")
        .shows(&["efg [e] "]);
}

#[test]
fn every_printable_character_is_within_twelve_detents_and_two_presses() {
    let mut found = std::collections::BTreeSet::new();
    let turn =
        |detents: i32| format!("{}*{}", if detents < 0 { "ccw" } else { "cw" }, detents.abs());
    for (group, member) in (-7..=7).flat_map(|group| (-4..=5).map(move |member| (group, member))) {
        let mut rig = password("16x2", "");
        found.extend(
            rig.keys(&format!("enter {} enter {} enter", turn(group), turn(member)))
                .types("x\x08\r")
                .values
                .chars(),
        );
    }
    assert!(found.into_iter().eq(' '..='~'));
}

#[test]
fn a_text_takes_insertion_and_deletion_and_keeps_foreign_characters() {
    let mut rig = password("16x2", "ö€x");
    assert_eq!(
        rig.keys("enter ccw*4 enter enter cw*3 enter cw enter enter ccw*2 enter").values,
        "e€x"
    );
    assert_eq!(rig.keys("enter ccw enter enter hold").values, "e€x", "a cancel stores nothing");
    assert_eq!(
        rig.keys("enter enter hold ccw*2 enter").values,
        "e€x",
        "a hold only closes a group"
    );
}

#[test]
fn sixty_three_characters_fit_and_one_more_is_refused() {
    let full: std::string::String = (' '..='~').take(63).collect();
    assert_eq!(password("16x2", "").types("\r").types(&full).types("\r").values, full.as_str());
    for extra in ["a", "ab", "abc"] {
        assert_eq!(
            password("16x2", "").types("\r").types(&full).types(extra).types("\r").values,
            ""
        );
    }
    let mut small = Rig::new("8x1", Password::new(), |ui, it| _ = ui.text("", it, Keyboard::new()));
    assert!(!small.keys("enter").shows(&["Too long"]).menu.place().is_editing());
}

#[test]
fn a_lock_limits_tries_and_takes_a_code_that_changes() {
    let mut rig = Rig::new("12x1", (12_u32, Tries::new(2, 60_000)), |ui, (code, tries)| {
        ui.locked_with("Service", Pin::<2>::from_number(*code), tries, |ui| {
            ui.edit("Code", code, DigitEntry::<2>::new(0, 99));
        });
    });
    assert_eq!(rig.keys("enter*3 wait:2s").values.1.failed(), 1);
    assert_eq!(
        rig.keys("enter cw enter cw*2 enter enter cw enter cw enter")
            .shows(&[">Code     23"])
            .values
            .1
            .failed(),
        0
    );
    rig.keys("back enter cw enter cw*2 enter")
        .shows(&["Wrong PIN   "])
        .keys("wait:2s enter*3 wait:2s enter")
        .shows(&["Locked      "]);
    rig.after(57_000, None).keys("enter").shows(&["Locked      "]).keys("wait:2s");
    rig.keys("enter cw*2 enter cw*3 enter").shows(&[">Code     23"]);
}
