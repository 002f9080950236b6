//! What the computer's keys and mouse mean.

use crate::{program::AppKey, script::Word};
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEventKind};
use lcdtui_testing::internal::{Button, ControlList};

pub enum Input {
    Word(Word),
    Command(Command),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Pause,
    Slower,
    Faster,
    Snapshot,
    Glitch,
    DotsOrText,
    Quit,
}

/// The letters work in both cases, so the application may take one of the two.
const COMMANDS: [(char, Command); 7] = [
    ('p', Command::Pause),
    ('<', Command::Slower),
    ('>', Command::Faster),
    ('s', Command::Snapshot),
    ('g', Command::Glitch),
    ('t', Command::DotsOrText),
    ('q', Command::Quit),
];

const ARROWS: [(&str, &str); 4] =
    [("ArrowUp", "↑"), ("ArrowDown", "↓"), ("ArrowLeft", "←"), ("ArrowRight", "→")];
const DIRECTIONS: [&str; 4] = ["up", "down", "left", "right"];
const DETENTS: [&str; 2] = ["cw", "ccw"];

pub struct Keyboard {
    buttons: Vec<Button>,
    /// The application's keys, with their help.
    own: Vec<(char, String)>,
    /// Whether every character goes to the application.
    is_typing: bool,
}

impl Keyboard {
    pub fn new(controls: &ControlList, own: &[AppKey<'_>]) -> Self {
        let own = own.iter().map(|key| (key.character, key.help.to_owned())).collect();
        Self { buttons: controls.buttons(), own, is_typing: false }
    }

    /// Only a knob takes the mouse, since the terminal then cannot select text.
    pub fn uses_mouse(&self) -> bool {
        self.buttons.iter().any(|button| DETENTS.contains(&&*button.word))
    }

    pub fn read(&mut self, event: &Event) -> Option<Input> {
        match event {
            Event::Key(key) if !key.is_release() => self.key(key),
            Event::Mouse(mouse) => {
                let control = match mouse.kind {
                    MouseEventKind::ScrollUp => "ccw",
                    MouseEventKind::ScrollDown => "cw",
                    MouseEventKind::Down(MouseButton::Left | MouseButton::Middle) => "enter",
                    MouseEventKind::Down(MouseButton::Right) => "hold",
                    _ => return None,
                };
                word(control).filter(|_| self.buttons.iter().any(|button| button.word == control))
            }
            _ => None,
        }
    }

    fn key(&mut self, key: &KeyEvent) -> Option<Input> {
        let control = browser_name(key.code).and_then(|name| self.control(&name));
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
            KeyCode::Char(letter) if control.is_none() => {
                let command = COMMANDS.into_iter().find(|(it, _)| it.eq_ignore_ascii_case(&letter));
                command.map(|(_, command)| Input::Command(command))
            }
            _ if key.modifiers.contains(KeyModifiers::SHIFT) => {
                let held = self.control(&format!("Shift+{}", browser_name(key.code)?));
                match held.or(control)? {
                    direction if DIRECTIONS.contains(&direction) => {
                        word(&format!("hold-{direction}"))
                    }
                    control => word(control),
                }
            }
            _ => word(control?),
        }
    }

    /// The word of the control that a key presses.
    fn control(&self, key: &str) -> Option<&str> {
        let button = self.buttons.iter().find(|button| button.keys.iter().any(|it| it == key))?;
        Some(&button.word)
    }

    fn is_own(&self, character: char) -> bool {
        self.own.iter().any(|(own, _)| *own == character)
    }

    /// Each key and what it does. `describe` leaves out the commands that do nothing now.
    pub fn help(&self, describe: impl Fn(Command) -> Option<&'static str>) -> Vec<(String, &str)> {
        let mut help = self.controls_help();
        if self.is_typing {
            help.push(("Tab".to_owned(), "stop typing"));
            help.push(("Ctrl-C".to_owned(), "quit"));
            return help;
        }
        help.extend(self.own.iter().map(|(key, what)| (key.to_string(), what.as_str())));
        help.push(("Tab".to_owned(), "type"));
        for (letter, command) in COMMANDS {
            let is_free = |it: &char| !self.is_own(*it) && self.control(&it.to_string()).is_none();
            let free = [letter, letter.to_ascii_uppercase()].into_iter().find(is_free);
            help.extend(free.map(String::from).zip(describe(command)));
        }
        help
    }

    fn controls_help(&self) -> Vec<(String, &str)> {
        let arrows = |words: &[&str]| -> String {
            let presses = |key| self.control(key).is_some_and(|word| words.contains(&word));
            ARROWS.into_iter().filter(|(key, _)| presses(key)).map(|(_, arrow)| arrow).collect()
        };
        let mut help = vec![(arrows(&DIRECTIONS), "move")];
        if self.uses_mouse() {
            help.push((format!("{} wheel", arrows(&DETENTS)).trim().to_owned(), "turn"));
        }
        for Button { word, keys, .. } in &self.buttons {
            let is_usable = |key: &&String| !key.parse().is_ok_and(|it| self.is_own(it));
            let Some(key) = keys.iter().find(is_usable) else { continue };
            if !key.starts_with("Arrow") && !word.starts_with("type:") {
                let name =
                    ARROWS.iter().fold(key.clone(), |key, (long, short)| key.replace(long, short));
                help.push((
                    name.replace("Escape", "Esc"),
                    if word == "enter" { "select" } else { word },
                ));
            }
        }
        help.retain(|(keys, _)| !keys.is_empty());
        help
    }
}

/// The name that a [`Button`] has for a key.
fn browser_name(code: KeyCode) -> Option<String> {
    Some(match code {
        KeyCode::Up | KeyCode::Down | KeyCode::Left | KeyCode::Right => format!("Arrow{code:?}"),
        KeyCode::Enter | KeyCode::Backspace => format!("{code:?}"),
        KeyCode::Esc => "Escape".to_owned(),
        KeyCode::F(number) => format!("F{number}"),
        KeyCode::Char(character) => character.to_string(),
        _ => return None,
    })
}

/// Nothing, for a character that cannot be typed.
fn word(word: &str) -> Option<Input> {
    word.parse().ok().map(|keys| Input::Word(Word::Keys(keys)))
}
