//! How an application's settings become bytes, and how old bytes become today's settings.

use crate::{Found, Reader, Writer};

/// Settings that can be stored. With the `postcard` feature, `PostcardRecord` does this for you.
pub trait Record: Sized {
    /// Raise it whenever the bytes change their layout or meaning.
    const VERSION: u8;

    /// Puts every field. The same settings must always give the same bytes.
    fn write(&self, out: &mut Writer<'_>);

    /// Takes what [`write`](Self::write) put. The record counts as damaged if this gives `None`, as
    /// it should for a value out of range, or if it leaves bytes over.
    fn read(input: &mut Reader<'_>) -> Option<Self>;

    /// Makes these settings from a record of a lower version. Read the version just before this
    /// one, and that will migrate from the one before it.
    #[must_use]
    fn migrate(older: Older<'_>) -> Option<Self> {
        let _ = older;
        None
    }
}

/// Replaces the settings with those in a record, if it can be read.
pub(crate) fn load<T: Record>(record: &[u8], settings: &mut T) -> Found {
    let Some((&version, bytes)) = record.split_first() else { return Found::Damaged };
    if version > T::VERSION {
        return Found::Newer;
    }
    let Some(loaded) = Older::new(version, bytes).read() else { return Found::Damaged };
    *settings = loaded;
    if version == T::VERSION { Found::Current } else { Found::Migrated }
}

/// A record of an earlier version, for [`Record::migrate`].
#[derive(Clone, Copy, Debug)]
pub struct Older<'a> {
    version: u8,
    bytes: &'a [u8],
    /// The version that is being made. Each step must go lower, so that no chain is endless.
    wanted: u16,
}

impl<'a> Older<'a> {
    pub(crate) const fn new(version: u8, bytes: &'a [u8]) -> Self {
        Self { version, bytes, wanted: u16::MAX }
    }

    /// The record as settings of an earlier type, migrated that far if it is older still.
    #[must_use]
    pub fn read<T: Record>(self) -> Option<T> {
        let wanted = T::VERSION.into();
        if self.version > T::VERSION || wanted >= self.wanted {
            None
        } else if self.version < T::VERSION {
            T::migrate(Self { wanted, ..self })
        } else {
            let mut input = Reader::new(self.bytes);
            T::read(&mut input).filter(|_| input.remaining() == 0)
        }
    }
}
