//! What an appliance has for its user to press.

use crate::{Error, Keys, stroke::Stroke};

/// The usual sets of controls. For any other, use [`with_control_list`](crate::Rig::with_control_list).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Controls {
    /// Up, Down, Left, Right, Enter and Back, and an encoder too.
    #[default]
    All,
    /// A knob that turns, and is pressed or held.
    Encoder,
    /// Up, Down and Enter, which can be held.
    ThreeButtons,
    /// Those, with Left and Right.
    FiveButtons,
}

impl Controls {
    /// The same as a list. Of two keys that do the same, the crawler reports the earlier one.
    pub(crate) const fn words(self) -> &'static str {
        match self {
            Self::All => "down up enter back hold left right cw ccw",
            Self::Encoder => "cw ccw enter hold",
            Self::ThreeButtons => "down up enter hold",
            Self::FiveButtons => "down up enter left hold right",
        }
    }
}

/// Everything that the user of an appliance can press, and what a menu does with it.
#[derive(Clone, Debug)]
pub struct ControlList {
    strokes: Vec<Stroke>,
    is_all: bool,
}

impl ControlList {
    pub(crate) fn parse(words: &str) -> Result<Self, Error> {
        let mut strokes = Vec::new();
        for stroke in words.parse::<Keys>()?.0 {
            if !matches!(stroke, Stroke::Once(_)) {
                return Err(Error::Controls(format!("\"{stroke}\" is not a button or a detent")));
            }
            if !strokes.contains(&stroke) {
                strokes.push(stroke);
            }
        }
        if strokes.is_empty() {
            return Err(Error::Controls("it is empty".to_owned()));
        }
        Ok(Self { strokes, is_all: words == Controls::All.words() })
    }

    pub(crate) fn strokes(&self) -> &[Stroke] {
        &self.strokes
    }

    /// Whether this is [`Controls::All`], whose knob does nothing that its buttons do not.
    pub(crate) const fn is_all(&self) -> bool {
        self.is_all
    }

    /// To the next item.
    pub(crate) fn next(&self) -> Option<Stroke> {
        self.first_listed([Stroke::DOWN, Stroke::CW])
    }

    /// To the item before.
    pub(crate) fn previous(&self) -> Option<Stroke> {
        self.first_listed([Stroke::UP, Stroke::CCW])
    }

    pub(crate) fn moves(&self) -> impl Iterator<Item = Stroke> + use<> {
        self.next().into_iter().chain(self.previous())
    }

    /// To a larger value, and to a smaller. A single button has only one of the two.
    pub(crate) fn steps(&self) -> impl Iterator<Item = Stroke> + use<> {
        let more = self.first_listed([Stroke::UP, Stroke::CW]);
        more.into_iter().chain(self.first_listed([Stroke::DOWN, Stroke::CCW]))
    }

    /// Opens an item, and commits an edit.
    pub(crate) fn select(&self) -> Option<Stroke> {
        self.best_of(&[Stroke::ENTER, Stroke::RIGHT])
    }

    /// Leaves a page, and cancels an edit.
    pub(crate) fn back(&self) -> Option<Stroke> {
        self.best_of(&[Stroke::BACK, Stroke::HOLD, Stroke::LEFT])
    }

    /// The first of the candidates that the list has.
    pub(crate) fn best_of(&self, candidates: &[Stroke]) -> Option<Stroke> {
        candidates.iter().copied().find(|stroke| self.strokes.contains(stroke))
    }

    /// The candidate that comes first in the list.
    fn first_listed(&self, candidates: [Stroke; 2]) -> Option<Stroke> {
        self.strokes.iter().copied().find(|stroke| candidates.contains(stroke))
    }
}
