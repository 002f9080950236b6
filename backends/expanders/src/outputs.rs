//! Transfers as states of an expander's pins. No I/O.

use crate::PinMap;
use lcdtui_hd44780::{Action, Lighting, Transfer};
use lcdtui_pcf8574::__Port as Port;

/// The pins of an expander. The states are the PCF8574's, moved to where the map has each line.
pub(crate) struct Outputs<const PINS: usize> {
    pub(crate) map: PinMap<PINS>,
    pub(crate) port: Port,
    lighting: Lighting,
    /// The lights' pins in the last state.
    lights: Option<u16>,
}

impl<const PINS: usize> Outputs<PINS> {
    pub(crate) const fn new(map: PinMap<PINS>) -> Self {
        let port = Port::new(lcdtui_pcf8574::PinMap::COMMON_40X4);
        Self { map, port, lighting: Lighting::FULL, lights: None }
    }

    /// Says whether the lights need a new state.
    pub(crate) fn set_lighting(&mut self, lighting: Lighting) -> bool {
        self.lighting = lighting;
        self.lights.is_some_and(|lights| lights != self.map.lights(lighting))
    }

    /// The state between transfers, which has E low.
    pub(crate) fn rest(&self) -> u16 {
        self.map.pins_for(self.port.last()) | self.map.lights(self.lighting)
    }

    /// The states that carry a transfer, unless the map lacks its E.
    pub(crate) fn states(
        &mut self,
        transfer: &Transfer,
    ) -> Option<impl Iterator<Item = u16> + use<PINS>> {
        let reaches = transfer.enables & 0b10 == 0 || self.map.has_second_enable();
        let enable = self.port.enable(transfer.enables).filter(|_| reaches)?;
        let (map, lights) = (self.map, self.map.lights(self.lighting));
        let needed = match transfer.action {
            Action::Wait => false,
            Action::Backlight => self.lights.replace(lights) != Some(lights),
            Action::Release | Action::Pulse(_) | Action::Byte(_) => {
                self.lights = Some(lights);
                true
            }
        };
        let bytes = self.port.encode(transfer, enable).filter(move |_| needed);
        Some(bytes.map(move |byte| map.pins_for(byte) | lights))
    }
}
