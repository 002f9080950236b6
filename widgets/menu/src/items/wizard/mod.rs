//! Steps to go through in order.

mod identity;
mod state;
mod steps;

pub use state::{Walk, Wizard};
pub(crate) use steps::{Begun, StepRun, begin};
