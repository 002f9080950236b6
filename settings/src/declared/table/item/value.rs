//! An item's value, and the limits, conditions and rules that apply to it.

use super::Item;
use crate::declared::field::Test;
use crate::declared::row::{Flags, Kind};
use crate::declared::table::{declared::Declared, language::Language, text::Text};

/// Why a value was not taken. Nothing has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// It is outside the limits, or is no value of the item's kind.
    Range,
    /// The text has more bytes than the setting holds.
    TooLong,
    /// It would break the rule of the item at this index, which has a [message](Item::rule_message).
    Rule(u16),
}

impl Refusal {
    /// What the broken rule says, if a rule is the reason.
    pub fn message<S: Declared>(self, settings: &S) -> Option<Text> {
        let Self::Rule(index) = self else { return None };
        Item::at(index)?.rule_message(Language::of(settings))
    }
}

/// Values.
impl<S: Declared> Item<S> {
    /// Its word.
    pub fn get(&self, settings: &S) -> u32 {
        settings.get(self.index())
    }

    /// As [`get`](Self::get), but through the code that sets a word. A program that never calls `get`
    /// then links one accessor for each setting instead of two.
    pub fn read(&self, settings: &mut S) -> u32 {
        settings.access(self.index(), None)
    }

    /// Its text, or nothing if it is of another kind.
    pub fn text<'a>(&self, settings: &'a S) -> &'a str {
        settings.text(self.index())
    }

    /// Sets its word, if the limits and the rules allow. Who may change the item is for the caller to
    /// decide.
    ///
    /// # Errors
    /// When they do not.
    pub fn set(&self, settings: &mut S, word: u32) -> Result<(), Refusal> {
        self.check(settings, word)?;
        self.force(settings, word);
        Ok(())
    }

    /// As [`set`](Self::set), for text.
    ///
    /// # Errors
    /// When the text is too long, or breaks a rule.
    pub fn set_text(&self, settings: &mut S, text: &str) -> Result<(), Refusal> {
        self.check_text(settings, text)?;
        self.force_text(settings, text);
        Ok(())
    }

    /// Whether [`set`](Self::set) would take a word.
    ///
    /// # Errors
    /// As for `set`.
    pub fn check(&self, settings: &S, word: u32) -> Result<(), Refusal> {
        if !self.accepts(word) {
            return Err(Refusal::Range);
        }
        Self::check_rules(settings, |trial| self.force(trial, word))
    }

    /// Whether [`set_text`](Self::set_text) would take a text.
    ///
    /// # Errors
    /// As for `set_text`.
    pub fn check_text(&self, settings: &S, text: &str) -> Result<(), Refusal> {
        if !u32::try_from(text.len()).is_ok_and(|len| len <= self.max()) {
            return Err(Refusal::TooLong);
        }
        Self::check_rules(settings, |trial| self.force_text(trial, text))
    }

    /// Whether the rules allow a change of any values, which it tries on a copy. A rule that the firmware
    /// itself has broken does not count, or no setting could be changed until that was fixed.
    ///
    /// # Errors
    /// [`Refusal::Rule`], when the change would break one.
    pub fn check_rules(settings: &S, change: impl FnOnce(&mut S)) -> Result<(), Refusal> {
        if !S::USED.has_rules() {
            return Ok(());
        }
        let mut trial = settings.clone();
        change(&mut trial);
        let broken =
            Self::all().find(|item| item.breaks_rule(&trial) && !item.breaks_rule(settings));
        broken.map_or(Ok(()), |item| Err(Refusal::Rule(item.index())))
    }

    /// Sets its word with no check, as when several values must change together.
    pub fn force(&self, settings: &mut S, word: u32) {
        settings.set(self.index(), word);
    }

    /// Sets its text with no check of the rules. A text that is too long changes nothing.
    pub fn force_text(&self, settings: &mut S, text: &str) {
        settings.set_text(self.index(), text);
    }

    /// Copies its value from other settings, with no check. For a group it copies nothing.
    pub fn copy(&self, from: &S, to: &mut S) {
        if self.is(Kind::Text) {
            self.force_text(to, self.text(from));
        } else {
            self.force(to, self.get(from));
        }
    }

    /// Whether a word is a value of its kind, and within its limits.
    #[must_use]
    pub fn accepts(&self, word: u32) -> bool {
        self.limits().accepts(word, S::USED)
    }

    /// A number that is in the order of the values, for comparing the words of a signed integer or an
    /// `f32`.
    #[must_use]
    pub fn rank(&self, word: u32) -> u32 {
        self.limits().rank(word, S::USED)
    }

    /// Whether the menu leaves it out now. A condition on a group counts for all that is inside it.
    pub fn is_hidden(&self, settings: &S) -> bool {
        self.has(Flags::HIDDEN) || self.is_hidden_by_condition(settings)
    }

    /// Whether a `hidden_if` holds now, for it or for a group that it is in.
    pub fn is_hidden_by_condition(&self, settings: &S) -> bool {
        settings.test(self.index(), Test::Hidden)
    }

    /// Whether it shows, but cannot be used now. A condition on a group counts for all inside it.
    pub fn is_disabled(&self, settings: &S) -> bool {
        settings.test(self.index(), Test::Disabled)
    }

    /// Whether it has a rule, which these settings break.
    pub fn breaks_rule(&self, settings: &S) -> bool {
        self.has(Flags::RULE) && settings.test(self.index(), Test::BreaksRule)
    }

    /// What its rule says when it refuses a value.
    #[must_use]
    pub fn rule_message(&self, language: Language<S>) -> Option<Text> {
        self.has(Flags::RULE).then(|| language.text(S::MESSAGES, self.index()))
    }
}
