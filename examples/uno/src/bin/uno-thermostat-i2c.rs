//! The thermostat on a 16x2 with an I2C backpack.

#![no_std]
#![no_main]

use lcdtui::{Display, LCD_16X2};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use static_cell::ConstStaticCell;
use thermostat::{CHARSET, Settings, Thermostat};
use uno::{Board, Clock, Delay, Keypad, Twi};

/// A `static` starts out built, which takes less flash than building it on the stack.
static THERMOSTAT: ConstStaticCell<Thermostat> =
    ConstStaticCell::new(Thermostat::new(Settings::DEFAULT));

#[uno::entry]
fn main() -> ! {
    let Some(Board { timer, adc, twi, .. }) = Board::take() else { uno::halt() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    // The bytes of one write wait on the stack.
    let wire = Pcf8574::new(Twi::start(twi), Delay).with_write_limit::<16>();
    let mut lcd = Display::lean(Hd44780::new(wire), LCD_16X2, &CHARSET);
    let Some(thermostat) = THERMOSTAT.try_take() else { uno::halt() };
    loop {
        let now_ms = clock.now_ms();
        thermostat.run(&mut lcd, keypad.poll(now_ms), now_ms);
        // After an error, the next flush starts the display again.
        let _ = lcd.flush();
    }
}
