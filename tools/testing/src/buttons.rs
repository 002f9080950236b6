//! The controls as buttons on a screen, and the keys of a computer that press them.

use crate::{controls::ControlList, stroke::Stroke};
use lcdtui_input::Key;
use miniserde::Serialize;

/// Each key of a computer, as a browser names it. It presses the first of these controls that exists.
const USUAL_KEYS: [(&str, &[Stroke]); 14] = [
    ("ArrowUp", &[Stroke::UP, Stroke::CCW]),
    ("ArrowDown", &[Stroke::DOWN, Stroke::CW]),
    ("ArrowLeft", &[Stroke::LEFT, Stroke::CCW]),
    ("ArrowRight", &[Stroke::RIGHT, Stroke::CW]),
    ("Enter", &[Stroke::ENTER]),
    (" ", &[Stroke::ENTER]),
    ("Escape", &[Stroke::BACK, Stroke::HOLD]),
    ("Backspace", &[Stroke::press(Key::Backspace), Stroke::BACK, Stroke::HOLD]),
    ("h", &[Stroke::HOLD]),
    ("H", &[Stroke::HOLD]),
    ("Shift+ArrowUp", &[Stroke::hold(Key::Up)]),
    ("Shift+ArrowDown", &[Stroke::hold(Key::Down)]),
    ("Shift+ArrowLeft", &[Stroke::hold(Key::Left)]),
    ("Shift+ArrowRight", &[Stroke::hold(Key::Right)]),
];

/// For the controls that get none of those. Terminals and browsers keep F1 and F5 for themselves.
const SPARE_KEYS: [&str; 7] = ["F2", "F3", "F4", "F6", "F7", "F8", "F9"];

/// One thing to press, in the terminal or in a web page.
#[derive(Clone, Debug, Serialize)]
pub struct Button {
    /// What it does, as a word of [`Keys`](crate::Keys).
    pub word: String,
    /// What is written on it.
    pub label: String,
    /// The keys of a computer that press it, as a browser names them.
    pub keys: Vec<String>,
}

impl Button {
    /// A button with no key but the character that it types, or the key of a spin or a wait.
    pub(crate) fn of(stroke: Stroke) -> Self {
        let word = stroke.to_string();
        let typed = stroke.typed().map(String::from);
        let (label, key) = match stroke {
            Stroke::UP => ("↑".to_owned(), None),
            Stroke::DOWN => ("↓".to_owned(), None),
            Stroke::LEFT => ("←".to_owned(), None),
            Stroke::RIGHT => ("→".to_owned(), None),
            Stroke::CW => ("↻".to_owned(), None),
            Stroke::CCW => ("↺".to_owned(), None),
            Stroke::SPIN_CW => ("Far up".to_owned(), Some("PageUp".to_owned())),
            Stroke::SPIN_CCW => ("Far down".to_owned(), Some("PageDown".to_owned())),
            Stroke::Wait(_) => (word.replace("wait:", "Wait "), Some("w".to_owned())),
            _ => (typed.clone().unwrap_or_else(|| capitalized(&word)), typed),
        };
        Self { word, label, keys: key.into_iter().collect() }
    }
}

/// `Hold up` for `hold-up`.
fn capitalized(word: &str) -> String {
    let (first, rest) = word.split_at_checked(1).unwrap_or_default();
    first.to_uppercase() + &rest.replace('-', " ")
}

impl ControlList {
    /// The controls that get a button. With `Controls::All`, the knob would only repeat Up and Down.
    pub(crate) fn shown(&self) -> Vec<Stroke> {
        let is_spare = |it: &Stroke| self.is_all() && [Stroke::CW, Stroke::CCW].contains(it);
        self.strokes().iter().copied().filter(|stroke| !is_spare(stroke)).collect()
    }

    /// A button for each control. No two have the same key.
    #[must_use]
    pub fn buttons(&self) -> Vec<Button> {
        let is_typed = |key: &str| self.strokes().iter().any(|it| key.chars().eq(it.typed()));
        let mut spare_keys = SPARE_KEYS.into_iter();
        let button = |stroke: Stroke| {
            let mut button = Button::of(stroke);
            for (key, candidates) in USUAL_KEYS {
                if self.best_of(candidates) == Some(stroke) && !is_typed(key) {
                    button.keys.push(key.to_owned());
                }
            }
            if button.keys.is_empty() {
                button.keys.extend(spare_keys.next().map(str::to_owned));
            }
            button
        };
        self.shown().into_iter().map(button).collect()
    }
}
