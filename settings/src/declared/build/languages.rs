//! The languages of a declaration, and a phrase's text in each.

use super::flatten::Flat;
use super::message::equal;
use crate::declared::row::Kind;
use crate::declared::shape::{Locale, Phrase};

/// One bit for each says whether it has a decimal comma.
const MOST: usize = u32::BITS as usize;

#[derive(Debug)]
pub struct Languages {
    locales: [&'static Locale; MOST],
    codes: [&'static str; MOST],
    pub(super) len: usize,
    /// The choice that selects among them.
    pub item: Option<u16>,
}

impl Languages {
    /// The options of the first choice that has languages. Without one, it is the one language that the
    /// top group names, or else English.
    pub const fn of(flat: &[Flat]) -> Self {
        let only = match flat[0].entry.shape.locale {
            Some(locale) => locale,
            None => &Locale::ENGLISH,
        };
        let mut languages =
            Self { locales: [only; MOST], codes: [only.code; MOST], len: 1, item: None };
        let mut index = 0;
        while index < flat.len() && languages.item.is_none() {
            let shape = flat[index].entry.shape;
            let mut option = 0;
            while shape.is(Kind::Choice) && option <= shape.max as usize {
                if let Some(locale) = shape.entries[option].locale {
                    languages.locales[option] = locale;
                    languages.codes[option] = locale.code;
                    languages.len = option + 1;
                    languages.item = Some(index as u16);
                }
                option += 1;
            }
            index += 1;
        }
        languages
    }

    pub const fn codes(&'static self) -> &'static [&'static str] {
        self.codes.split_at(self.len).0
    }

    pub const fn decimal_commas(&self) -> u32 {
        let mut bits = 0;
        let mut language = 0;
        while language < self.len {
            bits |= (self.locales[language].decimal_comma as u32) << language;
            language += 1;
        }
        bits
    }

    pub(super) const fn locale(&self, language: usize) -> &'static Locale {
        self.locales[language]
    }

    /// The text of a phrase in a language, unless the translation is missing.
    pub(super) const fn translation(
        &self,
        phrase: &Phrase,
        language: usize,
    ) -> Option<&'static str> {
        let locale = self.locales[language];
        match *phrase {
            Phrase::Same(text) => Some(text),
            Phrase::Translated { first, mut texts } => {
                while let [(code, text), rest @ ..] = texts {
                    if equal(code, locale.code) {
                        return Some(text);
                    }
                    texts = rest;
                }
                if language == 0 { first } else { None }
            }
            Phrase::Word(word) => match locale.word(word) {
                (_, None, english) if equal(locale.code, "en") => Some(english),
                (_, text, _) => text,
            },
        }
    }

    /// The same, with the nearest text for a missing one. A nested struct has a table of its own too,
    /// which knows nothing of the languages around it.
    pub(super) const fn text(&self, phrase: &Phrase, language: usize) -> &'static str {
        match (self.translation(phrase, language), *phrase) {
            (Some(text), _)
            | (None, Phrase::Same(text) | Phrase::Translated { first: Some(text), .. }) => text,
            (None, Phrase::Translated { texts: [(_, text), ..], .. }) => text,
            (None, Phrase::Translated { .. }) => "",
            (None, Phrase::Word(word)) => Locale::ENGLISH.word(word).2,
        }
    }
}
