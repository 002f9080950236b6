//! The screen map.
//!
//! Each crawl becomes a [`Column`](column::Column): the [`cards`] of its tree, the [`screen_graph`] that
//! the panel walks, and its [`parameters`]. Then [`html`] writes them all as one page, whose
//! pictures are in [`dots`].

mod builder;
mod cards;
mod column;
mod dots;
mod escaped;
mod html;
mod panel;
mod parameters;
mod screen_graph;

pub use builder::Map;
