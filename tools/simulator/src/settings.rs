//! `--settings`: the application's settings in a file.

use anyhow::{Context, Result, anyhow, bail};
use lcdtui_cli::check_writable;
use lcdtui_settings::{Contents, Error, File, Found, Memory, Record, Store};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// More than any firmware's store holds. The real limit is in [`LimitedFile`].
const CAPACITY: usize = 0x8000;
/// The capacity of `Store::new`.
const USUAL_CAPACITY: usize = 64;

/// A file that takes no longer record than the firmware's store does.
pub struct LimitedFile {
    file: File,
    /// The firmware's capacity, if the application gave it.
    capacity: Option<usize>,
    longest_written: usize,
}

impl Memory for LimitedFile {
    type Error = io::Error;

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<io::Error>> {
        Ok(match self.file.read(buffer)? {
            Contents::Record(len) if self.capacity.is_some_and(|room| len > room) => {
                Contents::TooLong
            }
            contents => contents,
        })
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<io::Error>> {
        let needed = record.len();
        if let Some(room) = self.capacity.filter(|room| needed > *room) {
            return Err(Error::TooLarge { needed, room });
        }
        self.longest_written = self.longest_written.max(needed);
        self.file.write(record)
    }
}

/// An application's settings, with their type erased.
pub trait Settings<App> {
    fn load(&self, store: &mut FileStore, app: &mut App) -> Result<Found, Error<io::Error>>;

    /// Saves a little after the last change, or with no time given, now.
    fn save(&self, store: &mut FileStore, app: &mut App, now_ms: Option<u32>) -> Saved;
}

type FileStore = Store<LimitedFile, CAPACITY>;
type Saved = Result<bool, Error<io::Error>>;

impl<App, T: Record> Settings<App> for fn(&mut App) -> &mut T {
    fn load(&self, store: &mut FileStore, app: &mut App) -> Result<Found, Error<io::Error>> {
        store.load(self(app))
    }

    fn save(&self, store: &mut FileStore, app: &mut App, now_ms: Option<u32>) -> Saved {
        match now_ms {
            Some(now_ms) => store.autosave(self(app), now_ms),
            None => store.save(self(app)),
        }
    }
}

pub struct SettingsFile<'a, App> {
    settings: Box<dyn Settings<App> + 'a>,
    store: FileStore,
    path: PathBuf,
    /// The first failure to fit, which a later and shorter record must not hide.
    overflow: Option<Error<io::Error>>,
}

impl<'a, App> SettingsFile<'a, App> {
    /// A file that cannot be read is an error, since going on would save over it.
    pub fn load(
        settings: Option<Box<dyn Settings<App> + 'a>>,
        capacity: Option<usize>,
        path: &Path,
        app: &mut App,
    ) -> Result<Self> {
        let settings = settings.context(
            "--settings needs the application's settings. In `main`, add this before `run`: \
             .with_settings(|app: &mut App| &mut app.settings)",
        )?;
        let memory = LimitedFile { file: File::new(path), capacity, longest_written: 0 };
        let mut store = Store::new(memory).with_capacity();
        let name = path.display();
        let found = settings.load(&mut store, app).map_err(explain);
        match found.with_context(|| format!("cannot read {name}"))? {
            Found::Nothing => {}
            found if found.is_loaded() => {}
            Found::Newer => {
                bail!(
                    "{name} is from a newer version of the application, or longer than its store's \
                     capacity, so it is left as it is"
                )
            }
            _ => bail!(
                "{name} is damaged, so it is left as it is. Remove it to start from the defaults"
            ),
        }
        check_writable(path)?;
        Ok(Self { settings, store, path: path.to_owned(), overflow: None })
    }

    /// An error waits for the end, where it can be read.
    pub fn autosave(&mut self, app: &mut App, now_ms: u32) {
        let saved = self.settings.save(&mut self.store, app, Some(now_ms));
        if let Err(error @ Error::TooLarge { .. }) = saved {
            self.overflow.get_or_insert(error);
        }
    }

    pub fn finish(mut self, app: &mut App) -> Result<()> {
        let saved = if self.store.is_pending() {
            self.settings.save(&mut self.store, app, None)
        } else {
            Ok(false)
        };
        let saved = saved.and_then(|_| self.overflow.map_or(Ok(()), Err));
        saved.map_err(explain).with_context(|| format!("cannot write {}", self.path.display()))?;
        let LimitedFile { capacity, longest_written, .. } = self.store.release();
        if capacity.is_none() && longest_written > USUAL_CAPACITY {
            _ = writeln!(
                io::stderr(),
                "warning: the settings took {longest_written} bytes, and `Store::new` has room for \
                 {USUAL_CAPACITY}. If the firmware's store has more, give the simulator the same \
                 with `with_settings_capacity`"
            );
        }
        Ok(())
    }
}

fn explain(error: Error<io::Error>) -> anyhow::Error {
    match error {
        Error::Memory(error) => error.into(),
        other => anyhow!("{other}"),
    }
}
