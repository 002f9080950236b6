//! `ui.settings`: the kinds that only the full menu edits, and declared items among others. The tests
//! of `lcdtui-compact` run all the other kinds through both menus.

#![allow(clippy::unwrap_used, reason = "a panic fails the test")]

use core::{net::Ipv4Addr, time::Duration};
use lcdtui::{Charset, Display, LCD_20X4};
use lcdtui_menu::Key::{self, Down, Enter, Up};
use lcdtui_menu::{Date, Event, Menu, Path, Ui, heapless::String};
use lcdtui_settings::{Settings, key};

#[derive(Clone, Debug, PartialEq, Settings)]
struct Logger {
    #[setting(id = 1, range = 2000..=2030, default = Date { year: 2024, month: 2, day: 29 })]
    start: Date,
    #[setting(id = 2, range = 0..=7200, default = Duration::from_secs(90))]
    every: Duration,
    #[setting(id = 3, range = 0.0..=2.0, step = 0.25, decimals = 2, default = 1.0, unit = "x")]
    gain: f32,
    #[setting(id = 4)]
    network: Network,
}

#[derive(Clone, Debug, PartialEq, Settings)]
struct Network {
    #[setting(id = 1, label = "IP", default = Ipv4Addr::new(10, 0, 0, 2))]
    address: Ipv4Addr,
    #[setting(id = 2, rule(check = |it| !it.name.contains(' '), message = "No spaces"))]
    name: String<4>,
    #[setting(id = 3, secret)]
    password: String<12>,
}

/// Sends each event in a frame of its own, and gives the last screen.
fn send(
    menu: &mut Menu,
    events: &[Event],
    mut items: impl FnMut(&mut Ui<'_>),
) -> std::string::String {
    let mut lcd = Display::new((), LCD_20X4, &Charset::A00);
    for event in events {
        menu.show(&mut lcd.frame(), Some(*event), 0, &mut items);
    }
    let mut frame = lcd.frame();
    menu.show(&mut frame, None, 0, &mut items);
    format!("{:?}", frame.rows())
}

fn keys(keys: &[Key]) -> Vec<Event> {
    keys.iter().map(|key| Event::Press(*key)).collect()
}

fn typed(text: &str) -> Vec<Event> {
    [keys(&[Enter]), text.bytes().map(Event::Char).collect(), keys(&[Enter])].concat()
}

#[test]
fn dates_durations_floats_and_addresses_are_edited() {
    let (mut logger, mut changes) = (Logger::DEFAULT, Vec::new());
    let events = [
        keys(&[Enter, Up, Enter, Enter, Enter]),
        keys(&[Down, Enter, Up, Enter, Enter, Enter]),
        keys(&[Down, Enter, Up, Enter]),
        keys(&[Down, Enter, Enter, Enter, Enter, Enter, Up, Enter, Key::Left]),
    ];
    let screen =
        send(&mut Menu::new(), &events.concat(), |ui| changes.extend(ui.settings(&mut logger)));
    for row in [" Start    2025-02-28", " Every       1:01:30", " Gain          1.25x"] {
        assert!(screen.contains(row), "{screen}");
    }
    assert_eq!(logger.network.address, Ipv4Addr::new(10, 0, 0, 3));
    let address = key!(Logger, "network.address");
    assert_eq!(
        changes,
        [key!(Logger, "start"), key!(Logger, "every"), key!(Logger, "gain"), address]
    );
}

#[test]
fn a_text_keeps_its_capacity_its_rule_and_its_secret() {
    let (mut menu, mut logger) = (Menu::new(), Logger::DEFAULT);
    let mut send = |events: &[Event]| {
        send(&mut menu, events, |ui| _ = ui.settings_in(&mut logger, key!(Logger, "network")))
    };
    assert!(send(&[keys(&[Down]), typed("a b")].concat()).contains("No spaces"));
    assert!(send(&[keys(&[Enter]), typed("abcd")].concat()).contains(">Name           abcd"));
    assert!(send(&[keys(&[Enter]), vec![Event::Char(b'e')]].concat()).contains("Too long"));
    let screen = send(&[keys(&[Enter, Key::Back, Down]), typed("hunter2")].concat());
    assert!(screen.contains(">Password       ****"), "{screen}");
    assert_eq!((&*logger.network.name, &*logger.network.password), ("abcd", "hunter2"));
}

#[test]
fn two_declarations_with_equal_ids_share_a_page_with_other_items() {
    let (mut left, mut right, mut runs) = (Logger::DEFAULT, Logger::DEFAULT, 0);
    let events = keys(&[Down, Enter, Down, Enter, Up, Enter]);
    send(&mut Menu::new(), &events, |ui| {
        ui.setting(&mut left, key!(Logger, "gain"));
        runs += u8::from(ui.action("Run"));
        ui.hidden(true).setting(&mut right, key!(Logger, "start"));
        ui.setting(&mut right, key!(Logger, "gain"));
    });
    assert_eq!((left, runs, right), (Logger::DEFAULT, 1, Logger { gain: 1.25, ..Logger::DEFAULT }));
}

#[test]
fn a_path_is_made_of_ids() {
    let (mut menu, mut logger) = (Menu::new(), Logger::DEFAULT);
    menu.go_to(&Path::new().then_key(4).then_key(3));
    assert!(send(&mut menu, &[], |ui| _ = ui.settings(&mut logger)).contains(">Password"));
}
