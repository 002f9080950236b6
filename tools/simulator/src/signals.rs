//! The signals that end a run in good order.

use signal_hook::consts::{SIGINT, SIGTERM};
use std::io;
use std::sync::{Arc, atomic::AtomicBool};

/// A flag that is set by Ctrl-C, by `kill`, and when the terminal is closed.
pub fn stop_flag() -> io::Result<Arc<AtomicBool>> {
    let is_stopped = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, is_stopped.clone())?;
    }
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGHUP, is_stopped.clone())?;
    Ok(is_stopped)
}
