//! A declaration as the derive macros write it down. Only the compiler reads this: the program gets
//! the table that `build` makes of it.

#![allow(missing_docs, reason = "the fields are the attributes of the same names")]

use super::format::Format;
use super::row::{Flags, Kind, Row, Word};

/// A type that a setting can have.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub kind: Kind,
    pub is_signed: bool,
    /// Whether it is a number of 32 bits.
    pub is_wide: bool,
    /// The limits of the type itself, as words.
    pub min: u32,
    pub max: u32,
    /// The fields of a struct, or the variants of an enum with the hidden ones last.
    pub entries: &'static [Entry],
    pub retired: &'static [u16],
    pub back_row: Option<bool>,
    pub locale: Option<&'static Locale>,
    /// The length of an array. The rest then describes one element.
    pub array: Option<usize>,
    pub is_array_of_arrays: bool,
    /// How many items one value takes in the table: itself, and all that is inside it.
    pub items: usize,
}

impl Shape {
    #[must_use]
    pub const fn new(kind: Kind, min: u32, max: u32) -> Self {
        Self {
            kind,
            is_signed: false,
            is_wide: false,
            min,
            max,
            entries: &[],
            retired: &[],
            back_row: None,
            locale: None,
            array: None,
            is_array_of_arrays: false,
            items: 1,
        }
    }

    /// How many items a field of this type takes, with every element of an array.
    #[must_use]
    pub const fn all_items(&self) -> usize {
        match self.array {
            Some(len) => len * self.items,
            None => self.items,
        }
    }

    pub(crate) const fn is(&self, kind: Kind) -> bool {
        self.kind as u8 == kind as u8
    }
}

/// A field of a struct, or a variant of an enum.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub name: &'static str,
    pub help: &'static str,
    pub id: Option<u16>,
    pub shape: &'static Shape,
    pub flags: Flags,
    pub label: Phrase,
    pub unit: Phrase,
    /// What an action asks, or why a rule refuses.
    pub message: Phrase,
    pub done: Phrase,
    pub min: Option<u32>,
    pub max: Option<u32>,
    pub step: Option<u32>,
    pub decimals: Option<u8>,
    /// What depends on a condition is `true` here.
    pub format: Format,
    /// The language that a variant stands for.
    pub locale: Option<&'static Locale>,
}

impl Entry {
    pub const EMPTY: Self = Self {
        name: "",
        help: "",
        id: None,
        shape: &Shape::new(Kind::Back, 0, 0),
        flags: Flags::UNSAVED,
        label: Phrase::Same(""),
        unit: Phrase::Same(""),
        message: Phrase::Same(""),
        done: Phrase::Same(""),
        min: None,
        max: None,
        step: None,
        decimals: None,
        format: Format::PLAIN,
        locale: None,
    };

    pub(crate) const fn word(word: Word) -> Self {
        Self { label: Phrase::Word(word), ..Self::EMPTY }
    }

    /// Its row of the table, without the link and what it inherits.
    pub(crate) const fn row(&self) -> Row {
        const fn or<T: Copy>(given: Option<T>, default: T) -> T {
            if let Some(given) = given { given } else { default }
        }
        let shape = self.shape;
        let implied = match shape.kind {
            Kind::Action => Flags::UNSAVED,
            Kind::PinTries => Flags::HIDDEN.with(Flags::READ_ONLY),
            _ if shape.is_signed => Flags::SIGNED,
            _ => Flags::NONE,
        };
        Row {
            kind: if self.flags.has(Flags::DURATION) { Kind::Duration } else { shape.kind },
            flags: self.flags.with(implied),
            decimals: or(self.decimals, 0),
            link: 0,
            min: or(self.min, shape.min),
            max: or(self.max, shape.max),
            // An `f32` editor takes a step of zero for one in the last decimal.
            step: or(self.step, if shape.is(Kind::Float) { 0 } else { 1 }),
        }
    }
}

/// A text in every language.
#[derive(Clone, Copy, Debug)]
pub enum Phrase {
    /// One text for all languages.
    Same(&'static str),
    /// Pairs of a language's code and its text. `first` is for the first language, if it has no pair.
    Translated { first: Option<&'static str>, texts: &'static [(&'static str, &'static str)] },
    /// A text that each language gives for itself.
    Word(Word),
}

/// A language.
#[derive(Clone, Copy, Debug)]
pub struct Locale {
    pub code: &'static str,
    pub decimal_comma: bool,
    pub no: Option<&'static str>,
    pub yes: Option<&'static str>,
    pub wrong_pin: Option<&'static str>,
    pub locked: Option<&'static str>,
    pub back: Option<&'static str>,
}

impl Locale {
    pub(crate) const ENGLISH: Self = Self {
        code: "en",
        decimal_comma: false,
        no: None,
        yes: None,
        wrong_pin: None,
        locked: None,
        back: None,
    };

    /// A word's attribute, its text in this language if that is given, and its text in English.
    pub(crate) const fn word(
        &self,
        word: Word,
    ) -> (&'static str, Option<&'static str>, &'static str) {
        match word {
            Word::No => ("no", self.no, "No"),
            Word::Yes => ("yes", self.yes, "Yes"),
            Word::WrongPin => ("wrong_pin", self.wrong_pin, "Wrong PIN"),
            Word::Locked => ("locked", self.locked, "Locked"),
            Word::Back => ("back", self.back, "Back"),
        }
    }
}
