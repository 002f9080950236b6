//! A log of records in byte EEPROM.

mod io;
mod pages;

use crate::{Error, header::Header};
use core::ops::Range;
use pages::Pages;

/// A range of byte EEPROM, such as a microcontroller's own or a 24Cxx, behind the `Storage` trait of
/// `embedded-storage` or `embedded-storage-async`.
///
/// Each record goes on the page after the last, round and round, which spreads the wear. It has a
/// header of 10 bytes, and with that may take a third of the range. A page that no longer holds
/// what is written to it is passed over.
///
/// A load or a save looks at every page, so on I2C keep it to a kilobyte or so. Only its first
/// 32 KiB are used. Never change the range or the page size of a device in the field.
#[derive(Debug)]
pub struct Eeprom<S> {
    chip: S,
    range: Range<u32>,
    pages: Pages,
    /// The newest record that was ever found. It is spared even while reads fail to show it.
    newest: Place,
    /// The last call was a read, and it found no record.
    read_nothing: bool,
}

/// A whole record in the EEPROM.
#[derive(Clone, Copy, Debug)]
struct Place {
    header: Header,
    /// The offsets of its header, and of its last byte.
    first: u16,
    last: u16,
}

impl Place {
    /// Its offsets are past every page, so that a first record goes at the start.
    const NONE: Self = Self { header: Header::ZERO, first: 0x8000, last: 0x8000 };
}

impl<S> Eeprom<S> {
    /// Uses this range of addresses and nothing outside it, in pages of 64 bytes.
    pub const fn new(chip: S, range: Range<u32>) -> Self {
        let pages = Pages::new(&range, 64);
        Self { chip, range, pages, newest: Place::NONE, read_nothing: false }
    }

    /// Sets the page size, which is rounded up to a power of two from 16 to 256.
    ///
    /// A 24Cxx rewrites a whole page at once, so a power cut can spoil all of it, and records must
    /// not share one. The default suits parts up to the 24C256; a 24C512 needs 128. Where the part's
    /// pages are smaller, or it has none, a smaller size spreads the wear further.
    #[must_use]
    pub fn with_page_bytes(mut self, bytes: u16) -> Self {
        self.pages = Pages::new(&self.range, bytes.clamp(16, 256).next_power_of_two());
        self
    }

    /// Gives the driver back.
    pub fn release(self) -> S {
        self.chip
    }

    fn check_range<E>(&self, capacity: usize) -> Result<(), Error<E>> {
        let is_inside = usize::try_from(self.range.end).is_ok_and(|end| end <= capacity);
        if is_inside && self.pages.room() > 0 { Ok(()) } else { Err(Error::Range) }
    }
}
