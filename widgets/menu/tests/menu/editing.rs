use crate::Rig;
use core::net::Ipv4Addr;
use lcdtui_menu::heapless::String;
use lcdtui_menu::{Choice, Date, DateEntry, Edit, Event, IpEntry, Key, Numeric, Slider, Steppable};
use lcdtui_menu::{TextEntry, TimeEntry, TimeOfDay};

#[test]
fn an_edit_previews_and_then_commits_or_cancels() {
    let mut rig = Rig::new("14x1", (215, None, 0), |ui, (value, preview, commits)| {
        *preview = None;
        match ui.edit("Set", value, Numeric::new(50, 300).step(5).decimals(1).unit("°C")) {
            Edit::Preview(trial) => *preview = Some(trial),
            edit => *commits += u8::from(edit.is_committed()),
        }
    });
    assert_eq!(rig.keys("enter up*2").shows(&[" Set   >22.5°C"]).values, (215, Some(225), 0));
    assert_eq!(rig.keys("back").shows(&[">Set    21.5°C"]).values, (215, None, 0));
    assert_eq!(rig.keys("enter down enter").shows(&[">Set    21.0°C"]).values, (210, None, 1));
}

#[test]
fn a_long_label_is_cut_and_the_edited_value_stays_whole() {
    let mut rig = Rig::new("16x1", -1234, |ui, value| {
        ui.edit("Boiler temperature offset", value, Numeric::new(-9999, 0).decimals(1).unit("°C"));
    });
    rig.keys("enter").after(5000, None).shows(&[" Boile…>-123.4°C"]);
}

fn spin_to_limits<T: Steppable + core::fmt::Debug>(min: T, max: T) {
    let mut rig = Rig::new("16x1", (min, min, max), |ui, (value, min, max)| {
        ui.edit("N", value, Numeric::new(*min, *max).step(7));
    });
    for (event, limit) in [(Event::Turn(127), max), (Event::Repeat(Key::Down), min)] {
        rig.keys("enter");
        for _ in 0..300 {
            rig.after(10, Some(event));
        }
        assert_eq!(rig.keys("enter").values.0, limit);
    }
}

#[test]
fn a_value_stepped_fast_stops_at_the_limits_of_its_type() {
    spin_to_limits(u8::MIN, u8::MAX);
    spin_to_limits(i8::MIN, i8::MAX);
    spin_to_limits(u16::MIN, u16::MAX);
    spin_to_limits(i16::MIN, i16::MAX);
    spin_to_limits(u32::MIN, u32::MAX);
    spin_to_limits(i32::MIN, i32::MAX);
}

#[test]
fn a_value_wraps_only_when_told_to() {
    let mut rig =
        Rig::new("8x1", 254_u8, |ui, n| _ = ui.edit("N", n, Numeric::new(0, 255).wrapping()));
    assert_eq!(rig.keys("enter up*3 enter").values, 1);
    assert_eq!(rig.keys("enter down*2 enter").values, 255);
}

#[test]
fn fast_turning_accelerates_and_slow_turning_does_not() {
    let turned = |gap_ms| {
        let mut rig = Rig::new("8x1", 0, |ui, n| _ = ui.edit("N", n, Numeric::new(0, 9999)));
        rig.keys("enter").after(500, None);
        for _ in 0..12 {
            rig.after(gap_ms, Some(Event::Turn(1)));
        }
        rig.keys("enter").values
    };
    assert_eq!((turned(200), turned(20)), (12, 4 + 4 * 2 + 4 * 4));
}

#[test]
fn a_value_out_of_range_shows_as_it_is_and_is_edited_from_the_nearer_limit() {
    let mut rig = Rig::new("8x1", -5, |ui, n| _ = ui.edit("N", n, Numeric::new(10, 20)));
    assert_eq!(rig.shows(&[">N    -5"]).keys("enter up enter").values, 11);
}

#[test]
fn a_choice_goes_round_the_users_enum() {
    #[derive(Clone, Debug, PartialEq)]
    enum Fan {
        Low,
        High,
    }
    let mut rig = Rig::new("10x1", Fan::High, |ui, fan| {
        ui.edit("Fan", fan, Choice::new(&[(Fan::Low, "Low"), (Fan::High, "High")]));
    });
    assert_eq!(rig.keys("enter cw").shows(&[" Fan  >Low"]).keys("enter").values, Fan::Low);
}

