//! Text that scrolls when it is too long.

use crate::math::divide;
use lcdtui::{View, Widget};

/// A line of text that scrolls if it is too long for the rest of the pen's row.
///
/// It rests at its start, moves to its end, rests there, and starts again. While it rests at its
/// start, it counts as [clipped](lcdtui::Report::is_clipped), but not as
/// [cut](lcdtui::Report::is_cut). After a `\n`, the next line scrolls in the row below.
///
/// ```
/// # use lcdtui_widgets::Marquee;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Marquee::new("Frost protection is on", 0));
/// frame.row(1).draw(Marquee::new("Frost protection is on", 3000));
/// assert_eq!(frame.rows(), ["Frost protection", "protection is on"]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Marquee<W> {
    content: W,
    timing: Timing,
}

#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_field_names, reason = "times carry their unit")]
struct Timing {
    elapsed_ms: u32,
    step_ms: u16,
    pause_ms: u16,
}

impl<W: Widget> Marquee<W> {
    /// The line as it is `elapsed_ms` after it first showed.
    pub const fn new(content: W, elapsed_ms: u32) -> Self {
        Self { content, timing: Timing { elapsed_ms, step_ms: 300, pause_ms: 1200 } }
    }

    /// The time from one cell to the next. The default is 300 ms, since liquid crystals smear at
    /// much less. Zero holds the line at its start.
    pub const fn step_ms(mut self, step_ms: u16) -> Self {
        self.timing.step_ms = step_ms;
        self
    }

    /// How much longer than a step it rests at each end. The default is 1200 ms.
    pub const fn pause_ms(mut self, pause_ms: u16) -> Self {
        self.timing.pause_ms = pause_ms;
        self
    }
}

impl<W: Widget> Widget for Marquee<W> {
    fn draw(&self, view: &mut View<'_>) {
        self.timing.draw(view, &self.content);
    }
}

impl Timing {
    fn draw(&self, view: &mut View<'_>, content: &dyn Widget) {
        let mut index = 0;
        let mut used = 0;
        loop {
            let mut line = view.line(index, 0, u8::MAX);
            let excess = line.measure(content).saturating_sub(line.width().into());
            if excess > 0 && self.step_ms > 0 && line.width() > 0 {
                match self.steps(excess) {
                    0 => line.will_scroll(),
                    steps => line.scroll(steps),
                };
            }
            content.draw(&mut line);
            used = used.max(line.width().saturating_sub(line.remaining()));
            if !line.has_next_line() {
                break;
            }
            index += 1;
        }
        view.skip(used);
    }

    /// How many cells the line has moved by now, if it is `excess` cells too long.
    fn steps(&self, excess: u16) -> u16 {
        let step = u32::from(self.step_ms);
        let pause = u32::from(self.pause_ms);
        // A measure is at most 2¹⁵, so the cycle fits 32 bits.
        let (_, phase) = divide(self.elapsed_ms, u32::from(excess + 1) * step + 2 * pause);
        let (steps, _) = divide(phase.saturating_sub(pause), step);
        u16::try_from(steps).map_or(excess, |steps| steps.min(excess))
    }
}
