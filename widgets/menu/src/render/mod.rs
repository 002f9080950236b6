//! How items look: the plain row, and the style that changes it.

mod overflow;
mod painter;
mod style;
pub(crate) mod styled;

pub(crate) use overflow::{Overflow, SCROLLING, STILL, wrap_or_scroll};
pub(crate) use painter::{Painter, Row, Shape};
pub use style::{Mark, Style};
