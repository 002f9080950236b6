//! Menus that change under the user.

use crate::Rig;
use lcdtui::{View, Widget};
use lcdtui_menu::{Event, Menu, Numeric, Pin, Shown, Ui};
use lcdtui_widgets::Number;
use std::cell::Cell;

/// Runs a case with a frame between the change and the next key, and without one.
fn with_and_without_a_frame<T>(new: impl Fn() -> Rig<T>, rest: impl Fn(&mut Rig<T>)) {
    rest(&mut new());
    rest(new().after(1, None));
}

#[derive(Default)]
struct Job {
    done: bool,
    ran: Vec<&'static str>,
}

fn ends_under(keys: &str, items: fn(&mut Ui<'_>, &mut Job)) -> Rig<Job> {
    let mut rig = Rig::new("16x2", Job::default(), items);
    rig.keys(keys).values.done = true;
    rig
}

#[test]
fn yes_to_one_question_never_answers_the_one_that_takes_its_place() {
    fn ask(ui: &mut Ui<'_>, job: &mut Job, label: &'static str) {
        if ui.confirm(label, "Sure?", ["No", "Yes"]) {
            job.ran.push(label);
        }
    }
    let menus: [fn(&mut Ui<'_>, &mut Job); 2] = [
        |ui, job| {
            if !job.done {
                if ui.confirm("Stop print", "Sure?", ["No", "Yes"]) {
                    job.ran.push("stop");
                }
            } else if ui.confirm("Factory reset", "Sure?", ["No", "Yes"]) {
                job.ran.push("reset");
            }
        },
        |ui, job| ask(ui, job, if job.done { "Factory reset" } else { "Stop print" }),
    ];
    for items in menus {
        with_and_without_a_frame(
            || ends_under("enter cw", items),
            |rig| assert!(rig.keys("enter").values.ran.is_empty()),
        );
    }
}

#[test]
fn enter_does_not_run_an_action_that_appeared_since_the_last_frame() {
    let mut swapped = ends_under("", |ui, job| {
        if !job.done {
            ui.action("Pause");
        } else if ui.action("Erase") {
            job.ran.push("erase");
        }
    });
    let mut first = ends_under("", |ui, job| {
        if job.done && ui.action("Erase") {
            job.ran.push("erase");
        }
    });
    for rig in [&mut swapped, &mut first] {
        assert!(rig.keys("enter").values.ran.is_empty());
        assert_eq!(rig.keys("enter").values.ran, ["erase"]);
    }
}

#[test]
fn the_selection_and_an_open_submenu_follow_their_item() {
    let items = |ui: &mut Ui<'_>, job: &mut Job| {
        if job.done {
            ui.submenu("Report", |ui| _ = ui.action("Send"));
        }
        ui.submenu("Tools", |ui| _ = ui.action("Level"));
    };
    ends_under("", items).after(1, None).shows(&[" Report        →", ">Tools         →"]);
    ends_under("enter", items).after(1, None).shows(&[">Level          ", "                "]);
}

struct Files {
    names: Vec<&'static str>,
    deleted: Vec<&'static str>,
}

fn page(ui: &mut Ui<'_>, files: &mut Files, index: usize) {
    let name = files.names[index];
    ui.submenu(name, |ui| {
        if ui.action("Delete") {
            files.deleted.push(name);
        }
    });
}

fn listed(ui: &mut Ui<'_>, files: &mut Files) {
    ui.list(files.names.len().try_into().unwrap(), |ui, index| page(ui, files, index.into()));
}

fn looped(ui: &mut Ui<'_>, files: &mut Files) {
    (0..files.names.len()).for_each(|index| page(ui, files, index));
}

fn keyed(ui: &mut Ui<'_>, files: &mut Files) {
    ui.list(files.names.len().try_into().unwrap(), |ui, index| {
        page(ui.key(files.names[usize::from(index)]), files, index.into());
    });
}

#[test]
fn delete_deletes_the_file_whose_page_was_opened_or_none() {
    let changes: [(&[&str], &[&str]); 8] = [
        (&["ant", "bee", "cat"], &["bee", "cat"]),
        (&["ant", "bee", "cat"], &["bee", "cat", "dog"]),
        (&["ant", "bee", "cat"], &["ant", "cat", "dog"]),
        (&["ant", "bee", "cat"], &["elk", "fox", "gnu"]),
        (&["log1", "log2", "log3"], &["log1", "log3", "log4"]),
        (&["Job 1", "Job 2", "Job 3"], &["Job 4", "Job 5", "Job 6"]),
        (&["ant", "Job 1", "Job 2"], &["ant", "Job 2", "bee"]),
        (
            &["Day 1 10:00", "Day 1 11:00", "Day 2 9:00"],
            &["Day 1 10:00", "Day 1 12:00", "Day 2 9:00"],
        ),
    ];
    for (before, after) in changes {
        for (items, must_follow) in
            [(listed as fn(&mut Ui<'_>, &mut Files), false), (looped, false), (keyed, true)]
        {
            let opened = || {
                let mut rig =
                    Rig::new("16x2", Files { names: before.into(), deleted: vec![] }, items);
                rig.keys("down enter").values.names = after.into();
                rig
            };
            with_and_without_a_frame(opened, |rig| {
                let deleted = &rig.keys("enter").values.deleted;
                let survives = after.contains(&before[1]);
                assert!(deleted.is_empty() || survives && deleted == &[before[1]], "{deleted:?}");
                assert!(!(must_follow && survives && deleted.is_empty()), "{after:?}");
            });
        }
    }
}

#[test]
fn with_keys_the_selection_follows_through_insertion_and_sorting() {
    let files = Files { names: vec!["cat", "bee", "ant"], deleted: vec![] };
    let mut rig = Rig::new("6x2", files, keyed);
    rig.keys("down").values.names = vec!["elk", "dog", "cat", "bee", "ant"];
    rig.after(1, None).shows(&[" cat →", ">bee →"]).values.names.sort_unstable();
    rig.after(1, None).shows(&[">bee →", " cat →"]);
}

#[test]
fn two_items_with_one_key_are_in_doubt() {
    let files = Files { names: vec!["ant", "bee", "cat"], deleted: vec![] };
    let mut rig = Rig::new("8x2", files, keyed);
    rig.keys("down enter").values.names = vec!["bee", "ant", "bee"];
    assert!(rig.keys("enter").values.deleted.is_empty());
}

#[test]
fn a_page_of_5000_files_asks_for_no_more_names_than_one_of_50() {
    let asked = |len: u16| {
        let mut rig = Rig::new("20x4", (len, 0), |ui, (len, asked)| {
            ui.list(*len, |ui, index| {
                *asked += 1;
                ui.key(index).action(Number::new(index));
            });
        });
        rig.keys("down*6 enter").after(1, None).values.1
    };
    assert_eq!(asked(5000), asked(50));
}

#[test]
fn a_draft_goes_to_its_own_value_when_an_item_appears_above() {
    let edited = || {
        let mut rig = Rig::new("8x2", (false, 1, 7), |ui, (shown, first, second)| {
            if *shown {
                ui.edit("A", first, Numeric::new(0, 9));
            }
            ui.edit("B", second, Numeric::new(0, 9));
        });
        rig.keys("enter up").values.0 = true;
        rig
    };
    with_and_without_a_frame(edited, |rig| assert_eq!(rig.keys("enter").values, (true, 1, 8)));
}

#[test]
fn a_draft_is_cancelled_when_one_line_turns_to_another_value() {
    let edited = || {
        let mut rig = Rig::new("12x1", (false, 1, 7), |ui, (cooling, heat, cool)| {
            let (label, value) = if *cooling { ("Cool", cool) } else { ("Heat", heat) };
            ui.edit(label, value, Numeric::new(0, 9));
        });
        rig.keys("enter up").values.0 = true;
        rig
    };
    with_and_without_a_frame(edited, |rig| assert_eq!(rig.keys("enter").values, (true, 1, 7)));
}

#[derive(Default)]
struct Zones {
    german: bool,
    keyed: bool,
    reading: i16,
    targets: [u8; 3],
    all: u8,
    resets: u8,
}

fn zones(ui: &mut Ui<'_>, zones: &mut Zones) {
    let german = zones.german;
    let say = |english, other| if german { other } else { english };
    let reading = Number::new(zones.reading).decimals(1).unit("°C");
    ui.locked((say("Lock ", "Schloss "), reading), Pin::new([0]), |ui| {
        ui.submenu((say("Zones ", "Zonen "), reading), |ui| {
            for (number, target) in (1_u8..).zip(&mut zones.targets) {
                let label = (say("Room ", "Raum "), Number::new(number), ' ', reading);
                if zones.keyed {
                    ui.key(number);
                }
                ui.edit(label, target, Numeric::new(0, 9));
            }
            ui.edit((say("All ", "Alle "), reading), &mut zones.all, Numeric::new(0, 9));
            let answers = [say("No", "Nein"), say("Yes", "Ja")];
            zones.resets += u8::from(ui.confirm((say("Reset ", "Null "), reading), "?", answers));
        });
    });
}

#[test]
fn neither_a_new_language_nor_a_live_reading_ends_anything() {
    let changes: [fn(&mut Zones); 2] = [|zones| zones.german ^= true, |zones| zones.reading -= 37];
    // Only a key tells a translated item of a loop from another item.
    for (change, keyed) in changes.into_iter().zip([true, false]) {
        let mut rig = Rig::new("20x4", Zones { reading: 130, keyed, ..Zones::default() }, zones);
        for key in
            "enter enter enter down enter up up enter down down enter up enter down enter cw enter"
                .split(' ')
        {
            change(&mut rig.values);
            rig.keys(key);
        }
        assert_eq!((rig.values.targets, rig.values.all, rig.values.resets), ([0, 2, 0], 1, 1));
    }
}

#[test]
fn a_message_at_the_top_shows_before_the_home_screen() {
    let mut rig = Rig::new("8x1", (), |ui, ()| {
        if ui.action("Save") {
            ui.message("Saved", 1000);
            ui.leave();
        }
    });
    rig.menu = Menu::sized().with_home();
    assert_eq!(rig.keys("enter*2").after(999, None).shows(&["Saved   "]).shown, Shown::Menu);
    assert_eq!(rig.after(1, None).shown, Shown::Home(None));
    assert_eq!(rig.keys("enter*3").shown, Shown::Home(None), "a key only ends the message");
    assert_eq!(rig.keys("cw").shown, Shown::Home(Some(Event::Turn(1))));
}

#[test]
fn a_page_that_leaves_by_itself_takes_the_key_with_it() {
    let mut rig = ends_under("down enter", |ui, job| {
        ui.action("First");
        ui.submenu("Card", |ui| {
            if job.done {
                ui.leave();
            }
            ui.action("Print");
        });
    });
    rig.keys("up").shows(&[" First          ", ">Card          →"]);
    rig.keys("enter").shows(&[" First          ", ">Card          →"]);
}

#[test]
fn enter_at_the_timeout_does_not_run_the_first_item() {
    let mut rig = Rig::new("16x2", 0, |ui, runs| {
        *runs += u8::from(ui.action("First"));
        ui.action("Second");
    });
    rig.menu = Menu::sized().with_idle_timeout_ms(1000);
    let enter = Some(lcdtui_menu::Key::Enter.into());
    assert_eq!(rig.keys("down").after(5000, enter).values, 0);
    assert_eq!(rig.after(5000, enter).values, 1, "now it was selected");
}

#[test]
fn a_frame_reads_no_more_labels_of_a_long_numbered_loop_than_of_a_short_one() {
    struct Counted<'a>(&'a Cell<u32>);
    impl Widget for Counted<'_> {
        fn draw(&self, _: &mut View<'_>) {
            self.0.set(self.0.get() + 1);
        }
    }
    let reads = |zones: u16| {
        let mut rig = Rig::new("16x2", (zones, Cell::new(0)), |ui, (zones, reads)| {
            for zone in 0..*zones {
                let label = (Counted(reads), "Zone ", Number::new(zone));
                ui.submenu(label, |ui| _ = ui.action(("Water ", Number::new(zone))));
            }
        });
        rig.keys("down*7 enter").values.1.set(0);
        assert!(rig.after(1, None).rows[0].starts_with(">Water 7"));
        rig.values.1.get()
    };
    assert_eq!([reads(10), reads(1000)], [2, 2]);
}
