//! Which pin of the expander goes where.

use crate::{Line, PinMapError};

/// How a backpack wires the expander to the module. The ready maps are from other drivers' tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    pub(crate) rs: u8,
    pub(crate) rw: u8,
    pub(crate) e: u8,
    pub(crate) e2: u8,
    pub(crate) data: [u8; 4],
    pub(crate) backlight: u8,
    /// The port with every line low and the backlight off.
    pub(crate) rest: u8,
}

impl PinMap {
    /// YwRobot, DFRobot, SainSmart and most unmarked backpacks. This is the default.
    pub const COMMON: Self = Self::low_control(Line::Rw, Line::Backlight);
    /// As [`COMMON`](Self::COMMON), with the second E of a 40x4 in place of R/W, which is grounded.
    pub const COMMON_40X4: Self = Self::low_control(Line::E2, Line::Backlight);
    /// LCM1602: as [`COMMON`](Self::COMMON), with the backlight active low.
    pub const LCM1602: Self = Self::low_control(Line::Rw, Line::BacklightLow);
    /// mjkdz and GY-I2CLCD.
    pub const MJKDZ: Self = Self::low_data(Line::E, Line::Rs);
    /// LCDXIO.
    pub const LCDXIO: Self = Self::low_data(Line::Rs, Line::E);

    /// A map from what P0 to P7 are wired to.
    ///
    /// ```
    /// use lcdtui_pcf8574::{Line::*, PinMap};
    ///
    /// assert_eq!(PinMap::new([Rs, Rw, E, Backlight, D4, D5, D6, D7]), Ok(PinMap::COMMON));
    /// ```
    ///
    /// # Errors
    /// When RS, E or a data line is missing, a line is on two pins, or there is a button or a colour.
    pub const fn new(pins: [Line; 8]) -> Result<Self, PinMapError> {
        let mut lines = pins.as_slice();
        while let [line, rest @ ..] = lines {
            if *line as u8 > Line::Unused as u8 {
                return Err(PinMapError::Unsupported(*line));
            }
            lines = rest;
        }
        match PinMapError::find(&pins) {
            Some(error) => Err(error),
            None => Ok(Self::of(pins)),
        }
    }

    const fn low_control(p1: Line, p3: Line) -> Self {
        Self::of([Line::Rs, p1, Line::E, p3, Line::D4, Line::D5, Line::D6, Line::D7])
    }

    const fn low_data(p4: Line, p6: Line) -> Self {
        Self::of([Line::D4, Line::D5, Line::D6, Line::D7, p4, Line::Rw, p6, Line::BacklightLow])
    }

    const fn of(pins: [Line; 8]) -> Self {
        use Line::{Backlight, BacklightLow, D4, D5, D6, D7, E, E2, Rs, Rw, Unused};
        Self {
            rs: mask(pins, Rs),
            rw: mask(pins, Rw),
            e: mask(pins, E),
            e2: mask(pins, E2),
            data: [mask(pins, D4), mask(pins, D5), mask(pins, D6), mask(pins, D7)],
            backlight: mask(pins, Backlight) | mask(pins, BacklightLow),
            rest: mask(pins, BacklightLow) | mask(pins, Unused),
        }
    }
}

#[expect(clippy::cast_possible_truncation, reason = "there are eight pins")]
const fn mask(pins: [Line; 8], line: Line) -> u8 {
    line.mask(&pins) as u8
}
