//! A copy of the settings' record, by which the store notices changes.

use crate::bytes::{Changes, Written};
use crate::{Error, Record, Writer, record};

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

    /// Takes a new copy, and says how it differs from the last.
    pub(super) fn update<T: Record>(&mut self, settings: &T) -> Changes {
        const { check_capacity(T::MAX_RECORD_LEN, CAPACITY) };
        let before = self.written.len;
        self.written = record::write(settings, &mut self.bytes);
        self.written.changes.with(Changes::EDIT.only_if(self.written.len != before))
    }

    /// The record to save in place of `stored`: the copy, and any stored values that `T` does not know.
    pub(super) fn record<T: Record, E>(&mut self, stored: &[u8]) -> Result<&[u8], Error<E>> {
        let mut out = Writer::resume(&mut self.bytes, self.written);
        if let Some(stored) = stored.strip_prefix(&[T::VERSION]) {
            T::__write_unknown(stored, &mut out);
        }
        out.finish().record(&self.bytes)
    }
}

/// Stops the compiler if a record can outgrow its store. A constant cannot format a number, so the
/// digits are put into the message by hand.
#[expect(clippy::indexing_slicing, clippy::panic, reason = "only the compiler runs it")]
const fn check_capacity(needed: Option<usize>, capacity: usize) {
    let Some(mut needed) = needed else { return };
    if needed <= capacity {
        return;
    }
    let mut message = *b"           bytes may be needed, so the record can outgrow its store. Use `with_capacity`, and leave room for later settings";
    let mut at = 10;
    while needed > 0 {
        at -= 1;
        message[at] = b"0123456789"[needed % 10];
        needed /= 10;
    }
    if let Ok(message) = str::from_utf8(message.trim_ascii_start()) {
        panic!("{}", message);
    }
}
