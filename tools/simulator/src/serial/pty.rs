//! A pseudo-terminal that behaves as a serial line, and never makes the simulator wait.

use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, OptionalActions};
use std::ffi::OsString;
use std::io;
use std::os::{fd::OwnedFd, unix::ffi::OsStringExt};
use std::path::{Path, PathBuf};

pub struct Pty {
    own_end: OwnedFd,
    /// Held open, so that the line and its settings last while clients come and go.
    client_end: OwnedFd,
    path: PathBuf,
}

impl Pty {
    pub fn open() -> io::Result<Self> {
        let own_end = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        pty::grantpt(&own_end)?;
        pty::unlockpt(&own_end)?;
        let path = OsString::from_vec(pty::ptsname(&own_end, Vec::new())?.into_bytes());
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let client_end = rustix::fs::open(&path, flags, Mode::empty())?;
        // With echo on, the port would read its own replies as commands.
        let mut modes = termios::tcgetattr(&client_end)?;
        modes.make_raw();
        termios::tcsetattr(&client_end, OptionalActions::Now, &modes)?;
        rustix::io::ioctl_fionbio(&own_end, true)?;
        Ok(Self { own_end, client_end, path: path.into() })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whatever has come, which may be nothing.
    pub fn read(&self) -> Vec<u8> {
        // A client may claim the line for itself. If it is killed, that would last for as long as
        // `client_end` is open, and keep out the next client.
        termios::ioctl_tiocnxcl(&self.client_end).ok();
        let mut bytes = vec![0; 1024];
        let count = rustix::io::read(&self.own_end, bytes.as_mut_slice()).unwrap_or(0);
        bytes.truncate(count);
        bytes
    }

    /// Says how many bytes the line has taken.
    pub fn write(&self, bytes: &[u8]) -> usize {
        rustix::io::write(&self.own_end, bytes).unwrap_or(0)
    }
}
