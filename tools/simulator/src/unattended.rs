//! `--serial` with no terminal: the application runs in real time, for the port alone.

use crate::session::{PASS, Session};
use crate::signals;
use anyhow::Result;
use std::io::{self, Write};
use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, Instant};

/// How often the port is checked between two passes.
const POLL: Duration = Duration::from_millis(2);

/// Prints a line, and then runs until a signal comes.
pub fn run(session: &mut Session<'_>, first_line: &str) -> Result<()> {
    // Whoever reads that line may send the signal at once.
    let is_stopped = signals::stop_flag()?;
    writeln!(io::stdout(), "{first_line}")?;
    io::stdout().flush()?;
    let mut passed_at = Instant::now();
    while !is_stopped.load(Ordering::Relaxed) {
        if passed_at.elapsed() >= PASS {
            passed_at += PASS;
            session.idle(PASS);
            // A real display may be unplugged. It comes back by itself, so the loop goes on.
            session.show(PASS).ok();
        } else {
            thread::sleep(POLL);
        }
        session.serve_port();
    }
    Ok(())
}
