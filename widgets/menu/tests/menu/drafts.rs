//! Edits whose value, limits or options change, and the ways in which they end.

use crate::{Items, Rig};
use core::net::Ipv4Addr;
use lcdtui_menu::heapless::String;
use lcdtui_menu::{
    Choice, Date, DateEntry, Edit, Ended, IpEntry, Menu, Numeric, Slider, TextEntry,
};
use lcdtui_menu::{TimeEntry, TimeOfDay, Ui};

#[test]
fn a_draft_keeps_its_value_when_a_limit_moves() {
    let editors: [Items<(i16, i16)>; 2] = [
        |ui, (min, value)| _ = ui.edit("N", value, Numeric::new(*min, 100)),
        |ui, (min, value)| _ = ui.edit("N", value, Slider::new(*min, 100)),
    ];
    for items in editors {
        for min in [20, -20] {
            let mut rig = Rig::new("12x1", (0, 49), items);
            rig.keys("enter up").values.0 = min;
            assert_eq!(rig.keys("enter").values.1, 50);
        }
    }
    let mut rig =
        Rig::new("16x1", (2000, Date { year: 2025, month: 5, day: 6 }), |ui, (first, date)| {
            ui.edit("Day", date, DateEntry::new(*first, 2099));
        });
    rig.keys("enter up enter").values.0 = 2020;
    assert_eq!(rig.keys("enter*2").values.1, Date { year: 2026, month: 5, day: 6 });
}

#[test]
fn a_draft_that_a_limit_has_passed_is_shown_before_it_is_stored() {
    let mut rig =
        Rig::new("8x1", (0, 9), |ui, (min, n)| _ = ui.edit("N", n, Numeric::new(*min, 99)));
    rig.keys("enter up").values.0 = 20;
    assert_eq!(rig.keys("enter").shows(&[" N   >20"]).values.1, 9);
    assert_eq!(rig.keys("enter").values.1, 20);
}

