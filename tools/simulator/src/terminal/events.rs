//! The terminal's events, and the signs that the program must end.

use crate::signals;
use crossterm::event::{self, Event};
use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::{thread, time::Duration};

/// How often the thread checks whether it is still wanted.
const POLL: Duration = Duration::from_millis(50);

/// A thread reads the events, because crossterm never returns from reading a terminal that has been
/// closed.
pub struct Events {
    receiver: Receiver<io::Result<Event>>,
    is_stopped: Arc<AtomicBool>,
}

impl Events {
    pub fn start() -> io::Result<Self> {
        let is_stopped = signals::stop_flag()?;
        let ((sender, receiver), stop) = (mpsc::channel(), is_stopped.clone());
        thread::Builder::new().spawn(move || {
            while !stop.load(Ordering::Relaxed) {
                let event =
                    event::poll(POLL).and_then(|has_one| has_one.then(event::read).transpose());
                if let Some(event) = event.transpose() {
                    let has_failed = event.is_err();
                    if sender.send(event).is_err() || has_failed {
                        break;
                    }
                }
            }
        })?;
        Ok(Self { receiver, is_stopped })
    }

    /// The next event, unless none comes in time.
    pub fn next(&self, timeout: Duration) -> io::Result<Option<Event>> {
        self.receiver.recv_timeout(timeout).ok().transpose()
    }

    /// Whether a signal has come, or the terminal has been closed. That need not send a signal.
    pub fn must_end(&self) -> bool {
        self.is_stopped.load(Ordering::Relaxed) || !io::stdin().is_terminal()
    }
}

/// Waits a little for the thread to end, so that it takes no keys from whatever runs next.
impl Drop for Events {
    fn drop(&mut self) {
        self.is_stopped.store(true, Ordering::Relaxed);
        while self.receiver.recv_timeout(2 * POLL).is_ok() {}
    }
}
