//! What the compact menu shows, and what a key does when the settings change under it.

use crate::charger::{Charger, Language};
use lcdtui::{Charset, Display, LCD_16X2};
use lcdtui_compact::Key::{self, Down, Enter, Up};
use lcdtui_compact::{CompactMenu, Date};
use lcdtui_menu::inspect;
use lcdtui_settings::{Settings, key};

struct App<S> {
    menu: CompactMenu,
    settings: S,
    rows: Vec<String>,
}

impl<S: Settings> App<S> {
    fn new() -> Self {
        let mut app = Self { menu: CompactMenu::new(), settings: S::INITIAL, rows: Vec::new() };
        app.frame(None);
        app
    }

    fn frame(&mut self, key: Option<Key>) -> Option<lcdtui_settings::Key<S>> {
        let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
        let mut frame = lcd.frame();
        let outcome = self.menu.show(&mut frame, key.map(Into::into), 0, &mut self.settings);
        self.rows = (0..2)
            .map(|row| (0..16).filter_map(|col| frame.rows().char(col, row)).collect())
            .collect();
        outcome.changed
    }

    fn press(&mut self, keys: &[Key]) -> Vec<lcdtui_settings::Key<S>> {
        keys.iter().filter_map(|key| self.frame(Some(*key))).collect()
    }
}

#[test]
fn a_change_is_reported_once_and_only_if_the_value_differs() {
    let mut app = App::<Charger>::new();
    assert_eq!(app.press(&[Enter, Enter, Enter, Up, Down, Enter]), []);
    app.settings.language = Language::German;
    assert_eq!(app.press(&[Enter, Up]), []);
    assert_eq!(app.rows, [" Trim      >0,5V", " Kanal 1       →"]);
    assert_eq!(app.press(&[Enter, Down]), [key!(Charger, "trim")]);
    assert_eq!(app.settings.trim, 5);
}

#[test]
fn enter_does_nothing_on_an_item_that_changed_in_its_frame() {
    let changes: [fn(&mut Charger); 2] = [|it| it.beep = true, |it| it.is_open = true];
    for change in changes {
        let mut app = App::<Charger>::new();
        app.press(&[Down; 6]);
        assert_eq!(app.rows[1], ">Beep        [ ]");
        change(&mut app.settings);
        assert_eq!(app.press(&[Enter]), []);
    }

    let mut app = App::<Charger>::new();
    app.press(&[Down, Down, Down, Down, Down, Enter, Up, Enter]);
    assert_eq!(app.rows[1], " Wake     >00:00");
    app.settings.is_busy = true;
    assert_eq!(app.press(&[Enter]), []);
    assert_eq!((app.settings.wake.hour, app.rows[1].as_str()), (23, ">Beep        [ ]"));
}

#[test]
fn an_edit_follows_the_value_until_the_user_changes_it() {
    let mut app = App::<Charger>::new();
    app.press(&[Enter]);
    app.settings.trim = 20;
    app.press(&[Up]);
    app.settings.trim = -30;
    app.frame(None);
    assert_eq!(app.rows[0], " Trim      >2.5V");
    app.press(&[Enter]);
    assert_eq!(app.settings.trim, 25);
}

#[derive(Clone, Settings)]
struct Pump {
    #[setting(id = 1, label = "Date of last service")]
    serviced: Date,
}

#[test]
fn a_long_label_is_cut_and_a_date_only_shows() {
    let mut app = App::<Pump>::new();
    let selected = inspect::watch(|| app.press(&[Enter, Up, Enter])).1.unwrap();
    assert_eq!(app.rows[0], ">Date 2000-01-01");
    assert_eq!(
        (selected.kind, selected.cut),
        (inspect::Kind::Action, vec!["Date of last service".into()])
    );
}

#[test]
fn an_empty_page_and_an_empty_view_take_every_key() {
    #[derive(Clone, Settings)]
    struct Nothing {
        #[setting(id = 1, hidden)]
        value: u8,
    }
    let mut app = App::<Nothing>::new();
    assert_eq!(app.press(&[Enter, Up, Down, Enter, Key::Left]), []);
    assert_eq!(app.rows.concat().trim(), "");

    let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
    for (cols, rows) in [(0, 0), (0, 2), (1, 1), (2, 2)] {
        let (mut menu, mut charger) = (CompactMenu::new(), Charger::DEFAULT);
        for key in [Enter, Up, Enter] {
            menu.show(&mut lcd.frame().area(0, 0, cols, rows), Some(key.into()), 0, &mut charger);
        }
        assert_eq!(charger.trim, 5);
    }
}
