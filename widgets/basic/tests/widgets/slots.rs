//! The dots that the graphic widgets light, and the slots that they take.

use crate::{gallery::SCENES, glass, glass_on};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcdtui::{Charset, Rom, Widget, fonts};
use lcdtui_emulator::Screen;
use lcdtui_widgets::{Bar, BigDigits, Canvas, CenterBar, Scrollbar, Sparkline, VerticalBar};
use std::collections::HashSet;

/// Each ROM, and the slots that its full block takes.
static ROMS: [((Rom, &Charset), usize); 3] = [
    ((Rom::A00, &Charset::A00), 0),
    ((Rom::A02, &Charset::A02), 1),
    ((Rom::CYRILLIC, &Charset::CYRILLIC.with_fonts(&[fonts::SYMBOLS])), 1),
];

fn shown(size: &str, widget: impl Widget) -> Screen {
    glass(size, |view| widget.draw(view)).0
}

fn slots(screen: &Screen) -> usize {
    let custom = screen.cells().filter(lcdtui_emulator::Cell::is_custom);
    custom.map(|cell| cell.code()).collect::<HashSet<_>>().len()
}

/// Which dots are lit along the middle of a screen of one row.
fn across(screen: &Screen) -> Vec<u16> {
    let dots = screen.cells().flat_map(|cell| [16, 8, 4, 2, 1].map(|bit| cell.dots()[4] & bit));
    (0..).zip(dots).filter(|(_, dot)| *dot != 0).map(|(x, _)| x).collect()
}

/// Which dots are lit down the right edge of a screen of one column.
fn down(screen: &Screen) -> Vec<u16> {
    let rows = screen.cells().flat_map(|cell| cell.dots());
    (0..).zip(rows).filter(|(_, row)| row & 1 != 0).map(|(y, _)| y).collect()
}

#[test]
fn a_bar_moves_dot_by_dot_in_one_slot() {
    for (rom, block) in ROMS {
        for value in 0..=42 {
            let (screen, _) = glass_on(rom, "8x1", |view| Bar::new(value, 40).draw(view));
            assert_eq!(across(&screen), (0..value.min(40)).collect::<Vec<_>>());
            assert!(slots(&screen) <= 1 + block);
        }
    }
}

#[test]
fn a_framed_bar_moves_dot_by_dot_between_its_ends() {
    for value in 0..=38 {
        let screen = shown("8x1", Bar::new(value, 38).framed());
        assert_eq!(across(&screen), (0..=value).chain([39]).collect::<Vec<_>>());
        assert!(slots(&screen) <= 3);
    }
}

#[test]
fn only_the_limits_look_empty_or_full() {
    let lit = |(value, max)| across(&shown("8x1", Bar::new(value, max))).len();
    assert_eq!([(1, 65535), (65534, 65535), (65535, 65535), (5, 0)].map(lit), [1, 39, 40, 0]);
}

#[test]
fn a_centre_bar_is_symmetric() {
    for (size, side, total) in [("8x1", 19, 40), ("7x1", 17, 35)] {
        for length in 0..=side {
            let bar = |sign| shown(size, CenterBar::new(sign * u16::cast_signed(length), side));
            assert_eq!(across(&bar(1)), (side..total - side + length).collect::<Vec<_>>());
            assert_eq!(across(&bar(-1)), (side - length..total - side).collect::<Vec<_>>());
            assert!(slots(&bar(1)).max(slots(&bar(-1))) <= 2);
        }
    }
}

#[test]
fn a_vertical_bar_moves_dot_by_dot_in_one_slot() {
    for value in 0..=24 {
        let screen = shown("1x3", VerticalBar::new(value, 24));
        assert_eq!(down(&screen), (24 - value..24).collect::<Vec<_>>());
        assert!(slots(&screen) <= 1);
    }
}

#[test]
fn levels_cap_the_slots_of_a_sparkline() {
    let ramp = (0..40).collect::<Vec<_>>();
    for levels in 1..=8 {
        let screen = shown("40x2", Sparkline::new(&ramp, 39).levels(levels));
        assert_eq!(slots(&screen), usize::from(levels) - 1);
    }
}

#[test]
fn a_scrollbar_touches_an_end_only_there_and_takes_two_slots() {
    for (rom, _) in ROMS {
        for rows in 1..=4 {
            let thumbs = (0..=20).map(|first| {
                let bar = Scrollbar::new(first, rows, rows + 20);
                let (screen, _) = glass_on(rom, &format!("1x{rows}"), |view| bar.draw(view));
                assert!(slots(&screen) <= 2);
                down(&screen)
            });
            let thumbs = thumbs.collect::<Vec<_>>();
            assert!(thumbs.is_sorted() && thumbs[0] != thumbs[1] && thumbs[19] != thumbs[20]);
            assert_eq!((thumbs[0][0], thumbs[20][4]), (0, rows * 8 - 1));
        }
    }
    assert_eq!(shown("1x2", Scrollbar::new(0, 2, 2)).rows(), [" ", " "]);
}

#[test]
fn big_digits_take_four_slots_in_two_rows_and_three_in_four() {
    for (rom, block) in ROMS {
        for (size, count) in [("40x2", 4), ("20x4", 3)] {
            let (screen, _) = glass_on(rom, size, |view| BigDigits::new("-8.7:5").draw(view));
            assert_eq!(slots(&screen), count + block);
        }
    }
}

#[test]
fn a_canvas_shows_its_dots_and_shares_equal_cells() {
    let mut canvas = Canvas::<20, 1>::new();
    let dots = (-10..120).step_by(10).map(|x| Pixel(Point::new(x, 4), BinaryColor::On));
    let Ok(()) = canvas.draw_iter(dots.chain([Pixel(Point::new(20, 4), BinaryColor::Off)]));
    let screen = shown("20x1", &canvas);
    assert_eq!((across(&screen), slots(&screen)), (vec![0, 10, 30, 40, 50, 60, 70, 80, 90], 1));
}

#[test]
fn every_rom_has_every_stand_in() {
    for (rom, _) in ROMS {
        for (name, scene) in SCENES {
            let (screen, _) = glass_on(rom, "40x2", |view| {
                scene(&mut view.area(0, 0, 32, 2));
                crate::gallery::take_all_slots(&mut view.at(32, 0));
            });
            assert!(!screen.rows().lines().any(|row| row[..32].contains(&'?')), "{name}\n{screen}");
        }
    }
}
