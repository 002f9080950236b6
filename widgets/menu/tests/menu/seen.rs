//! A key acts only on what the last frame showed, and no animation keeps it from acting.

use crate::{Items, Rig};
use lcdtui::Widget;
use lcdtui_menu::{Choice, DigitEntry, Ended, Key, Menu, Numeric, Path, Raised, Ui, Walk};
use lcdtui_menu::{WithUnit, Wizard, WizardSteps};
use lcdtui_widgets::{Blink, Number, Spinner};

const ENTER: Option<lcdtui_menu::Event> = Some(lcdtui_menu::Event::Press(Key::Enter));

/// An appliance whose texts move with the time.
#[derive(Default)]
struct Animated {
    now_ms: u32,
    text: usize,
    answered_at_ms: Option<u32>,
}

impl Animated {
    const TEXTS: usize = 6;

    fn text(&self) -> Box<dyn Widget> {
        let ms = self.now_ms;
        match self.text {
            0 => Box::new(Blink::new("Too hot", ms)),
            1 => Box::new(("Boiler ", Blink::new("HOT", ms))),
            2 => Box::new(("Busy ", Spinner::new(ms))),
            3 => Box::new(("Up ", Number::new(ms))),
            4 => Box::new(["Too hot", "Call us"][ms as usize / 700 % 2]),
            _ => Box::new(("Busy ", ['a', 'b', 'c'][ms as usize / 10 % 3])),
        }
    }

    fn answer(&mut self, is_answered: bool) {
        self.answered_at_ms = self.answered_at_ms.or(is_answered.then_some(self.now_ms));
    }
}

/// Runs frames of 10 ms, and then one with an event.
fn animate(rig: &mut Rig<Animated>, ms: u32, event: Option<lcdtui_menu::Event>) {
    for frame in (0..ms / 10).rev() {
        rig.values.now_ms = rig.now_ms + 10;
        rig.after(10, event.filter(|_| frame == 0));
    }
}

