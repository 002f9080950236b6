//! The diff: which cells to write, and in what order.

use super::Step;
use super::glass::Glass;
use super::scan::{Phase, Scan};
use crate::frame::{Frame, PICTURE_CODES};

/// Plans a step towards the next cell that differs, or moves the scan on.
pub(super) fn update(scan: &mut Scan, glass: &mut Glass, frame: &Frame) {
    let end = frame.geometry().end_index(glass.controller());
    let Some((index, mut code, held)) = first_difference(frame, glass, scan.position(), end) else {
        return scan.enter(Phase::Cursor, 0);
    };
    if let Some(picture) = frame.picture(glass.controller(), code)
        && !glass.is_ready(code)
    {
        // The picture is not in its slot yet, so the cell waits for the next scan. If it still has to
        // wait then, two cells need each other's slots, or frames come faster than uploads. Showing
        // the stand-in frees this cell's old slot.
        code = if scan.is_repeat() { picture.stand_in() } else { held };
        scan.repeat();
    }
    let is_done = code == held || glass.write_cell(frame, index, code);
    scan.move_to(index + u8::from(is_done));
}

/// The first cell from `start` up to `end` that differs: its index, the wanted code and the held code.
fn first_difference(frame: &Frame, glass: &Glass, start: u8, end: u8) -> Option<(u8, u8, u8)> {
    let cells = usize::from(start)..usize::from(end);
    let pairs = frame.cells().get(cells.clone())?.iter().zip(glass.cells().get(cells)?);
    let (index, (&wanted, &held)) =
        (start..).zip(pairs).find(|(_, (wanted, held))| wanted != held)?;
    Some((index, wanted, held))
}

/// A shortcut for [`update`], for when the cell after the one just written is changed text too.
/// Nearly every step of a redraw is of this kind, and the shortcut is several times as fast.
pub(super) fn continue_run(scan: &mut Scan, glass: &mut Glass, frame: &Frame) -> Option<Step> {
    let index = scan.position();
    let code = frame.code(index).filter(|code| *code >= PICTURE_CODES)?;
    let step = glass.write_next(frame.geometry(), index, code)?;
    scan.move_to(index + 1);
    Some(step)
}
