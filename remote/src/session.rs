//! What lasts from one line to the next.

use crate::access::Access;
use crate::locks::Locks;
use crate::restore::Restore;
use lcdtui_input::Event;

#[derive(Debug)]
pub(crate) struct Session<S> {
    pub(crate) access: Access,
    pub(crate) locks: Locks,
    /// A key that the application has still to take.
    pub(crate) event: Option<Event>,
    pub(crate) restore: Option<Restore<S>>,
}

impl<S> Session<S> {
    pub(crate) const NEW: Self =
        Self { access: Access::READ_ONLY, locks: Locks::NEW, event: None, restore: None };

    /// Locks every group again, and drops a restore that was not committed.
    pub(crate) fn end(&mut self) {
        self.locks.lock_all();
        self.restore = None;
    }
}
