//! The bytes of a record, on their way out and in.

use crate::Error;
use core::mem::replace;

/// Takes the bytes of a [`Record`](crate::Record). If there are too many, the save reports it.
#[derive(Debug)]
pub struct Writer<'a> {
    /// Holds the record that was written last.
    buffer: &'a mut [u8],
    written: Written,
}

/// A set of the kinds of change that a store saves at different times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Changes(u8);

impl Changes {
    pub(crate) const NONE: Self = Self(0);
    /// Saved once the settings have settled.
    pub(crate) const EDIT: Self = Self(1);
    /// Saved now and then.
    pub(crate) const COUNT: Self = Self(2);
    /// Saved at once.
    pub(crate) const URGENT: Self = Self(4);

    pub(crate) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }

    pub(crate) const fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// What became of a record that was written over the last one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Written {
    /// Also counts what did not fit.
    pub(crate) len: usize,
    pub(crate) changes: Changes,
    pub(crate) failed: bool,
}

impl Written {
    pub(crate) const NOTHING: Self = Self { len: 0, changes: Changes::NONE, failed: false };

    /// The record, in the buffer that it was written to.
    pub(crate) fn record<E>(self, buffer: &[u8]) -> Result<&[u8], Error<E>> {
        if self.failed {
            return Err(Error::Encoding);
        }
        buffer.get(..self.len).ok_or(Error::TooLarge { needed: self.len, room: buffer.len() })
    }
}

impl<'a> Writer<'a> {
    pub(crate) const fn new(buffer: &'a mut [u8]) -> Self {
        Self::resume(buffer, Written::NOTHING)
    }

    /// Goes on after what was written before.
    pub(crate) const fn resume(buffer: &'a mut [u8], written: Written) -> Self {
        Self { buffer, written }
    }

    pub(crate) const fn finish(self) -> Written {
        self.written
    }

    /// Adds bytes, such as `value.to_le_bytes()`, `[self.mode as u8]` or a string.
    pub fn put(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.extend(Changes::EDIT, bytes.as_ref());
        self
    }

    /// Adds bytes, and notes this kind of change if they differ from the last record's.
    #[cfg(feature = "derive")]
    // On AVR, one copy of the loop is smaller than one at each call.
    #[inline(never)]
    pub(crate) fn put_as(&mut self, change: Changes, bytes: &[u8]) {
        self.extend(change, bytes);
    }

    fn extend(&mut self, change: Changes, bytes: &[u8]) {
        for &byte in bytes {
            if let Some(old) = self.buffer.get_mut(self.written.len) {
                let differs = replace(old, byte) != byte;
                self.written.changes = self.written.changes.with(change.only_if(differs));
            }
            self.written.len = self.written.len.saturating_add(1);
        }
    }

    #[cfg(feature = "postcard")]
    pub(crate) const fn fail(&mut self) {
        self.written.failed = true;
    }
}

/// Gives the bytes of a [`Record`](crate::Record) back, in the order that they were put.
#[derive(Debug)]
pub struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    pub(crate) const fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// The next bytes, unless too few are left: `i16::from_le_bytes(input.take()?)`, or
    /// `let [mode, beep] = input.take()?`.
    pub fn take<const LEN: usize>(&mut self) -> Option<[u8; LEN]> {
        self.take_slice(LEN)?.try_into().ok()
    }

    /// The same, where the length is known only at run time.
    pub fn take_slice(&mut self, len: usize) -> Option<&'a [u8]> {
        self.0.split_off(..len)
    }

    /// How many bytes are left.
    #[must_use]
    pub const fn remaining(&self) -> usize {
        self.0.len()
    }
}
