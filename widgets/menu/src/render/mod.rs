//! How items look: the plain row, and the style that changes it.

mod overflow;
mod painter;
mod style;
mod styled;

pub(crate) use overflow::{DrawText, draw_cut, draw_scrolling, wrap_or_scroll};
pub(crate) use painter::{Focus, Item, Painter, Row, Shape, Span, Window};
pub use style::{Mark, Style};
pub(crate) use styled::draw_styled;
