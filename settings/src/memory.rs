//! What a store asks of the place where its record is kept.

use crate::Error;

/// Keeps one record, which is some bytes that are never empty.
pub trait Memory {
    /// The driver's error.
    type Error;

    /// Looks for the last record that was written whole, and copies it to the start of `buffer`.
    /// It must check the very bytes that it copies, and should write nothing.
    ///
    /// # Errors
    /// When the driver fails, or the memory is wrongly set up.
    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Self::Error>>;

    /// Replaces the record. If this fails or the power goes, the next read must give the old record
    /// or the new one.
    ///
    /// # Errors
    /// The same, or when the record is too large or does not read back.
    fn write(&mut self, record: &[u8]) -> Result<(), Error<Self::Error>>;
}

/// The same as [`Memory`], for the store's async methods. A dropped future counts as a power cut.
pub trait AsyncMemory {
    /// The driver's error.
    type Error;

    /// As [`Memory::read`].
    fn read(
        &mut self,
        buffer: &mut [u8],
    ) -> impl Future<Output = Result<Contents, Error<Self::Error>>>;

    /// As [`Memory::write`].
    fn write(&mut self, record: &[u8]) -> impl Future<Output = Result<(), Error<Self::Error>>>;
}

/// What a memory holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Contents {
    /// Nothing was ever written.
    Blank,
    /// Something, but no whole record.
    Damaged,
    /// A record of this many bytes, which is now in the buffer.
    Record(usize),
    /// A record that is longer than the buffer.
    TooLong,
}

impl Contents {
    /// Copies a record to the buffer of a `read`, if it fits, and says which.
    #[must_use]
    pub fn copy(record: &[u8], buffer: &mut [u8]) -> Self {
        buffer.get_mut(..record.len()).map_or(Self::TooLong, |buffer| {
            buffer.copy_from_slice(record);
            Self::Record(record.len())
        })
    }

    /// The record in the buffer of a `read`. It is empty if there is none.
    pub(crate) fn record(self, buffer: &[u8]) -> &[u8] {
        let len = if let Self::Record(len) = self { len } else { 0 };
        buffer.get(..len).unwrap_or_default()
    }
}
