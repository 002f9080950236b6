//! The key script on this computer, which the boards must agree with.

use super::script;
use anyhow::{Result, ensure};
use lcdtui::{Display, Size};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Screen};
use lcdtui_input::{Event, Key};
use std::collections::BTreeMap;
use thermostat::{Settings, Thermostat};

/// How far a board's clock and its screen may be behind the desktop's.
const SLACK_MS: u32 = 100;

pub struct Played {
    /// The glass after each pass, by its time in milliseconds.
    pub screens: BTreeMap<u32, Screen>,
    pub settings: Settings,
}

impl Played {
    /// Whether every dot and the cursor are as on the desktop at about that time.
    pub fn has(&self, screen: &Screen, now_ms: u32) -> bool {
        let dots = |screen: &Screen| {
            let dots: Vec<_> = screen.cells().map(|cell| cell.dots()).collect();
            (dots, screen.cursors().collect::<Vec<_>>())
        };
        let mut near = self.screens.range(now_ms.saturating_sub(SLACK_MS)..=now_ms);
        near.any(|(_, expected)| dots(expected) == dots(screen))
    }

    /// The same, with an error that shows both screens.
    pub fn expect(&self, screen: &Screen, now_ms: u32) -> Result<()> {
        let latest = self.screens.range(..=now_ms).next_back();
        ensure!(
            self.has(screen, now_ms),
            "at {now_ms} ms the board shows\n{screen}\nand the desktop\n{}",
            latest.map_or("nothing".into(), |(_, expected)| expected.to_string())
        );
        Ok(())
    }
}

/// Asks `input` for an event in every millisecond, as a board's knob task does.
pub fn play_events<const CELLS: usize>(
    size: Size<CELLS>,
    mut thermostat: Thermostat,
    end_ms: u32,
    mut input: impl FnMut(u32) -> Option<Event>,
) -> Result<Played> {
    let (emulator, mut screens) = (Emulator::new(size), BTreeMap::new());
    let mut lcd = Display::new(BusBackend::new(&emulator, Bus::Gpio4), size, &thermostat::CHARSET);
    for now_ms in 0..=end_ms {
        let event = input(now_ms);
        if event.is_some() || now_ms % 10 == 0 {
            thermostat.run(&mut lcd, event, now_ms);
            lcd.flush()?;
            screens.insert(now_ms, emulator.screen());
        }
    }
    Ok(Played { screens, settings: *thermostat.settings() })
}

pub fn play<const CELLS: usize>(
    size: Size<CELLS>,
    thermostat: Thermostat,
    keys: &[Key],
) -> Result<Played> {
    let (emulator, mut screens) = (Emulator::new(size), BTreeMap::new());
    let mut lcd = Display::new(BusBackend::new(&emulator, Bus::Gpio4), size, &thermostat::CHARSET);
    let look = |now_ms| _ = screens.insert(now_ms, emulator.screen());
    let settings = script::play(&mut lcd, thermostat, keys, look)?;
    Ok(Played { screens, settings })
}
