//! The animation, and the warnings beside it.

use crossterm::cursor::MoveToPreviousLine;
use crossterm::terminal::{self, Clear, ClearType};
use lcdtui_emulator::Screen;
use std::io::{self, Write};

/// Redraws a screen in place. It changes no mode of the terminal, so there is none to restore.
#[derive(Default)]
pub struct Terminal {
    /// The lines that the last screen took.
    drawn: u16,
    warned: Vec<Warning>,
}

/// The kinds of warning. Each is given once.
#[derive(Clone, Copy, PartialEq)]
pub enum Warning {
    Clipped,
    Control,
    Encoding,
    Missing,
    StandIns,
    Empty,
}

impl Terminal {
    /// Shows the glass in its border, if the terminal has room for it.
    pub fn show(&mut self, screen: &Screen) -> io::Result<()> {
        let geometry = screen.geometry();
        let (width, height) = (u16::from(geometry.cols()) + 2, u16::from(geometry.rows()) + 2);
        if terminal::size().is_ok_and(|(cols, rows)| cols < width || rows <= height) {
            return Ok(());
        }
        let mut bytes = self.erase_codes()?;
        for line in screen.to_string().lines().take(height.into()) {
            writeln!(bytes, "{line}")?;
        }
        self.drawn = height;
        io::stdout().write_all(&bytes)
    }

    /// The escape codes that remove the last screen.
    fn erase_codes(&mut self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        if self.drawn > 0 {
            let up = MoveToPreviousLine(std::mem::take(&mut self.drawn));
            crossterm::queue!(bytes, up, Clear(ClearType::FromCursorDown))?;
        }
        Ok(bytes)
    }

    /// Takes the last screen away.
    pub fn erase(&mut self) -> io::Result<()> {
        let mut out = io::stdout();
        out.write_all(&self.erase_codes()?)?;
        out.flush()
    }

    /// Prints a warning above the animation, unless one of its kind came before.
    pub fn warn(&mut self, kind: Warning, message: std::fmt::Arguments<'_>) -> io::Result<()> {
        if !self.warned.contains(&kind) {
            self.warned.push(kind);
            self.erase()?;
            writeln!(io::stderr(), "warning: {message}").ok();
        }
        Ok(())
    }
}
