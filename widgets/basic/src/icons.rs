//! Model-drawn icons of one cell. The arrows take no slot where the ROM has them.
//!
//! ```
//! use lcdtui_widgets::icons;
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X1, &lcdtui::Charset::A00);
//! let mut frame = lcd.frame();
//! frame.draw((icons::BELL, " 6:30", icons::RIGHT, icons::battery(3)));
//! assert_eq!(frame.rows(), ["! 6:30→3"]);
//! ```

use lcdtui::{Glyph, Priority};

/// A flame.
#[rustfmt::skip]
pub const FLAME: Glyph = Glyph::new([
    b"...#.",
    b"..#..",
    b".##..",
    b".##.#",
    b"#####",
    b"##.##",
    b"#...#",
    b".###.",
]).stand_in('*');

/// A drop of water.
#[rustfmt::skip]
pub const DROP: Glyph = Glyph::new([
    b"..#..",
    b"..#..",
    b".###.",
    b".###.",
    b"#####",
    b"#####",
    b".###.",
    b".....",
]).stand_in('o');

/// A fan.
#[rustfmt::skip]
pub const FAN: Glyph = Glyph::new([
    b".....",
    b"##..#",
    b".#.##",
    b"..#..",
    b"##.#.",
    b"#..##",
    b".....",
    b".....",
]).stand_in('x');

/// A closed padlock.
#[rustfmt::skip]
pub const LOCK: Glyph = Glyph::new([
    b".###.",
    b"#...#",
    b"#...#",
    b"#####",
    b"##.##",
    b"##.##",
    b"#####",
    b".....",
]).stand_in('#');

/// An open padlock.
#[rustfmt::skip]
pub const UNLOCKED: Glyph = Glyph::new([
    b".###.",
    b"#....",
    b"#....",
    b"#####",
    b"##.##",
    b"##.##",
    b"#####",
    b".....",
]).stand_in('-');

/// A bell.
#[rustfmt::skip]
pub const BELL: Glyph = Glyph::new([
    b"..#..",
    b".###.",
    b".###.",
    b".###.",
    b"#####",
    b".....",
    b"..#..",
    b".....",
]).stand_in('!');

/// A check mark.
#[rustfmt::skip]
pub const CHECK: Glyph = Glyph::new([
    b".....",
    b"....#",
    b"...##",
    b"#.##.",
    b"###..",
    b".#...",
    b".....",
    b".....",
]).stand_in('*').depicts('✓');

/// A clock face.
#[rustfmt::skip]
pub const CLOCK: Glyph = Glyph::new([
    b".....",
    b".###.",
    b"#.#.#",
    b"#.###",
    b"#...#",
    b".###.",
    b".....",
    b".....",
]).stand_in('@');

/// A thermometer.
#[rustfmt::skip]
pub const THERMOMETER: Glyph = Glyph::new([
    b"..#..",
    b".#.#.",
    b".#.#.",
    b".#.#.",
    b".###.",
    b"#####",
    b"#####",
    b".###.",
]).stand_in('T');

/// The sun.
#[rustfmt::skip]
pub const SUN: Glyph = Glyph::new([
    b".....",
    b"#.#.#",
    b".###.",
    b"##.##",
    b".###.",
    b"#.#.#",
    b".....",
    b".....",
]).stand_in('*');

/// A crescent moon.
#[rustfmt::skip]
pub const MOON: Glyph = Glyph::new([
    b"..##.",
    b".##..",
    b"##...",
    b"##...",
    b"##...",
    b".##.#",
    b"..##.",
    b".....",
]).stand_in('(');

/// An arrow up.
#[rustfmt::skip]
pub const UP: Glyph = Glyph::new([
    b"..#..",
    b".###.",
    b"#.#.#",
    b"..#..",
    b"..#..",
    b"..#..",
    b"..#..",
    b".....",
]).stand_in('^').depicts('↑');

/// An arrow down.
#[rustfmt::skip]
pub const DOWN: Glyph = Glyph::new([
    b"..#..",
    b"..#..",
    b"..#..",
    b"..#..",
    b"#.#.#",
    b".###.",
    b"..#..",
    b".....",
]).stand_in('v').depicts('↓');

/// An arrow left.
#[rustfmt::skip]
pub const LEFT: Glyph = Glyph::new([
    b".....",
    b"..#..",
    b".#...",
    b"#####",
    b".#...",
    b"..#..",
    b".....",
    b".....",
]).stand_in('<').depicts('←');

/// An arrow right.
#[rustfmt::skip]
pub const RIGHT: Glyph = Glyph::new([
    b".....",
    b"..#..",
    b"...#.",
    b"#####",
    b"...#.",
    b"..#..",
    b".....",
    b".....",
]).stand_in('>').depicts('→');

/// The mark of text that was cut. It is the first to give up its slot.
#[rustfmt::skip]
pub const ELLIPSIS: Glyph = Glyph::new([
    b".....",
    b".....",
    b".....",
    b".....",
    b".....",
    b".....",
    b"#.#.#",
    b".....",
]).stand_in('.').depicts('…').priority(Priority::Low);

/// A battery, from empty at level 0 to full at 5 or more. Its stand-in is the level as a digit.
pub const fn battery(level: u8) -> Glyph {
    const WALL: u8 = 0b1111_1110;
    let level = if level < 5 { level } else { 5 };
    let charge = 0b1000_0011 | !(0x7F >> level);
    Glyph::from_columns([WALL, charge, charge, charge, WALL]).stand_in((b'0' + level) as char)
}

/// Signal strength, from no bars at level 0 to all at 5 or more. Its stand-in is the level as a
/// digit.
pub const fn signal(level: u8) -> Glyph {
    const fn bar(shows: bool, dots: u8) -> u8 {
        if shows { dots } else { 0x40 }
    }
    let level = if level < 5 { level } else { 5 };
    Glyph::from_columns([
        bar(level > 0, 0x60),
        bar(level > 1, 0x70),
        bar(level > 2, 0x78),
        bar(level > 3, 0x7C),
        bar(level > 4, 0x7E),
    ])
    .stand_in((b'0' + level) as char)
}
