//! Where a record lies in flash, in either layout, and where the next one goes.

use super::chip::Checksum;

/// A record whose checksum was right.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub(super) address: u32,
    pub(super) len: u16,
    /// `checksum(seed, record)` gave `sum`.
    pub(super) checksum: Checksum,
    pub(super) seed: u32,
    pub(super) sum: u32,
    /// It is in the same page.
    pub(super) next: Cursor,
}

impl Place {
    /// What tells this record from any other.
    pub(super) const fn key(self) -> (u32, u32) {
        (self.address, self.sum)
    }

    pub(super) fn holds(&self, record: &[u8]) -> bool {
        (self.checksum)(self.seed, record) == self.sum
    }
}

/// Where a record may be written, and its serial number there.
///
/// A record whose write was cut can fail its checksum at one boot and pass it at the next. It must
/// then lose to every record that was saved after it. So serial numbers count space, and not
/// records: they rise by at least two for each place that was ever written, whole or not. A new
/// page takes the number just below, which is still free. That way a cut record at the start of a
/// new page also loses to a shorter one that later fits the old page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    pub(super) page: u32,
    pub(super) offset: u32,
    pub(super) serial: u32,
}

impl Cursor {
    /// A cursor past the end of a page, so that the first record of layout 2 starts the next.
    pub(super) const fn after(page: u32) -> Self {
        Self { page, offset: u32::MAX, serial: 2 }
    }

    pub(super) const fn address(self) -> u32 {
        self.page + self.offset
    }

    /// Moves past at least 16 bytes.
    pub(super) const fn skip(self, bytes: u32) -> Self {
        let serial = self.serial.wrapping_add(bytes / 8);
        Self { offset: self.offset + bytes, serial, ..self }
    }

    /// Gives up the rest of the page.
    pub(super) const fn close(self) -> Self {
        Self { serial: self.serial.wrapping_add(2), ..Self::after(self.page) }
    }

    pub(super) const fn turn_to(self, page: u32) -> Self {
        Self { page, offset: 0, serial: self.serial.wrapping_sub(1) }
    }
}
