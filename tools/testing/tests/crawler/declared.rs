//! Declared settings, in both menus.

use crate::{assert_found, map::save};
use lcdtui::{LCD_16X2, View};
use lcdtui_compact::CompactMenu;
use lcdtui_menu::{Event, Menu, Numeric, TimeOfDay};
use lcdtui_settings::{Choices, Settings, key};
use lcdtui_testing::{Crawler, Flaw, Map, Rig};

#[derive(Clone, Copy, Debug, PartialEq, Choices)]
enum Mode {
    #[choice(id = 0)]
    Off,
    #[choice(id = 1, label = "Glazing twice")]
    Glaze,
}

#[derive(Clone, Settings)]
struct Kiln {
    /// How fast the fan turns.
    #[setting(id = 1, default = 1200, range = 20..=2000, step = 5, unit = "1/min")]
    fan: u16,
    #[setting(id = 2, default = Mode::Off)]
    mode: Mode,
    #[setting(id = 3, default = true)]
    beep: bool,
    #[setting(id = 4, pin = "1234")]
    service: Service,
    /// Set at the factory.
    #[setting(id = 5, default = 7, hidden)]
    batch: u8,
}

#[derive(Clone, Settings)]
struct Service {
    #[setting(id = 1, default = -5, range = -50..=50, decimals = 1, unit = "°C")]
    offset: i16,
    #[setting(id = 2, default = TimeOfDay { hour: 6, minute: 30 })]
    start: TimeOfDay,
    #[setting(id = 3, default = 1.5, range = 0.0..=9.0, decimals = 2)]
    gain: f32,
    #[setting(id = 4, default = 4711, range = 0..=9999, secret)]
    key: u16,
}

fn full() -> Crawler<'static, (Menu, Kiln)> {
    let update = |(menu, kiln): &mut (Menu, Kiln), frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| _ = ui.settings(kiln));
    };
    Rig::new(LCD_16X2).crawler(|| (Menu::new(), Kiln::DEFAULT), update, |app| app.0.place())
}

fn compact() -> Crawler<'static, (CompactMenu, Kiln)> {
    type App = (CompactMenu, Kiln);
    let update = |(menu, kiln): &mut App, frame: &mut View<'_>, event: Option<Event>, now_ms| {
        _ = menu.show(frame, event, now_ms, kiln);
    };
    Rig::new(LCD_16X2).crawler(|| (CompactMenu::new(), Kiln::DEFAULT), update, |app| app.0.place())
}

#[test]
fn the_crawler_finds_the_same_in_both_menus() {
    let expected = [
        (Flaw::Clipped, "Mode", "down enter up"),
        (Flaw::NeverOpened, "Service", "down down down"),
    ];
    assert_found(&full().crawl().unwrap(), &expected);
    assert_found(&compact().crawl().unwrap(), &expected);
}

#[test]
fn the_table_has_every_declared_setting_with_its_help_and_no_secret() {
    let map = Map::new("").with_version("full", full()).with_version("compact", compact());
    let [html, csv] = save(map);
    let csv = csv.replace('"', "").replace("full, compact", "both");
    assert_eq!(
        csv.trim_start_matches('\u{FEFF}').lines().collect::<Vec<_>>(),
        [
            "Path,Label,Default,Minimum,Maximum,Step,Unit,Choices,Version,Help",
            ",Fan,1200,20,2000,5,1/min,,both,How fast the fan turns.",
            ",Mode,Off,,,,,Off | Glazing twice,both,",
            ",Beep,on,,,,,off | on,both,",
            "Service,Offset,-0.5,-5.0,5.0,0.1,°C,,both,",
            "Service,Start,06:30,00:00,23:59,,,,both,",
            "Service,Gain,1.50,0.00,9.00,0.01,,,both,",
            "Service,Key,,0,9999,1,,,both,",
            ",batch,7,0,255,1,,,both,Set at the factory.",
        ]
    );
    assert!(html.contains("<td data-heading=Help>How fast") && !html.contains(">4711"));
}

#[test]
fn a_declared_setting_has_the_path_at_which_the_application_shows_it() {
    let crawler = crate::crawler(|ui, (kiln, own): &mut (Kiln, u8)| {
        ui.edit("Fan", own, Numeric::new(0, 3));
        ui.submenu("Air", |ui| _ = ui.setting(kiln, key!(Kiln, "fan")));
    });
    let [_, csv] = save(Map::new("").with_version("", crawler));
    let fans: Vec<_> = csv.lines().filter(|row| row.contains("\"Fan\"")).collect();
    assert!(fans[0].starts_with(r#""","Fan","0","0","3""#), "{csv}");
    assert!(fans[1].starts_with(r#""Air","Fan","1200""#) && fans.len() == 2, "{csv}");
}
