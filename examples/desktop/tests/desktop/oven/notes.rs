//! An application whose record grows by a byte with each Enter, and shrinks with each Back.

use lcdtui::View;
use lcdtui_menu::{Event, Key};
use lcdtui_settings::{Reader, Record, Writer};
use lcdtui_simulator::Simulator;
use std::process::ExitCode;

struct Notes(u8);

impl Record for Notes {
    const VERSION: u8 = 1;

    fn write(&self, out: &mut Writer<'_>) {
        out.put(vec![0; self.0.into()]);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        input.take_slice(input.remaining())?.len().try_into().ok().map(Self)
    }
}

pub fn run(capacity: Option<usize>) -> ExitCode {
    let mut simulator = Simulator::new(lcdtui::LCD_16X2).with_settings(|notes: &mut Notes| notes);
    if let Some(bytes) = capacity {
        simulator = simulator.with_settings_capacity(bytes);
    }
    simulator.run(Notes(0), |notes, _: &mut View<'_>, event, _| match event {
        Some(Event::Press(Key::Enter)) => notes.0 += 1,
        Some(Event::Press(Key::Back)) => notes.0 -= 1,
        _ => {}
    })
}
