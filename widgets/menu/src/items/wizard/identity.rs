//! Telling whether a step is the one that the user saw.
//!
//! A step is known by its call site and its key. Without a key it must also keep its number. The steps
//! of a loop share a call site, so their count and their titles are compared as well.

use crate::nav::identity::{CallSite, Id};
use crate::seen::{Change, Fingerprint, Watch};
use core::mem::replace;

/// A step, as one pass sees it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) site: CallSite,
    pub(super) key: Option<Id>,
    pub(super) title: Fingerprint,
    pub(super) is_wait: bool,
}

/// The steps without keys that have the current step's call site.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Relatives {
    /// How many there are, with the current one.
    count: u8,
    /// How many of the others have the title that the current one had.
    twins: u8,
}

/// What has become of the current step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Same,
    /// It has another title, which may be that of another step.
    Retitled,
    /// Steps have come or gone, and another may have taken its place.
    Lost,
}

/// The step that the last frame showed.
#[derive(Clone, Debug)]
pub(super) struct CurrentStep {
    step: Step,
    /// `None` until a whole pass has counted them.
    relatives: Option<Relatives>,
    title: Watch,
    /// A hash of the buttons' words.
    buttons: u16,
    /// Whether the title has changed since it was drawn.
    pub(super) is_unseen: bool,
}

impl CurrentStep {
    pub(super) const fn new(step: Step) -> Self {
        Self { step, relatives: None, title: Watch::NEW, buttons: 0, is_unseen: false }
    }

    /// Whether a step may be this one. `is_in_place` says whether it has this one's number.
    pub(super) fn may_be(&self, step: &Step, is_in_place: bool) -> bool {
        self.step.site == step.site
            && self.step.key == step.key
            && (is_in_place || step.key.is_some())
    }

    /// Whether a step that may be this one can be taken for it before its relatives are counted.
    pub(super) fn is_surely(&self, step: &Step) -> bool {
        self.relatives.is_none_or(|it| it.count <= 1) || self.step.title.words == step.title.words
    }

    pub(super) fn count(&self, step: &Step, is_current: bool, relatives: &mut Relatives) {
        if step.site == self.step.site && step.key.is_none() && self.step.key.is_none() {
            let is_twin = !is_current && step.title == self.step.title;
            relatives.count = relatives.count.saturating_add(1);
            relatives.twins = relatives.twins.saturating_add(is_twin.into());
        }
    }

    /// Takes the step that a whole pass has found in this one's place.
    pub(super) fn follow(
        &mut self,
        step: Step,
        relatives: Relatives,
        buttons: u16,
        now_ms: u32,
    ) -> Verdict {
        let last = self.relatives.replace(relatives).unwrap_or(relatives);
        let has_same_title = replace(&mut self.step, step).title == step.title;
        let is_translated = replace(&mut self.buttons, buttons) != buttons;
        let is_lost = if has_same_title {
            relatives.count != last.count && relatives.twins.max(last.twins) > 0
        } else {
            // The title of a step that waits is often a reading, which may pass another's.
            relatives.count != last.count || relatives.twins > last.twins && !step.is_wait
        };
        if is_lost {
            return Verdict::Lost;
        } else if step.key.is_some() || step.is_wait {
            return Verdict::Same;
        }
        let change = self.title.look(step.title, now_ms);
        self.is_unseen |= change.is_news();
        if change == Change::Words && !is_translated { Verdict::Retitled } else { Verdict::Same }
    }
}
