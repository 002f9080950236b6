//! The crawler.
//!
//! A [`Player`](player::Player) plays keys on the application, and keeps each run of keys that it has
//! played as a tree of [visits](visits::Visits). The [`Explorer`](explorer::Explorer) decides which keys
//! to play: it goes to each place that is not yet [known](known::Known), nearest first, and leaves
//! edits to [`editing`], waiting to [`waiting`], and screens with no place of their own to
//! [`hidden_state`]. The [`analysis`] is read from the tree afterwards, and so is the map.

mod analysis;
mod app_under_test;
mod coverage;
mod crawler;
mod editing;
mod explorer;
mod findings;
mod hidden_state;
mod known_places;
mod options;
mod player;
mod position;
mod revisits;
mod route;
mod visits;
mod waiting;

pub(crate) use analysis::Analysis;
pub(crate) use coverage::Coverage;
pub use crawler::Crawler;
pub use findings::{Crawl, Finding, Flaw};
pub(crate) use player::Player;
pub(crate) use position::PlaceKey;
pub(crate) use visits::{Visit, VisitId, Visits};
