//! All that the planner does only for glyphs, and so only in programs that draw one.

use super::SlotCache;
use super::glass::Glass;
use super::scan::Scan;
use crate::frame::{Frame, Loader};
use crate::link::Linked;

/// A way to share the slots of the selected controller.
pub(crate) struct SlotJobs {
    /// Renumbers a new frame, so that the codes of its pictures are slots.
    pub(super) assign: fn(&mut SlotCache, &mut Glass, &mut Frame),
    /// Plans a step towards the scan's row of CGRAM, or moves the scan on.
    pub(super) upload: fn(&mut SlotCache, &mut Scan, &mut Glass, &Frame),
}

impl Linked for Loader {
    type Code = &'static SlotJobs;
    const CODE: Self::Code = &SlotJobs { assign: SlotCache::assign, upload: SlotCache::upload };
}

#[cfg(feature = "lean")]
impl Linked for crate::frame::SeatLoader {
    type Code = &'static SlotJobs;
    const CODE: Self::Code =
        &SlotJobs { assign: SlotCache::assign_direct, upload: SlotCache::upload };
}
