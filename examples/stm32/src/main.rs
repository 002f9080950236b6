//! The thermostat on a 20x4 with an I2C backpack and three buttons. Its settings are in a 24C32 on
//! the same bus.

#![no_std]
#![no_main]

mod eeprom;

use eeprom::Eeprom24c32;
use embassy_embedded_hal::shared_bus::asynch::i2c::I2cDevice;
use embassy_executor::Spawner;
use embassy_stm32::gpio::{Input, Pull};
use embassy_stm32::peripherals::{DMA1_CH1, DMA1_CH2, I2C1};
use embassy_stm32::{bind_interrupts, dma, i2c};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embassy_time::{Delay, Instant, Timer};
use lcdtui::{Display, LCD_20X4};
use lcdtui_input::{Buttons, Key, Queue};
use lcdtui_pcf8574::{DelayProfile, Hd44780, Pcf8574};
use lcdtui_settings::{Eeprom, Store};
use thermostat::{CHARSET, Settings, Thermostat};

/// embassy-time ticks at 32,768 Hz here.
const DELAY: DelayProfile = DelayProfile::DEFAULT.tick_us(31);

static EVENTS: Queue<8> = Queue::new();

bind_interrupts!(struct Interrupts {
    I2C1 => i2c::EventInterruptHandler<I2C1>, i2c::ErrorInterruptHandler<I2C1>;
    DMA1_CHANNEL1 => dma::InterruptHandler<DMA1_CH1>;
    DMA1_CHANNEL2_3 => dma::InterruptHandler<DMA1_CH2>;
});

#[expect(clippy::cast_possible_truncation, reason = "lcdtui's clock wraps")]
fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}

/// Goes on reading the buttons while a flush or a save waits for the bus.
#[embassy_executor::task]
async fn keys(pins: [(Key, Input<'static>); 3]) {
    let mut buttons = Buttons::new();
    loop {
        let levels = pins.each_ref().map(|(key, pin)| (*key, pin.is_low()));
        if let Some(event) = buttons.update(&levels, now_ms()) {
            EVENTS.push(event);
        }
        Timer::after_millis(5).await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_stm32::init(embassy_stm32::Config::default());
    let Ok(task) = keys([
        (Key::Up, Input::new(chip.PA0, Pull::Up)),
        (Key::Down, Input::new(chip.PA1, Pull::Up)),
        (Key::Enter, Input::new(chip.PA4, Pull::Up)),
    ]) else {
        return;
    };
    spawner.spawn(task);

    let (scl, sda, config) = (chip.PB8, chip.PB9, i2c::Config::default());
    let bus = i2c::I2c::new(chip.I2C1, scl, sda, chip.DMA1_CH1, chip.DMA1_CH2, Interrupts, config);
    let bus = Mutex::<NoopRawMutex, _>::new(bus);
    let wire = Pcf8574::new(I2cDevice::new(&bus), Delay).with_delay_profile(DELAY);
    let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);

    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    let eeprom = Eeprom24c32 { bus: I2cDevice::new(&bus), delay: Delay };
    let mut store = Store::new(Eeprom::new(eeprom, 0..1024));

    loop {
        // This loads the settings, loads again after a failure, and then saves each change.
        let failure = store.sync_async(thermostat.settings_mut(), now_ms()).await;
        thermostat.set_save_failed(failure.is_some());

        thermostat.run(&mut lcd, EVENTS.pop(), now_ms());
        // After an error, the next flush starts the display again.
        let _ = lcd.flush_async().await;
        Timer::after_millis(20).await;
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
