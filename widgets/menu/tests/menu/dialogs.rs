use crate::Rig;
use lcdtui_menu::{Pin, Ui};

fn reset(ui: &mut Ui<'_>, resets: &mut u8) {
    ui.action("Above");
    if ui.confirm("Reset", "Erase all?", ["No", "Yes"]) {
        *resets += 1;
        ui.message("All is gone now", 1000);
    }
}

#[test]
fn a_question_starts_at_no_and_reports_only_yes() {
    let mut rig = Rig::new("12x2", 0, reset);
    rig.keys("down enter").shows(&["Erase all?  ", "         >No"]);
    assert_eq!(rig.keys("enter enter cw back").shows(&[" Above      ", ">Reset      "]).values, 0);
    assert_eq!(rig.keys("enter cw enter").values, 1);
    Rig::new("16x1", 0, reset).keys("down enter cw").shows(&[" Erase all? >Yes"]);
}

#[test]
fn a_message_ends_with_its_time_or_with_a_key_that_does_nothing_else() {
    let (message, menu) = (["All is gone ", "now         "], [" Above      ", ">Reset      "]);
    let mut rig = Rig::new("12x2", 0, reset);
    rig.keys("down enter cw enter").after(999, None).shows(&message).after(1, None).shows(&menu);
    rig.keys("enter cw enter").shows(&message).keys("up").shows(&menu);
}

#[test]
fn a_message_that_cannot_wrap_scrolls() {
    let mut rig = Rig::new("8x1", (), |ui, ()| {
        if ui.action("Go") {
            ui.message("Empty the tray", 9000);
        }
    });
    rig.keys("enter").shows(&["Empty th"]).after(3100, None).shows(&["the tray"]);
}

fn service(ui: &mut Ui<'_>, public: &mut bool) {
    if *public {
        ui.submenu("Public", |ui| _ = ui.action("Open"));
    }
    ui.locked("Service", Pin::new([2, 9]).wrong("No entry"), |ui| _ = ui.action("Secret"));
}

#[test]
fn a_locked_submenu_asks_for_its_code_every_time() {
    let mut rig = Rig::new("12x1", false, service);
    rig.keys("enter cw*2 enter").shows(&[" Service >*0"]).keys("enter").shows(&["No entry    "]);
    rig.keys("enter enter cw*2 enter ccw enter").shows(&[">Secret     "]);
    rig.keys("back enter").shows(&[" Service >0*"]);
}

#[test]
fn a_locked_submenu_stays_locked_when_it_moves_into_the_place_of_an_open_one() {
    let mut rig = Rig::new("12x1", true, service);
    rig.keys("enter").shows(&[">Open       "]).values = false;
    assert!(rig.after(1, None).rows[0].starts_with(">Service"));
}
