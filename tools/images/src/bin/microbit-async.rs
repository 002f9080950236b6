//! Links the async backends with no executor or HAL, for the check of the symbols.

#![no_std]
#![no_main]

#[path = "../opaque.rs"]
mod opaque;

use core::hint::black_box;
use lcdtui::AsyncReadBackend;
use lcdtui_gpio::{Gpio, Hd44780};
use lcdtui_pcf8574::Pcf8574;
use microbit as _;
use opaque::{Opaque, display};

async fn pass(backend: impl AsyncReadBackend) {
    let mut lcd = display(backend);
    black_box((lcd.flush_async().await.ok(), lcd.check_async().await.ok()));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    embassy_futures::block_on(async {
        loop {
            pass(Hd44780::new(Pcf8574::new(Opaque, Opaque))).await;
            let wire = Gpio::new(Opaque, Opaque, (Opaque, Opaque, Opaque, Opaque), Opaque);
            pass(Hd44780::new(wire.with_rw(Opaque))).await;
        }
    })
}
