//! The diff: which cells to write, and in what order.

use super::Step;
use super::glass::Glass;
use super::scan::{Phase, Scan};
use crate::frame::{Frame, PICTURE_CODES};

/// Plans a step towards the next cell that differs, or moves the scan on.
pub(super) fn update(scan: &mut Scan, glass: &mut Glass, frame: &Frame) {
    let (mut index, end) = (scan.position(), frame.geometry().end_index(glass.controller()));
    let (mut code, held) = loop {
        match (frame.code(index), glass.cells().get(usize::from(index))) {
            (Some(wanted), Some(&held)) if index < end && wanted != held => break (wanted, held),
            _ if index < end => index += 1,
            _ => return scan.enter(Phase::Cursor, 0),
        }
    };
    if let Some(picture) = frame.picture(glass.controller(), code)
        && !glass.is_ready(code)
    {
        // One scan usually frees the slot. If not, cells are waiting for each other's slots, or
        // frames come faster than uploads, and the stand-in breaks the jam.
        code = if scan.is_repeat() { picture.stand_in() } else { held };
        scan.repeat();
    }
    let is_done = code == held || glass.write_cell(frame, index, code);
    scan.move_to(index + u8::from(is_done));
}

/// What [`update`] would plan straight after writing a cell, if the next one is changed text.
/// A redraw is nearly all such steps, and this is several times as fast.
#[inline]
pub(super) fn continue_run(scan: &mut Scan, glass: &mut Glass, frame: &Frame) -> Option<Step> {
    let index = scan.position();
    let code = frame.code(index).filter(|code| *code >= PICTURE_CODES)?;
    let step = glass.write_next(frame.geometry(), index, code)?;
    scan.move_to(index + 1);
    Some(step)
}
