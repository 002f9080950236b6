use crate::Rig;
use lcdtui::{Charset, Display, LCD_16X2};
use lcdtui_menu::{BacklightTimer, Event, Key, Menu, Numeric, Shown, Ui};
use lcdtui_widgets::{Bar, Number};

fn nested(ui: &mut Ui<'_>, level: &mut u8) {
    ui.action("One");
    ui.action("Two");
    ui.submenu("Three", |ui| {
        ui.edit("Level", level, Numeric::new(0, 9));
        ui.back("Back");
    });
    ui.action("Four");
}

#[test]
fn an_encoder_three_buttons_and_five_all_reach_and_change_a_value() {
    for keys in [
        "cw*2 enter enter cw*2 enter cw enter",
        "cw*2 enter enter cw*2 enter hold",
        "down*2 enter enter up*2 enter hold",
        "down*2 right right up*2 right left",
    ] {
        let mut rig = Rig::new("12x2", 3, nested);
        rig.keys(keys).shows(&[" Two        ", ">Three     →"]);
        assert_eq!(rig.values, 5, "{keys}");
    }
}

#[test]
fn going_back_restores_the_selection_and_the_window() {
    let mut rig = Rig::new("12x2", 3, nested);
    rig.keys("down*3 up").shows(&[">Three     →", " Four       "]);
    rig.keys("enter down").shows(&[" Level     3", ">Back      ←"]);
    rig.keys("back").shows(&[">Three     →", " Four       "]);
}

#[test]
fn no_items_one_item_and_only_hidden_items_leave_spare_rows_blank() {
    let blank = "        ";
    Rig::new("8x2", (), |_, ()| {}).keys("down enter up back right left").shows(&[blank, blank]);
    Rig::new("8x2", (), |ui, ()| _ = ui.action("Only"))
        .keys("down*2 up")
        .shows(&[">Only   ", blank]);
    let mut hidden = Rig::new("8x2", false, |ui, on| _ = ui.hidden(true).toggle("Gone", on));
    assert!(!hidden.keys("enter down enter up enter").shows(&[blank, blank]).values);
}

#[test]
fn the_selection_moves_off_an_item_that_becomes_hidden() {
    let mut rig = Rig::new("8x2", [false; 3], |ui, hidden| {
        for (label, hidden) in ["A", "B", "C"].iter().zip(hidden) {
            ui.hidden(*hidden).action(label);
        }
    });
    rig.keys("down").values[1] = true;
    rig.after(1, None).shows(&[" A      ", ">C      "]);
    rig.keys("up").shows(&[">A      ", " C      "]);
    rig.keys("down").values = [true, false, false];
    rig.after(1, None).shows(&[" B      ", ">C      "]);
    rig.values[2] = true;
    rig.after(1, None).shows(&[">B      ", "        "]);
}

#[test]
fn a_submenu_that_becomes_hidden_closes() {
    let mut rig = Rig::new("8x1", false, |ui, hidden| {
        ui.hidden(*hidden).submenu("Sub", |ui| _ = ui.action("In"));
        ui.action("Out");
    });
    rig.keys("enter").shows(&[">In     "]).values = true;
    rig.after(1, None).shows(&[">Out    "]);
}

#[test]
fn a_disabled_item_is_marked_and_does_nothing() {
    let mut rig = Rig::new("10x2", false, |ui, on| {
        ui.action("Go");
        ui.disabled(true).toggle("Fan", on);
    });
    rig.shows(&[">Go       ", "-Fan   [ ]"]);
    assert!(!rig.keys("down enter").shows(&[" Go       ", "xFan   [ ]"]).values);
}

#[test]
fn an_action_is_reported_once_and_rows_can_be_live_or_custom() {
    let mut rig = Rig::new("8x3", 0_u16, |ui, count| {
        *count += u16::from(ui.action("Add"));
        ui.value("Sum", Number::new(*count));
        ui.widget(Bar::new(*count, 7));
    });
    rig.keys("enter*2").after(1, None).shows(&[">Add    ", " Sum   2", " ██     "]);
}

