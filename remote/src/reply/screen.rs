//! The lines of `screen`: the rows, the cursor, the light, and each cell that has a custom glyph.

use super::window::Window;
use lcdtui::{Cursor, View, text};

/// The lines between the rows and the glyphs.
const STATUS_LINES: u8 = 2;

/// How many lines there are, counting one for every cell.
pub(super) fn line_count(frame: &View<'_>) -> u16 {
    (u16::from(frame.width()) + 1) * u16::from(frame.height()) + u16::from(STATUS_LINES)
}

/// Writes the line with a number, or nothing for a cell with no glyph.
pub(super) fn write_line(out: &mut Window<'_>, frame: &View<'_>, line: u16) {
    let [line, ..] = line.to_le_bytes();
    match line.checked_sub(frame.height()) {
        None => write_row(out, frame, line),
        Some(0) => write_cursor(out, frame),
        Some(1) => write_light(out, frame),
        Some(later) => {
            let (cell, width) = (later - STATUS_LINES, frame.width().max(1));
            write_glyph(out, frame, cell % width, cell / width);
        }
    }
}

fn write_row(out: &mut Window<'_>, frame: &View<'_>, row: u8) {
    out.byte(b'|');
    for col in 0..frame.width() {
        out.character(frame.rows().char(col, row).filter(|&it| it >= ' ').unwrap_or('?'));
    }
    out.byte(b'|');
}

fn write_cell(out: &mut Window<'_>, col: u8, row: u8) {
    out.number(col.into());
    out.byte(b' ');
    out.number(row.into());
}

fn write_cursor(out: &mut Window<'_>, frame: &View<'_>) {
    let Some((col, row, cursor)) = frame.cursor() else { return out.fixed(text!("cursor off")) };
    out.fixed(if cursor == Cursor::Blink {
        text!("cursor blink ")
    } else {
        text!("cursor underline ")
    });
    write_cell(out, col, row);
}

fn write_light(out: &mut Window<'_>, frame: &View<'_>) {
    out.fixed(if frame.is_backlight_on() { text!("light on") } else { text!("light off") });
    if !frame.is_visible() {
        out.fixed(text!(" blank"));
    }
}

fn write_glyph(out: &mut Window<'_>, frame: &View<'_>, col: u8, row: u8) {
    let Some(glyph) = frame.rows().glyph(col, row) else { return };
    out.fixed(text!("glyph "));
    write_cell(out, col, row);
    out.byte(b' ');
    out.hex(&glyph.rows());
}
