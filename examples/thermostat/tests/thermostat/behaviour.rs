//! What the keys and the passing of time do.

use crate::{App, PIN_ENTRY, SCHEDULE, SERVICE, SETTINGS, on_a00, row, speaking, start};
use lcdtui::LCD_20X4;
use lcdtui_menu::TimeOfDay;
use lcdtui_testing::Error;
use lcdtui_widgets::icons;
use thermostat::{Language, Mode, Settings};

fn with(settings: Settings) -> App {
    start(on_a00(LCD_20X4), settings)
}

fn new() -> App {
    with(Settings::DEFAULT)
}

fn is_home(app: &App) -> bool {
    row(app, 0).contains(" 07:0")
}

fn is_heating(app: &App) -> bool {
    app.screen().cells().any(|cell| cell.dots() == icons::FLAME.rows())
}

#[test]
fn the_home_screen_steps_the_target_within_its_limits() -> Result<(), Error> {
    let mut app = new();
    for (keys, target, shown) in [
        ("up up", 225, "22.5°C"),
        ("down", 220, "22.0°C"),
        ("ccw ccw cw", 215, "21.5°C"),
        ("spin-cw up", 300, "30.0°C"),
        ("spin-ccw down", 50, "5.0°C"),
    ] {
        assert_eq!(app.press(keys)?.app().settings().target, target);
        assert!(row(&app, 1).contains(shown), "{:?}", app.screen());
    }
    Ok(())
}

#[test]
fn an_edit_counts_only_when_it_is_committed() -> Result<(), Error> {
    let mut app = new();
    assert_eq!(app.press("enter enter up up back")?.app().settings(), &Settings::DEFAULT);
    assert_eq!(app.press("enter up up enter")?.app().settings().target, 225);
    Ok(())
}

#[test]
fn the_heating_switches_a_swing_either_side_of_the_target() -> Result<(), Error> {
    // The room starts at 20.8 and moves a tenth every 2 s, so 22.0 comes at 24 s and 20.9 at 46 s.
    let mut app = new();
    assert!(is_heating(app.advance(25_000)?));
    assert!(!is_heating(app.advance(2000)?));
    assert!(!is_heating(app.advance(20_000)?));
    assert!(is_heating(app.advance(2000)?));
    assert_eq!(row(app.press(SERVICE)?, 2), " Starts            2");
    Ok(())
}

#[test]
fn only_auto_follows_the_schedule() -> Result<(), Error> {
    for (mode, at_night) in [(Mode::Auto, "17.0°C"), (Mode::Heat, "21.5°C")] {
        // The clock starts at 07:00, so this night begins before midnight and ends after it.
        let (night_at, day_at) =
            (TimeOfDay { hour: 7, minute: 1 }, TimeOfDay { hour: 0, minute: 5 });
        let mut app = with(Settings { mode, day_at, night_at, ..Settings::DEFAULT });
        for (minutes, clock, target) in [
            (0, "07:00", "21.5°C"),
            (1, "07:01", at_night),
            (17 * 60 + 3, "00:04", at_night),
            (1, "00:05", "21.5°C"),
        ] {
            let screen = app.advance(minutes * 60_000)?.screen();
            assert!(row(&app, 0).contains(clock) && row(&app, 1).contains(target), "{screen:?}");
        }
    }
    Ok(())
}

#[test]
fn the_schedule_and_the_clock_can_be_set() -> Result<(), Error> {
    let mut app = new();
    app.press(SCHEDULE)?.press("enter up enter down enter down down enter down enter")?;
    let day_at = TimeOfDay { hour: 7, minute: 29 };
    assert_eq!(app.app().settings(), &Settings { day_at, night_target: 165, ..Settings::DEFAULT });
    assert!(row(app.press("back back")?, 1).contains("16.5°C"));
    app.press(SETTINGS)?.press("down enter up enter enter back back")?;
    assert!(row(&app, 0).contains("08:00") && row(&app, 1).contains("21.5°C"));
    Ok(())
}

#[test]
fn off_stops_the_heating_and_disables_the_schedule() -> Result<(), Error> {
    let mut app = with(Settings { mode: Mode::Off, ..Settings::DEFAULT });
    assert!(!is_heating(app.advance(2000)?));
    assert!(row(app.press(SCHEDULE)?, 2).starts_with("xSchedule"));
    Ok(())
}

