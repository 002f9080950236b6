//! The status screen.

use crate::world::{Heater, Job, Machine};
use lcdtui::{View, Widget};
use lcdtui_widgets::{Bar, Labeled, Marquee, Number, Part, Row};

pub(crate) fn draw(frame: &mut View<'_>, machine: &Machine, message: &str, now_ms: u32) {
    let unit = if frame.width() >= 20 { "°C" } else { "" };
    let (nozzle, bed) = (heater('N', machine.nozzle, unit), heater('B', machine.bed, unit));
    frame.row(0).draw(Labeled::new(nozzle, bed));

    let is_tall = frame.height() >= 4;
    if is_tall {
        let mut row = frame.row(1);
        for axis in &machine.axes {
            row.draw((axis.name, Number::new(axis.position).decimals(1))).skip(1);
        }
    }
    let last = if is_tall { 3 } else { 1 };
    let Some(job) = machine.job() else {
        frame.row(last).draw(message);
        return;
    };
    if is_tall {
        frame.row(2).draw(Marquee::new(&job.name, now_ms));
    }
    let bar = Bar::new(job.done, Job::TOTAL).framed();
    let percent = Number::new(job.done / (Job::TOTAL / 100)).width(3).unit("%");
    frame.row(last).draw(Row::new(&[Part::fill(&bar), Part::fixed(4, &percent)]));
}

/// Covers the second row, so that the temperatures still show.
pub(crate) fn draw_save_failure(frame: &mut View<'_>) {
    let mut row = frame.row(1);
    row.fill(' ');
    row.draw("Settings unsaved");
}

/// Such as `N185/210°C`.
fn heater(letter: char, heater: Heater, unit: &str) -> impl Widget {
    (letter, Number::new(heater.degrees), '/', Number::new(heater.target).unit(unit))
}
