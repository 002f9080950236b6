//! The accessor: how the table reaches the values of a struct.

use super::format::Format;
use super::pin_tries::PinTries;
use super::shape::Shape;

/// A type that a setting can have.
///
/// A value takes one or more items of the table: itself at index 0, and then all that is inside it.
/// Each method takes such an index.
#[diagnostic::on_unimplemented(
    message = "a setting cannot have the type `{Self}`",
    note = "it can be an integer of up to 32 bits, `bool`, `f32`, `Duration`, `Ipv4Addr`, `heapless::String`, `Action`, `PinTries`, or an array",
    note = "derive `Choices` for an enum, and `Settings` for a struct",
    note = "`TimeOfDay` and `Date` need the `settings` feature of `lcdtui-menu`",
    note = "`#[setting(skip, default = …)]` leaves a field out"
)]
pub trait Field: Clone {
    /// A type with the `const` functions `__limit` and `__fits`, which a trait cannot have. The first
    /// turns a limit or a step into a word. The second says whether a default is within the limits.
    type Limits;

    /// The description of the type.
    const SHAPE: Shape;

    /// The default of a setting that declares none.
    const INITIAL: Self;

    /// The word of an item.
    fn get(&self, index: u16) -> u32;

    /// Sets an item from its word.
    fn set(&mut self, index: u16, word: u32);

    /// Sets an item if there is a word, and gives the word that it then has. A struct does both with one
    /// search for the field.
    #[inline(never)] // One copy for each type, and not one for each field.
    fn access(&mut self, index: u16, word: Option<u32>) -> u32 {
        if let Some(word) = word {
            self.set(index, word);
        }
        self.get(index)
    }

    /// The text of an item.
    #[allow(clippy::unnecessary_literal_bound, reason = "other types lend their own")]
    fn text(&self, _index: u16) -> &str {
        ""
    }

    /// Sets the text of an item, unless it is too long.
    fn set_text(&mut self, _index: u16, _text: &str) {}

    /// Whether a condition holds for an item, or for a group that it is in.
    fn test(&self, _index: u16, _test: Test) -> bool {
        false
    }

    /// How the full menu shows an item now, with what the groups that it is in say.
    fn format(&self, _index: u16) -> Format {
        Format::PLAIN
    }

    /// The lock of a group that is behind a PIN.
    fn lock(&mut self, _index: u16) -> Option<Lock<'_>> {
        None
    }
}

/// A condition that a declaration can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// `hidden_if`.
    Hidden,
    /// `disabled_if`.
    Disabled,
    /// The opposite of a `rule`'s check.
    BreaksRule,
}

/// The PIN of a group.
#[derive(Debug)]
pub struct Lock<'a> {
    /// The right code.
    pub code: u32,
    /// How many digits it has, with leading zeros.
    pub digits: u8,
    /// The count of wrong codes, if they are limited.
    pub tries: Option<&'a mut PinTries>,
}

/// Runs a condition. Going through this function tells a closure the type of its argument.
pub fn holds<T>(settings: &T, condition: impl FnOnce(&T) -> bool) -> bool {
    condition(settings)
}
