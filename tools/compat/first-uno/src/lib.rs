//! As much of the Arduino Uno as a display needs, behind the `embedded-hal` traits.
//!
//! Nothing here uses an interrupt. The same traits from `arduino-hal` work as well.

#![no_std]
#![feature(asm_experimental_arch)]

mod clock;
mod delay;
mod keypad;
mod pin;
mod twi;

pub use clock::Clock;
pub use delay::Delay;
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
    /// The pins that the keypad shield's display uses.
    pub pins: Pins,
}

impl Board {
    /// Takes the peripherals.
    ///
    /// # Safety
    /// Call it once.
    #[must_use]
    pub unsafe fn steal() -> Self {
        // SAFETY: the caller takes them only once.
        let chip = unsafe { avr_device::atmega328p::Peripherals::steal() };
        Self { timer: chip.TC1, adc: chip.ADC, twi: chip.TWI, pins: Pins::NEW }
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
