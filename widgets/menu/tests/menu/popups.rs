use crate::{Rig, story};
use insta::assert_snapshot;
use lcdtui_menu::{Edit, Event, Key, Menu, Numeric, Raised, Shown, Ui};

#[derive(Default)]
struct Machine {
    toast: bool,
    progress: Option<u16>,
    question: Option<&'static str>,
    alarm: Option<u16>,
    answers: Vec<bool>,
    level: u8,
    trial: Option<u8>,
}

fn raise(up: &mut Raised<'_>, machine: &mut Machine) {
    if machine.toast && up.toast(format_args!("Saved {} files", 3), 1500) {
        machine.toast = false;
    }
    if let Some(done) = machine.progress
        && up.progress(format_args!("Heating {done}%"), done, 100, Some(&"Stop"))
    {
        machine.progress = None;
    }
    if let Some(yes) = machine.question.and_then(|text| up.question(text, ["No", "Yes"])) {
        machine.question = None;
        machine.answers.push(yes);
    }
    if let Some(degrees) = machine.alarm
        && up.alarm(format_args!("Boiler at {degrees}°C, heater off"), "OK")
    {
        machine.alarm = None;
    }
}

fn items(ui: &mut Ui<'_>, machine: &mut Machine) {
    ui.submenu("More", |ui| {
        if let Edit::Preview(trial) = ui.edit("Level", &mut machine.level, Numeric::new(0, 9)) {
            machine.trial = Some(trial);
        }
    });
}

fn rig(size: &str) -> Rig<Machine> {
    let menu = Menu::sized().with_home().with_idle_timeout_ms(5000);
    Rig { raise, ..Rig::with(menu, size, Machine::default(), items) }
}

fn raise_all(machine: &mut Machine) {
    (machine.toast, machine.progress) = (true, Some(42));
    (machine.question, machine.alarm) = (Some("Resume the print?"), Some(104));
}

#[test]
fn pop_ups_come_by_priority_over_an_edit_which_then_goes_on() {
    let editing = |size: &str| {
        let mut rig = rig(size);
        raise_all(&mut rig.keys("enter*3 up*2").values);
        rig
    };
    assert_snapshot!(story(
        editing,
        &[
            "wait:8s",
            "back hold cw",
            "enter",
            "wait:1s cw",
            "enter",
            "wait:1s enter",
            "wait:2s",
            "wait:1s enter"
        ]
    ));
}

#[test]
fn a_pop_up_covers_the_home_screen_and_one_row_is_enough() {
    let mut rig = rig("16x1");
    rig.values.question = Some("Resume?");
    assert_eq!(rig.keys("wait:1s").shows(&["Resume?      >No"]).shown, Shown::Menu);
    assert_eq!((rig.keys("back").shown, &rig.values.answers), (Shown::Home(None), &vec![false]));
}

#[test]
fn a_press_that_was_meant_for_the_screen_beneath_answers_nothing() {
    for start_ms in [0, u32::MAX - 900] {
        let mut rig = rig("16x2");
        rig.after(start_ms, None).keys("enter*3 up").values.alarm = Some(104);
        rig.keys("enter*3").after(349, Some(Key::Enter.into()));
        assert_eq!((rig.values.alarm, rig.values.level), (Some(104), 0));
        assert_eq!(rig.after(1, Some(Key::Enter.into())).values.alarm, None);
    }
}

#[test]
fn a_press_that_was_meant_for_a_pop_up_that_has_gone_does_nothing_beneath() {
    let mut rig = rig("16x2");
    rig.keys("enter*3 up").values.progress = Some(99);
    rig.keys("wait:1s").values.progress = None;
    assert_eq!(rig.keys("enter").values.level, 0);
    assert_eq!(rig.keys("wait:1s enter").values.level, 1);
}

#[test]
fn yes_is_not_carried_over_to_other_words_but_is_to_other_numbers_once_they_have_shown() {
    let mut rig = rig("16x2");
    rig.values.question = Some("Resume at 12 of 80?");
    rig.keys("wait:1s cw").values.question = Some("Erase the card?");
    assert!(rig.keys("enter").values.answers.is_empty());
    rig.keys("wait:1s enter").values.question = Some("Resume at 12 of 80?");
    rig.keys("wait:1s cw").values.question = Some("Resume at 13 of 81?");
    assert_eq!(rig.keys("enter").values.answers, [false]);
    assert_eq!(rig.keys("enter").values.answers, [false, true]);
}

#[test]
fn the_preview_goes_on_beneath_and_the_place_tells_them_apart() {
    let mut rig = rig("16x2");
    let beneath = rig.keys("enter*3 up").menu.place();
    (rig.values.question, rig.values.trial) = (Some("Sure?"), None);
    let places = [rig.keys("wait:1s").menu.place(), rig.keys("cw").menu.place()];
    assert!(places[0] != places[1] && !places.contains(&beneath) && !places[0].is_editing());
    assert_eq!((rig.values.trial, rig.keys("enter").menu.place()), (Some(1), beneath));
}

#[test]
fn a_priority_can_be_set_and_closing_the_menu_leaves_a_pop_up_alone() {
    let mut rig = rig("8x1");
    rig.raise = |up, _| {
        up.alarm("Alarm", "OK");
        up.priority(99).progress("Flashing", 0, 1, None);
    };
    rig.keys("wait:1s").menu.close();
    rig.after(1, Some(Event::Press(Key::Back))).shows(&["Flashing"]);
}

#[test]
fn an_alarm_with_other_words_must_be_seen_before_it_is_acknowledged() {
    let mut rig = Rig::new("12x2", Some("Door open"), |_, _| {});
    rig.raise = |up, fault| *fault = fault.filter(|text| !up.alarm(text, "OK"));
    rig.keys("wait:2s").values = Some("Boiler dry");
    assert!(rig.keys("enter").shows(&["Boiler dry  ", "         >OK"]).values.is_some());
    assert_eq!(rig.keys("wait:1s enter").values, None);
}

#[test]
fn a_character_that_a_pop_up_takes_cancels_the_edit() {
    let mut rig = Rig::<_>::with(Menu::sized().with_typing(), "8x1", (7, false, 0), |ui, it| {
        it.2 += u8::from(ui.edit("N", &mut it.0, Numeric::new(0, 999)) == Edit::Cancelled);
    });
    rig.raise = |up, it| it.1 = it.1 && !up.toast("Saved", 500);
    rig.keys("enter").types("1").values.1 = true;
    assert_eq!(rig.types("2").keys("wait:2s").types("3\r").values, (7, false, 1));
}
