//! The glass at one instant.

use super::cell::{Cell, TALL};
use crate::{Signal, board::Board, chip::Registers, module::DotSize, parts::Controller};
use lcdtui::{Cursor, Font, Geometry, Rgb, Rom};

/// The clocks of each half of a blink.
const BLINK_CLOCKS: u64 = 102_400;

/// The glass at one instant.
///
/// Two screens are equal when they look the same: dots, cursor, backlight and display on or off.
/// Slots, hidden memory, contrast, colour and the phase of blinking do not count.
///
/// As text it is made for snapshots, and that format is stable. A custom glyph prints as its
/// [character](Cell::character), or else as a marker, numbered in reading order. The legend has the
/// dots of each.
///
/// ```text
/// ┌────────┐
/// │① 21°C ▃│
/// └────────┘
/// cursor: underline at column 2, row 0
/// backlight: off
/// ①     ▃
/// ..... .....
/// .#.#. .....
/// ##### .....
/// ##### .....
/// .###. .....
/// ..#.. #####
/// ..... #####
/// ..... #####
/// ```
#[derive(Clone)]
#[must_use]
pub struct Screen {
    geometry: Geometry,
    chips: [Registers; 2],
    pub(super) rom: Rom,
    fonts: &'static [Font],
    controller: Controller,
    slots: u8,
    backlight: bool,
    color: Option<Rgb>,
    /// Whether a blinking cell is all lit just now.
    blinked: bool,
    pub(crate) dot: DotSize,
}

impl Screen {
    pub(crate) fn of(board: &Board) -> Self {
        let options = &board.options;
        let blinks = board.now_ns().checked_div(BLINK_CLOCKS * board.speed.clock_ns());
        let chips = board.chips.each_ref().map(|chip| {
            let mut registers = chip.registers.clone();
            registers.on &= registers.extension.drives_glass(board.now_ns());
            registers
        });
        let (controller, color) = (options.module.controller, board.color());
        let is_lit =
            color.map_or(board.lines.is_high(Signal::Backlight), |it| it != Rgb::new(0, 0, 0));
        Self {
            geometry: options.geometry,
            rom: options.rom.or(chips[0].extension.rom()).unwrap_or(options.module.rom),
            chips,
            controller,
            slots: options.module.slots,
            color,
            fonts: options.fonts,
            backlight: (is_lit || controller.is_oled()) && !board.faults.unplugged,
            blinked: blinks.is_some_and(|blinks| blinks % 2 == 0),
            dot: options.module.dot,
        }
    }

    /// The columns and rows.
    #[must_use]
    pub const fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// What the backlight gives, if it can be dimmed or coloured. One of a single colour is grey.
    #[must_use]
    pub const fn color(&self) -> Option<Rgb> {
        self.color
    }

    /// The controller's contrast register, if it has one: up to 63 on an ST7032 or ST7036, and up
    /// to 255 on a US2066.
    #[must_use]
    pub const fn contrast(&self) -> Option<u8> {
        self.chips[0].extension.contrast()
    }

    /// Whether the dots give light themselves.
    #[must_use]
    pub const fn is_oled(&self) -> bool {
        self.controller.is_oled()
    }

    /// Whether the backlight is on. Without a switch it always is, and so it counts on an OLED.
    #[must_use]
    pub const fn backlight(&self) -> bool {
        self.backlight
    }

    /// Whether every controller has its display on, and the voltage to drive it.
    #[must_use]
    pub fn is_on(&self) -> bool {
        self.chips.iter().take(self.geometry.controllers().into()).all(|chip| chip.on)
    }

    /// The dots in the eight CGRAM slots of a controller: 0, or 1 for the lower half of a 40x4.
    #[must_use]
    pub fn slots(&self, controller: u8) -> Option<[[u8; 8]; 8]> {
        let exists = controller < self.geometry.controllers();
        let chip = self.chips.get(usize::from(controller)).filter(|_| exists)?;
        let mut rows = chip.cgram.iter().map(|row| row & 0x1F);
        Some([[(); 8]; 8].map(|slot| slot.map(|()| rows.next().unwrap_or(0))))
    }

