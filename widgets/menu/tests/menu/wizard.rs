use crate::{Rig, story};
use insta::assert_snapshot;
use lcdtui_menu::{Menu, Numeric, Path, Ui, Walk, Wizard};
use lcdtui_widgets::Number;

#[derive(Default)]
struct Machine {
    wizard: Wizard,
    degrees: u8,
    target: u8,
    has_door: bool,
    locked: bool,
    loads: u8,
    walks: Vec<Walk>,
}

fn items(ui: &mut Ui<'_>, machine: &mut Machine) {
    let ui = ui.disabled(machine.locked);
    let walk =
        ui.wizard("Change spool", &mut machine.wizard, ["Next", "Back", "Cancel"], |steps| {
            if machine.has_door {
                steps.step("Open the door");
            }
            steps.step_with("Choose the heat", |ui| {
                ui.edit("Nozzle", &mut machine.target, Numeric::new(0, 250).step(100));
            });
            steps.wait(
                ("Heating ", Number::new(machine.degrees)),
                machine.degrees >= machine.target,
            );
            machine.loads += u8::from(steps.step("Insert the spool"));
        });
    if walk != Walk::Idle && machine.walks.last() != Some(&walk) {
        machine.walks.push(walk);
    }
}

fn rig(size: &str) -> Rig<Machine> {
    let machine = Machine { degrees: 20, target: 100, ..Machine::default() };
    Rig::with(Menu::sized().with_idle_timeout_ms(5000), size, machine, items)
}

#[test]
fn the_screens_of_a_wizard() {
    assert_snapshot!(story(
        rig,
        &[
            "",
            "enter",
            "enter up enter",
            "down enter",
            "wait:1s enter",
            "enter down*2 enter",
            "down enter",
            "wait:1s enter"
        ]
    ));
    rig("24x1").keys("enter down enter").shows(&[">Back: Heating 20       "]);
}

#[test]
fn a_step_waits_for_the_machine_however_long_and_then_ignores_a_press() {
    let mut rig = rig("16x2");
    rig.keys("enter down enter").after(60_000, None).after(60_000, None).values.degrees = 100;
    assert_eq!(
        rig.keys("enter enter").shows(&["Insert the spool", ">Next           "]).values.loads,
        0
    );
    assert_eq!(
        rig.keys("wait:1s enter").shows(&[">Change spool  →", "                "]).values.loads,
        1
    );
    assert_eq!(rig.values.walks, [Walk::Step(0), Walk::Step(1), Walk::Step(2), Walk::Finished]);
}

#[test]
fn back_skips_a_step_that_waits() {
    let mut rig = rig("16x2");
    rig.values.degrees = 100;
    assert_eq!(
        rig.keys("enter down enter wait:1s down enter").values.walks,
        [Walk::Step(0), Walk::Step(2), Walk::Step(0)]
    );
}

#[test]
fn every_other_end_is_a_cancel() {
    let ends: [fn(&mut Rig<Machine>); 6] = [
        |rig| _ = rig.keys("wait:1s down enter"),
        |rig| _ = rig.keys("hold"),
        |rig| rig.menu.close(),
        |rig| rig.menu.go_into(&Path::new().then("Change spool")),
        |rig| rig.values.locked = true,
        |rig| rig.values.has_door = true,
    ];
    for end in ends {
        let mut rig = rig("16x2");
        end(rig.keys("enter down enter"));
        assert_eq!(
            rig.keys("wait:1s").values.walks,
            [Walk::Step(0), Walk::Step(1), Walk::Cancelled]
        );
        assert!(rig.rows[0].contains("Change spool"));
    }
}

#[test]
fn an_untimed_edit_outlasts_the_timeout_and_the_menu_around_it_does_not() {
    let mut rig = Rig::with(Menu::<2, 8>::sized().with_idle_timeout_ms(5000), "8x1", 0, |ui, n| {
        ui.action("First");
        ui.untimed().edit("N", n, Numeric::new(0, 9));
    });
    assert_eq!(
        rig.keys("down enter up").after(60_000, None).after(60_000, None).keys("enter").values,
        1
    );
    rig.after(5001, None).shows(&[">First  "]);
}

#[test]
fn a_double_press_does_not_back_out_of_a_step_that_waits() {
    assert_eq!(rig("16x2").keys("enter down enter*2").values.walks, [Walk::Step(0), Walk::Step(1)]);
}
