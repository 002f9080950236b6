//! Dials, cells, digits that carry, entry from the right, options and feedback.

use crate::{CHARSET, Items, Rig, story};
use insta::assert_snapshot;
use lcdtui::{Display, LCD_16X2};
use lcdtui_menu::{Checked, DigitEntry, DurationEntry, Event, Feedback, IpEntry, Key, Menu};
use lcdtui_menu::{Numeric, Pin, Shown, TimeEntry, TimeOfDay, Ui};
use lcdtui_testing::Keys;
use lcdtui_widgets::Number;

const VOLTS: DigitEntry<4> = DigitEntry::new(0, 3000).decimals(2).carrying();

#[test]
fn digits_carry_and_stop_at_the_limits() {
    let after = |value: u16, keys: &str| {
        let mut rig = Rig::new("16x1", value, |ui, it| _ = ui.edit("V", it, VOLTS));
        rig.keys(keys).keys("enter*4").values
    };
    assert_eq!(after(900, "enter*2 up"), 1000);
    assert_eq!(after(1000, "enter*4 down"), 999);
    assert_eq!(after(500, "enter down"), 0);
    assert_eq!(after(2995, "enter*2 up"), 3000);
    assert_eq!(after(500, "enter spin-cw"), 3000);

    let mut rig = Rig::new("16x1", 0x7F_u8, |ui, it| {
        ui.edit("Hex", it, DigitEntry::<2>::new(5, 0x7F).hex().carrying());
    });
    assert_eq!(rig.keys("enter down enter up enter").values, 0x70);
}

fn dials(ui: &mut Ui<'_>, (volts, amps): &mut (u16, u8)) {
    ui.row(|ui| {
        ui.cell(0, 7).dial("Voltage", volts, VOLTS.unit("V"));
        let even = |amps: &u8| if *amps == 4 { Err("Not 4") } else { Ok(()) };
        ui.cell(9, 4).dial("Current", amps, Checked::new(Numeric::new(0, 5).unit("A"), even));
    });
}

#[test]
fn a_dial_stores_each_step_and_enter_moves_through_digits_and_values() {
    let mut rig = Rig::new("13x1", (500, 1), dials);
    assert_eq!(rig.shows(&[">05.00V    1A"]).keys("cw").values, (1500, 1));
    assert_eq!(rig.keys("enter ccw enter*2 cw").values, (1401, 1));
    assert_eq!(rig.keys("enter cw*2").shows(&[" 14.01V  > 3A"]).values, (1401, 3));
    assert_eq!(rig.keys("cw").shows(&["Not 4        "]).values, (1401, 3));
    assert_eq!(rig.keys("wait:2s ccw back enter ccw").values, (401, 2));
    assert!(!rig.menu.place().is_editing());
}

#[test]
fn a_dial_follows_the_firmware_and_loses_no_key_to_the_timeout() {
    let mut rig = Rig::<_>::with(Menu::sized().with_idle_timeout_ms(1000), "13x1", (0, 1), dials);
    rig.keys("cw").values.0 = 1234;
    assert_eq!(rig.keys("wait:2s cw").values.0, 2234);
    assert_eq!(rig.keys("enter*4 wait:2s cw").values, (3000, 1));
}

#[test]
fn what_is_typed_into_a_dial_is_stored_only_at_enter() {
    let mut rig = Rig::<_>::with(Menu::sized().with_typing(), "13x1", (500, 1), dials);
    assert_eq!(rig.keys("type:12.5").values.0, 500);
    assert_eq!(rig.keys("enter").shows(&[" 12.50V  > 1A"]).values.0, 1250);
}

#[test]
fn back_leaves_a_submenu_from_a_dial() {
    let mut rig = Rig::new("13x1", (0, 1), |ui, it| ui.submenu("Output", |ui| dials(ui, it)));
    assert_eq!(rig.keys("enter cw back").shows(&[">Output     →"]).values.0, 1000);
}