#[test]
fn a_drafted_option_never_turns_into_another() {
    let after = |options: &[(u8, &'static str)]| {
        let before = vec![(1, "ant"), (2, "bee"), (3, "cat")];
        let mut rig = Rig::new("12x1", (1, before), |ui, (value, options)| {
            ui.edit("Net", value, Choice::new(options));
        });
        rig.keys("enter up").values.1 = options.into();
        rig.keys("enter").values.0
    };
    assert_eq!(after(&[(4, "dog"), (2, "bee"), (1, "ant")]), 2);
    assert_eq!(after(&[(2, "bee"), (3, "cat")]), 1);
    assert_eq!(after(&[(3, "cat"), (1, "ant"), (2, "bee")]), 1);
    assert_eq!(after(&[(1, "ant"), (3, "cat")]), 1);
    assert_eq!(after(&[(1, "ant"), (3, "cat"), (4, "dog")]), 1);
    assert_eq!(after(&[]), 1);
}

#[test]
fn a_language_can_be_previewed_while_it_is_chosen() {
    let mut rig = Rig::new("16x1", (0_usize, 0), |ui, (language, preview)| {
        let [label, first, second] =
            [["Tongue", "English", "German"], ["Sprache", "Englisch", "Deutsch"]][*preview];
        if let Edit::Preview(trial) =
            ui.edit(label, language, Choice::new(&[(0, first), (1, second)]))
        {
            *preview = trial;
        }
    });
    assert_eq!(rig.keys("enter up enter").values, (1, 1));
}

#[test]
fn an_edit_that_changes_nothing_stores_nothing_new() {
    fn stays<T: Clone + PartialEq + core::fmt::Debug>(
        value: T,
        keys: &str,
        items: fn(&mut Ui<'_>, &mut T),
    ) {
        let mut rig = Rig::new("20x1", value, items);
        let value = rig.values.clone();
        assert_eq!(rig.keys(keys).values, value);
        assert_eq!(rig.menu.ended(), Some(Ended::Committed));
    }
    stays(120_u8, "enter*2", |ui, it| _ = ui.edit("", it, Numeric::new(0, 100)));
    stays(-5_i8, "enter*2", |ui, it| _ = ui.edit("", it, Slider::new(0, 100)));
    stays(7, "enter*2", |ui, it| _ = ui.edit("", it, Choice::new(&[(1, "One")])));
    stays(TimeOfDay { hour: 24, minute: 60 }, "enter*3", |ui, it| {
        ui.edit("", it, TimeEntry::new());
    });
    let date = Date { year: 1970, month: 0, day: 32 };
    stays(date, "enter*4", |ui, it| _ = ui.edit("", it, DateEntry::new(2000, 2099)));
    stays(Ipv4Addr::BROADCAST, "enter*5", |ui, it| _ = ui.edit("", it, IpEntry::new()));
    let text = String::<6>::try_from("ö!").unwrap();
    stays(text, "enter*4", |ui, it| _ = ui.edit("", it, TextEntry::new()));
}

#[test]
fn an_untouched_edit_does_not_undo_what_the_firmware_stores_meanwhile() {
    let mut rig = Rig::new("8x1", 5, |ui, n| _ = ui.edit("N", n, Numeric::new(0, 9)));
    rig.keys("enter").values = 8;
    assert_eq!(rig.after(1, None).shows(&[" N    >8"]).keys("enter").values, 8);
}

#[test]
fn from_the_maximum_a_step_lands_on_the_grid_and_elsewhere_it_is_a_step() {
    let mut rig =
        Rig::new("8x1", 240_u8, |ui, n| _ = ui.edit("N", n, Numeric::new(0, 255).step(16)));
    assert_eq!(
        [rig.keys("enter up enter").values, rig.keys("enter down enter").values],
        [255, 240]
    );
    rig.values = 100;
    assert_eq!(
        [rig.keys("enter down enter").values, rig.keys("enter up*2 enter").values],
        [84, 116]
    );
    let mut rig = Rig::new("8x1", 20, |ui, n| _ = ui.edit("N", n, Numeric::new(-5, 20).step(10)));
    assert_eq!(rig.keys("enter down enter").values, 15);
}

#[test]
fn a_character_outside_the_alphabet_stays_among_the_choices() {
    let name = String::<6>::try_from("ö!").unwrap();
    let mut rig = Rig::new("12x1", name, |ui, name| _ = ui.edit("Name", name, TextEntry::new()));
    assert_eq!(rig.keys("enter cw*3 ccw*3 enter ccw cw enter cw enter enter").values, "ö!A");
}

#[derive(Default)]
struct Contrast {
    hidden: bool,
    disabled: bool,
    gone: bool,
    stored: u8,
    trial: Option<u8>,
    cancels: u8,
}

#[test]
fn the_end_of_an_edit_is_reported_once_whatever_ended_it() {
    type Ending = fn(&mut Rig<Contrast>);
    let endings: [(Ending, u8); 7] = [
        (|rig| _ = rig.keys("back"), 1),
        (|rig| _ = rig.keys("left"), 1),
        (|rig| _ = rig.after(5001, None), 1),
        (|rig| rig.menu.close(), 1),
        (|rig| rig.values.hidden = true, 1),
        (|rig| rig.values.disabled = true, 1),
        (|rig| rig.values.gone = true, 0),
    ];
    for (end, cancels) in endings {
        let mut rig = Rig::new("16x2", Contrast::default(), |ui, it| {
            ui.submenu("Screen", |ui| {
                if it.gone {
                    return;
                }
                let ui = ui.hidden(it.hidden).disabled(it.disabled);
                match ui.edit("Contrast", &mut it.stored, Slider::new(0, 63)) {
                    Edit::Preview(trial) => it.trial = Some(trial),
                    edit => it.cancels += u8::from(edit == Edit::Cancelled),
                }
            });
        });
        rig.menu = Menu::sized().with_home().with_idle_timeout_ms(5000);
        assert_eq!(
            (rig.keys("enter*3 up*2").values.trial.take(), rig.menu.ended()),
            (Some(2), None)
        );
        end(&mut rig);
        let ends =
            [rig.menu.ended(), rig.after(1, None).menu.ended(), rig.after(1, None).menu.ended()];
        assert_eq!(ends.into_iter().flatten().collect::<Vec<_>>(), [Ended::Cancelled]);
        assert_eq!((rig.values.trial, rig.values.stored, rig.values.cancels), (None, 0, cancels));
    }
}

#[test]
fn a_long_value_that_is_not_selected_shares_the_row_with_its_label() {
    Rig::new("16x2", Ipv4Addr::new(192, 168, 100, 200), |ui, address| {
        ui.action("Scan");
        ui.edit("Address", address, IpEntry::new());
    })
    .shows(&[">Scan           ", " Addr… 192.168.…"]);
}
