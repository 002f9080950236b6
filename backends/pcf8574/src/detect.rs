//! Finding out how a backpack is wired.
//!
//! With every pin high, the module is being read and pulls some data pins low. It lets go of them
//! when E falls, which shows where E is. The idea is from duinoWitchery's `hd44780` library.

use crate::{Error, Pcf8574, PinMap};

/// The module drives nothing until its power has settled.
const POWER_ON_US: u16 = 41_000;
/// Each try reads another nibble from the module. A nibble of all ones tells nothing, so it takes a few.
const TRIES: u8 = 12;
const EVERY_E: u8 = PinMap::COMMON.e | PinMap::MJKDZ.e | PinMap::LCDXIO.e;

/// What [`Pcf8574::detect_pin_map`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Detected {
    /// The map, which the wire now uses.
    pub map: PinMap,
    /// Whether the backlight's polarity is sure. A pin that reads high is taken to be active low,
    /// but so reads an active-high one behind a FET or with a pull-up, as on SYDZ boards.
    pub is_backlight_sure: bool,
}

impl Detected {
    /// The backlight's pin reads low where it goes straight to the base of an NPN transistor.
    fn new(mut map: PinMap, pins: u8) -> Self {
        let active_high = pins & map.backlight == 0;
        map.rest = if active_high { 0 } else { map.backlight };
        Self { map, is_backlight_sure: active_high }
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    ($I2c:path, $DelayNs:path, $detect:ident, $fits:ident, $exchange:ident, $sleep:ident
        $(, $async:ident, $await:ident)?) => {
        impl<I2c: $I2c, Delay: $DelayNs, const LIMIT: usize> Pcf8574<I2c, Delay, LIMIT> {
            /// Finds out whether the backpack is wired the common, the mjkdz or the LCDXIO way, and
            /// which way its backlight is, and then uses that map. It needs R/W to be wired.
            ///
            /// This writes to the address, and may garble the screen. Call it before the first
            /// flush, or call `repair` after it.
            ///
            /// # Errors
            /// [`Error::UnknownPinMap`] when it cannot tell, [`Error::NotPcf8574`] for an MCP23008
            /// or MCP23017, or [`Error::I2c`] when the bus fails. The map then stays as it was.
            pub $($async)? fn $detect(&mut self) -> Result<Detected, Error<I2c::Error>> {
                self.$sleep(POWER_ON_US)$(.$await)?;
                // To an MCP expander, this sets register 00 to FF, and the next read gives that back. A
                // PCF8574 reads back the 00 that it was last sent.
                self.$exchange([0x00, 0xFF])$(.$await)??;
                if self.$exchange([0x00])$(.$await)?? != 0x00 {
                    return Err(Error::NotPcf8574);
                }
                for _ in 0..TRIES {
                    let fits = match self.$fits(PinMap::COMMON)$(.$await)?? {
                        None => (
                            self.$fits(PinMap::MJKDZ)$(.$await)??,
                            self.$fits(PinMap::LCDXIO)$(.$await)??,
                        ),
                        common => (common, None),
                    };
                    match fits {
                        (Some(found), None) | (None, Some(found)) => {
                            self.set_pin_map(found.map);
                            return Ok(found);
                        }
                        // Both can fit, because each map's E is the other's RS. The real E has fallen,
                        // so the next try reads another nibble.
                        (Some(_), Some(_)) => {}
                        // Perhaps no E has fallen. Lower all three, to get another nibble.
                        (None, None) => _ = self.$exchange([!EVERY_E])$(.$await)??,
                    }
                }
                Err(Error::UnknownPinMap)
            }

            /// Whether the module holds some of this map's data pins low until its E falls.
            $($async)? fn $fits(&mut self, map: PinMap) -> Result<Option<Detected>, Error<I2c::Error>> {
                let data = map.data.into_iter().fold(0, |pins, pin| pins | pin);
                if self.$exchange([0xFF])$(.$await)?? & data == data {
                    return Ok(None);
                }
                let released = self.$exchange([!map.e])$(.$await)??;
                Ok((released & data == data).then(|| Detected::new(map, released)))
            }
        }
    };
}

#[rustfmt::skip]
io!(embedded_hal::i2c::I2c, embedded_hal::delay::DelayNs, detect_pin_map, fits, exchange, sleep);
#[rustfmt::skip]
io!(
    embedded_hal_async::i2c::I2c, embedded_hal_async::delay::DelayNs,
    detect_pin_map_async, fits_async, exchange_async, sleep_async, async, await
);