#[test]
fn the_screens_of_a_table() {
    fn table(ui: &mut Ui<'_>, steps: &mut [(u16, u8, bool); 5]) {
        for (number, (degrees, minutes, is_on)) in (1_u8..).zip(steps) {
            ui.row(|ui| {
                ui.cell(0, 1).heading(Number::new(number));
                ui.key(number).cell(1, 6).edit("Heat", degrees, Numeric::new(0, 999).unit("°C"));
                ui.key(number).cell(7, 5).edit("Time", minutes, Numeric::new(0, 99).unit("m"));
                ui.key(number).cell(12, 4).toggle("On", is_on);
            });
        }
        ui.row(|ui| {
            ui.cell(0, 6).action("Start");
            ui.cell(8, 6).back("Back");
            ui.cell(30, 6).hidden(true).action("Gone");
        });
    }
    let rig = |size: &str| Rig::new(size, [(600, 30, true); 5], table);
    let steps = ["", "cw enter cw", "enter cw enter", "cw*4", "cw*9", "ccw*4", "ccw*2", "cw*9"];
    assert_snapshot!(story(rig, &steps));
}

#[test]
fn a_cell_outside_the_display_draws_nothing() {
    let mut rig = Rig::new("4x1", 7_u8, |ui, n| {
        ui.row(|ui| {
            ui.cell(250, 250).edit("N", n, Numeric::new(0, 9));
            ui.cell(0, 0).dial("N", n, Numeric::new(0, 9));
        });
    });
    for key in ["enter", "enter", "down", "up"] {
        rig.keys(key).shows(&["    "]);
    }
}

/// The row while a line is typed from the right, and the value after Enter.
fn from_right<T>(value: T, line: &str, items: Items<T>) -> (String, T) {
    let mut rig = Rig::<T>::with(Menu::sized().with_typing_from_right(), "20x1", value, items);
    let row = rig.keys("enter").types(line).rows[0].trim().to_owned();
    rig.keys("enter");
    (row, rig.values)
}

#[test]
fn digits_can_come_in_from_the_right() {
    let tenths: Items<i16> = |ui, it| _ = ui.edit("", it, Numeric::new(-99, 999).decimals(1));
    assert_eq!(from_right(1, "75", tenths), (">7.5".into(), 75));
    assert_eq!(from_right(1, "-5", tenths), (">-0.5".into(), -5));
    assert_eq!(from_right(1, "7.", tenths), (">7.".into(), 70));
    assert_eq!(from_right(1, "78\x085", tenths).1, 75);
    assert_eq!(from_right(1, "1000", tenths).1, 1);

    let timer: Items<u16> = |ui, it| _ = ui.edit("", it, DurationEntry::<2>::new(0, 5999));
    assert_eq!(from_right(777, "130", timer), (">01:30".into(), 90));
    assert_eq!(["190", "10000", "1:5"].map(|line| from_right(777, line, timer).1), [777; 3]);

    let time =
        from_right(TimeOfDay::default(), "730", |ui, it| _ = ui.edit("", it, TimeEntry::new()));
    assert_eq!(time, (">07:30".into(), TimeOfDay { hour: 7, minute: 30 }));
    let digits: Items<u16> =
        |ui, it| _ = ui.edit("", it, DigitEntry::<4>::new(0, 3000).decimals(2).unit("V"));
    assert_eq!(from_right(2222, "125", digits), (">01.25V".into(), 125));
    assert_eq!(from_right(2222_u16, "125", |ui, it| _ = ui.edit("", it, VOLTS)).1, 125);
    let address =
        from_right([0; 4].into(), "10.0.0.7", |ui, it| _ = ui.edit("", it, IpEntry::new()));
    assert_eq!(address.1.octets(), [10, 0, 0, 7]);
}

