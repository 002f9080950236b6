//! A controller's address counter and its display control, in a byte each.

use super::{Address, Step};
use crate::frame::{Cursor, Frame};
use core::ops::BitAnd;

/// The CGRAM slots that a controller can have, and their rows of dots.
pub(super) const SLOTS: u8 = 8;
pub(super) const CGRAM_ROWS: u8 = SLOTS * 8;

/// The bit of a slot or of a row of dots, from the low three bits of its number.
#[inline(never)] // Saves 50 B on AVR.
pub(super) fn bit(number: u8) -> u8 {
    1 << (number % 8)
}

/// Where an address counter is: an address, with a high bit that says which memory it is in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Counter(u8);

impl Counter {
    pub(super) const UNKNOWN: Self = Self(0);
    const CGRAM: u8 = 0x40;
    const DDRAM: u8 = 0x80;

    pub(super) const fn cgram(row: u8) -> Self {
        Self(Self::CGRAM | row)
    }

    pub(super) const fn ddram(address: u8) -> Self {
        Self(Self::DDRAM | address)
    }

    /// The address, of a counter that is in DDRAM.
    pub(super) const fn offset(self) -> u8 {
        self.0 & !Self::DDRAM
    }

    pub(super) const fn address(self) -> Option<Address> {
        match self.0 {
            Self::DDRAM.. => Some(Address::Ddram(self.offset())),
            Self::CGRAM.. => Some(Address::Cgram(self.0 - Self::CGRAM)),
            _ => None,
        }
    }

    /// Where it goes after a write that is not the last of its run or of CGRAM.
    pub(super) const fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }
}

/// Whether the characters show, and the cursor, with a bit for each thing that can be on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Mode(u8);

impl Mode {
    pub(super) const OFF: Self = Self(0);
    /// Anything may be on.
    pub(super) const UNKNOWN: Self = Self(0xFF);
    pub(super) const NO_CURSOR: Self = Self(Self::VISIBLE);
    const VISIBLE: u8 = 4;

    /// The frame's mode on a controller. Only the one with the cursor's cell shows a cursor.
    pub(super) fn of(frame: &Frame, controller: u8) -> Self {
        let is_here = frame.geometry().controller_of(frame.cursor_index()) == controller;
        let cursor = if is_here { frame.cursor() } else { Cursor::Off };
        Self((u8::from(frame.is_visible()) * Self::VISIBLE) | cursor as u8)
    }

    pub(super) const fn has_cursor(self) -> bool {
        self.0 & !Self::VISIBLE != 0
    }

    pub(super) const fn step(self) -> Step {
        let cursor = match self.0 & !Self::VISIBLE {
            bits if bits == Cursor::Underline as u8 => Cursor::Underline,
            bits if bits == Cursor::Blink as u8 => Cursor::Blink,
            _ => Cursor::Off,
        };
        Step::Mode { visible: self.0 & Self::VISIBLE != 0, cursor }
    }
}

impl BitAnd for Mode {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}
