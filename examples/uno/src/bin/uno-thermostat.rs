//! The thermostat on the 16x2 keypad shield.

#![no_std]
#![no_main]

use lcdtui::{Display, LCD_16X2};
use lcdtui_gpio::{DelayProfile, Gpio, Hd44780};
use lcdtui_settings::{Eeprom, Store};
use static_cell::ConstStaticCell;
use thermostat::{CHARSET, Settings, Thermostat};
use uno::{Board, Clock, Delay, Keypad};

/// A `static` starts out built, which takes less flash than building it on the stack.
static THERMOSTAT: ConstStaticCell<Thermostat> =
    ConstStaticCell::new(Thermostat::new(Settings::DEFAULT));

#[uno::entry]
fn main() -> ! {
    let Some(Board { timer, adc, pins, eeprom, .. }) = Board::take() else { uno::halt() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    let data = (pins.d4.output(), pins.d5.output(), pins.d6.output(), pins.d7.output());
    let wire = Gpio::new(pins.d8.output(), pins.d9.output(), data, Delay)
        .with_delay_profile(DelayProfile::EXACT);
    let mut lcd = Display::lean(Hd44780::new(wire), LCD_16X2, &CHARSET);
    let Some(thermostat) = THERMOSTAT.try_take() else { uno::halt() };
    let mut store =
        Store::new(Eeprom::new(eeprom, 0..1024)).with_capacity::<{ Settings::RECORD_LEN }>();
    loop {
        let now_ms = clock.now_ms();
        let failure = store.sync(thermostat.settings_mut(), now_ms);
        thermostat.set_save_failed(failure.is_some());
        thermostat.run(&mut lcd, keypad.poll(now_ms), now_ms);
        // These pins cannot fail.
        let _ = lcd.flush();
    }
}