#[test]
fn another_key_can_open_the_menu() {
    let menu = Menu::sized().with_home().with_opening_key(Event::LongPress(Key::Enter));
    let mut rig = Rig::<_>::with(menu, "8x1", (), |ui, ()| _ = ui.action("Go"));
    assert_eq!(rig.keys("enter").shown, Shown::Home(Some(Key::Enter.into())));
    assert!(!rig.menu.is_open());
    assert!(rig.keys("hold").shows(&[">Go     "]).menu.is_open());
    assert_eq!(rig.keys("hold").shown, Shown::Home(None));
}

#[test]
fn options_can_change_while_the_menu_runs() {
    let mut rig = Rig::new("8x1", (false, 15), |ui, (has_comma, n)| {
        ui.action("First");
        ui.edit("N", n, Numeric::new(0, 99).decimals(1).decimal_comma_if(*has_comma));
    });
    rig.menu.set_reversed_moves(true);
    rig.menu.set_reversed_values(true);
    rig.keys("ccw enter ccw").shows(&[" N  >1.6"]).values.0 = true;
    rig.menu.set_reversed_values(false);
    rig.keys("cw wait:2s").shows(&[" N  >1,7"]).menu.set_idle_timeout_ms(1000);
    rig.after(1, None).shows(&[">First  "]);
}

#[test]
fn feedback_tells_what_each_key_did() {
    use Feedback::{Committed, Limit, Moved, Refused};
    let (mut lcd, mut menu) = (Display::new((), LCD_16X2, &CHARSET), Menu::new().with_home());
    let (mut now_ms, mut level) = (0, 1);
    let mut press = |keys: &str| {
        let passes: Vec<_> = keys.parse::<Keys>().unwrap().passes().collect();
        let heard = passes.into_iter().filter_map(|(wait_ms, event)| {
            now_ms += wait_ms;
            let items = |ui: &mut Ui<'_>| {
                if ui.action("Save") {
                    ui.message("Saved", 500);
                }
                let odd = |level: &u8| if *level == 2 { Err("Even") } else { Ok(()) };
                ui.edit("Level", &mut level, Checked::new(Numeric::new(1, 3), odd));
                ui.disabled(true).action("Off");
                ui.locked("Lock", Pin::new([1]), |ui| _ = ui.ask("Ask", "Sure?", ["No", "Yes"]));
            };
            menu.show_with_feedback(&mut lcd.frame(), event, now_ms, items).1
        });
        heard.collect::<Vec<_>>()
    };
    assert_eq!(press("cw enter up hold-up enter wait:1s"), [Moved, Limit, Committed]);
    assert_eq!(press("down enter down up enter wait:2s"), [Moved, Moved, Limit, Moved, Refused]);
    assert_eq!(press("up up enter down enter"), [Moved, Limit, Committed, Moved, Refused]);
    assert_eq!(press("down down enter enter wait:2s"), [Moved, Limit, Moved, Refused]);
    assert_eq!(press("enter up enter"), [Moved, Moved, Committed]);
    assert_eq!(press("enter up enter back back"), [Moved, Moved, Committed, Moved, Moved]);
}

#[test]
fn the_application_can_check_a_code_itself() {
    let mut rig = Rig::new("12x1", (2, 0), |ui, (digits, wrong)| {
        let check = |wrong: &mut u8, code, _| match code {
            None if *wrong > 0 => Err("Locked"),
            None | Some(12) => Ok(()),
            Some(_) => {
                *wrong += 1;
                Err("Wrong")
            }
        };
        ui.locked_by("Lock", *digits, wrong, check, |ui, _| _ = ui.action("Secret"));
    });
    rig.keys("enter up enter up*2 enter").shows(&[">Secret     "]);
    rig.keys("back enter*3").shows(&["Wrong       "]).keys("enter*2").shows(&["Locked      "]);
    rig.values.0 = 0;
    rig.keys("enter").shows(&[">Lock      →"]).keys("enter").values.0 = 2;
    rig.keys("wait:1s").shows(&[">Secret     "]);
}
