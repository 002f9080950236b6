//! The planner: compares the frame with the glass, and yields the steps between them. No I/O.
//!
//! It works in scans. On each controller a scan visits a slice of the repair cycle, if one is due,
//! then the rows of CGRAM, then the cells in DDRAM order, and last the cursor. A new frame does not
//! restart the scan, so no row starves. Scans go on until one finds nothing left to do.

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
pub(crate) use planner::Planner;
pub use sample::Sample;
pub(crate) use slot_cache::SlotCache;
pub use step::{Address, Reset, Step};
pub use steps::Steps;