#[test]
fn no_animation_keeps_a_pop_up_or_an_item_from_being_answered() {
    type Raise = fn(&mut Raised<'_>, &mut Animated);
    let none: (Items<Animated>, Raise) = (|_, _| {}, |_, _| {});
    let alarm: Raise = |up, it| it.answer(up.alarm(&*it.text(), "OK"));
    let question: Raise =
        |up, it| it.answer(up.question(&*it.text(), ["No", "Yes"]).is_some_and(|yes| yes));
    let ask: Items<Animated> = |ui, it| it.answer(ui.ask(&*it.text(), &*it.text(), ["No", "Yes"]));
    let action: Items<Animated> = |ui, it| it.answer(ui.action(&*it.text()));
    let (up, enter) = (Key::Up, Key::Enter);
    let cases: [(_, &[Key]); 4] = [
        ((none.0, alarm), &[enter]),
        ((none.0, question), &[up, enter]),
        ((ask, none.1), &[enter, up, enter]),
        ((action, none.1), &[enter]),
    ];
    for ((items, raise), keys) in cases {
        for text in 0..Animated::TEXTS {
            // Some of these put a key into the very frame in which the text changes.
            for gap_ms in [2100, 2500, 2560, 2570, 3000] {
                let mut rig = Rig::new("16x2", Animated { text, ..Animated::default() }, items);
                rig.raise = raise;
                for key in keys {
                    animate(&mut rig, gap_ms, Some((*key).into()));
                }
                assert_eq!(rig.values.answered_at_ms, Some(rig.now_ms), "{keys:?} {text} {gap_ms}");
            }
        }
    }
}

#[test]
fn a_toast_that_animates_ends_on_time() {
    for text in 0..Animated::TEXTS {
        let mut rig = Rig::new("16x2", Animated { text, ..Animated::default() }, |_, _| {});
        rig.raise = |up, it| it.answer(up.toast(&*it.text(), 2000));
        animate(&mut rig, 3000, None);
        assert_eq!(rig.values.answered_at_ms, Some(2010), "{text}");
    }
}

#[test]
fn a_pop_up_with_a_key_is_known_by_that_alone() {
    let mut rig = Rig::new("12x2", (1, "Door open", false), |_, _| {});
    rig.raise = |up, (key, text, is_done)| *is_done |= up.key(*key).alarm(*text, "OK");
    rig.keys("wait:1s").values.0 = 2;
    assert!(!rig.keys("enter").values.2);
    rig.keys("wait:1s").values.1 = "Shut it";
    assert!(rig.keys("enter").values.2);
}

#[test]
fn enter_just_after_a_toast_or_a_message_has_timed_out_runs_nothing() {
    let mut rig = Rig::new("8x1", (true, 0), |ui, (_, runs)| {
        if ui.action("Erase") {
            *runs += 1;
            ui.message("Erased", 1000);
        }
    });
    rig.raise = |up, (is_up, _)| *is_up = *is_up && !up.toast("Saved", 2000);
    rig.after(0, None).after(2000, None).shows(&[">Erase  "]);
    assert_eq!(rig.after(10, ENTER).values.1, 0);
    rig.keys("wait:1s enter wait:1s").shows(&[">Erase  "]);
    assert_eq!(rig.after(10, ENTER).values.1, 1);
    assert_eq!(rig.keys("enter").values.1, 2);
}

#[derive(Default)]
struct Plant {
    wizard: Wizard,
    is_done: bool,
    has_alarm: bool,
    is_keyed: bool,
    tanks: Vec<(&'static str, u8)>,
    drained: Vec<&'static str>,
    walk: Option<Walk>,
}

fn run_wizard(ui: &mut Ui<'_>, plant: &mut Plant, steps: fn(&mut WizardSteps<'_, '_>, &mut Plant)) {
    let mut wizard = std::mem::take(&mut plant.wizard);
    let walk = ui.wizard("Go", &mut wizard, ["Next", "Back", "Cancel"], |all| steps(all, plant));
    plant.wizard = wizard;
    plant.walk = Some(walk).filter(|walk| *walk != Walk::Idle).or(plant.walk);
    if walk == Walk::Finished {
        ui.message("Done", 1500);
    }
}

fn waiting() -> Rig<Plant> {
    let menu = Menu::sized().with_home().with_idle_timeout_ms(5000);
    let mut rig = Rig::with(menu, "8x1", Plant::default(), |ui, plant| {
        run_wizard(ui, plant, |steps, plant| steps.wait("Heat", plant.is_done));
    });
    rig.raise = |up, plant| plant.has_alarm = plant.has_alarm && !up.alarm("Dry", "OK");
    rig.keys("enter enter");
    rig
}

#[test]
fn a_message_after_a_long_wait_has_its_whole_time_and_then_the_timeout_starts_afresh() {
    let mut rig = waiting();
    rig.keys("wait:1min").values.is_done = true;
    rig.after(10, None).after(1499, None).shows(&["Done    "]).after(1, None).shows(&[">Go    →"]);
    rig.after(5000, None).shows(&[">Go    →"]).after(1, None).shows(&["        "]);
}

#[test]
fn a_wizard_does_not_go_on_under_an_alarm() {
    let mut rig = waiting();
    (rig.values.has_alarm, rig.values.is_done) = (true, true);
    assert_eq!(rig.keys("wait:3s").values.walk, Some(Walk::Step(0)));
    assert_eq!(rig.keys("enter").shows(&["Done    "]).values.walk, Some(Walk::Finished));
}

/// A wizard that is at the step of the second tank.
fn at_second_tank(is_keyed: bool, names: &[&'static str]) -> Rig<Plant> {
    let tanks = names.iter().map(|name| (*name, 0)).collect();
    let mut rig = Rig::new("16x4", Plant { is_keyed, tanks, ..Plant::default() }, |ui, plant| {
        run_wizard(ui, plant, |steps, plant| {
            for (name, litres) in &mut plant.tanks {
                if plant.is_keyed {
                    steps.key(*name);
                }
                let items = |ui: &mut Ui<'_>| _ = ui.edit("Litres", litres, Numeric::new(0, 9));
                if steps.step_with(("Drain ", *name), items) {
                    plant.drained.push(name);
                }
            }
        });
    });
    rig.keys("enter down enter").values.drained.clear();
    rig
}

#[test]
fn a_step_in_a_loop_never_acts_for_another() {
    let changes: [(&[&str], &[&str]); 5] = [
        (&["oil", "water", "acid"], &["water", "acid"]),
        (&["oil", "water", "acid"], &["water", "acid", "milk"]),
        (&["oil", "water", "acid"], &["oil", "milk", "acid"]),
        (&["oil", "water"], &["milk", "oil", "water"]),
        (&["tank 1", "tank 2", "tank 3"], &["tank 2", "tank 3", "tank 4"]),
    ];
    for (before, after) in changes {
        for is_keyed in [false, true] {
            let follows = is_keyed && after.contains(&before[1]);
            let play = |keys: &str, rest: &str| {
                let mut rig = at_second_tank(is_keyed, before);
                rig.keys(keys).values.tanks = after.iter().map(|name| (*name, 0)).collect();
                rig.keys(rest);
                rig.values
            };
            let expected = if follows { &before[1..2] } else { &[] };
            assert_eq!(play("down", "enter").drained, expected, "{after:?}");
            for rest in ["enter", "wait:1s enter"] {
                let tanks = play("enter up", rest).tanks;
                let stored = tanks.iter().filter(|tank| tank.1 > 0).map(|tank| tank.0);
                assert_eq!(stored.collect::<Vec<_>>(), expected, "{after:?}");
            }
        }
    }
}

#[test]
fn a_step_in_a_loop_stays_when_later_steps_come() {
    let mut rig = at_second_tank(false, &["oil", "water"]);
    rig.keys("down").values.tanks.push(("acid", 0));
    assert_eq!(rig.keys("enter").values.drained, ["water"]);
}

#[test]
fn a_draft_is_cancelled_when_its_unit_or_its_decimals_change() {
    fn unit(is_new: bool) -> &'static str {
        if is_new { "\"" } else { "mm" }
    }
    let menus: [Items<(bool, u16)>; 6] = [
        |ui, (new, n)| _ = ui.edit("N", n, Numeric::new(0, 99).unit(unit(*new))),
        |ui, (new, n)| _ = ui.edit(("N ", unit(*new)), n, Numeric::new(0, 99).unit(unit(*new))),
        |ui, (new, n)| _ = ui.edit("N", n, WithUnit::new(Numeric::new(0, 99), unit(*new))),
        |ui, (new, n)| _ = ui.edit("N", n, DigitEntry::<2>::new(0, 99).unit(unit(*new))),
        |ui, (new, n)| _ = ui.edit("N", n, Numeric::new(0, 99).decimals((*new).into())),
        |ui, (new, n)| _ = ui.edit("N", n, DigitEntry::<2>::new(0, 99).decimals((*new).into())),
    ];
    for items in menus {
        for keys in ["enter up", "enter type:1"] {
            let mut rig = Rig::<_>::with(Menu::sized().with_typing(), "16x1", (false, 9), items);
            rig.keys(keys).values.0 = true;
            assert_eq!(rig.after(10, None).menu.ended(), Some(Ended::Cancelled));
            assert_eq!(rig.values.1, 9);
        }
    }
}

#[test]
fn an_edit_goes_on_beside_a_unit_that_animates() {
    let mut rig = Rig::new("16x1", (0, 5), |ui, (now_ms, n)| {
        let unit = (Blink::new("mm", *now_ms), Spinner::new(*now_ms), Number::new(*now_ms));
        ui.edit("N", n, Numeric::new(0, 9).with_unit(unit));
    });
    for key in ["enter", "up", "enter"] {
        for _ in 0..20 {
            rig.values.0 += 50;
            rig.after(50, None);
        }
        rig.values.0 += 200;
        rig.keys(key);
    }
    assert_eq!(rig.values.1, 6);
}

#[test]
fn enter_stores_and_runs_nothing_that_changes_in_its_frame() {
    fn job(is_new: bool) -> &'static str {
        if is_new { "Erase job 4?" } else { "Erase job 3?" }
    }
    // The keys, and what the second Enter gives, which comes after the change has shown.
    let cases: [(_, _, Items<(bool, u16)>); 5] = [
        ("enter up*4 enter up*5 enter", 250, |ui, (new, n)| {
            ui.edit("N", n, DigitEntry::<3>::new(0, if *new { 299 } else { 999 }));
        }),
        ("enter up", 5, |ui, (new, n)| {
            let second = if *new { (5, "COM 5") } else { (4, "COM 4") };
            ui.edit("Port", n, Choice::new(&[(0, "COM 1"), second]));
        }),
        ("enter up", 1, |ui, (new, n)| *n += u16::from(ui.ask("Erase", job(*new), ["No", "Yes"]))),
        ("", 1, |ui, (new, n)| *n += u16::from(ui.action(job(*new)))),
        ("", 1, |ui, (new, n)| *n += u16::from(ui.disabled(!*new).action("Erase"))),
    ];
    for (keys, second, items) in cases {
        let mut rig = Rig::new("16x2", (false, 0), items);
        rig.keys(keys).values.0 = true;
        assert_eq!(rig.keys("enter").values.1, 0, "{keys}");
        assert_eq!(rig.keys("enter").values.1, second);
    }
}

#[test]
fn enter_does_not_undo_what_the_firmware_has_just_switched() {
    let mut rig = Rig::new("8x1", false, |ui, on| _ = ui.toggle("Fan", on));
    assert!(!rig.keys("enter*4").values);
    rig.values = true;
    assert!(rig.keys("enter").values);
    assert!(!rig.keys("enter").values);
}

#[test]
fn enter_runs_nothing_in_a_menu_that_was_opened_and_has_not_shown() {
    let mut rig = Rig::<_>::with(Menu::sized().with_home(), "8x1", 0, |ui, runs| {
        *runs += u8::from(ui.action("Erase"));
    });
    rig.menu.open();
    assert_eq!(rig.keys("enter").shows(&[">Erase  "]).values, 0);
    assert_eq!(rig.keys("enter").values, 1);
}

#[path = "pages/cooling/settings/mod.rs"]
mod cooling;
#[path = "pages/heating/settings/mod.rs"]
mod heating;

#[test]
fn items_on_the_same_line_of_two_files_with_long_paths_are_two_items() {
    let mut rig = Rig::new("12x1", (false, 5, 5), |ui, (cools, heat, cool)| {
        if *cools { cooling::items(ui, cool) } else { heating::items(ui, heat) }
    });
    rig.keys("enter up").values.0 = true;
    assert_eq!(rig.keys("enter").values, (true, 5, 5));
}

#[test]
fn a_path_leads_back_into_its_own_loop_or_list() {
    let items: Items<()> = |ui, ()| {
        ui.list(20, |ui, index| _ = ui.key(index).action(("A", Number::new(index))));
        (0..2_u8).for_each(|index| _ = ui.key(index).action(("B", Number::new(index))));
        (0..2_u8).for_each(|index| _ = ui.key(index).action(("C", Number::new(index))));
        ui.list(2, |ui, index| _ = ui.key(index).action(("D", Number::new(index))));
    };
    let mut walker = Rig::new("8x1", (), items);
    for _ in 0..26 {
        let mut rig = Rig::new("8x1", (), items);
        rig.menu.go_to(&Path::from_bytes(&walker.menu.path().to_bytes()).unwrap());
        assert_eq!(rig.after(1, None).rows, walker.rows);
        walker.keys("down");
    }
    assert_eq!(walker.shows(&[">D1     "]).menu.path(), Path::new().then_key(1));

    // A path that does not say which one, or whose loop has gone, leads to the first.
    let mut rig = Rig::new("8x1", (), items);
    rig.menu.go_to(&Path::new().then_key(1));
    rig.after(1, None).shows(&[">A1     "]);
    rig.items = |ui, ()| (0..2_u8).for_each(|index| _ = ui.key(index).action(Number::new(index)));
    rig.menu.go_to(&walker.menu.path());
    rig.after(1, None).shows(&[">1      "]);
}

#[test]
fn going_to_the_last_of_1000_items_runs_the_closure_a_few_times() {
    let mut rig = Rig::new("8x1", 0, |ui, runs| {
        *runs += 1;
        (0..1000_u16).for_each(|index| _ = ui.key(index).action(Number::new(index)));
    });
    rig.values = 0;
    rig.menu.go_to(&Path::new().then_key(999));
    assert_eq!(rig.after(1, None).shows(&[">999    "]).values, 9);
}
