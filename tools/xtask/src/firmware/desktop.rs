//! The key script on this computer, which the boards must agree with.

use super::script;
use anyhow::Result;
use lcdtui::{Display, Size};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Screen};
use std::collections::BTreeMap;

/// The glass after each pass, by its time in milliseconds.
pub fn screens<const CELLS: usize>(size: Size<CELLS>) -> Result<BTreeMap<u32, Screen>> {
    let (emulator, mut screens) = (Emulator::new(size), BTreeMap::new());
    let mut lcd = Display::new(BusBackend::new(&emulator, Bus::Gpio4), size, &thermostat::CHARSET);
    script::play(&mut lcd, |now_ms| _ = screens.insert(now_ms, emulator.screen()))?;
    Ok(screens)
}
