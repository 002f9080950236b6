//! Where records can lie in a range of EEPROM.

use crate::header::Header;
use core::ops::Range;

/// The whole pages in a range. Offsets count from the first of them, so 16 bits are enough.
#[derive(Debug)]
pub(super) struct Pages {
    start: u32,
    len: u16,
    page: u16,
    room: u16,
}

impl Pages {
    /// `page` is a power of two.
    pub(super) const fn new(range: &Range<u32>, page: u16) -> Self {
        let start = range.start.saturating_add(page as u32 - 1) & !(page as u32 - 1);
        #[expect(clippy::cast_possible_truncation, reason = "it is below 0x8000")]
        let len = match range.end.saturating_sub(start) {
            len @ ..0x8000 => len as u16 & !(page - 1),
            _ => 0x8000,
        };
        Self { start, len, page, room: ((len / 3) & !(page - 1)).saturating_sub(Header::LEN) }
    }

    pub(super) const fn address(&self, offset: u16) -> u32 {
        self.start + offset as u32
    }

    /// The longest record. Wherever one of this size lies, another fits before or after it.
    pub(super) const fn room(&self) -> u16 {
        self.room
    }

    /// The start of the page after the one that holds an offset, round and round.
    pub(super) const fn next(&self, offset: u16) -> u16 {
        let next = (offset | (self.page - 1)) + 1;
        if next < self.len { next } else { 0 }
    }

    /// The start of the last page.
    pub(super) const fn highest(&self) -> u16 {
        self.len.saturating_sub(self.page)
    }

    /// The start of the page before the one that starts at an offset, if there is one.
    pub(super) const fn before(&self, offset: u16) -> Option<u16> {
        offset.checked_sub(self.page)
    }

    /// The offset of a record's last byte, if it can have its header at this offset.
    pub(super) fn last(&self, offset: u16, len: u16) -> Option<u16> {
        let last = (1..=self.room).contains(&len).then(|| offset + Header::LEN + len - 1)?;
        (last < self.len).then_some(last)
    }
}