#[test]
fn a_slider_shows_a_bar() {
    let mut rig = Rig::new("10x1", 0_u32, |ui, level| {
        ui.edit("Vol", level, Slider::new(0, 100_000).step(50_000).width(4));
    });
    let empty = rig.rows.clone();
    assert_eq!(rig.keys("enter up*2 enter").values, 100_000);
    assert!(rig.rows[0].starts_with(">Vol  ") && rig.rows[0].contains("██"), "{:?}", rig.rows);
    assert!(!empty[0].contains('█'));
}

#[test]
fn a_time_is_edited_field_by_field_and_left_goes_back_one() {
    let time = TimeOfDay { hour: 23, minute: 0 };
    let mut rig = Rig::new("12x1", time, |ui, time| _ = ui.edit("Wake", time, TimeEntry::new()));
    rig.keys("enter up enter down left up").shows(&[" Wake >01:59"]);
    assert_eq!(rig.keys("enter*2").values, TimeOfDay { hour: 1, minute: 59 });
}

#[test]
fn a_date_keeps_its_day_within_the_month() {
    for (year, day) in [(2024, 29), (2026, 28), (2100, 28), (2000, 29)] {
        let mut rig = Rig::new("16x1", Date { year, month: 1, day: 31 }, |ui, date| {
            ui.edit("Day", date, DateEntry::new(2000, 2199));
        });
        assert_eq!(rig.keys("enter enter up enter enter").values, Date { year, month: 2, day });
    }
}

#[test]
fn an_address_scrolls_to_its_field_on_a_narrow_display() {
    let items = |ui: &mut lcdtui_menu::Ui<'_>, ip: &mut _| _ = ui.edit("IP", ip, IpEntry::new());
    let mut wide = Rig::new("20x1", Ipv4Addr::new(192, 168, 0, 255), items);
    wide.shows(&[">IP    192.168.0.255"])
        .keys("enter enter*2 up enter up")
        .shows(&[" IP >192.168.001.000"]);
    assert_eq!(wide.keys("enter").values, Ipv4Addr::new(192, 168, 1, 0));
    Rig::new("8x1", wide.values, items).keys("enter*3").shows(&[">168.001"]);
}

#[test]
fn text_is_entered_with_one_knob_and_keeps_foreign_letters() {
    let name = String::<6>::try_from("Aö").unwrap();
    let mut rig = Rig::new("12x1", name, |ui, name| _ = ui.edit("Name", name, TextEntry::new()));
    rig.keys("enter cw enter enter").shows(&[" Name   >Bö✓"]);
    assert_eq!(rig.keys("cw*3 enter enter").values, "BöC");
    assert_eq!(
        rig.keys("enter enter*3 cw enter cw enter").values,
        "BöCAA",
        "a full text commits by itself"
    );
    assert_eq!(rig.keys("enter ccw*2 enter").values, "");
}

#[test]
fn text_with_more_characters_than_the_menu_has_fields_is_refused_visibly() {
    let name = String::<9>::try_from("Kitchen").unwrap();
    let mut rig = Rig::new("8x1", name, |ui, name| _ = ui.edit("Name", name, TextEntry::new()));
    assert_eq!(rig.keys("enter").shows(&["Too long"]).values, "Kitchen");
}

#[test]
fn a_draft_never_lands_in_another_value_when_items_come_and_go() {
    let mut rig = Rig::new("8x2", (true, 1, 7), |ui, (shown, first, second)| {
        if *shown {
            ui.edit("A", first, Numeric::new(0, 9));
        }
        ui.edit("B", second, Numeric::new(0, 9));
    });
    rig.keys("enter up").values.0 = false;
    assert_eq!(rig.keys("enter*2").values, (false, 1, 7));
}

#[test]
fn labels_change_language_in_the_middle_of_an_edit() {
    let mut rig = Rig::new("12x1", ("Size", 4), |ui, (label, size)| {
        ui.edit(*label, size, Numeric::new(0, 9));
    });
    rig.keys("enter up").values.0 = "Größe";
    rig.after(1, None).shows(&[" Größe    >5"]);
}
