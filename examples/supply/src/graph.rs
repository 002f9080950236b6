//! A page with the last eight seconds of the voltage or the current.

use crate::settings::{Config, Readings};
use lcdtui::View;
use lcdtui_menu::Event;
use lcdtui_widgets::{Labeled, Number, Sparkline};

const SAMPLE_MS: u32 = 500;
const SAMPLES: usize = 16;

pub(crate) struct Graph {
    /// The oldest comes first.
    history: [Readings; SAMPLES],
    sampled_at_ms: u32,
    pub(crate) shows_current: bool,
}

impl Graph {
    pub(crate) const NEW: Self =
        Self { history: [Readings::DEFAULT; SAMPLES], sampled_at_ms: 0, shows_current: false };

    pub(crate) fn sample(&mut self, readings: Readings, now_ms: u32) {
        if now_ms.wrapping_sub(self.sampled_at_ms) >= SAMPLE_MS {
            self.sampled_at_ms = now_ms;
            self.history.rotate_left(1);
            self.history[SAMPLES - 1] = readings;
        }
    }

    /// The knob chooses what shows. Any other event is handed back to the menu.
    pub(crate) fn page(
        &mut self,
        view: &mut View<'_>,
        mut event: Option<Event>,
        config: &Config,
    ) -> Option<Event> {
        if let Some(Event::Turn(detents)) = event {
            self.shows_current = detents > 0;
            event = None;
        }
        let (label, unit, read): (_, _, fn(Readings) -> u16) = if self.shows_current {
            ("Current", "A", |readings| readings.amps)
        } else {
            ("Voltage", "V", |readings| readings.volts)
        };
        let now = Number::new(read(config.readings)).decimals(2).unit(unit);
        view.row(0).draw(Labeled::new(label, now));
        let history = self.history.map(read);
        let highest = history.into_iter().max().unwrap_or(0);
        view.at(0, 1).draw(Sparkline::in_range(&history, 0..=highest));
        event
    }
}
