//! The widgets, in a frame and on the emulated glass.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod bounds;
mod console;
mod floats;
mod formatted;
mod gallery;
mod numbers;
mod ranges;
mod right_to_left;
mod slots;
mod text;

use lcdtui::{Charset, Display, Geometry, Report, Rom, Size, View, Widget, fonts};
use lcdtui_emulator::{Emulator, Screen};
use proptest::test_runner::{Config, RngSeed};

static A00: Charset = Charset::A00.with_fonts(&[fonts::LATIN, fonts::CYRILLIC, fonts::SYMBOLS]);

/// The glass after a real backend has flushed one frame.
fn glass_on(
    (rom, charset): (Rom, &'static Charset),
    size: &str,
    draw: impl FnOnce(&mut View<'_>),
) -> (Screen, Report) {
    let geometry: Geometry = size.parse().unwrap();
    let emulator =
        Emulator::new(geometry).with_rom(rom).with_fonts(&[fonts::LATIN, fonts::CYRILLIC]);
    let mut lcd = Display::new(emulator.backend(), Size::from(geometry), charset);
    draw(&mut lcd.frame());
    let report = lcd.flush().unwrap();
    (emulator.screen(), report)
}

fn glass(size: &str, draw: impl FnOnce(&mut View<'_>)) -> (Screen, Report) {
    glass_on((Rom::A00, &A00), size, draw)
}

/// What a widget shows in a row of this width, with `…` for the ellipsis, and whether it is clipped.
fn line(width: u8, widget: impl Widget) -> (String, bool) {
    let (screen, report) = glass("40x1", |view| widget.draw(&mut view.area(0, 0, width, 1)));
    let cells = screen.cells().take(width.into()).map(|cell| {
        let is_ellipsis = cell.dots() == lcdtui_widgets::icons::ELLIPSIS.rows();
        if is_ellipsis { '…' } else { cell.character().unwrap() }
    });
    (cells.collect(), report.is_clipped())
}

fn whole(text: &str) -> (String, bool) {
    (text.into(), false)
}

fn cut(text: &str) -> (String, bool) {
    (text.into(), true)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
