//! The main loop in a terminal.

use crate::demo::{Demo, PASS};
use crate::{page::Page, terminal::Terminal};
use anyhow::Result;
use crossterm::event::{self, Event, KeyCode, KeyModifiers};
use lcdtui_input::Key;
use signal_hook::consts::{SIGINT, SIGTERM};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

pub fn run(demo: &mut Demo) -> Result<()> {
    let stopped = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, stopped.clone())?;
    }
    let (mut terminal, began) = (Terminal::enter()?, Instant::now());
    let (mut text_only, mut error) = (false, None);
    while !stopped.load(Ordering::Relaxed) {
        // Some terminals, such as a serial console, do not know their size.
        let size = crossterm::terminal::size().ok().filter(|&(cols, rows)| cols > 0 && rows > 0);
        let (cols, rows) = size.map_or((80, 24), |(cols, rows)| (cols.into(), rows.into()));
        terminal.show(Page { demo, error: error.as_ref(), text_only, cols, rows }.lines())?;

        let mut key = None;
        match event::poll(PASS)?.then(event::read).transpose()? {
            Some(Event::Resize(..)) => terminal.forget(),
            Some(Event::Key(press)) if !press.is_release() => match press.code {
                KeyCode::Char('c' | 'd') if press.modifiers == KeyModifiers::CONTROL => break,
                KeyCode::Char('q' | 'Q') => break,
                KeyCode::Char('g' | 'G') => demo.inject(),
                KeyCode::Char('t' | 'T') => text_only = !text_only,
                code => key = button(code),
            },
            _ => {}
        }
        // A real display may be unplugged. It comes back by itself, so the loop goes on.
        error = demo.pass(began.elapsed(), key.map(Into::into)).err();
    }
    Ok(())
}

const fn button(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Enter | KeyCode::Char(' ') => Key::Enter,
        KeyCode::Esc | KeyCode::Backspace => Key::Back,
        _ => return None,
    })
}
