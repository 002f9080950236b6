//! Where a module's cells are in DDRAM.

use super::GeometryError;
use core::{fmt, str::FromStr};

/// Marks an address on the second controller. DDRAM addresses have seven bits.
const SECOND: u8 = 0x80;
/// The last address of the first line in two-line mode, and the first of the second.
const LINE_END: u8 = 0x27;
const LINE_TWO: u8 = 0x40;

/// A module's columns and rows, and the DDRAM address of each cell.
///
/// Firmware usually uses a [`Size`](crate::Size), such as [`LCD_20X4`](crate::LCD_20X4). A
/// geometry is for unusual modules, and for sizes that are chosen at run time.
///
/// ```
/// let geometry: lcdtui::Geometry = "20x4".parse()?;
/// assert_eq!(geometry.address(0, 2), Some((0, 0x14)));
/// # Ok::<(), lcdtui::GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Geometry {
    cols: u8,
    rows: u8,
    /// The length of a run of consecutive addresses: half of a split row, a row, or two rows.
    run_length: u8,
    /// The cells of each controller.
    cells_each: u8,
    /// Whether the address counter steps from `LINE_END` to `LINE_TWO`.
    jumps_to_line_two: bool,
    /// The index of each row's first cell. Cells are stored in DDRAM order.
    row_indexes: [u8; 4],
    /// The address of each run, ascending.
    run_addresses: [u8; 4],
}

impl Geometry {
    /// A module with the usual row offsets. More than 80 cells means two controllers.
    ///
    /// # Errors
    /// [`GeometryError::Impossible`] when no module can have this size.
    pub const fn new(cols: u8, rows: u8) -> Result<Self, GeometryError> {
        match (cols, rows) {
            (1..=80, 1) | (1..=40, 2 | 4) | (1..=20, 3) => Ok(Self::usual(cols, rows)),
            _ => Err(GeometryError::Impossible),
        }
    }

    pub(crate) const fn usual(cols: u8, rows: u8) -> Self {
        let offsets = if rows == 4 && cols > 20 {
            [0, LINE_TWO, SECOND, SECOND | LINE_TWO]
        } else {
            [0, LINE_TWO, cols, LINE_TWO + cols]
        };
        Self::laid_out(cols, rows, offsets)
    }

    /// One row, whose halves are wired as two lines.
    pub(crate) const fn split(cols: u8) -> Self {
        Self { cols, rows: 1, row_indexes: [0; 4], ..Self::usual(cols / 2, 2) }
    }

    #[expect(clippy::indexing_slicing, reason = "there are at most four rows")]
    pub(super) const fn laid_out(cols: u8, rows: u8, offsets: [u8; 4]) -> Self {
        let mut row_indexes = [0; 4];
        let mut run_addresses = [0; 4];
        let mut cells_each = 0;
        let mut jumps_to_line_two = rows > 1;
        let mut row = 0;
        while row < rows as usize && row < 4 {
            let offset = offsets[row];
            // How many rows come before this one in DDRAM.
            let mut rank = 0;
            let mut other = 0;
            while other < rows as usize && other < 4 {
                rank += (offsets[other] < offset) as u8;
                other += 1;
            }
            row_indexes[row] = rank * cols;
            run_addresses[rank as usize % 4] = offset;
            cells_each += if offset < SECOND { cols } else { 0 };
            jumps_to_line_two &= offset >= LINE_TWO || offset + cols <= LINE_END + 1;
            row += 1;
        }
        // On a 20x4, row 2 continues row 0 and row 3 continues row 1. That makes two long runs.
        let run_length = match run_addresses {
            [a, b, c, d @ ..SECOND] if rows == 4 && b == a + cols && d == c + cols => {
                run_addresses = [a, c, 0, 0];
                2 * cols
            }
            _ => cols,
        };
        Self { cols, rows, run_length, cells_each, jumps_to_line_two, row_indexes, run_addresses }
    }

