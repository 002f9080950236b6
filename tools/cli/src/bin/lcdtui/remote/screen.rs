//! The unit's display, from the reply to `screen`.

use lcdtui::{Cursor, Rom};

const FULL_ROW: u8 = 0x1F;

/// The values of `--rom`.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum RomName {
    A00,
    A02,
    Cyrillic,
    St7032,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Cell {
    pub character: char,
    pub dots: [u8; 8],
    pub has_cursor: bool,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Screen {
    pub rows: Vec<Vec<Cell>>,
    pub is_lit: bool,
}

impl Screen {
    /// Lines that a later version of the protocol may add are skipped.
    pub fn parse(lines: &[String], rom: RomName, is_blink_on: bool) -> Self {
        let rom = match rom {
            RomName::A00 => Rom::A00,
            RomName::A02 => Rom::A02,
            RomName::Cyrillic => Rom::CYRILLIC,
            RomName::St7032 => Rom::ST7032,
        };
        let cell =
            |character| Cell { character, dots: rom_dots(rom, character), has_cursor: false };
        let texts = lines.iter().filter_map(|line| line.strip_prefix('|')?.strip_suffix('|'));
        let rows = texts.map(|text| text.chars().map(cell).collect()).collect();
        let mut screen = Self { rows, is_lit: true };
        let (mut cursor, mut is_blank) = (None, false);
        for line in lines {
            match *line.split(' ').collect::<Vec<_>>() {
                ["cursor", "blink", col, row] => cursor = Some((col, row, Cursor::Blink)),
                ["cursor", "underline", col, row] => cursor = Some((col, row, Cursor::Underline)),
                ["light", state, ref rest @ ..] => {
                    screen.is_lit = state == "on";
                    is_blank = rest.contains(&"blank");
                }
                ["glyph", col, row, hex] => {
                    if let Some((cell, dots)) =
                        screen.cell(col, row).zip(u64::from_str_radix(hex, 16).ok())
                    {
                        cell.dots = dots.to_be_bytes();
                    }
                }
                _ => {}
            }
        }
        if let Some((col, row, look)) = cursor
            && let Some(cell) = screen.cell(col, row)
        {
            cell.has_cursor = true;
            match look {
                Cursor::Blink if is_blink_on => cell.dots = [FULL_ROW; 8],
                Cursor::Blink => {}
                _ => cell.dots[7] = FULL_ROW,
            }
        }
        if is_blank {
            screen.rows.iter_mut().flatten().for_each(|it| *it = cell(' '));
        }
        screen
    }

    fn cell(&mut self, col: &str, row: &str) -> Option<&mut Cell> {
        self.rows.get_mut(row.parse::<usize>().ok()?)?.get_mut(col.parse::<usize>().ok()?)
    }
}

fn rom_dots(rom: Rom, character: char) -> [u8; 8] {
    let find = |character| (0..=u8::MAX).find(|code| rom.chars(*code).contains(&character));
    let [dots @ .., _, _] =
        find(character).or_else(|| find('?')).map_or([0; 10], |it| rom.rows(it));
    dots
}
