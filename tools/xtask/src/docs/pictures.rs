//! What each picture shows. Where a page shows code, this runs that code: see build.rs.

use anyhow::{Result, ensure};
use lcdtui::{Geometry, LCD_16X2, LCD_20X4, Rom, TestPattern, View};
use lcdtui_emulator::{Emulator, Screen};
use lcdtui_menu::{Event, Menu, Ui};
use lcdtui_testing::Rig;
use thermostat::{Settings, Thermostat};

/// Makes a module of the sample that stands above a picture, and evaluates an expression in it.
macro_rules! sample {
    ($name:literal, $screen:expr) => {{
        #[allow(dead_code, clippy::wildcard_imports)]
        mod sample {
            use super::*;
            include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
            pub fn screen() -> Result<super::Screen> {
                $screen
            }
        }
        ($name, sample::screen()?)
    }};
}

/// Every picture, with its name.
pub fn all() -> Result<Vec<(&'static str, Screen)>> {
    let thermostat = Rig::new(LCD_20X4).with_charset(&thermostat::CHARSET);
    let mut thermostat =
        thermostat.start(Thermostat::new(Settings::DEFAULT), Thermostat::update)?;
    let pattern = |page, rom| {
        let pattern = TestPattern::new(page * TestPattern::PAGE_MS);
        show(Rig::new(LCD_16X2).with_rom(rom), |frame| _ = frame.draw(pattern))
    };
    let pictures = vec![
        ("thermostat", thermostat.advance(40_000)?.screen()),
        sample!("hello", {
            let glass = Emulator::new(LCD_16X2);
            hello(glass.i2c(), glass.delay())?;
            Ok(glass.screen())
        }),
        sample!("settings", {
            let mut tester = Rig::new(LCD_20X4).start(App::default(), App::update)?;
            Ok(tester.press("down")?.screen())
        }),
        sample!("views", still(LCD_16X2, draw)),
        sample!("text", still(LCD_20X4, draw)),
        sample!("paragraph", still(LCD_16X2, draw)),
        sample!("numbers", still(LCD_20X4, draw)),
        sample!("formatted", still(LCD_16X2, draw)),
        sample!("console", still(LCD_16X2, draw)),
        sample!("floats", still(LCD_16X2, draw)),
        sample!("motion", still(LCD_16X2, |frame| draw(frame, 2100))),
        sample!("bars", still(LCD_20X4, draw)),
        sample!("charts", still(LCD_16X2, draw)),
        sample!("ranges", still(LCD_16X2, draw)),
        sample!("right-to-left", show(Rig::new(LCD_16X2).with_charset(&CHARSET), draw)),
        sample!("one-button", {
            let update = |timer: &mut Timer, frame: &mut View<'_>, _, now_ms| {
                timer.update(frame, matches!(now_ms, 100..200 | 1000..1800 | 2000..2100), now_ms);
            };
            after(LCD_16X2, Timer::new(), update, "wait:3s")
        }),
        sample!("big-digits", still(LCD_20X4, draw)),
        sample!("big-clock", still(LCD_16X2, draw)),
        sample!("icons", still(LCD_16X2, draw)),
        sample!("more-icons", still(LCD_16X2, draw)),
        sample!("layout", still(LCD_16X2, draw)),
        sample!("canvas", still(LCD_16X2, draw)),
        sample!("own-widget", still(LCD_16X2, draw)),
        sample!("languages", show(Rig::new(LCD_20X4).with_charset(&CHARSET), draw)),
        sample!("editors", {
            let mut tester = Rig::new(LCD_20X4).start(App::new(), App::update)?;
            Ok(tester.press("down down down enter enter")?.screen())
        }),
        sample!("dialog", {
            let mut tester = Rig::new(LCD_16X2).start(App::new(), App::update)?;
            Ok(tester.press("enter down enter")?.screen())
        }),
        ("pattern-size", pattern(0, Rom::A00)?),
        ("pattern-cgram", pattern(1, Rom::A00)?),
        ("pattern-a00", pattern(2, Rom::A00)?),
        ("pattern-a02", pattern(2, Rom::A02)?),
        ("pattern-cyrillic", pattern(2, Rom::CYRILLIC)?),
    ];
    Ok([pictures, recipes()?, instruments()?].concat())
}

