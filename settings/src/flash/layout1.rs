//! Reads flash layout 1, where the record is the value of key 1 in a map of `sequential-storage` 8.
//!
//! That crate cannot do the reading, as it trusts the marks at the ends of each page, and erases
//! pages to repair them. Here the pages are judged by the whole items in them, and nothing is written.
//!
//! A page in use starts with a word of zeros, and a full one also ends with one. Items follow the
//! first word: a checksum of the data in 4 bytes, the data's length in 2, a checksum of the length
//! in 2, and from the next word on the data, which is the key and the record. Pages are filled in
//! turn, and the one after the newest is kept empty.

use super::chip::{Chip, ERASED};
use super::error::Result;
use super::place::{Cursor, Place};
use crate::checksum::crc;
use embedded_storage_async::nor_flash::NorFlash;

const KEY: u8 = 1;
const HEADER_LEN: u32 = 8;

/// What a page holds.
#[derive(Default)]
struct Items {
    last: Option<Place>,
    /// The page holds one whole item, and nothing else.
    is_single: bool,
}

/// The newest record.
pub(super) async fn newest<F: NorFlash>(chip: &mut Chip<F>) -> Result<Option<Place>, F> {
    if let Some(items) = best_page(chip, true).await? {
        return Ok(items.last);
    }
    // No page is empty if a cut came while the newest item was moved out of a page that was due to
    // be erased. If the original is still whole, use that: the page after it then holds only the copy.
    let Some(Items { last: Some(copy), is_single }) = best_page(chip, false).await? else {
        return Ok(None);
    };
    let original = items(chip, chip.page_before(copy.next.page), u32::MAX).await?.last;
    Ok(original.filter(|original| is_single && original.sum == copy.sum).or(Some(copy)))
}

/// The page that was written last, of all that have items or only of those before one that has none.
async fn best_page<F: NorFlash>(chip: &mut Chip<F>, before_gap: bool) -> Result<Option<Items>, F> {
    let mut best = None;
    let mut best_rank = None;
    for page in chip.pages() {
        if before_gap && items(chip, chip.page_after(page), 1).await?.last.is_some() {
            continue;
        }
        let items = items(chip, page, u32::MAX).await?;
        let is_full = is_marked(chip, page + Chip::<F>::PAGE - read_size::<F>()).await?;
        let rank = items.last.map(|_| (!is_full, items.is_single));
        if rank > best_rank {
            best = Some(items);
            best_rank = rank;
        }
    }
    Ok(best)
}

/// Walks through a page, until it has found `most` whole items.
async fn items<F: NorFlash>(chip: &mut Chip<F>, page: u32, most: u32) -> Result<Items, F> {
    let mut items = Items::default();
    if !is_marked(chip, page).await? {
        return Ok(items);
    }
    let word = Chip::<F>::WORD;
    let header_space = HEADER_LEN.next_multiple_of(word);
    let end = page + Chip::<F>::PAGE - word;
    let mut address = page + word;
    let mut found = 0;
    while found < most && address + header_space <= end {
        let mut header = [0; HEADER_LEN as usize];
        chip.read(address, &mut header).await?;
        if header == [ERASED; HEADER_LEN as usize] {
            break;
        }
        let is_first = address == page + word;
        items.is_single = false;
        let data = address + header_space;
        let Some((len, stored_sum)) =
            parse(header).filter(|(len, _)| u32::from(*len) <= end - data)
        else {
            address += word;
            continue;
        };
        address = data + u32::from(len).next_multiple_of(word);
        let Some(len @ 1..) = len.checked_sub(1) else { continue };
        // The data's checksum is right only if it starts with our key.
        let seed = data_checksum(0xEEEE_EEEE, &[KEY]);
        let sum = chip.fold(data + 1..data + 1 + u32::from(len), data_checksum, seed).await?;
        if as_stored(sum) == stored_sum {
            let next = Cursor::after(page);
            let place = Place { address: data + 1, len, checksum: data_checksum, seed, sum, next };
            items = Items { last: Some(place), is_single: is_first };
            found += 1;
        }
    }
    Ok(items)
}

/// The length of an item's data and its checksum, if the length's own checksum is right.
fn parse(header: [u8; HEADER_LEN as usize]) -> Option<(u16, u32)> {
    let [sum @ .., low, high, check_low, check_high] = header;
    let expected = (crc::<0x1A2E>(0xFFFF, &[low, high]) ^ 0xFFFF).min(0xFFFE);
    (u32::from(u16::from_le_bytes([check_low, check_high])) == expected)
        .then_some((u16::from_le_bytes([low, high]), u32::from_le_bytes(sum)))
}

fn data_checksum(so_far: u32, bytes: &[u8]) -> u32 {
    crc::<0x82F6_3B78>(so_far, bytes)
}

/// A stored checksum never starts with a byte that looks erased or cleared.
const fn as_stored(remainder: u32) -> u32 {
    let sum = !remainder;
    if matches!(sum & 0xFF, 0 | 0xFF) { sum ^ 1 } else { sum }
}

const fn read_size<F: NorFlash>() -> u32 {
    super::chip::size(F::READ_SIZE)
}

/// A mark counts once four of its bits are programmed.
async fn is_marked<F: NorFlash>(chip: &mut Chip<F>, address: u32) -> Result<bool, F> {
    let count_zeros =
        |count, bytes: &[u8]| bytes.iter().fold(count, |count, byte| count + byte.count_zeros());
    Ok(chip.fold(address..address + read_size::<F>(), count_zeros, 0).await? >= 4)
}
