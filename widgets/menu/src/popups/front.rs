//! Which pop-up is in front, and whether it is still the one that the user saw.

use crate::bits::low_half;
use crate::input::Lockout;
use crate::nav::identity::{CallSite, Id};
use crate::seen::{Change, Fingerprint, Watch};

/// The kinds, with their priorities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Toast = 10,
    Progress = 20,
    Question = 30,
    Alarm = 40,
}

/// What a pop-up is known by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PopupId {
    pub(super) kind: Kind,
    pub(super) site: CallSite,
    pub(super) key: Option<Id>,
}

/// The pop-up that is in front in this frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Front {
    pub(super) id: PopupId,
    /// Blank where the text is free to change: with a key, and on a progress screen.
    pub(super) text: Fingerprint,
}

/// The pop-up that the user sees.
#[derive(Clone, Debug)]
pub(super) struct Showing {
    pub(super) front: Front,
    pub(super) says_yes: bool,
    watch: Watch,
    since_ms: u32,
    /// The words and the start time that it had before its words began to change.
    first_words: u16,
    first_since_ms: u32,
}

impl Showing {
    pub(super) fn new(front: Front, now_ms: u32) -> Self {
        let mut watch = Watch::NEW;
        watch.look(front.text, now_ms);
        Self {
            front,
            says_yes: false,
            watch,
            since_ms: now_ms,
            first_words: 0,
            first_since_ms: now_ms,
        }
    }

    pub(super) const fn age_ms(&self, now_ms: u32) -> u32 {
        now_ms.wrapping_sub(self.since_ms)
    }

    /// A hash of which pop-up it is, and of its answer.
    pub(super) fn hash(&self) -> u16 {
        let PopupId { site, key, .. } = self.front.id;
        let key = key.map_or(0, |key| low_half(key.get()));
        (site.short() ^ key.wrapping_mul(0x6193)) << 1 | u16::from(self.says_yes)
    }

    /// Takes the text of a new frame, and says whether it is what the user saw.
    ///
    /// New words make it a new pop-up, whose time and lockout start again. If the words then come back
    /// or keep changing, it was an animation after all, and gets its first start time back.
    pub(super) fn follow(&mut self, front: Front, now_ms: u32, lockout: &mut Lockout) -> bool {
        self.front = front;
        let last_words = self.watch.words();
        let change = self.watch.look(front.text, now_ms);
        if self.watch.words() != last_words {
            if self.watch.word_changes() == 1 {
                self.first_words = last_words;
                self.first_since_ms = self.since_ms;
            }
            let is_new = change == Change::Words && self.watch.words() != self.first_words;
            self.since_ms = if is_new { now_ms } else { self.first_since_ms };
            self.says_yes &= change != Change::Words;
            lockout.start(self.since_ms);
        }
        !change.is_news()
    }
}
