//! The port beside the menus and the store.

use crate::appliances::{Charger, Kiln};
use crate::bench::Bench;
use lcdtui::{Charset, Display, LCD_16X2, View};
use lcdtui_compact::CompactMenu;
use lcdtui_menu::{Event, Key, Menu};
use lcdtui_remote::Access;
use lcdtui_settings::{Contents, Error, Found, Memory, Store};

/// Opens an edit of the target, sets the target through the port after some keys, and ends the edit.
fn target_after(
    mut show: impl FnMut(&mut View<'_>, Option<Event>, u32, &mut Kiln),
    keys: &[Key],
    last_key: Key,
) -> u16 {
    let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
    let (mut bench, mut now_ms) = (Bench::<Kiln>::new(Access::WRITE), 0);
    let mut pass = |kiln: &mut Kiln, key: Option<Key>| {
        now_ms += 1000;
        show(&mut lcd.frame(), key.map(Event::from), now_ms, kiln);
    };
    for key in [None, Some(Key::Enter)].into_iter().chain(keys.iter().copied().map(Some)) {
        pass(&mut bench.settings, key);
    }
    bench.expect(&[("target = 900", "target = 900\nok")]);
    for key in [None, Some(last_key), None] {
        pass(&mut bench.settings, key);
    }
    bench.settings.target
}

#[test]
fn a_value_that_arrives_during_an_edit_stays_unless_the_user_commits_a_change() {
    let cases: [(&[Key], Key, u16); 3] =
        [(&[Key::Up], Key::Enter, 605), (&[Key::Up], Key::Back, 900), (&[], Key::Enter, 900)];
    for (keys, last_key, expected) in cases {
        let (mut menu, mut compact) = (Menu::new(), CompactMenu::new());
        let with_full = target_after(
            |frame, event, ms, kiln| _ = menu.show(frame, event, ms, |ui| _ = ui.settings(kiln)),
            keys,
            last_key,
        );
        let with_compact = target_after(
            |frame, event, ms, kiln| _ = compact.show(frame, event, ms, kiln),
            keys,
            last_key,
        );
        assert_eq!([with_full, with_compact], [expected; 2], "{keys:?}, then {last_key:?}");
    }
}

struct Ram(Vec<u8>);

impl Memory for Ram {
    type Error = ();

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<()>> {
        Ok(if self.0.is_empty() { Contents::Blank } else { Contents::copy(&self.0, buffer) })
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<()>> {
        self.0 = record.to_vec();
        Ok(())
    }
}

#[test]
fn what_the_port_changes_is_saved() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    let mut store = Store::new(Ram(Vec::new())).with_capacity::<256>();
    assert_eq!(store.sync(&mut bench.settings, 0), None);
    for line in ["wake = 23:59", "due = 2099-12-31", "name = \"Shed\"", "pin limits 1111"] {
        bench.ask(line);
    }
    // A wrong PIN has it saved at once.
    assert_eq!(store.sync(&mut bench.settings, 1), None);

    let mut loaded = Charger::DEFAULT;
    assert_eq!(
        Store::new(store.release()).with_capacity::<256>().load(&mut loaded),
        Ok(Found::Current)
    );
    assert_eq!((loaded.wake.hour, loaded.due.year, loaded.wrong_pins.failed()), (23, 2099, 1));
    assert_eq!(loaded, bench.settings);
}
