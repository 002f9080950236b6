//! Lines of text from a stream of bytes, in bounded memory.

use anyhow::{Result, bail, ensure};
use std::io::{self, BufReader, Read};

const LONGEST_LINE: usize = 64 * 1024;
const LF: u16 = 0x0A;
const CR: u16 = 0x0D;
const REPLACEMENT: u16 = 0xFFFD;

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
}

type Bytes = io::Bytes<BufReader<io::Chain<io::Cursor<Vec<u8>>, Box<dyn Read>>>>;

/// Reads UTF-8 or UTF-16, with lines that end in LF, CRLF or CR.
pub(crate) struct Lines {
    bytes: Bytes,
    encoding: Encoding,
    after_cr: bool,
    /// Whether bytes that are not Unicode become U+FFFD. Otherwise they are an error.
    pub(crate) is_lossy: bool,
    /// The first line that had such bytes.
    pub(crate) first_damaged: Option<u64>,
    /// The number of the last line, from 1.
    pub(crate) number: u64,
}

impl Lines {
    pub(crate) fn new(mut input: Box<dyn Read>) -> Result<Self> {
        let mut head = Vec::new();
        input.by_ref().take(4).read_to_end(&mut head)?;
        let encoding = match head.as_slice() {
            [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => bail!("this is UTF-32: save it as UTF-8"),
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, 1..=0xFF, 0] => Encoding::Utf16Le,
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, 0, 1..=0xFF] => Encoding::Utf16Be,
            _ => Encoding::Utf8,
        };
        let bytes = BufReader::new(io::Cursor::new(head).chain(input)).bytes();
        Ok(Self {
            bytes,
            encoding,
            after_cr: false,
            is_lossy: false,
            first_damaged: None,
            number: 0,
        })
    }

    /// A byte of UTF-8, or two of UTF-16.
    fn unit(&mut self) -> Result<Option<u16>> {
        let Some(first) = self.bytes.next().transpose()? else { return Ok(None) };
        if self.encoding == Encoding::Utf8 {
            return Ok(Some(first.into()));
        }
        let Some(second) = self.bytes.next().transpose()? else {
            let problem = "ends in the middle of a UTF-16 character";
            return self.damaged(problem).map(|()| Some(REPLACEMENT));
        };
        let is_big_endian = self.encoding == Encoding::Utf16Be;
        Ok(Some(u16::from_be_bytes(if is_big_endian { [first, second] } else { [second, first] })))
    }

    /// The next line, without its end. It never waits for a byte beyond that.
    pub(crate) fn next(&mut self) -> Result<Option<String>> {
        self.number += 1;
        let mut units = Vec::new();
        loop {
            let unit = self.unit()?;
            let after_cr = std::mem::replace(&mut self.after_cr, unit == Some(CR));
            match unit {
                None if units.is_empty() => return Ok(None),
                Some(LF) if after_cr => {}
                None | Some(LF | CR) => return self.decode(&units).map(Some),
                Some(unit) => units.push(unit),
            }
            ensure!(units.len() <= LONGEST_LINE, "line {} is longer than 64 KiB", self.number);
        }
    }

    fn decode(&mut self, units: &[u16]) -> Result<String> {
        if self.encoding != Encoding::Utf8 {
            if String::from_utf16(units).is_err() {
                self.damaged("is not valid UTF-16: save the file as UTF-8")?;
            }
            return Ok(String::from_utf16_lossy(units));
        }
        let bytes: Vec<u8> = units.iter().filter_map(|unit| u8::try_from(*unit).ok()).collect();
        if let Some(byte) = bytes.utf8_chunks().find_map(|chunk| chunk.invalid().first()) {
            self.damaged(&format!(
                "is not Unicode text (byte {byte:#04x} is not valid UTF-8 there): \
                 save the file as UTF-8, or convert it with iconv"
            ))?;
        }
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    fn damaged(&mut self, problem: &str) -> Result<()> {
        ensure!(self.is_lossy, "line {} {problem}", self.number);
        self.first_damaged.get_or_insert(self.number);
        Ok(())
    }
}
