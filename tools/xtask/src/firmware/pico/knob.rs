//! What a hand does to the Pico's knob, as the levels of its three pins.

use crate::firmware::desktop::{self, Played};
use crate::firmware::script::{HOLD_MS, STEP_MS};
use anyhow::Result;
use lcdtui::LCD_20X4;
use lcdtui_input::{Knob, Transitions};
use std::collections::BTreeMap;
use thermostat::Thermostat;

/// The pins are pulled up, so a closed contact clears its bit.
const A: u8 = 1;
const B: u8 = 2;
const SWITCH: u8 = 4;
const AT_REST: u8 = A | B | SWITCH;
/// From one change of the contacts to the next.
const TRANSITION_MS: usize = 10;

#[derive(Clone, Copy)]
pub enum Gesture {
    Clockwise,
    Anticlockwise,
    Press,
}

/// One gesture in each step, after a first step with none.
pub struct Script {
    /// The pins' levels from each millisecond on.
    pub levels: BTreeMap<u32, u8>,
    pub end_ms: u32,
}

impl Script {
    pub fn new(gestures: &[Gesture], rest_ms: u32) -> Self {
        let (mut levels, mut start_ms) = (BTreeMap::from([(0, AT_REST)]), STEP_MS);
        for gesture in gestures {
            let turn = |first: u8, second: u8| {
                let steps = [AT_REST - first, SWITCH, AT_REST - second, AT_REST];
                (start_ms..).step_by(TRANSITION_MS).zip(steps)
            };
            match gesture {
                Gesture::Clockwise => levels.extend(turn(A, B)),
                Gesture::Anticlockwise => levels.extend(turn(B, A)),
                Gesture::Press => levels.extend([(start_ms, A | B), (start_ms + HOLD_MS, AT_REST)]),
            }
            start_ms += STEP_MS;
        }
        Self { levels, end_ms: start_ms + rest_ms }
    }

    pub fn on_desktop(&self, thermostat: Thermostat) -> Result<Played> {
        let (mut knob, mut levels) = (Knob::new(Transitions::Four), AT_REST);
        desktop::play_events(LCD_20X4, thermostat, self.end_ms, |now_ms| {
            levels = self.levels.get(&now_ms).copied().unwrap_or(levels);
            knob.update(levels & A != 0, levels & B != 0, levels & SWITCH == 0, now_ms)
        })
    }
}
