//! The screen as a value and as text. Users store that text, so these snapshots must not change.

use crate::{display, raw::Raw, showing};
use lcdtui::{Charset, Cursor, Font, Glyph, LCD_8X1, LCD_8X2, LCD_16X1, LCD_16X2, Rom, fonts};
use lcdtui_emulator::{Bus, Emulator};

const HEART: [u8; 8] = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];
const CUP: [u8; 8] = [0x00, 0x00, 0x1E, 0x13, 0x13, 0x1E, 0x00, 0x1F];
const FONTS: &[Font] = &[Font::new(&[Glyph::from_rows(HEART).depicts('ђ')])];

#[test]
fn text_has_a_border_notes_and_a_legend() {
    let emulator = Emulator::new(LCD_8X2);
    let mut lcd = display(&emulator, Bus::Gpio4, &Charset::A00);
    let [heart, cup, bar] = [HEART, CUP, [0x18; 8]].map(Glyph::from_rows);
    let mut frame = lcd.frame();
    frame.draw((cup, "21°C", heart, cup)).draw(("\n█", bar, "パ"));
    frame.set_cursor(2, 1, Cursor::Blink);
    frame.set_backlight(false);
    lcd.flush().unwrap();
    insta::assert_snapshot!(emulator.screen(), @r"
    ┌────────┐
    │①21°C②① │
    │█▍ﾊﾟ    │
    └────────┘
    cursor: blink at column 2, row 1
    backlight: off
    ①     ②     ▍
    ..... ..... ##...
    ..... .#.#. ##...
    ####. ##### ##...
    #..## ##### ##...
    #..## .###. ##...
    ####. ..#.. ##...
    ..... ..... ##...
    ##### ..... ##...
    ");
    insta::assert_snapshot!(Emulator::new(LCD_8X1).screen(), @r"
    ┌────────┐
    │        │
    └────────┘
    display: off
    ");
}

#[test]
fn neither_text_nor_equality_depends_on_slots() {
    let screen = |heart: u8, cup: u8, codes: &[u8]| {
        let raw = Raw::new(LCD_8X1, true);
        for (slot, rows) in [(heart, HEART), (cup, CUP), (7, CUP)] {
            raw.commands(&[0x40 | slot << 3]);
            raw.write(&rows);
        }
        raw.commands(&[0x80]);
        raw.write(codes);
        raw.emulator.screen()
    };
    let (one, other) = (screen(0, 1, &[0, 1, 1]), screen(5, 2, &[5, 2, 7]));
    assert_eq!((one.to_string(), &one), (other.to_string(), &other));
    assert_ne!(one, screen(0, 1, &[1, 0, 0]));
}

#[test]
fn equality_sees_the_cursor_and_the_backlight() {
    let emulator = Emulator::new(LCD_8X1);
    let mut lcd = showing(&emulator, Bus::Gpio4, "");
    let plain = emulator.screen();
    lcd.frame().set_cursor(0, 0, Cursor::Underline);
    lcd.flush().unwrap();
    assert_ne!(emulator.screen(), plain);
    lcd.frame().set_backlight(false);
    lcd.flush().unwrap();
    assert_ne!(emulator.screen(), plain);
}

#[test]
fn only_named_fonts_give_characters_even_a_row_lower() {
    static A00: Charset = Charset::A00.with_fonts(FONTS);
    static A02: Charset = Charset::A02.with_fonts(FONTS);
    for (rom, charset, top) in [(Rom::A00, &A00, 1), (Rom::A02, &A02, 2)] {
        for (fonts, row) in [(FONTS, "ђ       "), (&[], "①       ")] {
            let emulator = Emulator::new(LCD_8X1).with_rom(rom).with_fonts(fonts);
            let mut lcd = display(&emulator, Bus::Gpio8, charset);
            lcd.frame().draw('ђ');
            lcd.flush().unwrap();
            assert_eq!(emulator.screen().rows(), [row]);
            assert_eq!(emulator.screen().cell(0, 0).unwrap().dots()[top], HEART[1]);
        }
    }
}

#[test]
fn blocks_need_no_font_to_print() {
    static CHARSET: Charset = Charset::A02.with_fonts(&[fonts::SYMBOLS]);
    let emulator = Emulator::new(LCD_8X1).with_rom(Rom::A02);
    let mut lcd = display(&emulator, Bus::Gpio8, &CHARSET);
    for row in ["▏▍▋▊█   ", "▁▂▃▄▅▆▇█"] {
        lcd.frame().draw(row);
        lcd.flush().unwrap();
        assert_eq!(emulator.screen().rows(), [row]);
    }
}

#[test]
fn a_rom_code_without_a_character_gets_a_marker_and_the_legend_wraps() {
    let raw = Raw::new(LCD_16X1, true);
    let nameless = |&code: &u8| Rom::A00.chars(code).is_empty() && Rom::A00.rows(code) != [0; 10];
    raw.write(&[0, 1, 2, 3, 4, 5, 6, 7, (0x10..=0xFF).find(nameless).unwrap(), 0x10]);
    let text = raw.emulator.screen().to_string();
    let lines: Vec<_> = text.lines().collect();
    assert_eq!((lines[1], lines[12], lines.len()), ("│①②③④⑤⑥⑦⑧⑨       │", "⑨", 21));
}

#[test]
fn rows_equal_only_the_same_text_or_its_look_alikes() {
    let emulator = Emulator::new(LCD_16X2).with_rom(Rom::CYRILLIC);
    let mut lcd = display(&emulator, Bus::Gpio8, &Charset::CYRILLIC);
    lcd.frame().draw("Привет");
    lcd.flush().unwrap();
    let (rows, blank) = (emulator.screen().rows(), "                ");
    assert_eq!(rows, ["Привет          ", blank]);
    assert_ne!(rows, ["Привет!         ", blank]);
    assert_ne!(rows, ["Привет", ""]);
    assert_ne!(rows, ["Привет          "]);
}

#[test]
fn a_code_with_two_readings_prints_as_the_one_that_fits() {
    for text in ["Größe 2β", "β Maß 5°", "ﾊﾟﾝ     "] {
        let emulator = Emulator::new(LCD_8X1);
        showing(&emulator, Bus::Gpio8, text);
        assert_eq!(emulator.screen().rows().to_string(), text);
    }
}
