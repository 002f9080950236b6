//! The range of flash, with the driver's alignment rules and its wrong bits hidden.

use super::error::{Result, wrap};
use crate::Error;
use core::ops::Range;
use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::map::MapConfig;

const BLOCK: usize = 64;
pub(super) const ERASED: u8 = 0xFF;

/// Goes on with a checksum over more bytes.
pub(super) type Checksum = fn(u32, &[u8]) -> u32;

/// Some drivers need the alignment.
#[repr(align(4))]
struct Block([u8; BLOCK]);

/// A page is known by the address of its first byte.
pub(super) struct Chip<F> {
    driver: F,
    range: Range<u32>,
    /// Records are shorter than this.
    limit: usize,
    /// The block that was read last, and its address.
    block: Block,
    block_at: Option<u32>,
}

/// Sizes in flash are 32 bits, like its addresses.
pub(super) const fn size(len: usize) -> u32 {
    #![expect(clippy::cast_possible_truncation, reason = "no page or record is larger")]
    len as u32
}

impl<F: NorFlash> Chip<F> {
    pub(super) const PAGE: u32 = size(F::ERASE_SIZE);
    pub(super) const WORD: u32 =
        size(if F::WRITE_SIZE > F::READ_SIZE { F::WRITE_SIZE } else { F::READ_SIZE });
    /// The most whole words that a block holds.
    const STEP: u32 = size(BLOCK) - size(BLOCK) % Self::WORD;

    /// Drivers count addresses in different ways, so only they can say that one is out of bounds.
    pub(super) fn new(driver: F, range: &Range<u32>, limit: usize) -> Result<Self, F> {
        if range.is_empty() || MapConfig::<F>::try_new(range.clone()).is_err() {
            return Err(Error::Range);
        }
        Ok(Self { driver, range: range.clone(), limit, block: Block([0; BLOCK]), block_at: None })
    }

    pub(super) const fn limit(&self) -> usize {
        self.limit
    }

    pub(super) fn pages(&self) -> impl ExactSizeIterator<Item = u32> + use<F> {
        let start = self.range.start;
        (0..(self.range.end - start) / Self::PAGE).map(move |index| start + index * Self::PAGE)
    }

    pub(super) const fn last_page(&self) -> u32 {
        self.range.end - Self::PAGE
    }

    pub(super) const fn page_after(&self, page: u32) -> u32 {
        if page == self.last_page() { self.range.start } else { page + Self::PAGE }
    }

    pub(super) const fn page_before(&self, page: u32) -> u32 {
        if page == self.range.start { self.last_page() } else { page - Self::PAGE }
    }

    /// Makes the next read go to the flash, whatever was read last.
    pub(super) const fn forget(&mut self) {
        self.block_at = None;
    }

    /// The block that holds an address, and the address's index in it.
    async fn block(&mut self, address: u32) -> Result<(&[u8], usize), F> {
        let index = address % Self::PAGE % Self::STEP;
        let start = address - index;
        let len = Self::STEP.min(Self::PAGE - start % Self::PAGE) as usize;
        let bytes = self.block.0.get_mut(..len).unwrap_or_default();
        if self.block_at.take() != Some(start) {
            read_by_vote(&mut self.driver, start, bytes).await.map_err(wrap)?;
        }
        self.block_at = Some(start);
        Ok((bytes, index as usize))
    }

    /// The bytes from the start of a span to its end, or to the end of the block.
    async fn piece(&mut self, span: &mut Range<u32>) -> Result<&[u8], F> {
        let (block, index) = self.block(span.start).await?;
        let len = span.len().min(block.len() - index);
        span.start += size(len);
        Ok(block.get(index..index + len).unwrap_or_default())
    }

    pub(super) async fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), F> {
        let mut span = address..address + size(bytes.len());
        let mut places = bytes.iter_mut();
        while !span.is_empty() {
            for (byte, place) in self.piece(&mut span).await?.iter().zip(&mut places) {
                *place = *byte;
            }
        }
        Ok(())
    }

    /// Runs a checksum, or anything like one, over the bytes of a span.
    pub(super) async fn fold(
        &mut self,
        mut span: Range<u32>,
        checksum: Checksum,
        mut sum: u32,
    ) -> Result<u32, F> {
        while !span.is_empty() {
            sum = checksum(sum, self.piece(&mut span).await?);
        }
        Ok(sum)
    }

    /// How much of a page there is up to its last byte that is not erased.
    pub(super) async fn used(&mut self, page: u32) -> Result<u32, F> {
        let mut used = Self::PAGE;
        while used > 0 {
            let (block, _) = self.block(page + used - 1).await?;
            used -= size(block.len());
            if let Some(last) = block.iter().rposition(|byte| *byte != ERASED) {
                return Ok(used + size(last) + 1);
            }
        }
        Ok(0)
    }

    /// Writes whole words, from the start of one. The last is filled up with erased bytes.
    pub(super) async fn write(
        &mut self,
        mut address: u32,
        mut bytes: impl Iterator<Item = &u8>,
    ) -> Result<(), F> {
        self.forget();
        loop {
            self.block.0.fill(ERASED);
            let places = self.block.0.iter_mut().take(Self::STEP as usize);
            let count = places.zip(&mut bytes).map(|(place, byte)| *place = *byte).count();
            let len = size(count).next_multiple_of(Self::WORD);
            let Some(words @ [_, ..]) = self.block.0.get(..len as usize) else { return Ok(()) };
            self.driver.write(address, words).await.map_err(wrap)?;
            address += len;
        }
    }

    pub(super) async fn erase(&mut self, page: u32) -> Result<(), F> {
        self.forget();
        self.driver.erase(page, page + Self::PAGE).await.map_err(wrap)
    }
}

/// Reads twice. Where the two differ, a third read decides each bit.
async fn read_by_vote<F: NorFlash>(
    driver: &mut F,
    address: u32,
    first: &mut [u8],
) -> core::result::Result<(), F::Error> {
    driver.read(address, first).await?;
    // Most of what is read is erased, and no wrong bit makes a record look so.
    if first.iter().all(|byte| *byte == ERASED) {
        return Ok(());
    }
    let mut others = [Block([0; BLOCK]), Block([0; BLOCK])];
    let [second, third] =
        others.each_mut().map(|block| block.0.get_mut(..first.len()).unwrap_or_default());
    driver.read(address, second).await?;
    if first != second {
        driver.read(address, third).await?;
        for ((a, b), c) in first.iter_mut().zip(second).zip(third) {
            *a = (*a & *b) | (*a & *c) | (*b & *c);
        }
    }
    Ok(())
}
