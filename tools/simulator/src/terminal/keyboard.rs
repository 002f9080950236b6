//! What the computer's keys and mouse mean.

use crate::{program::AppKey, script::Word};
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEventKind};
use lcdtui_testing::Controls;

pub enum Input {
    Word(Word),
    Command(Command),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Hold,
    Pause,
    Slower,
    Faster,
    Snapshot,
    Glitch,
    DotsOrText,
    Quit,
}

/// The letters work in both cases, so the application may take one of the two.
const COMMANDS: [(char, Command); 8] = [
    ('h', Command::Hold),
    ('p', Command::Pause),
    ('<', Command::Slower),
    ('>', Command::Faster),
    ('s', Command::Snapshot),
    ('g', Command::Glitch),
    ('t', Command::DotsOrText),
    ('q', Command::Quit),
];

pub struct Keyboard {
    controls: Controls,
    /// The application's keys, with their help.
    own: Vec<(char, String)>,
    /// Whether every character goes to the application.
    is_typing: bool,
}

impl Keyboard {
    pub fn new(controls: Controls, own: &[AppKey<'_>]) -> Self {
        let own = own.iter().map(|key| (key.character, key.help.to_owned())).collect();
        Self { controls, own, is_typing: false }
    }

    /// Only a knob takes the mouse, since the terminal then cannot select text.
    pub fn uses_mouse(&self) -> bool {
        self.controls == Controls::Encoder
    }

    pub fn read(&mut self, event: &Event) -> Option<Input> {
        match event {
            Event::Key(key) if !key.is_release() => self.key(key),
            Event::Mouse(mouse) => word(match mouse.kind {
                MouseEventKind::ScrollUp => "ccw",
                MouseEventKind::ScrollDown => "cw",
                MouseEventKind::Down(MouseButton::Left | MouseButton::Middle) => "enter",
                MouseEventKind::Down(MouseButton::Right) => "hold",
                _ => return None,
            }),
            _ => None,
        }
    }

    fn key(&mut self, key: &KeyEvent) -> Option<Input> {
        match key.code {
            KeyCode::Char(character) if key.modifiers == KeyModifiers::CONTROL => {
                matches!(character, 'c' | 'd').then_some(Input::Command(Command::Quit))
            }
            KeyCode::Tab => {
                self.is_typing = !self.is_typing;
                None
            }
            KeyCode::Char(' ') if self.is_typing => word("space"),
            KeyCode::Backspace if self.is_typing => word("backspace"),
            KeyCode::Char(character) if self.is_typing => word(&format!("type:{character}")),
            KeyCode::Char(character) if self.is_own(character) => {
                Some(Input::Word(Word::AppKey(character)))
            }
            KeyCode::Char(digit @ '0'..='9') => word(&format!("type:{digit}")),
            KeyCode::Enter | KeyCode::Char(' ') => word("enter"),
            KeyCode::Esc | KeyCode::Backspace if self.controls == Controls::All => word("back"),
            KeyCode::Esc | KeyCode::Backspace => word("hold"),
            KeyCode::Char(letter) => {
                match COMMANDS.into_iter().find(|(it, _)| it.eq_ignore_ascii_case(&letter))? {
                    (_, Command::Hold) => word("hold"),
                    (_, command) => Some(Input::Command(command)),
                }
            }
            arrow => self.arrow(arrow, key.modifiers.contains(KeyModifiers::SHIFT)),
        }
    }

    fn arrow(&self, code: KeyCode, is_long: bool) -> Option<Input> {
        let (button, turn) = match code {
            KeyCode::Left | KeyCode::Right if self.controls == Controls::ThreeButtons => {
                return None;
            }
            KeyCode::Up => ("up", "ccw"),
            KeyCode::Down => ("down", "cw"),
            KeyCode::Left => ("left", "ccw"),
            KeyCode::Right => ("right", "cw"),
            _ => return None,
        };
        match self.controls {
            Controls::Encoder => word(turn),
            _ if is_long => word(&format!("hold-{button}")),
            _ => word(button),
        }
    }

    fn is_own(&self, character: char) -> bool {
        self.own.iter().any(|(own, _)| *own == character)
    }

    /// Each key and what it does. `describe` leaves out the commands that do nothing now.
    pub fn help(&self, describe: impl Fn(Command) -> Option<&'static str>) -> Vec<(String, &str)> {
        let panel: &[(&str, &str)] = match self.controls {
            Controls::Encoder => &[("←→ wheel", "turn"), ("Enter", "press"), ("Esc", "hold")],
            Controls::ThreeButtons => &[("↑↓", "move"), ("Enter", "select"), ("Esc", "hold")],
            Controls::FiveButtons => &[("↑↓←→", "move"), ("Enter", "select"), ("Esc", "hold")],
            _ => &[("↑↓←→", "move"), ("Enter", "select"), ("Esc", "back")],
        };
        let mut help: Vec<_> = panel.iter().map(|&(key, what)| (key.to_owned(), what)).collect();
        if self.is_typing {
            help.push(("Tab".to_owned(), "stop typing"));
            help.push(("Ctrl-C".to_owned(), "quit"));
            return help;
        }
        help.extend(self.own.iter().map(|(key, what)| (key.to_string(), what.as_str())));
        help.push(("Tab".to_owned(), "type"));
        for (letter, command) in COMMANDS {
            let free =
                [letter, letter.to_ascii_uppercase()].into_iter().find(|it| !self.is_own(*it));
            let is_shown = command != Command::Hold || self.controls == Controls::All;
            help.extend(free.filter(|_| is_shown).map(String::from).zip(describe(command)));
        }
        help
    }
}

/// Nothing, for a character that cannot be typed.
fn word(word: &str) -> Option<Input> {
    word.parse().ok().map(|keys| Input::Word(Word::Keys(keys)))
}
