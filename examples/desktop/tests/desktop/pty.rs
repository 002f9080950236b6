//! A program in a pseudo-terminal, and what that shows.

use pty_process::Size;
use pty_process::blocking::{Command, Pty, open};
use std::io::{Read, Write};
use std::process::{Child, ExitStatus};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_mins(1);

pub struct Session {
    pub child: Child,
    pty: Arc<Pty>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
}

impl Session {
    pub fn start(command: Command, cols: u16, rows: u16) -> Self {
        let (pty, pts) = open().unwrap();
        pty.resize(Size::new(rows, cols)).unwrap();
        let child = command.spawn(pts).unwrap();
        let (pty, (sender, output)) = (Arc::new(pty), mpsc::channel());
        let reader = pty.clone();
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = (&*reader).read(&mut buffer) {
                if sender.send(buffer.into_iter().take(count).collect()).is_err() {
                    break;
                }
            }
        });
        let parser = vt100::Parser::new(rows.try_into().unwrap(), cols.try_into().unwrap(), 0);
        Self { child, pty, output, parser }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.pty.resize(Size::new(rows, cols)).unwrap();
        self
    }

    pub fn text(&self) -> String {
        self.parser.screen().contents()
    }

    /// Takes in some output, unless the program has ended.
    #[track_caller]
    fn read(&mut self, since: Instant) -> bool {
        let output = self.output.recv_timeout(PATIENCE.saturating_sub(since.elapsed()));
        assert_ne!(output, Err(RecvTimeoutError::Timeout), "it hangs at:\n{}", self.text());
        output.map(|bytes| self.parser.process(&bytes)).is_ok()
    }

    /// Waits until the terminal shows a text.
    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        let since = Instant::now();
        while !self.text().contains(text) {
            assert!(self.read(since), "it ended at:\n{}", self.text());
        }
        self
    }

    /// Whether the page is up, the cursor is hidden, and the terminal is raw.
    pub fn modes(&self) -> [bool; 3] {
        use rustix::termios::{LocalModes, tcgetattr};
        let cooked = tcgetattr(&*self.pty).unwrap().local_modes.contains(LocalModes::ICANON);
        [self.parser.screen().alternate_screen(), self.parser.screen().hide_cursor(), !cooked]
    }

    pub fn has_mouse(&self) -> bool {
        self.parser.screen().mouse_protocol_mode() != vt100::MouseProtocolMode::None
    }

    /// Closes the terminal, and waits for the program to end.
    #[track_caller]
    pub fn hang_up(&mut self) -> ExitStatus {
        // The thread that reads lets go of the terminal at the program's next output.
        self.output = mpsc::channel().1;
        self.pty = Arc::new(open().unwrap().0);
        let since = Instant::now();
        loop {
            if let Some(status) = self.child.try_wait().unwrap() {
                return status;
            }
            assert!(since.elapsed() < PATIENCE, "it goes on without its terminal");
            std::thread::sleep(Duration::from_millis(50));
        }
    }

    #[track_caller]
    pub fn end(&mut self) -> ExitStatus {
        let since = Instant::now();
        while self.read(since) {}
        self.child.wait().unwrap()
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
