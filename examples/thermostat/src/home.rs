//! The home screens, at any size.

use crate::{Mode, Settings, pages::Pages, room::Room};
use lcdtui::{View, Widget};
use lcdtui_settings::key;
use lcdtui_settings::table::{Item, Language};
use lcdtui_widgets::{BigDigits, Number, Sparkline, icons};

/// The columns of big digits for `21.5`.
const DIGITS_WIDTH: u8 = 11;
/// The columns of an icon and `21.5°C`.
const STATUS_WIDTH: u8 = 7;
/// The least range of the chart, in the history's units, so that noise stays small.
const LEAST_RANGE: u8 = 8;
/// The columns of `07:00`.
const CLOCK_WIDTH: u8 = 5;

/// What the home screens show.
pub(crate) struct Home<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) room: &'a Room,
    pub(crate) language: Language<Pages>,
}

impl Home<'_> {
    /// The icon of the heating.
    fn icon(&self) -> &'static dyn Widget {
        match self.settings.mode {
            _ if self.room.heating => &icons::FLAME,
            Mode::Off => &"-",
            Mode::Heat | Mode::Auto => &icons::CHECK,
        }
    }

    fn reading(&self) -> Number<'static> {
        self.degrees(self.room.temperature(self.settings))
    }

    fn target(&self) -> Number<'static> {
        self.degrees(self.settings.target_at(self.room.clock))
    }

    fn degrees(&self, tenths: i16) -> Number<'static> {
        Number::new(tenths).decimals(1).decimal_comma_if(self.language.has_decimal_comma())
    }

    /// The reading at the pen, and the target at a column and a row.
    fn draw_temperatures(&self, view: &mut View<'_>, col: u8, row: u8) {
        view.draw(self.icon()).draw(self.reading().unit("°C"));
        view.at(col, row).draw(icons::RIGHT).draw(self.target().unit("°C"));
    }

    /// Two rows of text.
    pub(crate) fn draw_plain(&self, frame: &mut View<'_>) {
        self.draw_temperatures(frame, 0, 1);
        let clock_at = frame.width().saturating_sub(CLOCK_WIDTH).max(STATUS_WIDTH + 1);
        frame.at(clock_at, 0).draw(self.room.clock);
    }

    /// The warning, and under it the temperatures.
    pub(crate) fn draw_save_failure(&self, frame: &mut View<'_>) {
        let warning = Item::at(key!(Pages, "not_saved").index());
        frame.draw(warning.map(|warning| warning.label(self.language)));
        self.draw_temperatures(&mut frame.row(1), STATUS_WIDTH + 1, 0);
    }

    /// Big digits and a chart, as far as there is room.
    pub(crate) fn draw_rich(&self, frame: &mut View<'_>) {
        let (room, icon, reading, target) = (self.room, self.icon(), self.reading(), self.target());
        if frame.height() < 2 || frame.width() < DIGITS_WIDTH + 5 {
            frame.draw((icon, reading.unit("°C")));
            let (col, row) = if frame.height() < 2 { (STATUS_WIDTH + 1, 0) } else { (0, 1) };
            return chart(&mut frame.at(col, row), room, 4);
        }
        frame.area(0, 0, DIGITS_WIDTH, u8::MAX).draw(BigDigits::new(reading));
        let side = &mut frame.at(DIGITS_WIDTH + 1, 0);
        let tall = side.height() >= 4;
        let has_clock = tall && side.width() >= CLOCK_WIDTH;
        if has_clock {
            side.row(0).draw(room.clock);
        }
        let side = &mut side.at(0, has_clock.into());
        // Two rows of big digits take a slot more than four, which leaves the chart fewer.
        let levels = if tall { 4 } else { 2 };
        let side_width = side.width();
        if side_width >= STATUS_WIDTH {
            side.draw(icon).skip((side_width > STATUS_WIDTH).into()).draw(target.unit("°C"));
            chart(&mut side.at(0, 1), room, levels);
        } else {
            side.draw((target, "\n", icon));
            chart(&mut side.at(1, 1), room, levels + 1);
        }
    }
}

/// The history, from its lowest reading up.
fn chart(view: &mut View<'_>, room: &Room, levels: u8) {
    let floor =
        room.history.iter().fold(u8::MAX, |floor, &sample| floor.min(sample)).saturating_sub(1);
    let (mut bars, mut range) = (room.history, LEAST_RANGE);
    for bar in &mut bars {
        *bar -= floor;
        range = range.max(*bar);
    }
    // Bars round down, so with two levels only the peak would stand out.
    if levels == 2 {
        range -= range / 2;
    }
    view.draw(Sparkline::new(&bars, range).levels(levels));
}
