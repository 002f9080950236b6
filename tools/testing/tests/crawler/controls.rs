//! Any list of controls.

use crate::{TOO_LONG, assert_found, crawler_on};
use lcdtui::{LCD_16X2, View};
use lcdtui_menu::{Choice, Event, Key, Menu, Ui};
use lcdtui_testing::{Controls, Flaw, Rig};

fn items(ui: &mut Ui<'_>, mode: &mut u8) {
    ui.action("One");
    ui.submenu("Two", |ui| {
        ui.edit("Mode", mode, Choice::new(&[(0, "A"), (1, "B")]));
        if *mode == 1 {
            ui.action(TOO_LONG);
        }
    });
}

#[test]
fn only_the_listed_controls_are_used() {
    for (list, keys) in [
        ("cw ccw enter back", "cw enter enter cw enter"),
        ("down enter hold", "down enter enter down enter"),
        ("cw enter", "cw enter enter cw enter"),
        ("up down right left", "down right right up right"),
    ] {
        let crawl = crawler_on(Rig::new(LCD_16X2).with_control_list(list), items).crawl().unwrap();
        assert_found(&crawl, &[(Flaw::Clipped, "Two > Far too long to fit", keys)]);
    }
}

#[test]
fn a_wrong_list_is_an_error() {
    for (list, message) in [("", "it is empty"), ("up spin-cw", "spin-cw"), ("up dwon", "dwon")] {
        let crawler = crawler_on(Rig::new(LCD_16X2).with_control_list(list), items);
        assert!(crawler.crawl().unwrap_err().to_string().contains(message));
    }
}

#[test]
fn a_menu_that_only_another_key_opens_is_not_covered() {
    let crawler = |rig: Rig, opener: Event| {
        let update = move |menu: &mut Menu, frame: &mut View<'_>, event: Option<Event>, now_ms| {
            let is_home = menu.place() == Menu::new().with_home().place();
            menu.show(frame, event.filter(|_| !is_home), now_ms, |ui| _ = ui.action("Reset"));
            if event == Some(opener) {
                menu.open();
            }
        };
        rig.crawler(|| Menu::new().with_home(), update, Menu::place)
    };
    let knob = Rig::new(LCD_16X2).with_controls(Controls::Encoder);
    for (opener, word) in [(Key::Back.into(), "back"), (Event::Char(b'#'), "type:#")] {
        let keys = format!("{word} wait:50ms");
        let crawl = crawler(knob, opener).crawl().unwrap();
        assert_found(&crawl, &[(Flaw::KeyNotInControls, "Reset", &keys)]);
        assert_found(&crawler(knob, opener).also_after(&keys).crawl().unwrap(), &[]);
    }
    let with_key = knob.with_control_list("cw ccw enter hold type:#");
    assert_found(&crawler(with_key, Event::Char(b'#')).crawl().unwrap(), &[]);
}
