//! Telling a new text from one that animates.

use super::Fingerprint;
use crate::bits::low_half;

/// Changes that are at most this far apart are in a row.
const IN_A_ROW_MS: u16 = 2000;
/// A text that changes more often than this in a row is an animation.
const MOST_NEW_TEXTS: u8 = 2;

/// How a text differs from the last frame's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Change {
    None,
    /// It differs, as it has done several times in a row.
    Animation,
    /// It has the same words, as `Erase job 3?` and `Erase job 4?` have.
    Numbers,
    Words,
}

impl Change {
    /// Whether the user must see the text before they can act on it.
    pub(crate) fn is_news(self) -> bool {
        self >= Self::Numbers
    }
}

/// Follows a text from frame to frame. A blank text is no change, since it is how a text blinks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Watch {
    is_started: bool,
    // Each has its own count, so that new words are noticed beside a live reading.
    whole: Changes,
    words: Changes,
}

impl Watch {
    pub(crate) const NEW: Self =
        Self { is_started: false, whole: Changes::NONE, words: Changes::NONE };

    /// Takes the next text as the first one.
    pub(crate) const fn restart(&mut self) {
        self.is_started = false;
    }

    /// Compares a text with the last one. Call it in every frame.
    pub(crate) fn look(&mut self, text: Fingerprint, now_ms: u32) -> Change {
        let whole = self.whole.look(text.whole, now_ms, Change::Numbers);
        let words = self.words.look(text.words, now_ms, Change::Words);
        if core::mem::replace(&mut self.is_started, true) {
            return whole.max(words);
        }
        self.whole.in_a_row = 0;
        self.words.in_a_row = 0;
        Change::None
    }

    /// The hash of the last words that were not blank.
    pub(crate) const fn words(&self) -> u16 {
        self.words.hash
    }

    /// How many times in a row the words have changed.
    pub(crate) const fn word_changes(&self) -> u8 {
        self.words.in_a_row
    }
}

/// The recent changes of one hash.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Changes {
    hash: u16,
    in_a_row: u8,
    last_at_ms: u16,
}

impl Changes {
    const NONE: Self = Self::starting_at(0);

    pub(crate) const fn starting_at(hash: u16) -> Self {
        Self { hash, in_a_row: 0, last_at_ms: 0 }
    }

    /// Takes the hash of this frame, and gives `news` if it has changed other than in an animation.
    pub(crate) fn look(&mut self, hash: u16, now_ms: u32, news: Change) -> Change {
        let now_ms = low_half(now_ms);
        if now_ms.wrapping_sub(self.last_at_ms) > IN_A_ROW_MS {
            self.in_a_row = 0;
        }
        if hash == 0 || hash == self.hash {
            return Change::None;
        }
        self.hash = hash;
        self.last_at_ms = now_ms;
        if self.in_a_row <= MOST_NEW_TEXTS {
            self.in_a_row += 1;
        }
        if self.in_a_row <= MOST_NEW_TEXTS { news } else { Change::Animation }
    }
}
