//! Finding the newest record, and adding one. One text makes the blocking code and the async code.

use super::{Eeprom, Place};
use crate::{AsyncMemory, Contents, Error, Memory, checksum::checksum, header::Header};
use core::mem::{replace, take};

/// How often reads are repeated before the memory counts as unstable.
const TRIES: u8 = 8;
/// With no record to spare, a write gives up after this many pages. If it is the reads that fail,
/// each page that it tries may hold a record.
const BLIND_PAGES: u8 = 4;

/// What a look at every page found.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Blank,
    Damaged,
    Record,
    Unstable,
}

macro_rules! io {
    ($Memory:ident, $storage:ident, $get:ident, $put:ident, $is_whole:ident, $scan:ident,
     $survey:ident, $is_steady:ident, $append:ident $(, $async:tt, $await:tt)?) => {
        impl<S: $storage::Storage> Eeprom<S> {
            $($async)? fn $get(&mut self, offset: u16, bytes: &mut [u8]) -> Result<(), S::Error> {
                self.chip.read(self.pages.address(offset), bytes)$(.$await)?
            }

            $($async)? fn $put(&mut self, offset: u16, bytes: &[u8]) -> Result<(), S::Error> {
                self.chip.write(self.pages.address(offset), bytes)$(.$await)?
            }

            /// Reads a record through the buffer, in pieces if it must, and checks its checksum.
            $($async)? fn $is_whole(&mut self, place: &Place, buffer: &mut [u8]) -> Result<bool, S::Error> {
                let mut sum = place.header.start_checksum(0);
                let mut offset = place.first + Header::LEN;
                let most = u16::try_from(buffer.len()).unwrap_or(u16::MAX);
                while offset <= place.last {
                    let len = (place.last - offset + 1).min(most);
                    let piece = buffer.get_mut(..len.into()).unwrap_or_default();
                    self.$get(offset, piece)$(.$await)??;
                    sum = checksum(sum, piece);
                    offset += len;
                }
                Ok(sum == place.header.checksum())
            }

            /// Looks at every page once. Serial numbers fall from the last page to the first, but
            /// for one step, so only two records are read whole.
            // On AVR it is smaller with a stack frame of its own.
            #[inline(never)]
            $($async)? fn $scan(&mut self, newest: &mut Place) -> Result<Seen, S::Error> {
                let mut seen = Seen::Blank;
                let mut place = Place::NONE;
                *newest = place;
                place.first = self.pages.highest();
                loop {
                    self.$get(place.first, &mut place.header.0)$(.$await)??;
                    if seen == Seen::Blank && !place.header.is_blank() {
                        seen = Seen::Damaged;
                    }
                    if let Some(last) = self.pages.last(place.first, place.header.len()) {
                        place.last = last;
                        let is_newer = place.header.serial() > newest.header.serial();
                        if is_newer && self.$is_whole(&place, &mut [0; 16])$(.$await)?? {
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
            $($async)? fn $survey(&mut self) -> Result<Seen, S::Error> {
                let mut newest = Place::NONE;
                let mut seen = Seen::Unstable;
                for _ in 0..TRIES {
                    let before = (seen, newest.first);
                    seen = self.$scan(&mut newest)$(.$await)??;
                    if before == (seen, newest.first) {
                        if seen == Seen::Record {
                            self.newest = newest;
                        }
                        return Ok(seen);
                    }
                }
                Ok(Seen::Unstable)
            }

            /// Whether a header reads the same each time. If every read has a wrong bit, a chip that
            /// is full of records looks as if it had none.
            $($async)? fn $is_steady(&mut self) -> Result<bool, S::Error> {
                let mut header = Header::ZERO;
                let mut before = 0;
                let mut changes = 0_u8;
                for _ in 0..TRIES {
                    self.$get(self.pages.highest(), &mut header.0)$(.$await)??;
                    let [sum, ..] = checksum(0, &header.0).to_le_bytes();
                    changes += u8::from(replace(&mut before, sum) != sum);
                }
                // The first read is a change, and one wrong read makes two more.
                Ok(changes <= 3)
            }

            /// Tries each page in turn, from the one after the old record until it comes round.
            $($async)? fn $append(&mut self, len: u16, record: &[u8]) -> Result<(), Error<S::Error>> {
                let header = Header::new(0, self.newest.header.serial().wrapping_add(1), len, record);
                let Place { first: old_first, last: old_last, .. } = self.newest;
                let start = self.pages.next(old_last);
                let mut first = start;
                let mut blind_tries = 0;
                loop {
                    let spares_old = |last| first > old_last || last < old_first;
                    if self.pages.last(first, len).is_some_and(spares_old) {
                        self.$put(first + Header::LEN, record)$(.$await)?.map_err(Error::Memory)?;
                        self.$put(first, &header.0)$(.$await)?.map_err(Error::Memory)?;
                        self.$survey()$(.$await)?.map_err(Error::Memory)?;
                        if self.newest.first == first {
                            return Ok(());
                        }
                        if self.newest.first != old_first {
                            // The reads before the write missed this record.
                            return Err(Error::Unstable);
                        }
                    }
                    first = self.pages.next(first);
                    blind_tries += u8::from(old_first == Place::NONE.first);
                    if first == start || blind_tries == BLIND_PAGES {
                        return Err(Error::NotKept);
                    }
                }
            }
        }

        impl<S: $storage::Storage> $Memory for Eeprom<S> {
            type Error = S::Error;

            $($async)? fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<S::Error>> {
                self.check_range(self.chip.capacity())?;
                for _ in 0..TRIES {
                    let seen = self.$survey()$(.$await)?.map_err(Error::Memory)?;
                    self.read_nothing = seen != Seen::Record;
                    let place = self.newest;
                    let len = place.header.len().into();
                    return Ok(match seen {
                        Seen::Blank => Contents::Blank,
                        Seen::Damaged => Contents::Damaged,
                        Seen::Unstable => break,
                        Seen::Record if len > buffer.len() => Contents::TooLong,
                        Seen::Record => {
                            if !self.$is_whole(&place, buffer)$(.$await)?.map_err(Error::Memory)? {
                                continue;
                            }
                            Contents::Record(len)
                        }
                    });
                }
                Err(Error::Unstable)
            }

            // On AVR it is smaller with a stack frame of its own.
            #[inline(never)]
            $($async)? fn write(&mut self, record: &[u8]) -> Result<(), Error<S::Error>> {
                self.check_range(self.chip.capacity())?;
                let (len, room) = (u16::try_from(record.len()).unwrap_or(u16::MAX), self.pages.room());
                if len > room {
                    return Err(Error::TooLarge { needed: record.len(), room: room.into() });
                }
                let read_nothing = take(&mut self.read_nothing);
                let can_trust_reads = match self.$survey()$(.$await)?.map_err(Error::Memory)? {
                    Seen::Record => !read_nothing,
                    Seen::Unstable => false,
                    _ => self.$is_steady()$(.$await)?.map_err(Error::Memory)?,
                };
                if can_trust_reads { self.$append(len, record)$(.$await)? } else { Err(Error::Unstable) }
            }
        }
    };
}

io!(Memory, embedded_storage, get, put, is_whole, scan, survey, is_steady, append);
#[rustfmt::skip]
io!(AsyncMemory, embedded_storage_async, get_async, put_async, is_whole_async, scan_async,
    survey_async, is_steady_async, append_async, async, await);
