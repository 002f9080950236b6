//! Finding the newest record, and adding one. One text makes the blocking code and the async code.

use super::{Eeprom, Place};
use crate::{AsyncMemory, Contents, Error, Memory, checksum::checksum, header::Header};
use core::mem::take;

/// How often a read is repeated before the memory counts as unstable.
const TRIES: u8 = 6;
/// With no record to spare, a write gives up after this many pages. If it is the reads that fail,
/// each page that it tries may hold a record.
const BLIND_PAGES: u16 = 4;

/// What a look at every page found.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Blank,
    Damaged,
    Record,
}

macro_rules! io {
    ($Memory:ident, $storage:ident, $get:ident, $put:ident, $is_whole:ident, $scan:ident,
     $survey:ident, $is_steady:ident $(, $async:tt, $await:tt)?) => {
        impl<S: $storage::Storage> Eeprom<S> {
            $($async)? fn $get(&mut self, offset: u16, bytes: &mut [u8]) -> Result<(), Error<S::Error>> {
                self.chip.read(self.pages.address(offset), bytes)$(.$await)?.map_err(Error::Memory)
            }

            $($async)? fn $put(&mut self, offset: u16, bytes: &[u8]) -> Result<(), Error<S::Error>> {
                self.chip.write(self.pages.address(offset), bytes)$(.$await)?.map_err(Error::Memory)
            }

            $($async)? fn $is_whole(&mut self, place: &Place) -> Result<bool, Error<S::Error>> {
                let mut buffer = [0; 16];
                let mut sum = place.header.start_checksum(0);
                let mut offset = place.first + Header::LEN;
                while offset <= place.last {
                    let len = usize::from(place.last - offset).min(15) + 1;
                    let chunk = buffer.get_mut(..len).unwrap_or_default();
                    self.$get(offset, chunk)$(.$await)??;
                    sum = checksum(sum, chunk);
                    offset += 16;
                }
                Ok(sum == place.header.checksum())
            }

            /// Looks at every page once. Serial numbers fall from the last page to the first, but
            /// for one step, so only two records are read whole.
            $($async)? fn $scan(&mut self, newest: &mut Place) -> Result<Seen, Error<S::Error>> {
                let mut seen = Seen::Blank;
                let mut place = Place { first: self.pages.highest(), ..Place::NONE };
                *newest = Place::NONE;
                loop {
                    self.$get(place.first, &mut place.header.0)$(.$await)??;
                    if seen == Seen::Blank && !place.header.is_blank() {
                        seen = Seen::Damaged;
                    }
                    if let Some(last) = self.pages.last(place.first, place.header.len()) {
                        place.last = last;
                        let is_newer = place.header.serial() > newest.header.serial();
                        if is_newer && self.$is_whole(&place)$(.$await)?? {
                            *newest = place;
                            seen = Seen::Record;
                        }
                    }
                    let Some(before) = self.pages.before(place.first) else { return Ok(seen) };
                    place.first = before;
                }
            }

            /// Scans until two scans in a row agree, since one wrong read hides a record. A record
            /// that it finds becomes `self.newest`.
            $($async)? fn $survey(&mut self) -> Result<Seen, Error<S::Error>> {
                let mut newest = Place::NONE;
                let mut before = None;
                for _ in 0..2 * TRIES {
                    let first = newest.first;
                    let seen = self.$scan(&mut newest)$(.$await)??;
                    if before == Some(seen) && first == newest.first {
                        if seen == Seen::Record {
                            self.newest = newest;
                        }
                        return Ok(seen);
                    }
                    before = Some(seen);
                }
                Err(Error::Unstable)
            }

            /// Whether a header reads the same each time. If every read has a wrong bit, a chip that
            /// is full of records looks as if it had none.
            $($async)? fn $is_steady(&mut self) -> Result<bool, Error<S::Error>> {
                let mut header = Header::ZERO;
                let mut changes = 0_u8;
                for _ in 0..TRIES {
                    let before = header;
                    self.$get(self.pages.highest(), &mut header.0)$(.$await)??;
                    changes += u8::from(!before.0.iter().eq(&header.0));
                }
                // The first read is a change, and one wrong read makes two more.
                Ok(changes <= 3)
            }
        }

        impl<S: $storage::Storage> $Memory for Eeprom<S> {
            type Error = S::Error;

            $($async)? fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<S::Error>> {
                self.check_range(self.chip.capacity())?;
                self.read_nothing = false;
                for _ in 0..TRIES {
                    let seen = self.$survey()$(.$await)??;
                    if seen != Seen::Record {
                        self.read_nothing = true;
                        return Ok(if seen == Seen::Blank { Contents::Blank } else { Contents::Damaged });
                    }
                    let Place { header, first, .. } = self.newest;
                    let Some(record) = buffer.get_mut(..header.len().into()) else {
                        return Ok(Contents::TooLong);
                    };
                    self.$get(first + Header::LEN, record)$(.$await)??;
                    if checksum(header.start_checksum(0), record) == header.checksum() {
                        return Ok(Contents::Record(record.len()));
                    }
                }
                Err(Error::Unstable)
            }

            $($async)? fn write(&mut self, record: &[u8]) -> Result<(), Error<S::Error>> {
                self.check_range(self.chip.capacity())?;
                let (len, room) = (u16::try_from(record.len()).unwrap_or(u16::MAX), self.pages.room());
                if len > room {
                    return Err(Error::TooLarge { needed: record.len(), room: room.into() });
                }
                let read_nothing = take(&mut self.read_nothing);
                let can_trust_reads = match self.$survey()$(.$await)?? {
                    Seen::Record => !read_nothing,
                    _ => self.$is_steady()$(.$await)??,
                };
                if !can_trust_reads {
                    return Err(Error::Unstable);
                }
                let Place { header: old, first: old_first, last: old_last } = self.newest;
                let header = Header::new(0, old.serial().wrapping_add(1), len, record);
                // Each page in turn, from the one after the old record.
                let mut first = old_last;
                for _ in 0..if old.len() == 0 { BLIND_PAGES } else { self.pages.count() } {
                    first = self.pages.next(first);
                    let spares_old = |last| first > old_last || last < old_first;
                    if !self.pages.last(first, len).is_some_and(spares_old) {
                        continue;
                    }
                    self.$put(first + Header::LEN, record)$(.$await)??;
                    self.$put(first, &header.0)$(.$await)??;
                    self.$survey()$(.$await)??;
                    if self.newest.header.checksum() == header.checksum() {
                        return Ok(());
                    }
                    if self.newest.header.serial() > old.serial() {
                        // The reads before the write missed this record.
                        return Err(Error::Unstable);
                    }
                }
                Err(Error::NotKept)
            }
        }
    };
}

io!(Memory, embedded_storage, get, put, is_whole, scan, survey, is_steady);
#[rustfmt::skip]
io!(AsyncMemory, embedded_storage_async, get_async, put_async, is_whole_async, scan_async,
    survey_async, is_steady_async, async, await);