#[test]
fn the_service_menu_asks_for_its_pin_every_time() -> Result<(), Error> {
    let mut app = new();
    app.press(PIN_ENTRY)?.press("up enter up up enter up up up enter up up up enter")?;
    assert_eq!(row(&app, 0).trim(), "Wrong PIN");
    assert!(row(app.advance(1500)?, 3).starts_with(">Service"));
    assert!(row(app.press("back")?.press(SERVICE)?, 0).starts_with(">Offset"));
    assert_eq!(row(app.press("back enter")?, 3), " Service       >0***");
    Ok(())
}

#[test]
fn a_reset_asks_first_and_keeps_the_language() -> Result<(), Error> {
    let changed = Settings { target: 180, swing: 9, dim: false, ..speaking(Language::German) };
    let mut app = with(changed);
    assert_eq!(app.press(SERVICE)?.press("down down down enter enter")?.app().settings(), &changed);
    assert_eq!(app.press("enter up enter")?.app().settings(), &speaking(Language::German));
    assert_eq!(row(&app, 0).trim(), "Gelöscht");
    Ok(())
}

#[test]
fn the_language_changes_at_once() -> Result<(), Error> {
    let mut app = new();
    assert_eq!(row(app.press(SETTINGS)?.press("enter up enter")?, 0), ">Sprache          DE");
    assert_eq!(row(app.press("back")?, 3), ">Einstellungen     →");
    Ok(())
}

#[test]
fn timeouts_close_the_menu_and_dim_the_light_at_any_clock() -> Result<(), Error> {
    for clock_ms in [0, (1 << 31) - 10_000, u32::MAX - 10_000] {
        let mut app = start(on_a00(LCD_20X4).with_clock_ms(clock_ms), Settings::DEFAULT);
        assert!(!is_home(app.press("enter enter up")?.advance(30_000)?));
        assert!(is_home(app.advance(1)?));
        assert!(app.advance(29_999)?.screen().backlight());
        assert!(!app.advance(1)?.screen().backlight());
        assert!(app.press("up")?.screen().backlight());
        assert_eq!(app.app().settings(), &Settings::DEFAULT, "no edit, and waking does nothing");
    }
    let mut app = with(Settings { dim: false, ..Settings::DEFAULT });
    assert!(app.advance(120_000)?.screen().backlight());
    Ok(())
}

#[test]
fn a_change_is_saved_once_after_a_pause() -> Result<(), Error> {
    let mut app = new();
    assert_eq!(app.advance(5000)?.app_mut().take_unsaved(), None);
    assert_eq!(
        app.press("up")?.advance(1000)?.press("up")?.advance(1999)?.app_mut().take_unsaved(),
        None
    );
    let saved = Settings { target: 225, ..Settings::DEFAULT };
    assert_eq!(app.advance(1)?.app_mut().take_unsaved(), Some(saved));
    assert_eq!(app.app_mut().take_unsaved(), None);
    assert_eq!(app.press("up down")?.advance(5000)?.app_mut().take_unsaved(), None);
    Ok(())
}

#[test]
fn the_lean_thermostat_has_a_plain_home_screen_and_an_open_service_page() -> Result<(), Error> {
    let lean = thermostat::Thermostat::lean(Settings::DEFAULT);
    let mut app = on_a00(lcdtui::LCD_16X2).start(lean, thermostat::Thermostat::update)?;
    assert_eq!(app.screen().rows(), ["①20.8°C    07:00", "→21.5°C         "]);
    app.press(&format!("{PIN_ENTRY} enter up enter"))?;
    assert_eq!(app.app().settings().offset, 1);
    Ok(())
}

#[test]
fn the_home_screen_says_so_while_saving_fails() -> Result<(), Error> {
    for (language, warning) in
        [(Language::English, "Not saved!"), (Language::German, "Nicht gesichert!")]
    {
        let mut app = start(on_a00(lcdtui::LCD_16X2), speaking(language));
        app.app_mut().set_save_failed(true);
        assert_eq!(row(app.press("up")?, 0).trim(), warning);
        assert_eq!(row(&app, 1).replace(',', "."), "①20.8°C →22.0°C ");
        app.app_mut().set_save_failed(false);
        assert_ne!(row(app.advance(1)?, 0).trim(), warning);
    }
    Ok(())
}
