//! A 20x4 with a backpack, fed with the I2C bytes that a simulated board has sent.

use anyhow::{Context, Result, ensure};
use lcdtui::LCD_20X4;
use lcdtui_emulator::{Emulator, Screen};
use std::collections::BTreeMap;

const BACKPACK: u8 = 0x27;
/// A pause of this length on the bus ends a flush.
const PAUSE_NS: u64 = 10_000_000;

/// What the display showed between the flushes, by the millisecond from which it showed that.
pub struct Glass(pub BTreeMap<u32, Screen>);

impl Glass {
    /// Each byte comes with its time. Any broken timing rule is an error.
    pub fn replay(powered_at_ns: u64, bytes: &[(u64, u8)]) -> Result<Self> {
        let (emulator, mut screens) = (Emulator::new(LCD_20X4), BTreeMap::new());
        for flush in bytes.chunk_by(|(earlier, _), (later, _)| later - earlier < PAUSE_NS) {
            for &(ns, byte) in flush {
                emulator.advance_to_ns(ns - powered_at_ns);
                ensure!(emulator.i2c_start(BACKPACK) && emulator.i2c_write(byte), "no ACK");
            }
            let ms = (powered_at_ns + emulator.now_ns()).div_ceil(1_000_000);
            screens.insert(ms.try_into()?, emulator.screen());
        }
        ensure!(emulator.violations().is_empty(), "{}", emulator.violations());
        Ok(Self(screens))
    }

    /// The screen that the last whole flush before that time left.
    pub fn at(&self, now_ms: u32) -> Result<&Screen> {
        let latest = self.0.range(..=now_ms).next_back().map(|(_, screen)| screen);
        latest.with_context(|| format!("the display got nothing in {now_ms} ms"))
    }
}
