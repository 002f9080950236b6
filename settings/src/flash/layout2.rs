//! Flash layout 2. Devices in the field hold it.
//!
//! A record starts at a multiple of 16 bytes, or of the word if that is larger. It is a mark, the
//! same header as in EEPROM, and its bytes. A page has no header and no state: only whole records
//! count, so it does not matter what a cut leaves in a page.

use super::chip::{Chip, size};
use super::error::Result;
use super::place::{Cursor, Place};
use crate::{checksum::checksum, header::Header};
use embedded_storage_async::nor_flash::NorFlash;

/// Spares a scan from computing checksums of bytes that are no record.
const MARK: u8 = 0xB2;
const OVERHEAD: u32 = 1 + Header::LEN as u32;

const fn alignment<F: NorFlash>() -> u32 {
    16_u32.next_multiple_of(Chip::<F>::WORD)
}

/// The space that a record takes.
pub(super) const fn space<F: NorFlash>(len: u16) -> u32 {
    (OVERHEAD + len as u32).next_multiple_of(alignment::<F>())
}

pub(super) const fn fits<F: NorFlash>(offset: u32, len: u16) -> bool {
    offset.saturating_add(OVERHEAD + len as u32) <= Chip::<F>::PAGE
}

/// The longest record that fits a page.
pub(super) fn room<F: NorFlash>() -> u16 {
    Chip::<F>::PAGE.saturating_sub(OVERHEAD).try_into().unwrap_or(u16::MAX)
}

/// Writes a record, and gives the [`Place::key`] that it should now have.
///
/// The checksum starts from the offset, so that a copy of a record among the bytes of another is
/// not taken for one.
pub(super) async fn append<F: NorFlash>(
    chip: &mut Chip<F>,
    at: Cursor,
    len: u16,
    record: &[u8],
) -> Result<(u32, u32), F> {
    let header = Header::new(at.offset, at.serial, len, record);
    chip.write(at.address(), [&MARK].into_iter().chain(&header.0).chain(record)).await?;
    Ok((at.address() + OVERHEAD, header.checksum()))
}

/// What a look at every page found.
pub(super) struct Scan {
    pub(super) newest: Option<Place>,
    pub(super) is_blank: bool,
}

pub(super) async fn scan<F: NorFlash>(chip: &mut Chip<F>) -> Result<Scan, F> {
    let mut scan = Scan { newest: None, is_blank: true };
    let mut highest = 0;
    chip.forget();
    for page in chip.pages() {
        let used = chip.used(page).await?;
        scan.is_blank &= used == 0;
        match last_in_page(chip, page, used).await? {
            Some((serial, place)) if serial > highest => {
                highest = serial;
                scan.newest = Some(place);
            }
            _ => {}
        }
    }
    Ok(scan)
}

/// The last whole record in a page, and its serial number. The search runs backwards, so it
/// usually ends at once, and damage to one record hides no other.
async fn last_in_page<F: NorFlash>(
    chip: &mut Chip<F>,
    page: u32,
    used: u32,
) -> Result<Option<(u32, Place)>, F> {
    let used = used.next_multiple_of(alignment::<F>());
    // A cut record may end in words that were written and yet look erased.
    let mut furthest_cut = 0..0;
    for offset in (0..used / alignment::<F>()).rev().map(|index| index * alignment::<F>()) {
        if !fits::<F>(offset, 1) {
            continue;
        }
        let mut bytes = [0; OVERHEAD as usize];
        chip.read(page + offset, &mut bytes).await?;
        let [MARK, header @ ..] = bytes else { continue };
        let header = Header(header);
        let len = header.len();
        if len == 0 || !fits::<F>(offset, len) {
            continue;
        }
        let end = offset + space::<F>(len);
        let address = page + offset + OVERHEAD;
        let seed = header.start_checksum(offset);
        let sum = chip.fold(address..address + size(len.into()), checksum, seed).await?;
        if sum == header.checksum() {
            let cut_end = if furthest_cut.start >= end { furthest_cut.end } else { 0 };
            let taken = end.max(used).max(cut_end) - offset;
            let next = Cursor { page, offset, serial: header.serial() }.skip(taken);
            return Ok(Some((header.serial(), Place { address, len, checksum, seed, sum, next })));
        }
        if end > furthest_cut.end {
            furthest_cut = offset..end;
        }
    }
    Ok(None)
}
