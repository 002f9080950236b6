//! The frames that `lcdtui play` shows: all of a file's, or the newest of a live stream.

use anyhow::{Result, anyhow};
use lcdtui_cli::{Frame, Frames};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

/// What has been read, besides the frames that were given.
#[derive(Clone, Copy, Default)]
pub struct Progress {
    /// The frames that a newer one replaced before their turn came.
    pub dropped: u64,
    /// The first line that was not Unicode.
    pub damaged_line: Option<u64>,
}

pub enum Feed {
    Every(Frames),
    Newest(Reader),
}

impl Feed {
    /// With `is_paced`, frames are shown more slowly than a script can write them. A queue would
    /// then fall further and further behind.
    pub fn open(path: &Path, rows: u8, is_paced: bool) -> Result<Self> {
        let source = if path == "-" { Path::new("/dev/stdin") } else { path };
        let is_live = source.metadata().map_or(path == "-", |it| !it.is_file() && !it.is_dir());
        if is_paced && is_live {
            return Ok(Self::Newest(Reader::start(path, rows)));
        }
        Frames::open(path, rows).map(Self::Every)
    }

    /// Waits for a frame, and gives `None` at the end of the input.
    pub fn next(&mut self) -> Result<Option<Frame>> {
        match self {
            Self::Every(frames) => frames.next().transpose(),
            Self::Newest(reader) => reader.next(),
        }
    }

    pub fn progress(&self) -> Progress {
        match self {
            Self::Every(frames) => Progress { dropped: 0, damaged_line: frames.damaged_line() },
            Self::Newest(reader) => lock(&reader.shared).progress,
        }
    }
}

/// Reads in a thread of its own, so that the writer never waits.
pub struct Reader {
    shared: Arc<Mutex<Shared>>,
    /// Signals that there may be a new frame, and closes when the thread ends.
    arrivals: Receiver<()>,
    thread: Option<JoinHandle<Result<()>>>,
}

#[derive(Default)]
struct Shared {
    newest: Option<Frame>,
    progress: Progress,
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Reader {
    fn start(path: &Path, rows: u8) -> Self {
        let (signal, arrivals) = mpsc::sync_channel(1);
        let shared = Arc::<Mutex<Shared>>::default();
        let (path, for_thread) = (path.to_owned(), shared.clone());
        let thread = thread::spawn(move || {
            let mut frames = Frames::open(&path, rows)?;
            while let Some(frame) = frames.next().transpose()? {
                let mut shared = lock(&for_thread);
                shared.progress.dropped += u64::from(shared.newest.is_some());
                shared.progress.damaged_line = frames.damaged_line();
                shared.newest = Some(frame);
                signal.try_send(()).ok();
            }
            Ok(())
        });
        Self { shared, arrivals, thread: Some(thread) }
    }

    fn next(&mut self) -> Result<Option<Frame>> {
        while self.arrivals.recv().is_ok() {
            if let Some(frame) = lock(&self.shared).newest.take() {
                return Ok(Some(frame));
            }
        }
        let ended = self.thread.take().map_or(Ok(Ok(())), JoinHandle::join);
        ended.map_err(|_| anyhow!("the thread that reads the input failed"))?.map(|()| None)
    }
}
