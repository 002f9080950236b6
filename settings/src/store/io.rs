//! The store's methods that use the memory. One text makes the blocking ones and the async ones.

use super::{Failure, Latest, SaveLimits, Status, Store};
use crate::record::{self, Source};
use crate::{AsyncMemory, Contents, Error, Found, Memory, Record};

impl<M, const CAPACITY: usize, L: SaveLimits> Store<M, CAPACITY, L> {
    /// Edits that were made since an earlier load stay pending, in case this one finds nothing.
    fn start_load(&mut self, settings: &impl Record) {
        let had_copy = !self.latest.is_none();
        self.schedule.add(self.latest.update(settings).only_if(had_copy));
        self.status.start_load();
    }

    fn end_load(&mut self, contents: Contents, buffer: &[u8], settings: &mut impl Record) -> Found {
        let found = match contents {
            Contents::Blank => Found::Nothing,
            Contents::TooLong => Found::Newer,
            _ => record::load(contents.record(buffer), Source::Memory, settings),
        };
        if found.is_loaded() {
            self.latest.update(settings);
            self.schedule.clear();
        }
        self.status.end_load(contents, found);
        found
    }

    fn start_save(&mut self) {
        self.schedule.start_save();
        self.status.start_save();
    }

    /// The record to write over what a read found, unless that is the same already.
    fn replacement<'a, T: Record, E>(
        latest: &'a mut Latest<CAPACITY>,
        status: &mut Status,
        stored: &[u8],
    ) -> Result<Option<&'a [u8]>, Error<E>> {
        if stored.first().is_some_and(|version| *version > T::VERSION) {
            return Err(Error::Newer);
        }
        let record = latest.record::<T, E>(stored)?;
        // `==` would link `memcmp`.
        if record.iter().eq(stored) {
            return Ok(None);
        }
        if !stored.is_empty() && status.is_missed(stored) {
            return Err(Error::Missed);
        }
        status.start_write(record);
        Ok(Some(record))
    }

    /// After a failure that may pass by itself, the changes stay, so that `autosave` tries again.
    fn end_save<T, E>(&mut self, result: Result<T, Error<E>>) -> Result<T, Error<E>> {
        if !matches!(result, Err(Error::Memory(_) | Error::Unstable)) {
            self.schedule.clear();
        }
        self.status.end_save(result.as_ref().err());
        result
    }
}

macro_rules! io {
    ($Memory:ident, $sync:ident, $load:ident, $autosave:ident, $save:ident, $overwrite:ident,
     $replace:ident, $replace_anything:ident $(, $async:tt, $await:tt)?) => {
        impl<M: $Memory, const CAPACITY: usize, L: SaveLimits> Store<M, CAPACITY, L> {
            /// Call this at the top of the main loop, and show the user the failure that it returns.
            /// `now_ms` may wrap.
            ///
            /// The first call loads, and later ones do what [`autosave`](Self::autosave) does. After
            /// a [`Failure::Load`] it loads again each time that the delay has passed. The stored
            /// settings then replace any that were edited meanwhile.
            #[must_use = "the user must learn that the settings are not being kept"]
            // Inlined into a large `main`, it takes hundreds of bytes more on AVR.
            #[inline(never)]
            pub $($async)? fn $sync<T: Record>(&mut self, settings: &mut T, now_ms: u32) -> Option<Failure> {
                let is_first = !self.status.was_load_tried();
                if !is_first && self.failure() != Some(Failure::Load) {
                    _ = self.$autosave(settings, now_ms)$(.$await)?;
                } else if is_first || self.schedule.is_delay_over(now_ms) {
                    self.schedule.restart_delay(now_ms);
                    _ = self.$load(settings)$(.$await)?;
                }
                self.failure()
            }

            /// Replaces the settings with the stored ones, if there are any that it can read. So
            /// start from your defaults. It writes nothing.
            ///
            /// # Errors
            /// When the memory fails. The settings are then unchanged, and no save will replace a
            /// stored record until a load has seen it.
            pub $($async)? fn $load(&mut self, settings: &mut impl Record) -> Result<Found, Error<M::Error>> {
                let mut buffer = [0; CAPACITY];
                self.start_load(settings);
                let contents = self.memory.read(&mut buffer)$(.$await)??;
                Ok(self.end_load(contents, &buffer, settings))
            }

            /// Call this in the main loop, after a load. It saves once the settings have changed and
            /// then stayed the same for the delay, and says whether it wrote. `now_ms` may wrap.
            /// Of declared settings, counters are saved less often, and wrong PINs at once.
            ///
            /// # Errors
            /// As for a save. After an error of the driver or [`Error::Unstable`] it tries again
            /// when the delay has passed, and after any other at the next change. Until then it
            /// gives `Ok(false)`, and only [`failure`](Self::failure) shows the error.
            // Inlined into a large `main`, it takes 700 bytes more on AVR.
            #[inline(never)]
            pub $($async)? fn $autosave<T: Record>(&mut self, settings: &T, now_ms: u32) -> Result<bool, Error<M::Error>> {
                if !self.schedule.is_due(self.latest.update(settings), T::__HAS_COUNTERS, now_ms) {
                    return Ok(false);
                }
                self.schedule.restart_delay(now_ms);
                let result = self.$replace::<T>()$(.$await)?;
                self.schedule.tried(!matches!(result, Ok(false)));
                self.end_save(result)
            }

            /// Saves now, unless the memory holds the same already, and says whether it wrote.
            ///
            /// # Errors
            /// When the memory fails or the record is too large. Also when newer firmware wrote the
            /// stored record, or the load missed it.
            pub $($async)? fn $save<T: Record>(&mut self, settings: &T) -> Result<bool, Error<M::Error>> {
                self.latest.update(settings);
                let result = self.$replace::<T>()$(.$await)?;
                self.end_save(result)
            }

            /// Saves now, even over a record that newer firmware wrote or that the load missed. Ask
            /// the user first.
            ///
            /// # Errors
            /// When the memory fails, or the record is too large.
            pub $($async)? fn $overwrite(&mut self, settings: &impl Record) -> Result<(), Error<M::Error>> {
                self.latest.update(settings);
                let result = self.$replace_anything(settings)$(.$await)?;
                self.end_save(result)
            }

            $($async)? fn $replace<T: Record>(&mut self) -> Result<bool, Error<M::Error>> {
                self.start_save();
                let mut buffer = [0; CAPACITY];
                let stored = match self.memory.read(&mut buffer)$(.$await)?? {
                    Contents::TooLong => return Err(Error::Newer),
                    contents => contents.record(&buffer),
                };
                match Self::replacement::<T, _>(&mut self.latest, &mut self.status, stored)? {
                    Some(record) => self.memory.write(record)$(.$await)?.map(|()| true),
                    None => Ok(false),
                }
            }

            $($async)? fn $replace_anything<T: Record>(&mut self, _: &T) -> Result<(), Error<M::Error>> {
                self.start_save();
                // A memory refuses to write over a record that its last read did not see.
                _ = self.memory.read(&mut [0; CAPACITY])$(.$await)?;
                let record = self.latest.record::<T, _>(&[])?;
                self.status.start_write(record);
                self.memory.write(record)$(.$await)?
            }
        }
    };
}

io!(Memory, sync, load, autosave, save, overwrite, replace, replace_anything);
#[rustfmt::skip]
io!(AsyncMemory, sync_async, load_async, autosave_async, save_async, overwrite_async,
    replace_async, replace_anything_async, async, await);
