//! What stands around the items of a page: its title and its margin.

use super::{Goal, Pass};
use crate::nav::NavStack;
use crate::render::{Painter, Style, Window, draw_scrolling};
use lcdtui::Widget;
use lcdtui_widgets::Number;

/// The top row of a page.
#[derive(Clone, Copy)]
pub(crate) struct Title<'a> {
    pub(crate) text: &'a dyn Widget,
    /// Whether the position, such as `3/12`, stands beside it.
    pub(crate) has_position: bool,
}

/// Lays out the page that a pass comes to, if it is the one that the pass is for. All pages but the
/// top one come with the label of their submenu.
pub(crate) fn lay_out_styled(
    pass: &mut Pass<'_>,
    painter: &mut Painter<'_>,
    nav: &NavStack,
    style: Option<&Style>,
    label: Option<&dyn Widget>,
) {
    // A submenu's label comes just before the pass descends.
    if pass.levels_left() == u8::from(label.is_some()) {
        let has_titles = style.is_some_and(|style| style.has_titles(painter.window().rows));
        let title = label.filter(|_| has_titles).map(|text| Title { text, has_position: true });
        frame_page(pass, painter, nav, style, title);
    }
}

/// Sets the window that the items get, and draws what is around it.
pub(crate) fn frame_page(
    pass: &mut Pass<'_>,
    painter: &mut Painter<'_>,
    nav: &NavStack,
    style: Option<&Style>,
    title: Option<Title<'_>>,
) {
    let (width, height) = (painter.view().width(), painter.view().height());
    let top = u8::from(title.is_some());
    let item_rows = style.map_or(1, |style| style.item_rows(height - top));
    // The window holds whole items only.
    let rows = if item_rows > 1 { (height - top) & !1 } else { height - top };
    let overflows = nav.extent().rows > rows.into() && width > 1;
    let margin = style.filter(|style| style.has_margin() && overflows);
    let cols = width - u8::from(margin.is_some());
    painter.set_window(Window { top, cols, rows });
    pass.set_item_rows(item_rows);
    if pass.goal() != Goal::Draw {
        return;
    }
    if let Some(title) = title {
        // A title of the page's own replaces what the style has drawn.
        painter.band(0, u8::MAX).fill(' ');
        draw_title(painter, nav, title);
    }
    if let Some(style) = margin {
        let mut band = painter.band(top, rows);
        style.draw_margin(&mut band.at(cols, 0), nav.current().top, nav.extent().rows);
    }
}

fn draw_title(painter: &mut Painter<'_>, nav: &NavStack, title: Title<'_>) {
    let (extent, idle_ms) = (nav.extent(), painter.idle_ms());
    let mut row = painter.band(0, 1);
    let position = (' ', Number::new(extent.cursor + 1), '/', Number::new(extent.items));
    let position_cells = u8::try_from(row.measure(&position)).unwrap_or(u8::MAX);
    let title_cells = u8::try_from(row.measure(title.text)).unwrap_or(u8::MAX);
    // A title keeps all that it needs, up to half of the row.
    let spare = row.width() - title_cells.min(row.width().div_ceil(2));
    let has_position = title.has_position && extent.items > 0 && position_cells <= spare;
    let width = row.width() - if has_position { position_cells } else { 0 };
    draw_scrolling(title.text, &mut row.area(0, 0, width, 1), idle_ms);
    row.at(width, 0).draw(has_position.then_some(position));
}
