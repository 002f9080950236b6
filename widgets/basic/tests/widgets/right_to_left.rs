//! Text that reads from the right. In these tests the capitals `Q`, `W` and `Z` stand for three
//! Hebrew letters, so that no editor reorders the source.

use crate::glass_on;
use lcdtui::{Charset, Cursor, Font, Glyph, Rom, View};
use lcdtui_emulator::Screen;
use lcdtui_widgets::{Labeled, Number, Text, Wrapped, icons};

const LETTERS: [Glyph; 3] = [
    Glyph::from_rows([0, 31, 17, 17, 17, 17, 17, 0]).depicts('\u{5D7}'),
    Glyph::from_rows([0, 31, 17, 17, 17, 17, 31, 0]).depicts('\u{5DD}'),
    Glyph::from_rows([0, 30, 2, 2, 2, 2, 31, 0]).depicts('\u{5D1}'),
];
static HEBREW: Charset = Charset::A00.with_fonts(&[Font::new(&LETTERS)]);

fn hebrew(text: &str) -> String {
    text.replace('Q', "\u{5D7}").replace('W', "\u{5DD}").replace('Z', "\u{5D1}")
}

fn reordered(size: &str, draw: impl FnOnce(&mut View<'_>)) -> Screen {
    let draw = |view: &mut View<'_>| {
        draw(view);
        view.right_to_left();
    };
    glass_on((Rom::A00, &HEBREW), size, draw).0
}

/// The cells from the left, row after row.
fn cells(screen: &Screen) -> String {
    let cells = screen.cells().map(|cell| {
        let mut known = LETTERS.iter().chain([&icons::ELLIPSIS, &icons::BELL]).zip("QWZ…♪".chars());
        let glyph = known.find(|(glyph, _)| glyph.rows() == cell.dots());
        glyph.map_or_else(|| cell.character().unwrap(), |(_, name)| name)
    });
    cells.collect()
}

#[test]
fn a_hebrew_word_reads_from_the_right_with_its_number_to_its_left() {
    let screen = reordered("8x1", |view| _ = view.draw((hebrew("QWZ "), Number::new(25))));
    assert_eq!(cells(&screen), "  25 ZWQ");
}

#[test]
fn numbers_and_latin_words_still_read_from_the_left() {
    for (text, shown) in [
        ("QW -2.5°C", "-2.5°C WQ"),
        ("QW 25 °C", "°C 25 WQ"),
        ("QW 40%, $5.", ".$5 ,40% WQ"),
        ("QW 06:30-22:00", "06:30-22:00 WQ"),
        ("QW 1 2 3", "3 2 1 WQ"),
        ("Z-15", "15-Z"),
        ("QW .5 - 7", "7 - 5. WQ"),
        ("QW my net 5 ZQ!", "!QZ my net 5 WQ"),
        ("QW (ZQ) [x]", "[x] (QZ) WQ"),
        ("fan (low) QW", "WQ fan (low)"),
        (">Q\u{5B8}W", "WQ<"),
        ("", ""),
    ] {
        let screen = reordered("20x1", |view| _ = view.draw(hebrew(text)));
        assert_eq!(cells(&screen), format!("{shown:>20}"), "{text}");
    }
}

#[test]
fn labels_cuts_and_wrapped_lines_start_at_the_right() {
    let screen = reordered("8x4", |view| {
        view.row(0).draw(Labeled::new((icons::BELL, hebrew("QW")), Number::new(-12)));
        view.row(1).draw(Text::new(hebrew("QWZQWZQWZ")));
        view.at(0, 2).draw(Wrapped::new(hebrew("QWZ QW ZZQ")));
    });
    assert_eq!(cells(&screen), ["-12  WQ♪", "…QZWQZWQ", "  WQ ZWQ", "     QZZ"].concat());
}

#[test]
fn only_the_view_changes_on_either_controller_and_the_cursor_follows() {
    let draw = |view: &mut View<'_>| {
        view.row(3).draw(hebrew("ab QW 25 cd")).set_cursor(6, 0, Cursor::Underline);
        view.area(3, 3, 5, 1).right_to_left();
        view.area(40, 0, 9, 9).right_to_left();
        view.row(4).right_to_left();
    };
    let expected = |view: &mut View<'_>| {
        view.row(3).draw(hebrew("ab 25 WQ cd")).set_cursor(3, 0, Cursor::Underline);
    };
    let [screen, expected] = [&draw as &dyn Fn(&mut View<'_>), &expected]
        .map(|draw| glass_on((Rom::A00, &HEBREW), "40x4", draw).0);
    assert_eq!(cells(&screen), cells(&expected));
    assert_eq!(screen.cursors().collect::<Vec<_>>(), expected.cursors().collect::<Vec<_>>());
}