#[test]
fn a_list_of_ten_thousand_makes_only_the_items_that_show() {
    let mut rig = Rig::new("12x2", (0, None), |ui, (made, picked)| {
        ui.action("First");
        ui.list(10_000, |ui, index| {
            *made += 1;
            ui.submenu(("No. ", Number::new(index)), |ui| {
                if ui.action("Pick") {
                    *picked = Some(index);
                    ui.leave();
                }
            });
        });
        ui.action("Last");
    });
    rig.keys("down*3").shows(&[" No. 1     →", ">No. 2     →"]);
    for _ in 0..60 {
        rig.after(20, Some(Event::Repeat(Key::Down)));
    }
    rig.shows(&[" No. 9999  →", ">Last       "]).keys("up*2").values.0 = 0;
    assert_eq!(rig.after(1, None).values.0, 3, "one in the survey, and two drawn");
    rig.keys("enter").shows(&[">Pick       ", "            "]);
    rig.keys("enter").shows(&[">No. 9998  →", " No. 9999  →"]);
    assert_eq!(rig.values.1, Some(9998));
}

#[test]
fn nesting_past_the_depth_is_refused_visibly() {
    fn endless(ui: &mut Ui<'_>) {
        ui.submenu("More", endless);
    }
    let mut rig = Rig::new("8x1", (), |ui, ()| endless(ui));
    rig.keys("enter*2").shows(&[">More  →"]).keys("enter").shows(&["Too deep"]);
    rig.after(1500, None).shows(&[">More  →"]);
}

#[test]
fn only_the_selected_long_label_scrolls() {
    let mut rig = Rig::new("8x2", (), |ui, ()| {
        ui.action("Descaling");
        ui.action("Backflush");
    });
    rig.shows(&[">Descali", " Backfl…"]).after(1900, None).shows(&[">scaling", " Backfl…"]);
}

#[test]
fn a_value_that_fills_the_row_takes_turns_with_its_label() {
    let mut rig = Rig::new("8x1", (), |ui, ()| _ = ui.value("Water", "93.5°C"));
    rig.shows(&[">Water  "]).after(1100, None).shows(&["> 93.5°C"]);
}

const WRAPS: [u32; 3] = [5, (1 << 31) - 2000, u32::MAX - 2000];

#[test]
fn the_idle_timeout_cancels_and_goes_home_at_any_time_of_the_clock() {
    for start in WRAPS {
        let mut rig = Rig::new("12x2", 3, nested);
        rig.menu = Menu::sized().with_home().with_idle_timeout_ms(5000);
        rig.after(start, None);
        assert_eq!(rig.keys("cw").shown, Shown::Home(Some(Event::Turn(1))));
        assert_eq!(rig.keys("enter down*2 enter enter up*2").after(5000, None).shown, Shown::Menu);
        assert_eq!(rig.after(1, None).shown, Shown::Home(None));
        rig.keys("enter").shows(&[">One        ", " Two        "]);
        assert_eq!((rig.keys("hold").shown, rig.values), (Shown::Home(None), 3));
    }
}

#[test]
fn the_waking_press_does_nothing_else_at_any_time_of_the_clock() {
    for start in WRAPS {
        let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
        let mut timer = BacklightTimer::new(5000);
        let mut passes = |event: Event, at_ms| {
            timer.filter(&mut lcd.frame(), Some(event), start.wrapping_add(at_ms)).is_some()
        };
        assert!(passes(Key::Up.into(), 0) && passes(Key::Up.into(), 5000));
        assert!(!passes(Key::Up.into(), 10_001) && !passes(Event::Repeat(Key::Up), 10_500));
        assert!(passes(Key::Up.into(), 11_000) && passes(Event::Repeat(Key::Up), 11_500));
    }
}

#[test]
fn no_key_is_swallowed_where_the_backlight_cannot_be_switched() {
    struct AlwaysLit;

    impl lcdtui::Backend for AlwaysLit {
        type Error = core::convert::Infallible;

        fn send(&mut self, steps: &mut lcdtui::Steps<'_>) -> Result<(), Self::Error> {
            steps.set_switches_backlight(false);
            steps.for_each(drop);
            Ok(())
        }
    }

    let mut lcd = Display::new(AlwaysLit, LCD_16X2, &Charset::A00);
    let (mut timer, up) = (BacklightTimer::new(5000), Some(Key::Up.into()));
    for (event, now_ms) in [(None, 0), (None, 6000), (up, 7000), (up, 60_000)] {
        assert_eq!(timer.filter(&mut lcd.frame(), event, now_ms), event);
        lcd.flush().unwrap();
    }
}
