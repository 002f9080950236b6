//! Which pin of the expander goes where.

use crate::Line::{self, Backlight, BacklightLow, Blue, BlueLow, Button, Green, GreenLow};
use crate::Line::{D4, D5, D6, D7, E, E2, Red, RedLow, Rs, Rw, Unused};
use crate::PinMapError;
use lcdtui_hd44780::Lighting;

/// A7 and B7, which on an MCP23017 must not be inputs.
const OUTPUT_ONLY: u16 = 0x8080;

/// How a board wires an expander of 8 or 16 pins to the module. The ready maps are from Adafruit's
/// drivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap<const PINS: usize> {
    /// The pin of each bit in a byte of the shared port.
    lines: [u16; 8],
    backlight: u16,
    colors: [u16; 3],
    /// The lights that are on while their pins are low.
    inverted: u16,
    buttons: u16,
    inputs: u16,
}

impl PinMap<8> {
    /// The MCP23008 on Adafruit's I2C/SPI backpack.
    pub const ADAFRUIT_I2C: Self = Self::of(&[Unused, Rs, E, D4, D5, D6, D7, Backlight]);
    /// The 74HC595 on the same backpack, from QA to QH. Its data lines run the other way.
    pub const ADAFRUIT_SPI: Self = Self::of(&[Unused, Rs, E, D7, D6, D5, D4, Backlight]);
}

impl PinMap<16> {
    /// The MCP23017 on Adafruit's RGB shield and Pi plate, and on their one-colour versions.
    #[rustfmt::skip]
    pub const RGB_SHIELD: Self = Self::of(&[
        Button, Button, Button, Button, Button, Unused, RedLow, GreenLow,
        BlueLow, D7, D6, D5, D4, E, Rw, Rs,
    ]);
}

impl<const PINS: usize> PinMap<PINS> {
    /// A map from what the pins are wired to: 0 to 7, or A0 to A7 and then B0 to B7.
    ///
    /// R/W is held low. An unused pin of an MCP expander stays an input, but for an MCP23017's A7
    /// and B7, which must be outputs and are low.
    ///
    /// ```
    /// use lcdtui_expanders::{Line::*, PinMap};
    ///
    /// let map = PinMap::new([Unused, Rs, E, D4, D5, D6, D7, Backlight]);
    /// assert_eq!(map, Ok(PinMap::ADAFRUIT_I2C));
    /// ```
    ///
    /// # Errors
    /// When RS, E or a data line is missing, a line is on two pins, or a button is on A7 or B7.
    pub const fn new(pins: [Line; PINS]) -> Result<Self, PinMapError> {
        const { assert!(PINS == 8 || PINS == 16, "an expander has 8 or 16 pins") };
        match PinMapError::find(&pins) {
            Some(error) => Err(error),
            None if PINS == 16 && Button.mask(&pins) & OUTPUT_ONLY != 0 => {
                Err(PinMapError::Unsupported(Button))
            }
            None => Ok(Self::of(&pins)),
        }
    }

    const fn of(pins: &[Line; PINS]) -> Self {
        let (rs, e2, e) = (Rs.mask(pins), E2.mask(pins), E.mask(pins));
        let [red, green, blue] = [RedLow.mask(pins), GreenLow.mask(pins), BlueLow.mask(pins)];
        let spare = Button.mask(pins) | Unused.mask(pins);
        Self {
            lines: [rs, e2, e, 0, D4.mask(pins), D5.mask(pins), D6.mask(pins), D7.mask(pins)],
            backlight: Backlight.mask(pins) | BacklightLow.mask(pins),
            colors: [red | Red.mask(pins), green | Green.mask(pins), blue | Blue.mask(pins)],
            inverted: BacklightLow.mask(pins) | red | green | blue,
            buttons: Button.mask(pins),
            inputs: if PINS == 16 { spare & !OUTPUT_ONLY } else { spare },
        }
    }

    /// The pins for a byte of the shared port, which has the layout of the PCF8574's `COMMON_40X4`.
    pub(crate) fn pins_for(&self, byte: u8) -> u16 {
        let bits = (0..8).zip(self.lines).filter(|(bit, _): &(u8, _)| byte >> bit & 1 != 0);
        bits.fold(0, |pins, (_, pin)| pins | pin)
    }

    /// The levels of the lights' pins. These can only be on or off, so a colour is on if it is more
    /// than half as bright as the brightest.
    pub(crate) fn lights(&self, lighting: Lighting) -> u16 {
        let levels = lighting.levels();
        let half = levels.into_iter().max().unwrap_or(0) / 2;
        let lit = levels.into_iter().zip(self.colors).filter(|(level, _)| *level > half);
        let plain = if lighting.on { self.backlight } else { 0 };
        lit.fold(plain, |pins, (_, pin)| pins | pin) ^ self.inverted
    }

    pub(crate) fn has_lights(&self) -> bool {
        self.backlight != 0 || self.colors != [0; 3]
    }

    pub(crate) const fn has_second_enable(&self) -> bool {
        self.lines[1] != 0
    }

    pub(crate) const fn buttons(&self) -> u16 {
        self.buttons
    }

    pub(crate) const fn inputs(&self) -> u16 {
        self.inputs
    }
}
