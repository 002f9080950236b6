//! Pages of the application's own, and dials.

use crate::map::{cards, save, tree};
use crate::{TOO_LONG, assert_found, crawler};
use lcdtui::{LCD_16X2, View};
use lcdtui_menu::{Key, Menu, Numeric, Shown, Ui};
use lcdtui_testing::{Flaw, Map, Rig};

#[test]
fn a_page_of_ones_own_is_crawled_and_mapped_as_a_submenu_is() {
    let items = |ui: &mut Ui<'_>, (): &mut ()| {
        ui.submenu("More", |ui| {
            ui.page("Graph", |view, event| {
                view.draw(TOO_LONG);
                event
            });
            ui.disabled(true).page("Log", |_, event| event);
        });
    };
    assert_found(
        &crawler(items).crawl().unwrap(),
        &[
            (Flaw::Clipped, "More > Graph", "enter enter"),
            (Flaw::NeverOpened, "More > Log", "enter down"),
        ],
    );
    let [html, _] = save(Map::new("").with_version("", crawler(items)));
    assert!(
        cards(&html)[2].starts_with("More › Graph (opened) enter enter "),
        "{:#?}",
        cards(&html)
    );
    assert!(html.contains("<article id=c2 style=--depth:2>"));
}

#[test]
fn screens_within_such_a_page_that_the_place_leaves_out_are_not_covered() {
    let crawl = crawler(|ui, step: &mut usize| {
        ui.page("Help", |view, event| {
            *step += usize::from(event == Some(Key::Down.into()));
            view.draw(["Fill", "Close", "Start", "Wait"][*step % 4]);
            event
        });
    });
    assert_found(&crawl.crawl().unwrap(), &[(Flaw::NotCovered, "Help", "enter down")]);
}

#[test]
fn a_dial_is_turned_to_the_ends_of_its_range() {
    let crawl =
        crawler(|ui, value: &mut u32| _ = ui.dial("Distance", value, Numeric::new(0, 100_000_000)));
    assert_found(&crawl.crawl().unwrap(), &[(Flaw::Clipped, "Distance", "spin-cw")]);
}

#[test]
fn the_tree_has_a_home_screens_dials_and_then_the_menu_once_whatever_else_is_in_the_place() {
    struct Supply {
        menu: Menu,
        dials: Menu,
        shows_amps: bool,
    }
    let new = || {
        let menu = Menu::new().with_home().with_opening_key(Key::Back.into());
        Supply { menu, dials: Menu::new(), shows_amps: false }
    };
    let update = |app: &mut Supply, frame: &mut View<'_>, event, now_ms| {
        let shown = app.menu.show(frame, event, now_ms, |ui| {
            ui.page("Graph", |view, event| {
                app.shows_amps ^= event == Some(Key::Down.into());
                view.draw(if app.shows_amps { "Current" } else { "Voltage" });
                event
            });
            ui.value("Hours", "7");
            ui.value("Version", "1");
        });
        if let Shown::Home(event) = shown {
            app.dials.show(frame, event, now_ms, |ui| {
                ui.dial("Volts", &mut 5_u8, Numeric::new(0, 9));
                ui.dial("Amps", &mut 1_u8, Numeric::new(0, 9));
            });
        }
    };
    let place = |app: &Supply| app.menu.place().and(app.dials.place()).with(app.shows_amps);
    let [html, _] =
        save(Map::new("").with_version("", Rig::new(LCD_16X2).crawler(new, update, place)));
    assert_eq!(tree(&html), "Volts, Amps, Graph, Hours, Version");
    for screen in ["Voltage", "Current"] {
        assert_eq!(html.matches(&format!("aria-label=\"{screen} ")).count(), 1, "{screen}");
    }
}
