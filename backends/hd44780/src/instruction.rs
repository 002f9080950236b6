//! The instruction set.

use lcdtui::Address;

/// The level of the RS line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: instructions and status.
    Instruction,
    /// RS high: DDRAM and CGRAM.
    Data,
}

/// The nine instructions that write. The other two are
/// [`read_status`](crate::Hd44780::read_status) and [`read_data`](crate::Hd44780::read_data).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces, goes [home](Self::Home), and makes the counter increment.
    Clear,
    /// Moves the counter to DDRAM address 0, and undoes any display shift.
    Home,
    /// Sets what follows each read or write of data.
    EntryMode {
        /// Where the counter moves. Right is increment.
        direction: Direction,
        /// Whether a write to DDRAM also shifts the display.
        shift: bool,
    },
    /// Switches the characters and the cursors.
    DisplayControl {
        /// Whether the characters show.
        display: bool,
        /// Whether the underline shows.
        cursor: bool,
        /// Whether the cursor's cell blinks.
        blink: bool,
    },
    /// Moves the cursor or the display by one cell.
    Shift {
        /// Whether the whole display moves, or only the cursor.
        display: bool,
        /// Which way.
        direction: Direction,
    },
    /// Sets the bus width, the lines and the font.
    FunctionSet {
        /// Whether the bus has eight data lines. This must match the wire.
        eight_bit: bool,
        /// Whether DDRAM is two lines of 40 cells, or one of 80.
        two_lines: bool,
        /// Whether characters have 5x10 dots, which needs one line.
        tall_font: bool,
    },
    /// Moves the counter into CGRAM. Only six bits count.
    SetCgramAddress(u8),
    /// Moves the counter into DDRAM. Only seven bits count.
    SetDdramAddress(u8),
    /// Writes a byte at the counter.
    WriteData(u8),
    /// Any byte for the instruction register, such as the contrast command of a compatible chip.
    Raw(u8),
}

/// Which way the cursor or the display moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Instruction {
    /// The register that the instruction goes to, and its byte.
    #[must_use]
    #[inline(always)] // A known instruction becomes a constant, which saves 200 B on AVR.
    pub const fn encode(self) -> (Register, u8) {
        const fn flag(set: bool, bit: u8) -> u8 {
            if set { bit } else { 0 }
        }
        let byte = match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode { direction, shift } => {
                0x04 | flag(matches!(direction, Direction::Right), 0x02) | flag(shift, 0x01)
            }
            Self::DisplayControl { display, cursor, blink } => {
                0x08 | flag(display, 0x04) | flag(cursor, 0x02) | flag(blink, 0x01)
            }
            Self::Shift { display, direction } => {
                0x10 | flag(display, 0x08) | flag(matches!(direction, Direction::Right), 0x04)
            }
            Self::FunctionSet { eight_bit, two_lines, tall_font } => {
                0x20 | flag(eight_bit, 0x10) | flag(two_lines, 0x08) | flag(tall_font, 0x04)
            }
            Self::SetCgramAddress(address) => 0x40 | address & 0x3F,
            Self::SetDdramAddress(address) => 0x80 | address,
            Self::WriteData(byte) => return (Register::Data, byte),
            Self::Raw(byte) => byte,
        };
        (Register::Instruction, byte)
    }

    pub(crate) const fn seek(address: Address) -> Self {
        match address {
            Address::Ddram(address) => Self::SetDdramAddress(address),
            Address::Cgram(address) => Self::SetCgramAddress(address),
        }
    }
}

/// Whether a command is one of the two that take milliseconds.
pub(crate) const fn is_clear_or_home(command: u8) -> bool {
    matches!(command, 0x01..=0x03)
}

/// The busy flag and the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status {
    /// Whether an instruction is still running.
    pub busy: bool,
    /// The address counter, in whichever memory was addressed last.
    pub address: u8,
}

impl Status {
    pub(crate) const fn decode(byte: u8) -> Self {
        Self { busy: byte & 0x80 != 0, address: byte & 0x7F }
    }
}
