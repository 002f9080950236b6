//! The screen map.
//!
//! Each crawl becomes a [`Column`](column::Column): the [`cards`] of its screens in the order of the
//! menu's [`tree`], its [`parameters`], and a [`screen_graph`] if the panel needs a recording. Then
//! [`html`] writes all columns as one page.

mod builder;
mod cards;
mod column;
mod html;
mod parameters;
mod screen_graph;
mod tree;

pub use builder::Map;
pub(crate) use column::column_title;
pub use html::{ScreenData, WasmModule, live_page};
