//! Five buttons on a resistor ladder at A0, as on the keypad shield.

use avr_device::atmega328p::ADC;
use lcdtui_input::{Buttons, Event, Ladder};

/// The keypad.
pub struct Keypad {
    adc: ADC,
    buttons: Buttons,
}

impl Keypad {
    /// Selects the pin, and the 5 V supply as the reference.
    #[must_use]
    pub fn start(adc: ADC) -> Self {
        adc.admux().write(|w| w.refs().avcc().mux().adc0());
        Self { adc, buttons: Buttons::new() }
    }

    /// Looks at the buttons, which takes 104 µs.
    pub fn poll(&mut self, now_ms: u32) -> Option<Event> {
        self.adc.adcsra().write(|w| w.aden().set_bit().adsc().set_bit().adps().prescaler_128());
        while self.adc.adcsra().read().adsc().bit_is_set() {}
        self.buttons.update_key(Ladder::SHIELD.key(self.adc.adc().read().bits()), now_ms)
    }
}
