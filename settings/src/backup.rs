//! A record outside any memory: a backup, or the contents of a settings file.

use crate::record::{self, Source};
use crate::{Error, Found, Record, Writer, checksum::checksum};
use core::convert::Infallible;

/// A backup is this line, the record's checksum in four little-endian bytes, and the record.
pub(crate) const FIRST_LINE: &[u8] = b"lcdtui settings 1\n";

/// How many bytes [`export`] needs besides the record.
pub const EXPORT_OVERHEAD: usize = FIRST_LINE.len() + size_of::<u32>();

/// Writes the settings to the start of `buffer`, with their version and a checksum, and returns
/// those bytes. They are also a valid settings file, as the simulator's `--settings` takes.
///
/// # Errors
/// When the buffer is too short, or `postcard` cannot write the type.
pub fn export<'a>(
    settings: &impl Record,
    buffer: &'a mut [u8],
) -> Result<&'a [u8], Error<Infallible>> {
    let (head, body) = buffer.split_at_mut_checked(EXPORT_OVERHEAD).unwrap_or_default();
    let record = record::write(settings, body).record(body)?;
    Writer::new(head).put(FIRST_LINE).put(checksum(0, record).to_le_bytes());
    let len = EXPORT_OVERHEAD + record.len();
    Ok(buffer.get(..len).unwrap_or_default())
}

/// Replaces the settings with those that [`export`] wrote, and migrates them as a load does.
/// Declared settings keep their factory data and their counts of wrong PINs.
///
/// Bytes that were changed, cut short or never exported give [`Found::Damaged`], and leave the
/// settings as they are. Nothing is saved here: the store notices the change like any other.
#[must_use = "the bytes may have been refused"]
pub fn import(bytes: &[u8], settings: &mut impl Record) -> Found {
    match checked_record(bytes) {
        Some(record) => record::load(record, Source::Import, settings),
        None if bytes.is_empty() => Found::Nothing,
        None => Found::Damaged,
    }
}

/// The record in a backup, if its checksum is right.
pub(crate) fn checked_record(bytes: &[u8]) -> Option<&[u8]> {
    let (stored, record) = bytes.strip_prefix(FIRST_LINE)?.split_first_chunk()?;
    (u32::from_le_bytes(*stored) == checksum(0, record)).then_some(record)
}
