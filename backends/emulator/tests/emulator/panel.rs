//! The picture.

use crate::{raw::Raw, showing};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use lcdtui::{LCD_8X1, LCD_8X2};
use lcdtui_emulator::{Bus, Colors, Emulator, Module, Panel, Signal};

/// Decodes the panel's PNG into rows of colours.
fn pixels(panel: Panel<'_>) -> Vec<Vec<[u8; 3]>> {
    let mut file = Vec::new();
    panel.write_png(&mut file).unwrap();
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut bytes).unwrap();
    assert_eq!(Size::new(info.width, info.height), panel.size());
    bytes.chunks(info.line_size).map(|row| row.as_chunks().0.to_vec()).collect()
}

#[test]
fn each_dot_and_the_cursor_are_in_place() {
    let raw = Raw::new(LCD_8X1, true);
    raw.write(b"F");
    raw.commands(&[0x0E]);
    let [bezel, glass, dark, lit] = b"B .#".map(|code| Rgb888::new(code, 0, 0));
    let screen = raw.emulator.screen();
    let panel = screen.panel().with_colors(Colors::new(bezel, glass, dark, lit)).with_dot_pitch(1);
    let text =
        |row: &Vec<[u8; 3]>| row[..17].iter().map(|it| char::from(it[0])).collect::<String>();
    let rows: Vec<_> = pixels(panel)[4..14].iter().map(text).collect();
    let expected = [
        "BB               ",
        "BB   ##### ..... ",
        "BB   #.... ..... ",
        "BB   #.... ..... ",
        "BB   ####. ..... ",
        "BB   #.... ..... ",
        "BB   #.... ..... ",
        "BB   #.... ..... ",
        "BB   ..... ##### ",
        "BB               ",
    ];
    assert_eq!(rows, expected);
}

#[test]
fn dots_have_the_modules_proportions() {
    // At this pitch a pixel is a hundredth of a millimetre, and the margin is five pitches.
    let screen = Emulator::new(LCD_8X2).with_module(Module::AMC1602B).screen();
    let size = screen.panel().with_dot_pitch(97).size();
    assert_eq!(size, Size::new(46 * 97 + 92 + 970, 16 * 116 + 110 + 970));
}

#[test]
fn a_dark_backlight_dims_the_glass() {
    let emulator = Emulator::new(LCD_8X1);
    showing(&emulator, Bus::Gpio4, "Hi");
    let green = || pixels(emulator.screen().panel())[15][15][1];
    let backlit = green();
    emulator.set_pins(&[(Signal::Backlight, false)]);
    assert!(green() < backlit);
}