    /// Starts each row at another DDRAM address, for modules that differ from the usual.
    ///
    /// # Errors
    /// [`GeometryError::Offsets`] unless there is one offset a row, and the rows neither overlap nor
    /// run past address 7F.
    #[expect(clippy::indexing_slicing, reason = "the lengths are checked first")]
    pub const fn with_row_offsets(self, offsets: &[u8]) -> Result<Self, GeometryError> {
        if offsets.len() != self.rows as usize || offsets.len() > 4 {
            return Err(GeometryError::Offsets);
        }
        let mut placed = [0; 4];
        let mut row = 0;
        while row < offsets.len() {
            if offsets[row] > SECOND - self.cols {
                return Err(GeometryError::Offsets);
            }
            let second = self.controllers() > 1 && row >= 2;
            placed[row] = offsets[row] | if second { SECOND } else { 0 };
            let mut other = 0;
            while other < row {
                if placed[other].abs_diff(placed[row]) < self.cols {
                    return Err(GeometryError::Offsets);
                }
                other += 1;
            }
            row += 1;
        }
        Ok(Self::laid_out(self.cols, self.rows, placed))
    }

    /// The width in cells.
    #[must_use]
    pub const fn cols(&self) -> u8 {
        self.cols
    }

    /// The height in cells.
    #[must_use]
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// How many controllers share the glass: one or two.
    #[must_use]
    pub const fn controllers(&self) -> u8 {
        if self.run_addresses[3] >= SECOND { 2 } else { 1 }
    }

    /// Whether the controller must run in two-line mode.
    #[must_use]
    pub const fn is_two_line(&self) -> bool {
        self.run_addresses[0] >= LINE_TWO || self.run_addresses[1] != 0
    }

    /// The controller and the DDRAM address of a cell, if the module has it.
    #[must_use]
    pub fn address(&self, col: u8, row: u8) -> Option<(u8, u8)> {
        (col < self.cols && row < self.rows).then(|| {
            let index = self.index(col, row);
            (self.controller_of(index), self.locate(index).0)
        })
    }

    pub(crate) const fn cells(&self) -> u8 {
        self.cols * self.rows
    }

    /// The cells of each controller.
    pub(crate) fn cells_each(&self) -> u8 {
        self.cells_each
    }

    /// The index of a controller's first cell.
    pub(crate) fn first_index(&self, controller: u8) -> u8 {
        if controller == 0 { 0 } else { self.cells_each }
    }

    /// The index after a controller's last cell.
    pub(crate) fn end_index(&self, controller: u8) -> u8 {
        self.first_index(controller) + self.cells_each
    }

    pub(crate) fn index(&self, col: u8, row: u8) -> u8 {
        self.row_indexes.get(usize::from(row)).map_or(0, |first| first + col)
    }

    pub(crate) fn controller_of(&self, index: u8) -> u8 {
        u8::from(index >= self.cells_each)
    }

    /// The address of a cell, and how many cells follow it in its run.
    #[inline(never)] // Saves 60 B on AVR.
    pub(crate) fn locate(&self, mut index: u8) -> (u8, u8) {
        for start in self.run_addresses.as_slice() {
            if index < self.run_length {
                return ((start + index) & !SECOND, self.run_length - 1 - index);
            }
            index -= self.run_length;
        }
        (0, 0)
    }

    /// Where the address counter goes after a write, unless it wraps around the end of DDRAM.
    pub(crate) fn address_after(&self, address: u8, joins_lines: bool) -> Option<u8> {
        match address {
            LINE_END if self.jumps_to_line_two && joins_lines => Some(LINE_TWO),
            0x4F if !self.is_two_line() => None,
            0x67 if self.jumps_to_line_two => None,
            0x7F => None,
            _ => Some(address + 1),
        }
    }
}

impl FromStr for Geometry {
    type Err = GeometryError;

    /// Reads `COLSxROWS`, or `16x1-split` for the 16x1 that is wired as 8x2.
    fn from_str(text: &str) -> Result<Self, GeometryError> {
        let (size, split) = text.strip_suffix("-split").map_or((text, false), |size| (size, true));
        let (cols, rows) = size.split_once(['x', 'X']).ok_or(GeometryError::Syntax)?;
        let count = |digits: &str| match digits.parse::<u8>() {
            Ok(count) => Ok(count),
            Err(error) if *error.kind() == core::num::IntErrorKind::PosOverflow => {
                Err(GeometryError::Impossible)
            }
            Err(_) => Err(GeometryError::Syntax),
        };
        let geometry = Self::new(count(cols)?, count(rows)?)?;
        match (split, geometry.rows, geometry.cols % 2) {
            (false, ..) => Ok(geometry),
            (true, 1, 0) => Ok(Self::split(geometry.cols)),
            _ => Err(GeometryError::Split),
        }
    }
}

impl fmt::Display for Geometry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let split = if self.run_length < self.cols { "-split" } else { "" };
        write!(f, "{}x{}{split}", self.cols, self.rows)
    }
}
