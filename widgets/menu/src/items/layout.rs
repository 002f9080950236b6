//! Headings, and items of other shapes.

use crate::context::Context;
use crate::render::{Span, draw_cut};
use lcdtui::Widget;

pub(crate) fn heading(cx: &mut Context<'_>, text: &dyn Widget) {
    if cx.begin_heading() {
        draw_cut(text, &mut cx.painter().item_view(0), 0);
    }
}

pub(crate) fn two_rows(cx: &mut Context<'_>) {
    let rows = cx.painter().window().rows.clamp(1, 2);
    let next = cx.reshape_next_item();
    // In a list it is too late: the rows have been counted.
    if next.list_len == 0 && !next.shape.is_cell() {
        next.shape.rows = rows;
    }
}

pub(crate) const fn cell(cx: &mut Context<'_>, col: u8, width: u8) {
    cx.reshape_next_item().shape.rows = 0;
    cx.painter().set_cell(Span { col, width });
}

pub(crate) const fn scrolling(cx: &mut Context<'_>) {
    cx.reshape_next_item().shape.scrolls = true;
}
