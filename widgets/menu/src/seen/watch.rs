//! Telling a new text from one that animates.

use super::Fingerprint;
use crate::bits::low_half;

/// Changes that are at most this far apart are in a row.
const IN_A_ROW_MS: u16 = 2000;
/// A text that changes more often than this in a row is an animation.
const MOST_NEW_TEXTS: u8 = 2;

/// How a text differs from the last frame's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    /// It is the same, or it is an animation.
    None,
    /// It has the same words, as `Erase job 3?` and `Erase job 4?` have.
    Numbers,
    Words,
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
        let now_ms = low_half(now_ms);
        let is_new = self.whole.is_new(text.whole, now_ms);
        let has_new_words = self.words.is_new(text.words, now_ms);
        if !self.is_started {
            self.is_started = true;
            self.whole.in_a_row = 0;
            self.words.in_a_row = 0;
            Change::None
        } else if has_new_words {
            Change::Words
        } else if is_new {
            Change::Numbers
        } else {
            Change::None
        }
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
struct Changes {
    hash: u16,
    in_a_row: u8,
    last_at_ms: u16,
}

impl Changes {
    const NONE: Self = Self { hash: 0, in_a_row: 0, last_at_ms: 0 };

    /// Takes the hash of this frame, and says whether it has changed other than in an animation.
    fn is_new(&mut self, hash: u16, now_ms: u16) -> bool {
        if now_ms.wrapping_sub(self.last_at_ms) > IN_A_ROW_MS {
            self.in_a_row = 0;
        }
        if hash == 0 || hash == self.hash {
            return false;
        }
        self.hash = hash;
        self.last_at_ms = now_ms;
        self.in_a_row = self.in_a_row.saturating_add(1);
        self.in_a_row <= MOST_NEW_TEXTS
    }
}
