//! The tester and the crawler.

use crate::common::{CHARSET, FONTS};
use lcdtui::{LCD_16X2, View};
use lcdtui_menu::{Choice, Event, Menu, Numeric, Pin, Ui};
use lcdtui_testing::{Crawler, Flaw, Rig};

struct App {
    menu: Menu,
    items: fn(&mut Ui<'_>, &mut i32),
    value: i32,
}

impl App {
    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        self.menu.show(frame, event, now_ms, |ui| (self.items)(ui, &mut self.value));
    }
}

fn crawler(items: fn(&mut Ui<'_>, &mut i32)) -> Crawler<'static, App> {
    let new = move || App { menu: Menu::new(), items, value: 0 };
    Rig::new(LCD_16X2).with_charset(&CHARSET).crawler(new, App::update, |app| app.menu.place())
}

/// The first finding, and the keys that lead to it.
fn first(crawler: &Crawler<'_, App>) -> Option<(Flaw, String)> {
    let crawl = crawler.crawl().unwrap();
    assert_eq!(crawl.is_clean(), crawl.findings.is_empty());
    crawl.findings.first().map(|finding| (finding.flaw, finding.keys.to_string()))
}

fn bury(ui: &mut Ui<'_>, label: &str) {
    ui.action("One");
    ui.submenu("Two", |ui| {
        ui.list(2, |ui, _| _ = ui.action("Fine"));
        ui.action(label);
    });
}

#[test]
fn the_crawler_finds_each_kind_of_planted_flaw_and_the_keys_to_it() {
    let found = |flaw| Some((flaw, "down enter down down".to_owned()));
    assert_eq!(first(&crawler(|ui, _| bury(ui, "Fits: ąćęłńśźż"))), None);
    assert_eq!(first(&crawler(|ui, _| bury(ui, "Far too long to fit"))), found(Flaw::Clipped));
    assert_eq!(first(&crawler(|ui, _| bury(ui, "温度"))), found(Flaw::Missing('度')));
    assert_eq!(first(&crawler(|ui, _| bury(ui, "ąćęłńśźżč"))), found(Flaw::StandIns));
}

#[test]
fn the_crawler_tries_each_option_and_the_ends_of_each_range() {
    let option = crawler(|ui, value| {
        ui.edit(
            "Program",
            value,
            Choice::new(&[(0, "Eco"), (1, "Hot"), (2, "Intensive"), (3, "Off")]),
        );
    });
    assert_eq!(first(&option), Some((Flaw::Clipped, "enter up up".to_owned())));
    let range = crawler(|ui, value| _ = ui.edit("Distance", value, Numeric::new(0, 1_000_000)));
    assert_eq!(first(&range), Some((Flaw::Clipped, "enter spin-cw".to_owned())));
    assert_eq!(range.crawl().unwrap().sampled_fields, 1);
}

#[test]
fn the_crawler_goes_behind_a_lock_when_it_is_given_the_keys() {
    let locked = crawler(|ui, _| ui.locked("Lock", Pin::new([1, 1]), |ui| bury(ui, "温")));
    assert_eq!(
        first(&locked.also_after("enter up enter up enter")).unwrap().0,
        Flaw::Missing('温')
    );
}

#[test]
fn the_crawler_says_when_it_stopped_short() {
    for (screens, keys) in [(30, 1000), (1000, 30)] {
        let long = crawler(|ui, _| ui.list(10_000, |ui, _| _ = ui.action("Item")));
        let crawl = long.with_limits(screens, keys).crawl().unwrap();
        assert!(crawl.stopped_short && !crawl.is_clean() && crawl.screens <= 62);
        assert!(crawl.to_string().contains("stopped short"));
    }
}

#[test]
fn a_test_presses_keys_lets_time_pass_and_takes_a_snapshot() {
    let app =
        App { menu: Menu::new(), items: |ui, _| bury(ui, "Entkalkung läuft à 90°"), value: 0 };
    let rig =
        Rig::new(LCD_16X2).with_charset(&CHARSET).with_fonts(FONTS).with_clock_ms(u32::MAX - 999);
    let mut tester = rig.start(app, App::update).unwrap();
    tester.press("down enter cw cw").unwrap().advance(3400).unwrap();
    insta::assert_snapshot!(tester.screen(), @r"
    ┌────────────────┐
    │ Fine           │
    │>ung läuft à 90°│
    └────────────────┘
    à
    .#...
    ..#..
    .###.
    ....#
    .####
    #...#
    .####
    .....
    ");
}

#[test]
fn an_unknown_key_is_named_and_none_is_played() {
    let mut tester = Rig::new(LCD_16X2)
        .start(0, |keys, _, event, _| *keys += u8::from(event.is_some()))
        .unwrap();
    let error = tester.press("down entr").err().unwrap().to_string();
    assert!(error.starts_with("there is no key \"entr\": use up, down, left"), "{error}");
    assert_eq!(*tester.app(), 0);
}
