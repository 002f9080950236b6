//! Drawing into a frame: views, widgets, and the widgets that the core itself has.

pub(crate) mod fallback;
mod flash_str;
mod formatted;
mod lights;
mod listener;
mod pen;
mod right_to_left;
mod rows;
mod sink;
mod test_pattern;
mod view;
mod widget;
mod wrap;
mod write;

pub use flash_str::FlashStr;
pub use formatted::{FromFn, from_fn};
pub use listener::Listener;
pub use rows::Rows;
pub use test_pattern::TestPattern;
pub use view::View;
pub use widget::Widget;
