//! The compact menu, by itself and beside the full one.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod both;
mod charger;
mod screens;
