//! As much of the Arduino Uno as a display needs, behind the `embedded-hal` traits.
//!
//! Nothing here uses an interrupt. The same traits from `arduino-hal` work as well.

#![no_std]
#![feature(asm_experimental_arch)]

mod clock;
mod delay;
mod eeprom;
mod keypad;
mod pin;
mod twi;

pub use avr_device::entry;
pub use clock::Clock;
pub use delay::Delay;
pub use eeprom::Eeprom;
pub use keypad::Keypad;
pub use pin::{Output, Pin, Pins};
pub use twi::Twi;

/// The peripherals. Each is off until it is started.
pub struct Board {
    /// For [`Clock::start`].
    pub timer: avr_device::atmega328p::TC1,
    /// For [`Keypad::start`].
    pub adc: avr_device::atmega328p::ADC,
    /// For [`Twi::start`].
    pub twi: avr_device::atmega328p::TWI,
    /// The UART on the USB socket.
    pub usart: avr_device::atmega328p::USART0,
    /// For the settings.
    pub eeprom: Eeprom,
    /// The pins, for use as outputs.
    pub pins: Pins,
}

impl Board {
    /// Takes the peripherals, the first time that it is called.
    #[must_use]
    pub fn take() -> Option<Self> {
        let chip = avr_device::atmega328p::Peripherals::take()?;
        let eeprom = Eeprom(chip.EEPROM);
        Some(Self {
            timer: chip.TC1,
            adc: chip.ADC,
            twi: chip.TWI,
            usart: chip.USART0,
            eeprom,
            pins: Pins::NEW,
        })
    }
}

/// Does nothing more.
pub fn halt() -> ! {
    loop {
        core::hint::spin_loop();
    }
}

#[panic_handler]
fn on_panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt()
}
