//! Finding the newest record in flash, and adding one without putting it at risk.

use super::chip::Chip;
use super::error::Result;
use super::layout2::Scan;
use super::place::{Cursor, Place};
use super::{layout1, layout2};
use crate::{Contents, Error};
use core::mem::take;
use embedded_storage_async::nor_flash::NorFlash;

/// How often a read is repeated before the flash counts as unstable.
const READS: u8 = 12;
/// A stray bit spoils the record that is written over it, so the next try goes further on.
const TRIES_PER_PAGE: u8 = 3;
/// With no record to spare, a write gives up after this many pages. If it is the reads that fail,
/// each page that it erases may hold one.
const BLIND_PAGES: usize = 2;

/// What is remembered between calls. The flash is read afresh each time all the same.
#[derive(Debug)]
pub(super) struct Log {
    /// The newest record that was ever found. It is spared even while reads fail to show it.
    newest: Option<Place>,
    /// The last call was a read, and it found no record.
    read_nothing: bool,
    /// Where to go on after a write that the driver refused, or that was dropped. Flash with ECC
    /// refuses a word that a cut has touched, even if it still looks erased.
    resume: Option<Cursor>,
}

impl Log {
    pub(super) const NEW: Self = Self { newest: None, read_nothing: false, resume: None };

    pub(super) async fn read<F: NorFlash>(
        &mut self,
        chip: &mut Chip<F>,
        buffer: &mut [u8],
    ) -> Result<Contents, F> {
        self.read_nothing = false;
        for _ in 0..READS {
            let Scan { newest, is_blank } = self.survey(chip).await?;
            let Some(place) = newest else {
                self.read_nothing = true;
                return Ok(if is_blank { Contents::Blank } else { Contents::Damaged });
            };
            let len = usize::from(place.len);
            let Some(record) = buffer.get_mut(..len).filter(|_| len < chip.limit()) else {
                return Ok(Contents::TooLong);
            };
            chip.read(place.address, record).await?;
            if place.holds(record) {
                return Ok(Contents::Record(len));
            }
        }
        Err(Error::Unstable)
    }

    pub(super) async fn write<F: NorFlash>(
        &mut self,
        chip: &mut Chip<F>,
        record: &[u8],
    ) -> Result<(), F> {
        let room = usize::from(layout2::room::<F>()).min(chip.limit().saturating_sub(1));
        let Some(len) = u16::try_from(record.len()).ok().filter(|_| record.len() <= room) else {
            return Err(Error::TooLarge { needed: record.len(), room });
        };
        let mut cursor = self.first_cursor(chip).await?;
        let spared = self.newest.map(|newest| newest.next.page);
        let mut pages_left = if spared.is_some() { chip.pages().len() - 1 } else { BLIND_PAGES };
        loop {
            for _ in 0..TRIES_PER_PAGE {
                if !layout2::fits::<F>(cursor.offset, len) {
                    break;
                }
                let at = cursor;
                cursor = at.skip(layout2::space::<F>(len));
                self.resume = Some(cursor);
                let key = layout2::append(chip, at, len, record).await?;
                let newest = layout2::scan(chip).await?.newest;
                if newest.map(Place::key) == Some(key) {
                    *self = Self { newest, ..Self::NEW };
                    return Ok(());
                }
                if spared.is_none() && newest.is_some_and(|newest| newest.next.page != at.page) {
                    // The reads before the write missed this record.
                    return Err(Error::Unstable);
                }
            }
            if pages_left == 0 {
                self.resume = None;
                return Err(Error::NotKept);
            }
            pages_left -= 1;
            let next = chip.page_after(cursor.page);
            cursor =
                cursor.turn_to(if Some(next) == spared { chip.page_after(next) } else { next });
            self.resume = Some(cursor.close());
            // Even a page that looks erased is erased, since its last erase may have been cut.
            chip.erase(cursor.page).await?;
        }
    }

    /// Where a write starts.
    async fn first_cursor<F: NorFlash>(&mut self, chip: &mut Chip<F>) -> Result<Cursor, F> {
        let read_nothing = take(&mut self.read_nothing);
        let cursor = match (self.survey(chip).await?.newest, self.newest) {
            (Some(_), _) if read_nothing => return Err(Error::Unstable),
            (Some(found), _) => found.next,
            (None, Some(known)) => known.next.close(),
            (None, None) => Cursor::after(chip.last_page()),
        };
        Ok(self.resume.unwrap_or(cursor))
    }

    /// Scans until two scans in a row agree, since a flash that stops answering reads as erased. A
    /// record that it finds becomes `self.newest`.
    async fn survey<F: NorFlash>(&mut self, chip: &mut Chip<F>) -> Result<Scan, F> {
        let mut before = None;
        for _ in 0..READS {
            let mut scan = layout2::scan(chip).await?;
            if scan.newest.is_none() && !scan.is_blank {
                scan.newest = layout1::newest(chip).await?;
            }
            let key = scan.newest.map(Place::key);
            if before.replace(key) != Some(key) {
                continue;
            }
            if key.is_some() && key != self.newest.map(Place::key) {
                self.resume = None;
            }
            self.newest = scan.newest.or(self.newest);
            return Ok(scan);
        }
        Err(Error::Unstable)
    }
}
