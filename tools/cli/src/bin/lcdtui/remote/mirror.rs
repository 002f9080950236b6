//! Shows the unit's display live, and sends it the keys.

use super::connection::Unit;
use super::dots;
use super::protocol::Failure;
use super::screen::{RomName, Screen};
use super::syntax::quoted;
use anyhow::{Result, ensure};
use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use crossterm::style::{Color, Print, Stylize};
use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute, queue};
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const REFRESH: Duration = Duration::from_millis(100);
const BLINK_MS: u128 = 400;
/// So many keys are sent before the screen is read again.
const MOST_KEYS: usize = 4;
const HELP: &str = "Arrows, Enter, Esc, 0-9  h hold  PgUp/PgDn turn  Tab type  t text  q quit";
const TYPING_HELP: &str = "Typing: every character goes to the unit. Tab ends it";

pub fn check_terminal() -> Result<()> {
    let is_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
    ensure!(is_terminal, "mirror needs a terminal. In a script, use screen and key");
    Ok(())
}

#[derive(Default)]
struct Mirror {
    is_typing: bool,
    is_text_only: bool,
    has_ended: bool,
    /// What became of the last key, if it failed.
    status: String,
    drawn: Vec<u8>,
}

pub fn mirror(unit: &mut Unit, rom: RomName) -> Result<()> {
    let _full_screen = FullScreen::enter()?;
    let (mut mirror, began) = (Mirror::default(), Instant::now());
    while !mirror.has_ended {
        let is_blink_on = (began.elapsed().as_millis() / BLINK_MS).is_multiple_of(2);
        mirror.draw(&Screen::parse(&unit.ask("screen")?, rom, is_blink_on))?;
        for index in 0..MOST_KEYS {
            if mirror.has_ended || !event::poll(if index == 0 { REFRESH } else { Duration::ZERO })?
            {
                break;
            }
            match event::read()? {
                Event::Key(key) if key.kind != KeyEventKind::Release => mirror.press(unit, key)?,
                Event::Resize(..) => mirror.drawn.clear(),
                _ => {}
            }
        }
    }
    Ok(())
}

impl Mirror {
    fn press(&mut self, unit: &mut Unit, key: KeyEvent) -> Result<(), Failure> {
        let Some(words) = self.words_for(key) else { return Ok(()) };
        self.status = match unit.ask_once(&format!("key {words}")) {
            Ok(_) => String::new(),
            Err(Failure::Uncertain) => {
                "The reply was lost, so that key may not have arrived".into()
            }
            Err(failure @ Failure::Refused(_)) => format!("Key not taken: {failure}"),
            Err(failure) => return Err(failure),
        };
        Ok(())
    }

    /// The protocol's words for a key, unless the key is for the mirror itself.
    fn words_for(&mut self, key: KeyEvent) -> Option<String> {
        let long = if key.modifiers.contains(KeyModifiers::SHIFT) { "long " } else { "" };
        let has_control = key.modifiers.contains(KeyModifiers::CONTROL);
        Some(match key.code {
            KeyCode::Char(it) if !has_control && (self.is_typing || it.is_ascii_digit()) => {
                quoted(&it.to_string())
            }
            KeyCode::Backspace if self.is_typing => "backspace".into(),
            KeyCode::Up => format!("{long}up"),
            KeyCode::Down => format!("{long}down"),
            KeyCode::Left => format!("{long}left"),
            KeyCode::Right => format!("{long}right"),
            KeyCode::Enter | KeyCode::Char(' ') => "enter".into(),
            KeyCode::Esc | KeyCode::Backspace => "back".into(),
            KeyCode::Char('h') if !has_control => "long enter".into(),
            KeyCode::PageUp => "turn -1".into(),
            KeyCode::PageDown => "turn 1".into(),
            code => {
                self.is_typing ^= code == KeyCode::Tab;
                self.is_text_only ^= code == KeyCode::Char('t');
                self.has_ended =
                    code == KeyCode::Char('q') || has_control && code == KeyCode::Char('c');
                return None;
            }
        })
    }

    fn draw(&mut self, screen: &Screen) -> io::Result<()> {
        // A terminal that does not know its size says zero.
        let size = terminal::size().ok().filter(|(columns, lines)| *columns > 0 && *lines > 0);
        let (columns, lines) = size.unwrap_or((80, 24));
        let picture = if self.is_text_only {
            dots::text(screen)
        } else {
            dots::picture(screen, columns.into(), usize::from(lines).saturating_sub(2))
        };
        let glass = Color::AnsiValue(if screen.is_lit { 148 } else { 58 });
        let picture = picture.into_iter().map(|line| line.with(Color::AnsiValue(16)).on(glass));
        let light = if screen.is_lit || !self.status.is_empty() { "" } else { "Backlight off" };
        let help = if self.is_typing { TYPING_HELP } else { HELP };
        let footer = [format!("{}{light}", self.status).bold(), help.to_owned().dim()];
        let mut bytes = Vec::new();
        for (row, line) in (0..lines).zip(picture.chain(footer)) {
            queue!(bytes, cursor::MoveTo(0, row), Clear(ClearType::UntilNewLine), Print(line))?;
        }
        queue!(bytes, Clear(ClearType::FromCursorDown))?;
        if bytes != self.drawn {
            io::stdout().write_all(&bytes)?;
            self.drawn = bytes;
        }
        io::stdout().flush()
    }
}

/// Puts the terminal back as it was when dropped.
struct FullScreen;

impl FullScreen {
    fn enter() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let guard = Self;
        execute!(
            io::stdout(),
            terminal::EnterAlternateScreen,
            terminal::DisableLineWrap,
            cursor::Hide
        )?;
        Ok(guard)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        execute!(
            io::stdout(),
            cursor::Show,
            terminal::EnableLineWrap,
            terminal::LeaveAlternateScreen
        )
        .ok();
        terminal::disable_raw_mode().ok();
    }
}
