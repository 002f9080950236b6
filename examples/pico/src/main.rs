//! The thermostat on a 20x4 with an I2C backpack, with an encoder, and with its settings in flash.

#![no_std]
#![no_main]

use core::ops::Range;
use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Pull};
use embassy_rp::{bind_interrupts, flash, i2c, pac, peripherals::I2C0};
use embassy_time::{Delay, Instant, Timer};
use lcdtui::{Display, LCD_20X4};
use lcdtui_input::{Knob, TimedQueue, Transitions};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use lcdtui_settings::{Flash, Store};
use thermostat::{CHARSET, Settings, Thermostat};

const FLASH_SIZE: usize = 0x20_0000;
/// The last four pages, which `memory.x` keeps free.
const SETTINGS: Range<u32> = 0x1F_C000..0x20_0000;

static EVENTS: TimedQueue<16> = TimedQueue::new();

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[expect(clippy::cast_possible_truncation, reason = "lcdtui's clock wraps")]
fn now_ms() -> u32 {
    Instant::now().as_millis() as u32
}

/// After a missing acknowledge, embassy-rp 0.10 leaves the flag for a STOP set. Later writes would
/// take it for their own end and return too soon, which garbles a display that is plugged in late.
fn clear_stale_stop() {
    pac::I2C0.ic_clr_stop_det().read();
}

/// Goes on sampling the knob while a flush waits for the bus.
#[embassy_executor::task]
async fn knob(a: Input<'static>, b: Input<'static>, switch: Input<'static>) {
    let mut knob = Knob::new(Transitions::Four);
    loop {
        let now_ms = now_ms();
        if let Some(event) = knob.update(a.is_high(), b.is_high(), switch.is_low(), now_ms) {
            EVENTS.push(event, now_ms);
        }
        Timer::after_millis(1).await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(embassy_rp::config::Config::default());
    let (a, b) = (Input::new(chip.PIN_10, Pull::Up), Input::new(chip.PIN_11, Pull::Up));
    let Ok(task) = knob(a, b, Input::new(chip.PIN_12, Pull::Up)) else { return };
    spawner.spawn(task);

    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    let flash = flash::Flash::<_, _, FLASH_SIZE>::new_blocking(chip.FLASH);
    let mut store = Store::new(Flash::new(flash, SETTINGS));

    let (scl, sda) = (chip.PIN_5, chip.PIN_4);
    let bus = i2c::I2c::new_async(chip.I2C0, scl, sda, Interrupts, i2c::Config::default());
    let mut lcd = Display::new(Hd44780::new(Pcf8574::new(bus, Delay)), LCD_20X4, &CHARSET);

    loop {
        // This loads the settings, loads again after a failure, and then saves each change.
        let failure = store.sync(thermostat.settings_mut(), now_ms());
        thermostat.set_save_failed(failure.is_some());

        let (event, at_ms) = EVENTS.poll(now_ms());
        thermostat.run(&mut lcd, event, at_ms);
        if event.is_some() {
            // Catch up with a fast knob before using the bus.
            continue;
        }
        clear_stale_stop();
        // After an error, the next flush starts the display again.
        let _ = lcd.flush_async().await;
        Timer::after_millis(20).await;
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