    /// A cell's controller, and the address that it shows, if it is driven.
    fn source(&self, col: u8, row: u8) -> Option<(&Registers, Option<u8>)> {
        let (controller, address) = self.geometry.address(col, row)?;
        let chip = self.chips.get(usize::from(controller))?;
        let driven = match (self.controller, self.geometry.rows()) {
            // These have a line of memory for each row, once they are told how many there are.
            (Controller::St7036, 3) | (Controller::Us2066, _) => row < chip.lines(),
            // In one-line mode, nothing drives the second line of the glass.
            _ => chip.two_lines || !self.geometry.is_two_line() || address < 0x40,
        };
        Some((chip, chip.shifted(address).filter(|_| chip.on && driven)))
    }

    /// A cell, if the module has it.
    #[must_use]
    pub fn cell(&self, col: u8, row: u8) -> Option<Cell> {
        let (chip, address) = self.source(col, row)?;
        let code = address.and_then(|address| chip.code(address)).unwrap_or(b' ');
        let tall = chip.tall_font && !chip.two_lines;
        let mut rows = [0; TALL];
        let shown = rows.iter_mut().take(if tall { TALL } else { 8 });
        // Only an HD44780 with all its slots is sure to have them again at 08 to 0F.
        let is_twice = self.slots >= 8 && self.controller == Controller::Hd44780;
        let custom = code < if is_twice { 0x10 } else { self.slots.min(8) };
        if custom {
            let first = usize::from(code & if tall { 0b110 } else { 0b111 }) * 8;
            shown.zip(chip.cgram.iter().skip(first)).for_each(|(row, bits)| *row = bits & 0x1F);
        } else if address.is_some() {
            shown.zip(self.rom.rows(code)).for_each(|(row, bits)| *row = bits & 0x1F);
        }
        let at_cursor = address == Some(chip.counter);
        Some(Cell {
            code,
            custom,
            rows,
            tall,
            rom_character: self.rom_character(code, col, row),
            fonts: self.fonts,
            underlined: at_cursor && chip.underline,
            blinked: at_cursor && chip.blink && self.blinked,
        })
    }

    /// Two of A00's codes read by what comes before them. Its ring is a voicing mark after katakana
    /// and a degree sign anywhere else, and its beta is a sharp s after a Latin letter.
    fn rom_character(&self, code: u8, col: u8, row: u8) -> Option<char> {
        let chars = self.rom.chars(code);
        let before = || {
            let (chip, address) = self.source(col.checked_sub(1)?, row)?;
            self.rom.chars(chip.code(address?)?).first().copied()
        };
        if chars.contains(&'°') && !matches!(before(), Some('ｦ'..='ﾝ')) {
            return Some('°');
        }
        if chars.contains(&'ß') && matches!(before(), Some('A'..='Z' | 'a'..='z' | 'ä' | 'ö' | 'ü'))
        {
            return Some('ß');
        }
        chars.first().copied()
    }

    pub(crate) fn places(&self) -> impl Iterator<Item = (u8, u8)> + Clone + use<> {
        let (cols, rows) = (self.geometry.cols(), self.geometry.rows());
        (0..rows).flat_map(move |row| (0..cols).map(move |col| (col, row)))
    }

    /// Every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + Clone {
        self.places().filter_map(|(col, row)| self.cell(col, row))
    }

    /// The column, row and look of each cursor that shows. A controller can show both looks at
    /// once, and a 40x4 has two controllers.
    pub fn cursors(&self) -> impl Iterator<Item = (u8, u8, Cursor)> {
        self.places().flat_map(|(col, row)| {
            let here = self.source(col, row).filter(|(chip, at)| *at == Some(chip.counter));
            let (underline, blink) =
                here.map_or((false, false), |(it, _)| (it.underline, it.blink));
            let looks = [(underline, Cursor::Underline), (blink, Cursor::Blink)];
            looks.into_iter().filter_map(move |(shows, look)| shows.then_some((col, row, look)))
        })
    }
}

impl PartialEq for Screen {
    fn eq(&self, other: &Self) -> bool {
        let look = |it: &Self| (it.geometry.cols(), it.geometry.rows(), it.backlight, it.is_on());
        look(self) == look(other)
            && self.cursors().eq(other.cursors())
            && self.cells().map(|cell| cell.rows).eq(other.cells().map(|cell| cell.rows))
    }
}

impl Eq for Screen {}
