//! The printer's panel on a 20x4 with an I2C backpack, with a knob, and with its settings in flash.

#![no_std]
#![no_main]

use core::ops::Range;
use esp_hal::gpio::{Input, InputConfig, Pull};
use esp_hal::i2c::master::{Config, I2c};
use esp_hal::{delay::Delay, time::Instant};
use esp_storage::FlashStorage;
use lcdtui::{Display, LCD_20X4};
use lcdtui_input::{Knob, Transitions};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use lcdtui_settings::{Flash, Store};
use printer::{CHARSET, Printer, Settings};

/// The `nvs` partition of the table that espflash writes by default. Nothing else here uses it.
const SETTINGS: Range<u32> = 0x9000..0xF000;
/// A flush hands back within this time, so that the loop sees every step of the knob.
const BUDGET_US: u32 = 1000;

esp_bootloader_esp_idf::esp_app_desc!();

#[expect(clippy::cast_possible_truncation, reason = "lcdtui's clock wraps")]
fn now_ms() -> u32 {
    Instant::now().duration_since_epoch().as_millis() as u32
}

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let pull_up = InputConfig::default().with_pull(Pull::Up);
    let (a, b) = (Input::new(chip.GPIO0, pull_up), Input::new(chip.GPIO1, pull_up));
    let switch = Input::new(chip.GPIO3, pull_up);
    let mut knob = Knob::new(Transitions::Four);

    let bus = I2c::new(chip.I2C0, Config::default()).expect("100 kHz is a valid speed");
    let wire = Pcf8574::new(bus.with_sda(chip.GPIO4).with_scl(chip.GPIO5), Delay::new());
    let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);

    let mut printer = Printer::new();
    let flash = Flash::new(FlashStorage::new(chip.FLASH), SETTINGS);
    let mut store = Store::new(flash).with_capacity::<{ Settings::RECORD_LEN }>();

    loop {
        let now_ms = now_ms();
        // This loads the settings, loads again after a failure, and then saves each change.
        let failure = store.sync(printer.settings_mut(), now_ms);
        printer.set_save_failed(failure.is_some());

        let event = knob.update(a.is_high(), b.is_high(), switch.is_low(), now_ms);
        printer.update(&mut lcd.frame(), event, now_ms);
        lcd.repair_every(2000, now_ms);
        // After an error, the next flush starts the display again.
        let _ = lcd.flush_within(BUDGET_US, now_ms);
    }
}

#[panic_handler]
fn restart(_: &core::panic::PanicInfo<'_>) -> ! {
    esp_hal::system::software_reset()
}
