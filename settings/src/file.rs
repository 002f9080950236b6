//! A record in a file.

use crate::backup::{FIRST_LINE, checked_record};
use crate::{Contents, Error, Memory, checksum::checksum};
use std::io::{self, ErrorKind, Read, Write};
use std::{format, fs, path::PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// A file, for a simulator or a Linux board. It needs the `std` feature.
///
/// A save writes a file beside it, and renames that. A missing or empty file is blank. A file that
/// holds something else is an error, and is never replaced.
#[derive(Clone, Debug)]
pub struct File(PathBuf);

impl File {
    /// Touches nothing until a load or a save.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    fn contents(&self, buffer: &mut [u8]) -> io::Result<Contents> {
        let foreign = || io::Error::new(ErrorKind::InvalidData, "it is not a settings file");
        match fs::metadata(&self.0) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Contents::Blank),
            Ok(metadata) if !metadata.is_file() => return Err(foreign()),
            Ok(metadata) if metadata.len() == 0 => return Ok(Contents::Blank),
            _ => {}
        }
        let (mut file, mut bytes) = (fs::File::open(&self.0)?, std::vec::Vec::new());
        Read::take(&file, FIRST_LINE.len() as u64).read_to_end(&mut bytes)?;
        if bytes != FIRST_LINE {
            return Err(foreign());
        }
        file.read_to_end(&mut bytes)?;
        Ok(checked_record(&bytes)
            .map_or(Contents::Damaged, |record| Contents::copy(record, buffer)))
    }

    /// The path with its links followed, even to a file that is not there yet. Renaming a file onto
    /// the link itself would replace the link.
    fn target(&self) -> PathBuf {
        let mut path = self.0.clone();
        for _ in 0..MOST_LINKS {
            let Ok(link) = fs::read_link(&path) else { break };
            path.pop();
            path.push(link);
        }
        path
    }

    fn replace(&self, record: &[u8]) -> io::Result<()> {
        self.contents(&mut [])?;
        let path = self.target();
        let mut beside = path.clone().into_os_string();
        beside.push(format!(".{}.new", std::process::id()));
        let mut file = fs::File::create(&beside)?;
        let permissions =
            fs::metadata(&path).map_or(Ok(()), |old| file.set_permissions(old.permissions()));
        permissions
            .and_then(|()| {
                file.write_all(&[FIRST_LINE, &checksum(0, record).to_le_bytes(), record].concat())
            })
            .and_then(|()| file.sync_all())
            .and_then(|()| fs::rename(&beside, &path))
            .inspect_err(|_| _ = fs::remove_file(&beside))?;
        // A rename survives a power cut once its folder is on the disk. Not every system can open
        // or sync a folder.
        _ = fs::File::open(path.with_file_name(".")).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

impl Memory for File {
    type Error = io::Error;

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<io::Error>> {
        self.contents(buffer).map_err(Error::Memory)
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<io::Error>> {
        self.replace(record).map_err(Error::Memory)
    }
}
