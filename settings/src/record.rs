//! How an application's settings become bytes, and how old bytes become today's settings.

use crate::{Found, Reader, Writer, bytes::Written};

/// Settings that can be stored. With the `postcard` feature, `PostcardRecord` does this for you.
pub trait Record: Sized {
    /// Raise it whenever the bytes change their layout or meaning.
    const VERSION: u8;

    /// The length of the longest record, with one byte for its version, if that is known. A store
    /// with less capacity is then a compile error. `#[derive(Settings)]` sets it.
    ///
    /// ```compile_fail,E0080
    /// # use lcdtui_settings::{File, Settings, Store};
    /// #[derive(Clone, Settings)]
    /// struct Sign {
    ///     #[setting(id = 1)]
    ///     text: heapless::String<80>,
    /// }
    ///
    /// // It needs `with_capacity`: this store has room for 64 bytes.
    /// let failure = Store::new(File::new("sign")).sync(&mut Sign::default(), 0);
    /// ```
    const MAX_RECORD_LEN: Option<usize> = None;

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

    /// Whether any value is a counter. Without one, a store does not link the timer for them.
    #[doc(hidden)]
    const __HAS_COUNTERS: bool = false;

    /// Replaces the settings with those in a record of this version or a lower one.
    #[doc(hidden)]
    fn __load(&mut self, stored: Older<'_>) -> Found {
        let Some(loaded) = stored.read() else { return Found::Damaged };
        *self = loaded;
        if stored.version == Self::VERSION { Found::Current } else { Found::Migrated }
    }

    /// Puts whatever a save must carry over from the stored record, which is of this version.
    #[doc(hidden)]
    fn __write_unknown(_stored: &[u8], _out: &mut Writer<'_>) {}
}

/// Writes the version and the settings over what the buffer holds.
pub(crate) fn write<T: Record>(settings: &T, buffer: &mut [u8]) -> Written {
    let mut out = Writer::new(buffer);
    settings.write(out.put([T::VERSION]));
    out.finish()
}

/// Where a record comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    Memory,
    /// A backup, perhaps of another unit.
    Import,
}

/// Replaces the settings with those in a record, if it can be read.
pub(crate) fn load<T: Record>(record: &[u8], source: Source, settings: &mut T) -> Found {
    let Some((&version, bytes)) = record.split_first() else { return Found::Damaged };
    if version > T::VERSION {
        return Found::Newer;
    }
    settings.__load(Older { source, ..Older::new(version, bytes) })
}

/// A record of an earlier version, for [`Record::migrate`].
#[derive(Clone, Copy, Debug)]
pub struct Older<'a> {
    version: u8,
    bytes: &'a [u8],
    /// The version that is being made. Each step must go lower, so that no chain is endless.
    wanted: u16,
    #[cfg_attr(not(feature = "derive"), expect(dead_code, reason = "declared settings ask"))]
    source: Source,
}

impl<'a> Older<'a> {
    pub(crate) const fn new(version: u8, bytes: &'a [u8]) -> Self {
        Self { version, bytes, wanted: u16::MAX, source: Source::Memory }
    }

    /// The record as settings of an earlier type, migrated that far if it is older still.
    #[must_use]
    pub fn read<T: Record>(self) -> Option<T> {
        if self.version > T::VERSION || u16::from(T::VERSION) >= self.wanted {
            return None;
        }
        let Some(bytes) = self.bytes_of::<T>() else { return self.migrate() };
        let mut input = Reader::new(bytes);
        T::read(&mut input).filter(|_| input.remaining() == 0)
    }

    /// The bytes after the version, if that is the version of `T`.
    pub(crate) fn bytes_of<T: Record>(self) -> Option<&'a [u8]> {
        (self.version == T::VERSION).then_some(self.bytes)
    }

    pub(crate) fn migrate<T: Record>(self) -> Option<T> {
        T::migrate(Self { wanted: T::VERSION.into(), ..self })
    }

    #[cfg(feature = "derive")]
    pub(crate) fn is_import(self) -> bool {
        self.source == Source::Import
    }
}
