//! Lines of text, in bounded memory.

use anyhow::{Result, ensure};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};

pub const LONGEST_LINE: usize = 64 * 1024;

/// Text from a file, fit for a message: short, and with nothing that a terminal would obey.
pub fn printable(text: &str) -> String {
    let shown = text.chars().map(|it| if it.is_control() { '?' } else { it });
    shown.take(40).collect()
}

/// Reads UTF-8 or UTF-16, with lines that end in LF, CRLF or CR.
pub struct Lines {
    input: BufReader<Box<dyn Read>>,
    /// The number of the last line, from 1.
    pub number: u64,
}

impl Lines {
    pub fn new(mut file: File) -> Result<Self> {
        let mut start = Vec::new();
        file.by_ref().take(4).read_to_end(&mut start)?;
        let (mark_length, utf16): (u64, Option<ByteOrder>) = match start.as_slice() {
            [0xEF, 0xBB, 0xBF, ..] => (3, None),
            [0xFF, 0xFE, ..] => (2, Some(u16::from_le_bytes)),
            [0xFE, 0xFF, ..] => (2, Some(u16::from_be_bytes)),
            [1..=0x7F, 0, 1..=0x7F, 0] => (0, Some(u16::from_le_bytes)),
            [0, 1..=0x7F, 0, 1..=0x7F] => (0, Some(u16::from_be_bytes)),
            _ => (0, None),
        };
        file.seek(io::SeekFrom::Start(mark_length))?;
        let input: Box<dyn Read> = match utf16 {
            Some(order) => Box::new(Utf16 { file, order, converted: Cursor::default() }),
            None => Box::new(file),
        };
        Ok(Self { input: BufReader::with_capacity(LONGEST_LINE, input), number: 0 })
    }

    /// Some of what comes next.
    pub fn peek(&mut self) -> io::Result<&[u8]> {
        self.input.fill_buf()
    }

    /// Puts the next line in `line`, without its end, and says whether there was one.
    pub fn read(&mut self, line: &mut Vec<u8>) -> Result<bool> {
        line.clear();
        self.number += 1;
        loop {
            let buffer = self.input.fill_buf()?;
            let length = buffer.iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count();
            let (text, rest) = buffer.split_at(length);
            line.extend_from_slice(text);
            ensure!(line.len() <= LONGEST_LINE, "line {} is longer than 64 KiB", self.number);
            match rest.first().copied() {
                None if length == 0 => return Ok(!line.is_empty()),
                None => self.input.consume(length),
                Some(end) => {
                    self.input.consume(length + 1);
                    if end == b'\r' && self.input.fill_buf()?.starts_with(b"\n") {
                        self.input.consume(1);
                    }
                    return Ok(true);
                }
            }
        }
    }

    /// All that follows the last line.
    pub fn into_rest(self) -> impl BufRead {
        self.input
    }
}

type ByteOrder = fn([u8; 2]) -> u16;

/// Turns UTF-16 into UTF-8. Windows PowerShell saves a command's output in it.
struct Utf16 {
    file: File,
    order: ByteOrder,
    converted: Cursor<Vec<u8>>,
}

impl Read for Utf16 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.converted.fill_buf()?.is_empty() {
            let mut bytes = Vec::new();
            self.file.by_ref().take(LONGEST_LINE as u64).read_to_end(&mut bytes)?;
            let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(self.order).collect();
            self.converted = Cursor::new(String::from_utf16_lossy(&units).into_bytes());
        }
        self.converted.read(buffer)
    }
}
