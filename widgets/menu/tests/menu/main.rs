//! Menus, driven by events and read from the frame.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod dialogs;
mod drafts;
mod editing;
mod entry;
mod flat;
mod identity;
mod instruments;
mod knob;
mod layout;
#[cfg(feature = "lean")]
mod lean;
mod locale;
mod model;
mod navigation;
mod own_page;
mod paths;
mod popups;
mod properties;
mod seen;
mod seen_model;
mod sleep;
mod typing;
mod wizard;

use lcdtui::{Charset, Display, Geometry, fonts};
use lcdtui_menu::{Event, Menu, Popups, Raised, Shown, Ui};
use lcdtui_testing::Keys;
use proptest::prelude::Strategy;
use proptest::test_runner::{Config, RngSeed};

static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::SYMBOLS]);

fn seeded(cases: u32) -> Config {
    Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, cases, ..Config::default() }
}

/// Up to 60 of these words, in any order.
fn some_of(words: &'static str) -> impl Strategy<Value = Vec<&'static str>> {
    proptest::collection::vec(proptest::sample::select(words.split(' ').collect::<Vec<_>>()), 0..60)
}

type Items<T> = fn(&mut Ui<'_>, &mut T);

/// A menu over some values, with a clock.
struct Rig<T, const FIELDS: usize = 8, const DEPTH: usize = 2> {
    lcd: Display<(), 160, 2>,
    menu: Menu<DEPTH, FIELDS>,
    popups: Popups,
    raise: fn(&mut Raised<'_>, &mut T),
    values: T,
    items: Items<T>,
    now_ms: u32,
    shown: Shown,
    rows: Vec<String>,
}

impl<T> Rig<T> {
    fn new(size: &str, values: T, items: Items<T>) -> Self {
        Self::with(Menu::sized(), size, values, items)
    }
}

impl<T, const FIELDS: usize, const DEPTH: usize> Rig<T, FIELDS, DEPTH> {
    fn with(menu: Menu<DEPTH, FIELDS>, size: &str, values: T, items: Items<T>) -> Self {
        let lcd = Display::new((), size.parse::<Geometry>().unwrap().into(), &CHARSET);
        let (popups, raise, shown) =
            (Popups::new(), |_: &mut Raised<'_>, _: &mut T| {}, Shown::Menu);
        let mut rig =
            Self { lcd, menu, popups, raise, values, items, now_ms: 0, shown, rows: vec![] };
        rig.after(0, None);
        rig
    }

    fn after(&mut self, wait_ms: u32, event: Option<Event>) -> &mut Self {
        self.now_ms = self.now_ms.wrapping_add(wait_ms);
        let mut frame = self.lcd.frame();
        let raise = |up: &mut Raised<'_>| (self.raise)(up, &mut self.values);
        let event = self.popups.show(&mut self.menu, &mut frame, event, self.now_ms, raise);
        let items = |ui: &mut Ui<'_>| (self.items)(ui, &mut self.values);
        self.shown = self.menu.show(&mut frame, event, self.now_ms, items);
        let text = frame.rows().to_string();
        self.rows = text.lines().map(|line| line.trim_matches('|').to_owned()).collect();
        self
    }

    /// Plays the words of [`Keys`].
    fn keys(&mut self, keys: &str) -> &mut Self {
        for (wait_ms, event) in keys.parse::<Keys>().unwrap().passes() {
            self.after(wait_ms, event);
        }
        self
    }

    /// Sends a line as a terminal would.
    fn types(&mut self, line: &str) -> &mut Self {
        for byte in line.bytes() {
            self.after(1, Event::from_ascii(byte));
        }
        self
    }

    #[track_caller]
    fn shows(&mut self, rows: &[&str]) -> &mut Self {
        assert_eq!(self.rows, rows);
        self
    }
}

/// The screens after each of some keys, at 16x2 and 20x4 side by side.
fn story<T, const FIELDS: usize>(new: impl Fn(&str) -> Rig<T, FIELDS>, steps: &[&str]) -> String {
    let (mut rigs, mut lines) = (["16x2", "20x4"].map(new), vec![]);
    for step in steps {
        let [small, large] = rigs.each_mut().map(|rig| rig.keys(step).rows.clone());
        lines.push(format!("{step:?}"));
        for (row, large) in large.iter().enumerate() {
            let small = small.get(row).map_or(String::new(), |small| format!("|{small}|"));
            lines.push(format!("{small:18}  |{large}|"));
        }
    }
    lines.join("\n")
}
