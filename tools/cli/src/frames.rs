//! The frames file.

use crate::lines::Lines;
use anyhow::{Context, Result};
use std::io::{self, Read};
use std::{fs::File, path::Path};
use unicode_normalization::UnicodeNormalization;

const TAB_STOP: usize = 8;

/// The rows of one frame, ready to draw.
#[derive(Default)]
pub struct Frame {
    /// From the top, without the blanks at their ends.
    pub rows: Vec<String>,
    /// The line of the file that is row 0.
    pub first_line: u64,
    /// The first line with text that is below the last row.
    pub extra_line: Option<u64>,
    /// The first line with a control character.
    pub control_line: Option<u64>,
}

impl Frame {
    /// One frame for a display with so many rows. Here a line of `---` is text.
    #[must_use]
    pub fn from_text(text: &str, rows: u8) -> Self {
        let mut frame = Self::default();
        for (number, line) in (1..).zip(text.lines()) {
            frame.add(number, clean(line), rows.into());
        }
        frame
    }

    fn add(&mut self, number: u64, row: Row, most_rows: usize) {
        if self.rows.is_empty() {
            self.first_line = number;
        }
        if self.rows.len() < most_rows {
            self.control_line = self.control_line.or(row.had_control.then_some(number));
            self.rows.push(row.text);
        } else if !row.text.is_empty() {
            self.extra_line.get_or_insert(number);
        }
    }
}

/// Reads a frame at a time, and keeps no more rows than the display has.
pub struct Frames {
    name: String,
    lines: Lines,
    rows: usize,
}

impl Frames {
    /// Opens a file, or standard input for `-`. In a file, bytes that are not Unicode are an error.
    /// A stream cannot be mended and read again, so there they show as `?`.
    pub fn open(path: &Path, rows: u8) -> Result<Self> {
        let mut frames = if path == "-" {
            Self::new("standard input", io::stdin(), rows)?
        } else {
            let name = path.display().to_string();
            let file = File::open(path).with_context(|| format!("cannot read {name}"))?;
            Self::new(&name, file, rows)?
        };
        frames.lines.is_lossy = path == "-" || !path.is_file();
        Ok(frames)
    }

    /// The first line of a stream so far that was not Unicode.
    #[must_use]
    pub const fn damaged_line(&self) -> Option<u64> {
        self.lines.first_damaged
    }

    /// Reads any input. Errors call it by this name.
    pub fn new(name: &str, input: impl Read + 'static, rows: u8) -> Result<Self> {
        let lines = Lines::new(Box::new(input)).with_context(|| format!("cannot read {name}"))?;
        Ok(Self { name: name.to_owned(), lines, rows: rows.into() })
    }

    fn read(&mut self) -> Result<Option<Frame>> {
        let mut frame = Frame::default();
        while let Some(line) =
            self.lines.next().with_context(|| format!("cannot read {}", self.name))?
        {
            let row = clean(&line);
            if row.text != "---" {
                frame.add(self.lines.number, row, self.rows);
            } else if !frame.rows.is_empty() {
                return Ok(Some(frame));
            }
        }
        // Editors leave blank lines at the end of a file. They must not wipe the last frame.
        let has_text = frame.extra_line.is_some() || frame.rows.iter().any(|row| !row.is_empty());
        Ok(has_text.then_some(frame))
    }
}

impl Iterator for Frames {
    type Item = Result<Frame>;

    fn next(&mut self) -> Option<Result<Frame>> {
        self.read().transpose()
    }
}

/// Byte-order marks, zero-width spaces and joiners, direction marks and variation selectors.
fn takes_no_cell(character: char) -> bool {
    matches!(character, '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FE00}'..='\u{FE0F}')
}

struct Row {
    text: String,
    had_control: bool,
}

/// Composes accents, expands tabs and trims the end. Control characters and U+FFFD become `?`.
fn clean(line: &str) -> Row {
    let mut row = Vec::new();
    let mut had_control = false;
    for character in line.chars().filter(|it| !takes_no_cell(*it)).nfc() {
        match character {
            '\t' => row.resize((row.len() + 1).next_multiple_of(TAB_STOP), ' '),
            char::REPLACEMENT_CHARACTER => row.push('?'),
            _ if character.is_control() => {
                had_control = true;
                row.push('?');
            }
            _ if character.is_whitespace() => row.push(' '),
            _ => row.push(character),
        }
    }
    Row { text: String::from_iter(row).trim_end().to_owned(), had_control }
}
