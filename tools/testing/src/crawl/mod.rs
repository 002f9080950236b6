//! The crawler.
//!
//! A [`Player`] plays keys on the application, and keeps each run of keys in a tree of [`Visits`].
//! The [`Explorer`](explorer::Explorer) decides which keys to play: it goes to each place that it does
//! not yet know, nearest first. It leaves edits to [`editing`], waiting to [`waiting`], and screens
//! with no place of their own to [`hidden_state`]. Afterwards, the [`Analysis`] and the map are read
//! from the tree.

mod analysis;
mod app_under_test;
mod coverage;
mod crawler;
mod editing;
mod explorer;
mod findings;
mod hidden_state;
mod known_places;
mod lost_letters;
mod options;
mod outside_keys;
mod picture;
mod player;
mod position;
mod revisits;
mod route;
mod visits;
mod waiting;

pub(crate) use analysis::Analysis;
pub(crate) use app_under_test::{Change, Update};
pub(crate) use coverage::Coverage;
pub use crawler::Crawler;
pub use findings::{Crawl, Finding, Flaw};
pub(crate) use picture::Picture;
pub(crate) use player::{Player, Shot};
pub(crate) use position::PlaceKey;
pub(crate) use visits::{Visit, VisitId, Visits};
