//! Times of day and durations.

use crate::digits::{Digits, Spell, fill_and_report_cut};
use crate::{Number, math::divide, math::low_byte_of_u32};
use lcdtui::{View, Widget};

/// A time of day or a duration, written at the pen. Where it does not fit, it shows `#`s.
///
/// ```
/// # use lcdtui_widgets::Time;
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// frame.row(0).draw(Time::new(6, 30)).draw('-').draw(Time::new(22, 0).seconds(5));
/// frame.row(1).draw("Up ").draw(Time::from_seconds(360_061));
/// assert_eq!(frame.rows(), ["06:30-22:00:05  ", "Up 100:01:01    "]);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Time {
    hours: u32,
    minutes: u8,
    seconds: Option<u8>,
}

impl Time {
    /// Hours and minutes, each shown as given in at least two digits.
    pub const fn new(hours: u8, minutes: u8) -> Self {
        Self { hours: hours as u32, minutes, seconds: None }
    }

    /// A duration, as hours, minutes and seconds. The hours go on past 24.
    pub const fn from_seconds(elapsed_s: u32) -> Self {
        let (minutes, seconds) = divide(elapsed_s, 60);
        let (hours, minutes) = divide(minutes, 60);
        Self { hours, minutes: low_byte_of_u32(minutes), seconds: Some(low_byte_of_u32(seconds)) }
    }

    /// Adds the seconds.
    pub const fn seconds(mut self, seconds: u8) -> Self {
        self.seconds = Some(seconds);
        self
    }
}

impl Widget for Time {
    fn draw(&self, view: &mut View<'_>) {
        let mut cells = 0;
        self.spell(&mut |_| cells += 1);
        if cells <= view.remaining() {
            self.spell(&mut |byte| char::from(byte).draw(view));
        } else {
            fill_and_report_cut(view, '#');
        }
    }
}

impl Digits for Time {}

impl Spell for Time {
    #[inline(never)] // Saves 50 B on AVR.
    fn spell(&self, emit: &mut dyn FnMut(u8)) {
        let mut field = self.hours;
        let mut next = Some(self.minutes);
        let mut last = self.seconds;
        loop {
            Number::new(field).width(2).zero_pad().spell(emit);
            let Some(following) = next else { return };
            field = following.into();
            next = last.take();
            emit(b':');
        }
    }
}
