//! A copy of the settings' record, by which the store notices changes.

use crate::bytes::Written;
use crate::{Error, Record, Writer};

/// The record of the settings as they were last seen.
#[derive(Debug)]
pub(super) struct Latest<const CAPACITY: usize> {
    bytes: [u8; CAPACITY],
    written: Written,
}

impl<const CAPACITY: usize> Latest<CAPACITY> {
    pub(super) const NONE: Self = Self { bytes: [0; CAPACITY], written: Written::NOTHING };

    /// Whether no settings have been seen yet.
    pub(super) const fn is_none(&self) -> bool {
        self.written.len == 0
    }

    /// Takes a new copy, and says whether it differs from the last.
    pub(super) fn update<T: Record>(&mut self, settings: &T) -> bool {
        let before = self.written.len;
        self.written = Writer::write_record(&mut self.bytes, settings);
        self.written.differs || self.written.len != before
    }

    pub(super) fn record<E>(&self) -> Result<&[u8], Error<E>> {
        self.written.record(&self.bytes)
    }
}
