//! Draws rows of text, and warns of what cannot be shown as it was written.

use crate::terminal::{Terminal, Warning};
use lcdtui::{Geometry, Report};
use lcdtui_cli::{AnyDisplay, Frame};
use std::io;

/// Gives the first line that is wider than the display.
pub fn draw(display: &mut AnyDisplay, frame: &Frame) -> Option<u64> {
    let mut view = display.frame();
    let mut too_long = None;
    for (row, text) in (0..).zip(&frame.rows) {
        if view.measure(text.as_str()) > view.width().into() {
            too_long.get_or_insert(frame.first_line + u64::from(row));
        }
        view.row(row).draw(text.as_str());
    }
    too_long
}

pub fn warn_of_encoding(terminal: &mut Terminal, place: &str) -> io::Result<()> {
    let message = format_args!("{place} has bytes that are not Unicode text, which show as ?");
    terminal.warn(Warning::Encoding, message)
}

/// `too_long` is what [`draw`] gave, and `report` is the flush's.
pub fn warn_of_losses(
    terminal: &mut Terminal,
    frame: &Frame,
    too_long: Option<u64>,
    report: Report,
    size: Geometry,
) -> io::Result<()> {
    let first = frame.first_line;
    if let Some(line) = too_long.or(frame.extra_line) {
        let message = format_args!("line {line} does not fit the {size} display, and is clipped");
        terminal.warn(Warning::Clipped, message)?;
    }
    if let Some(line) = frame.control_line {
        let message = format_args!("line {line} has a control character, which shows as ?");
        terminal.warn(Warning::Control, message)?;
    }
    if let Some(missing) = report.missing() {
        let point = u32::from(missing);
        let message = format_args!(
            "the frame at line {first} has a character that is in neither the ROM nor a font \
                 (U+{point:04X}), which shows as ?"
        );
        terminal.warn(Warning::Missing, message)?;
    }
    if report.stand_ins() > 0 {
        let message = format_args!(
            "the frame at line {first} needs more than eight custom glyphs, or than the module \
                 has room for, so some show stand-ins"
        );
        terminal.warn(Warning::StandIns, message)?;
    }
    Ok(())
}