fn recipes() -> Result<Vec<(&'static str, Screen)>> {
    Ok(vec![
        sample!("alarm", {
            after(LCD_16X2, App { too_hot: Some(104), ..App::default() }, App::update, "")
        }),
        sample!("progress", {
            let mut popups = lcdtui_menu::Popups::new();
            let update = |menu: &mut Menu, frame: &mut View<'_>, event, now_ms| {
                _ = popups.show(menu, frame, event, now_ms, |up| raise(up, &mut Some(25)));
            };
            after(LCD_16X2, Menu::new(), update, "")
        }),
        sample!("password", {
            let (mut password, keys) = (String::new(), "enter*7 cw*3 enter");
            page(LCD_16X2, Menu::<4, 64>::sized(), keys, |ui| items(ui, &mut password))
        }),
        sample!("typing", {
            let update = |(app, line): &mut (App, &[u8]), frame: &mut View<'_>, _, now_ms| {
                app.update(frame, line.split_off_first().copied(), now_ms);
            };
            after(LCD_16X2, (App::new(), &b"\r75\r"[..]), update, "wait:500ms")
        }),
        sample!("digits", {
            let mut radio = Radio { khz: 101_700, address: 0x3F, sleep_s: 5400, gain: 1.25 };
            page(LCD_20X4, Menu::new(), "enter*3", |ui| items(ui, &mut radio))
        }),
        sample!("refusal", {
            page(LCD_16X2, Menu::new(), "enter ccw enter", |ui| items(ui, 20, &mut 21))
        }),
        sample!("preview", after(LCD_16X2, App::default(), App::update, "enter cw*7")),
        sample!("files", {
            let read = |index: u16| {
                let name = heapless::format!("Track {} - Live in Oslo.mp3", index + 1);
                File { id: index.into(), name: name.unwrap_or_default() }
            };
            page(LCD_20X4, Menu::new(), "cw*11", |ui| items(ui, 5000, read, &mut None))
        }),
        sample!("wizard", {
            let (mut wizard, mut boiler) = Default::default();
            page(LCD_20X4, Menu::new(), "enter*2", |ui| items(ui, &mut wizard, &mut boiler))
        }),
        sample!("tries", {
            let (mut tries, keys) = (THREE_A_MINUTE, "enter*5 wait:2s ".repeat(3) + "enter");
            page(LCD_16X2, Menu::new(), &keys, |ui| items(ui, &mut 1234, &mut tries))
        }),
        sample!("two-rows", {
            let mut address = [192, 168, 178, 20].into();
            page(LCD_16X2, MENU, "cw", |ui| items(ui, &mut false, &mut address))
        }),
        sample!("shortcut", after(LCD_16X2, App::default(), App::update, "type:#")),
        sample!("help", after(LCD_20X4, App::default(), App::update, "cw")),
        sample!("step-with", {
            let mut wizard = Wizard::new();
            let mut tanks =
                [(1, "oil"), (2, "water")].map(|(id, name)| Tank { id, name, litres: 12 });
            page(LCD_20X4, Menu::new(), "enter cw enter", |ui| items(ui, &mut wizard, &mut tanks))
        }),
        sample!("reset", {
            let (mut settings, mut calibration) = (Settings::default(), Calibration { offset: 0 });
            page(LCD_16X2, Menu::new(), "enter cw", |ui| items(ui, &mut settings, &mut calibration))
        }),
        sample!("rows", still(LCD_16X2, |frame| draw(frame, &mut String::new()))),
    ])
}

fn instruments() -> Result<Vec<(&'static str, Screen)>> {
    Ok(vec![
        sample!("own-page", {
            let milliamps =
                [20, 40, 90, 180, 320, 440, 480, 430, 380, 360, 370, 380, 380, 250, 90, 20];
            page(LCD_16X2, Menu::new(), "enter", |ui| items(ui, &milliamps, &mut 500))
        }),
        sample!("dials", after(LCD_16X2, App::new(), App::update, "enter cw*7")),
        sample!("table", {
            let mut firing =
                [(600, 30), (1050, 90)].map(|(degrees, minutes)| Segment { degrees, minutes });
            page(LCD_16X2, Menu::new(), "cw*2", |ui| items(ui, &mut firing))
        }),
        sample!("carrying", page(LCD_16X2, Menu::new(), "enter*2 cw", |ui| items(ui, &mut 900))),
        sample!("opening-key", after(LCD_16X2, App::new(), App::update, "enter")),
        sample!("options", after(LCD_20X4, App::default(), App::update, "enter")),
        sample!("sleep", after(LCD_16X2, TIMER, update, "wait:11min")),
        sample!("units", page(LCD_16X2, Menu::new(), "", |ui| items(ui, &mut 215, true))),
        sample!("locale", {
            let mut time = TimeOfDay { hour: 19, minute: 30 };
            let mut date = Date { year: 2026, month: 12, day: 21 };
            page(LCD_16X2, Menu::new(), "", |ui| items(ui, &mut time, &mut date))
        }),
        sample!("feedback", after(LCD_16X2, App::default(), App::update, "enter cw*4")),
        sample!("from-right", {
            let (mut decilitres, keys) = (0, "enter type:75 enter down enter type:130");
            page(LCD_16X2, MENU, keys, |ui| items(ui, &mut decilitres, &mut 0))
        }),
    ])
}

/// An application after some keys.
fn after<App>(
    size: impl Into<Geometry>,
    app: App,
    update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    keys: &str,
) -> Result<Screen> {
    Ok(Rig::new(size).start(app, update)?.press(keys)?.screen())
}

/// A menu of some items after some keys.
fn page<const FIELDS: usize>(
    size: impl Into<Geometry>,
    menu: Menu<4, FIELDS>,
    keys: &str,
    mut items: impl FnMut(&mut Ui<'_>),
) -> Result<Screen> {
    after(size, menu, |menu, frame, event, ms| _ = menu.show(frame, event, ms, &mut items), keys)
}

fn still(size: impl Into<Geometry>, draw: impl Fn(&mut View<'_>)) -> Result<Screen> {
    show(Rig::new(size), draw)
}

/// One frame, which must have every character and glyph that it asks for.
fn show(rig: Rig, draw: impl Fn(&mut View<'_>)) -> Result<Screen> {
    let tester = rig.start((), |(), frame, _, _| draw(frame))?;
    let (report, screen) = (tester.report(), tester.screen());
    ensure!(report.missing().is_none() && report.stand_ins() == 0, "{report:?} in\n{screen}");
    Ok(screen)
}
