//! Every screen of the menu fits, in every language.

use crate::{SERVICE, on_a00, on_cyrillic, speaking};
use lcdtui::{Geometry, LCD_8X2, LCD_16X2, LCD_20X4};
use lcdtui_testing::{Crawl, Flaw, Rig};
use std::cell::Cell;
use thermostat::{Language, Thermostat};

fn crawl(rig: Rig, language: Language) -> Crawl {
    let calibrated = Cell::new(false);
    let in_scope = |app: &Thermostat| {
        calibrated.set(calibrated.get() || app.settings().offset != 0);
        app.settings().language == language
    };
    let new = || Thermostat::new(speaking(language));
    let crawler = rig.crawler(new, Thermostat::update, Thermostat::place);
    let crawl = crawler.also_after(SERVICE).only_while(in_scope).crawl().unwrap();
    assert!(calibrated.get(), "the crawler did not get into the service menu");
    crawl
}

fn assert_clean(rig: fn(Geometry) -> Rig, language: Language) {
    for size in [LCD_16X2.geometry(), LCD_20X4.geometry()] {
        let crawl = crawl(rig(size), language);
        assert!(crawl.is_clean(), "{crawl}");
    }
}

#[test]
fn english_fits_on_a00() {
    assert_clean(on_a00, Language::English);
}

#[test]
fn german_fits_on_a00() {
    assert_clean(on_a00, Language::German);
}

#[test]
fn russian_fits_on_the_cyrillic_rom() {
    assert_clean(on_cyrillic, Language::Russian);
}

#[test]
fn the_same_crawl_finds_what_eight_columns_cut() {
    let crawl = crawl(on_a00(LCD_8X2), Language::English);
    assert!(crawl.findings.iter().any(|finding| finding.flaw == Flaw::Clipped), "{crawl}");
}
