//! How the last load and the last save went, and whether the stored record may be replaced.

use crate::{Contents, Error, Found, checksum::checksum};

/// Why a [`Store`](crate::Store) is not keeping the settings. The [`Error`] of the call that failed
/// has the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Failure {
    /// The load failed, was dropped, or missed the stored record. Load again, as
    /// [`sync`](crate::Store::sync) does.
    Load,
    /// The save failed or was dropped, or the memory did not keep the record.
    Save,
    /// The record is too long for the store or its memory.
    TooLarge,
    /// Newer firmware wrote the stored record, so it is not replaced.
    Newer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Load {
    NotTried,
    Failed,
    /// It succeeded, or a later save did.
    Done,
}

#[derive(Debug)]
pub(super) struct Status {
    load: Load,
    found: Option<Found>,
    save_failure: Option<Failure>,
    /// The last load saw no record, so one that a save finds may be one that the load missed.
    is_guarded: bool,
    /// The checksum of the last record that a save tried to write. It may be in the memory even
    /// though that save failed.
    own_checksum: u32,
}

impl Status {
    pub(super) const NEW: Self = Self {
        load: Load::NotTried,
        found: None,
        save_failure: None,
        is_guarded: false,
        own_checksum: 0,
    };

    pub(super) const fn failure(&self) -> Option<Failure> {
        if matches!(self.load, Load::Failed) { Some(Failure::Load) } else { self.save_failure }
    }

    pub(super) const fn found(&self) -> Option<Found> {
        self.found
    }

    pub(super) const fn has_save_failed(&self) -> bool {
        self.save_failure.is_some()
    }

    pub(super) fn was_load_tried(&self) -> bool {
        self.load != Load::NotTried
    }

    /// A load counts as failed until it ends, since its future may be dropped.
    pub(super) const fn start_load(&mut self) {
        self.load = Load::Failed;
        self.found = None;
        self.is_guarded = true;
        self.own_checksum = 0;
    }

    pub(super) fn end_load(&mut self, contents: Contents, found: Found) {
        self.load = Load::Done;
        self.found = Some(found);
        self.is_guarded = !matches!(contents, Contents::Record(_));
        self.save_failure.take_if(|failure| *failure == Failure::Load);
    }

    /// Whether a save has found a record that this store neither loaded nor wrote.
    pub(super) fn is_missed(&mut self, stored: &[u8]) -> bool {
        self.is_guarded &= checksum(0, stored) != self.own_checksum;
        self.is_guarded
    }

    /// A save counts as failed until it ends, since its future may be dropped.
    pub(super) const fn start_save(&mut self) {
        self.save_failure = Some(Failure::Save);
    }

    pub(super) fn start_write(&mut self, record: &[u8]) {
        self.own_checksum = checksum(0, record);
    }

    pub(super) fn end_save<E>(&mut self, error: Option<&Error<E>>) {
        self.save_failure = error.map(|error| match error {
            Error::Missed => Failure::Load,
            Error::TooLarge { .. } => Failure::TooLarge,
            Error::Newer => Failure::Newer,
            _ => Failure::Save,
        });
        if error.is_none() {
            self.load = Load::Done;
            self.is_guarded = false;
        }
    }
}
