//! In place of pty.rs, on a system that has no pseudo-terminals.

use std::{convert::Infallible, io, path::Path};

pub struct Pty(Infallible);

impl Pty {
    pub fn open() -> io::Result<Self> {
        Err(io::Error::other("only Linux, macOS and other Unix systems have them"))
    }

    pub fn path(&self) -> &Path {
        match self.0 {}
    }

    pub fn read(&self) -> Vec<u8> {
        match self.0 {}
    }

    pub fn write(&self, _: &[u8]) -> usize {
        match self.0 {}
    }
}
