//! One run of the application's closure: its goal, the item that it has come to, and what it has found.

mod attrs;
mod layout;
mod list;
mod page_scan;
mod progress;

pub(crate) use attrs::ItemAttrs;
pub(crate) use layout::{Title, frame_page, lay_out_styled};
pub(crate) use list::ListRun;
pub(crate) use page_scan::PageScan;
pub(crate) use progress::{Goal, Pass, Request, Role};
