//! Numbers the bytes of a controller's memory, for repair and for sampling: first the rows of CGRAM,
//! and then the cells.

use super::SlotCache;
use super::glass::Glass;
use super::registers::{CGRAM_ROWS, Counter, bit};
use crate::frame::Frame;

/// A byte of the selected controller.
#[derive(Clone, Copy)]
pub(super) enum Location {
    CgramRow(u8),
    Cell(u8),
}

impl Location {
    /// The location with this number, unless it is past the controller's last.
    pub(super) fn at(number: u8, glass: &Glass, frame: &Frame) -> Option<Self> {
        let Some(cell) = number.checked_sub(CGRAM_ROWS) else {
            return Some(Self::CgramRow(number));
        };
        let geometry = frame.geometry();
        (cell < geometry.cells_each())
            .then(|| Self::Cell(geometry.first_index(glass.controller()) + cell))
    }

    pub(super) fn counter(self, frame: &Frame) -> Counter {
        match self {
            Self::CgramRow(row) => Counter::cgram(row),
            Self::Cell(index) => Counter::ddram(frame.geometry().locate(index).0),
        }
    }

    /// The byte, if it is known.
    pub(super) fn held(self, glass: &Glass, cache: &SlotCache) -> Option<u8> {
        match self {
            Self::CgramRow(row) => Some(cache.dots(row / 8)?.row(bit(row))),
            Self::Cell(index) => glass.code(index),
        }
    }

    /// Plans a step towards writing the byte, and says whether that was the write itself.
    pub(super) fn write(self, glass: &mut Glass, frame: &Frame, value: u8) -> bool {
        match self {
            Self::CgramRow(row) => glass.write_row(frame, row, value),
            Self::Cell(index) => glass.write_cell(frame, index, value),
        }
    }
}
