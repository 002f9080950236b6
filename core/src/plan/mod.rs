//! The planner: compares the frame with the glass, and yields the steps between them. No I/O.
//!
//! It works in scans. On each controller, a scan has four phases: a slice of the repair cycle if one
//! is due, the rows of CGRAM, the cells in DDRAM order, and the cursor. A new frame does not restart
//! the scan, so every row gets its turn. Scans repeat until one finds nothing left to do.

mod budget;
mod diff;
mod glass;
mod lights;
mod location;
mod planner;
mod registers;
mod repair;
mod sample;
mod scan;
mod slot_cache;
mod slot_policy;
mod step;
mod steps;

pub(crate) use budget::Budget;
pub use budget::Progress;
pub(crate) use lights::{PlanSettings, plan_settings};
pub(crate) use planner::Planner;
pub use sample::Sample;
pub(crate) use slot_cache::SlotCache;
pub(crate) use slot_policy::SlotPolicy;
pub use step::{Address, Reset, Step};
pub use steps::Steps;
