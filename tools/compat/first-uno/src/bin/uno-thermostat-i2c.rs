//! The thermostat on a 20x4 with an I2C backpack.

#![no_std]
#![no_main]

use lcdtui::{Display, LCD_20X4};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use thermostat::{CHARSET, Settings, Thermostat};
use uno::{Board, Clock, Delay, Keypad, Twi};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // SAFETY: this is the only call.
    let Board { timer, adc, twi, .. } = unsafe { Board::steal() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    // The bytes of one write wait on the stack.
    let wire = Pcf8574::new(Twi::start(twi), Delay).with_write_limit::<16>();
    let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);
    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    loop {
        let now_ms = clock.now_ms();
        thermostat.run(&mut lcd, keypad.poll(now_ms), now_ms);
        // After an error, the next flush starts the display again.
        let _ = lcd.flush();
    }
}
