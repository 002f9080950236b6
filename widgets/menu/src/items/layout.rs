//! Titles, headings, and items of other shapes.

use crate::pass::progress::Goal;
use crate::render::{SCROLLING, STILL, Style, styled::Item};
use crate::ui::{Hooks, Ui};
use lcdtui::Widget;
use lcdtui_widgets::Number;

static PLAIN: Style = Style::new();

impl Hooks {
    pub(crate) const fn set_style(&mut self, style: &'static Style) {
        self.style = Some(style);
        self.lay_out = Some(lay_out);
        self.draw = Some(draw);
    }
}

fn draw(ui: &mut Ui<'_>, item: &Item<'_>) {
    ui.hooks().style.unwrap_or(&PLAIN).draw(ui.painter(), item);
}

fn lay_out(ui: &mut Ui<'_>, label: Option<&dyn Widget>) {
    let (style, rows) = (ui.hooks().style.unwrap_or(&PLAIN), ui.painter().window().rows);
    // A submenu's label comes just before the pass descends.
    if ui.pass().levels_left() == u8::from(label.is_some()) {
        ui.frame_page(label.filter(|_| style.has_titles(rows)), true);
    }
}

impl Ui<'_> {
    /// Keeps the top row for a title, with the position at its right, as in `Network   3/12`. Call it
    /// before the page's items. A display of one row shows none.
    pub fn title(&mut self, title: impl Widget) {
        self.title_row(&title, true);
    }

    /// A row of text that the selection skips. Not for use in a [list](Self::list).
    pub fn heading(&mut self, text: impl Widget) {
        self.heading_row(&text);
    }

    /// An empty row that the selection skips.
    pub fn gap(&mut self) {
        self.heading_row(&"");
    }

    /// Gives the next item, or each of the next list, two rows: its label above its value, which then
    /// has the whole width.
    pub fn two_rows(&mut self) -> &mut Self {
        // In a list it is too late: the rows have been counted.
        if self.pass().attrs().list_len == 0 {
            self.pass().attrs().shape.rows = self.painter().window().rows.clamp(1, 2);
        }
        self.hooks().draw = Some(draw);
        self
    }

    /// Says that the next item's text is meant to be too long, as a file's name is. It scrolls when it
    /// is selected, and is otherwise cut with no ellipsis and no finding of the crawler.
    pub fn scrolling(&mut self) -> &mut Self {
        self.pass().attrs().shape.scrolls = true;
        self.hooks().draw = Some(draw);
        self
    }

    pub(super) fn title_row(&mut self, title: &dyn Widget, counts: bool) {
        if self.pass().has_arrived()
            && self.pass().goal() != Goal::Over
            && self.painter().view().height() > 1
        {
            self.frame_page(Some(title), counts);
        }
    }

    fn heading_row(&mut self, text: &dyn Widget) {
        let (top, attrs) = (self.page().0.top, *self.pass().attrs());
        if !attrs.hidden {
            let line = attrs.before.rows.wrapping_sub(top).try_into().unwrap_or(u8::MAX);
            if self.pass().is_at(Goal::Draw) {
                let cols = self.painter().window().cols;
                STILL(text, &mut self.painter().cells(0, line, cols), 0);
            }
            self.pass().attrs().before.rows = attrs.before.rows.wrapping_add(1);
        }
        self.pass().advance(0);
    }

    /// Sets the window that the items get, and draws what is around it.
    fn frame_page(&mut self, title: Option<&dyn Widget>, counts: bool) {
        let (style, extent) = (self.hooks().style.unwrap_or(&PLAIN), *self.nav().extent());
        self.painter().open_window();
        let window = self.painter().window();
        window.top = title.is_some().into();
        let rows = window.rows - window.top;
        let item_rows = style.item_rows(rows);
        window.rows = if item_rows > 1 { rows & !1 } else { rows };
        let has_margin = style.has_margin() && extent.rows > window.rows.into() && window.cols > 1;
        window.cols -= u8::from(has_margin);
        let window = *window;
        self.pass().set_item_rows(item_rows);
        if self.pass().goal() != Goal::Draw {
            return;
        }
        let (top, idle_ms) = (self.nav().current().top, self.painter().idle_ms());
        if title.is_some() {
            // A title of the page's own replaces what the style has drawn.
            self.painter().band(0, u8::MAX).fill(' ');
        }
        if has_margin {
            let mut band = self.painter().band(window.top, window.rows);
            style.draw_margin(&mut band.at(window.cols, 0), top, extent.rows);
        }
        if let Some(title) = title {
            let mut row = self.painter().band(0, 1);
            let position = (' ', Number::new(extent.cursor + 1), '/', Number::new(extent.items));
            let cells = u8::try_from(row.measure(&position)).unwrap_or(u8::MAX);
            // A title keeps all that it needs, up to half of the row.
            let kept =
                u8::try_from(row.measure(title)).unwrap_or(u8::MAX).min(row.width().div_ceil(2));
            let counts = counts && extent.items > 0 && cells <= row.width() - kept;
            let width = row.width() - if counts { cells } else { 0 };
            SCROLLING(title, &mut row.area(0, 0, width, 1), idle_ms);
            row.at(width, 0).draw(counts.then_some(position));
        }
    }
}
