//! Pages of the application's own, and dials.

use crate::map::{cards, save};
use crate::{TOO_LONG, assert_found, crawler};
use lcdtui_menu::{Key, Numeric, Ui};
use lcdtui_testing::{Flaw, Map};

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
