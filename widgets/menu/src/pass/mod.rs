//! One run of the application's closure.

pub(crate) mod page_scan;
pub(crate) mod progress;
