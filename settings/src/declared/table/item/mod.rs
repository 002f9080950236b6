//! One item of the table: where it is, and what was declared for it.

mod pin;
mod value;

pub use pin::PinError;
pub use value::Refusal;

use super::choice::Choice;
use super::declared::Declared;
use super::key::Key;
use super::language::Language;
use super::text::Text;
use crate::declared::row::{Flags, Kind, Retired, Row};
use core::fmt;

/// A setting, a group, an action or a Back row of the settings `S`, read from their table.
///
/// It holds only its index and its kind, and reads each other property when it is asked for.
pub struct Item<S> {
    key: Key<S>,
    kind: Kind,
}

/// Finding items.
impl<S: Declared> Item<S> {
    /// The item at an index of the table, if there is one.
    #[must_use]
    #[inline(never)] // Each inlined load from program memory needs a stack frame on AVR.
    pub fn at(index: u16) -> Option<Self> {
        Some(Self { key: Key::from_index(index), kind: S::KINDS.get(index)? })
    }

    /// The top group, which is the struct itself.
    #[must_use]
    pub const fn root() -> Self {
        Self { key: Key::ROOT, kind: Kind::Group }
    }

    /// Every item but the top group, each group before what is inside it.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..S::ITEMS).filter_map(Self::at)
    }

    /// Which item it is.
    #[must_use]
    pub const fn key(&self) -> Key<S> {
        self.key
    }

    /// Its index in the table.
    #[must_use]
    pub const fn index(&self) -> u16 {
        self.key.index()
    }

    /// The index after this item and all that is inside it.
    #[must_use]
    pub fn end(&self) -> u16 {
        if self.is(Kind::Group) { self.link() } else { self.index().wrapping_add(1) }
    }

    /// The items directly inside a group. The elements of an array are among them, one by one.
    pub fn children(&self) -> impl Iterator<Item = Self> + use<S> {
        let (mut next, end) = (self.index().wrapping_add(1), self.end());
        core::iter::from_fn(move || {
            let child = Self::at(next).filter(|_| next < end)?;
            next = child.end();
            Some(child)
        })
    }

    /// The group that it is in.
    #[must_use]
    pub fn parent(&self) -> Option<Self> {
        (0..self.index()).rev().filter_map(Self::at).find(|group| group.end() > self.index())
    }
}

/// What was declared.
impl<S: Declared> Item<S> {
    /// Its kind. Prefer [`is`](Self::is) in firmware.
    #[must_use]
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// Whether it is of a kind. This is the constant `false` if `S` has no item of that kind.
    #[must_use]
    pub fn is(&self, kind: Kind) -> bool {
        S::USED.has_kind(kind) && self.kind == kind
    }

    fn has(&self, flag: Flags) -> bool {
        S::USED.flags.has(flag) && self.flags().has(flag)
    }

    fn flags(&self) -> Flags {
        Flags(S::FLAGS.get_short(self.index()))
    }

    /// For a group, the index after its last item. For a choice, the index of its first option.
    fn link(&self) -> u16 {
        S::LINKS.get_short(self.index())
    }

    /// As much of its row as compares words.
    fn limits(&self) -> Row {
        Row {
            kind: self.kind(),
            flags: self.flags(),
            min: self.min(),
            max: self.max(),
            ..Row::EMPTY
        }
    }

    /// What the display shows. An element of an array has its position in it, as in `Preset 3`.
    #[must_use]
    pub fn label(&self, language: Language<S>) -> Text {
        language.text(S::LABELS, self.index())
    }

    /// The text that follows its number.
    #[must_use]
    pub fn unit(&self, language: Language<S>) -> Option<Text> {
        self.has(Flags::UNIT).then(|| language.text(S::UNITS, self.index()))
    }

    /// What an action asks before it runs.
    #[must_use]
    pub fn question(&self, language: Language<S>) -> Option<Text> {
        self.has(Flags::ASKS).then(|| language.text(S::MESSAGES, self.index()))
    }

    /// What shows when an action has been chosen.
    #[must_use]
    pub fn done_message(&self, language: Language<S>) -> Option<Text> {
        self.has(Flags::DONE).then(|| language.text(S::DONE_MESSAGES, self.index()))
    }

    /// The name of its field. An element of an array has its position in it, as in `presets.3`.
    #[must_use]
    pub fn name(&self) -> Text {
        S::NAMES.get(self.index(), 0)
    }

    /// The doc comment of its field.
    #[must_use]
    pub fn help(&self) -> Text {
        S::HELP.get(self.index(), 0)
    }

    /// Its id within its group. The elements of an array share one, and what is not saved may have none,
    /// which reads as 0.
    #[must_use]
    pub fn id(&self) -> u16 {
        S::IDS.get(self.index()).map_or(0, |id| id.value)
    }

    /// Its place in its array, from 1, or 0 if it is not an element of one.
    #[must_use]
    pub fn position(&self) -> u8 {
        S::IDS.get(self.index()).map_or(0, |id| id.position)
    }

    /// Whether this group once had a setting with an id, and has retired it.
    #[must_use]
    pub fn has_retired(&self, id: u16) -> bool {
        let wanted = Retired { group: self.index(), id };
        (0..u16::MAX).map_while(|index| S::RETIRED.get(index)).any(|retired| retired == wanted)
    }

    /// The lower limit, as a word.
    #[must_use]
    pub fn min(&self) -> u32 {
        S::LOWER_LIMITS.get(self.index())
    }

    /// The upper limit, as a word. For a choice it is the last option that is not hidden.
    #[must_use]
    pub fn max(&self) -> u32 {
        S::UPPER_LIMITS.get(self.index())
    }

    /// How far a detent moves it, as a word. An `f32` that declares none has 0.
    #[must_use]
    pub fn step(&self) -> u32 {
        S::STEPS.get(self.index())
    }

    /// How many digits come after the point.
    #[must_use]
    pub fn decimals(&self) -> u8 {
        let [decimals, ..] = S::DECIMALS.get(self.index()).to_le_bytes();
        decimals
    }

    /// Whether a duration shows as `1:30:00`. One that stays below `100:00` has two parts.
    #[must_use]
    pub fn has_three_parts(&self) -> bool {
        self.max() >= 100 * 60
    }

    /// The option of a choice that has a word. Any other word gives nonsense, but no panic.
    #[must_use]
    pub fn choice(&self, word: u32) -> Choice<S> {
        let [position, ..] = word.to_le_bytes();
        Choice::new(self.link().wrapping_add(position.into()))
    }

    /// Every option of a choice, with its word. The hidden ones come last, beyond [`max`](Self::max).
    pub fn choices(&self) -> impl Iterator<Item = (u32, Choice<S>)> + use<S> {
        let (item, count) = (*self, S::IDS.get(self.index()).map_or(0, |id| id.options));
        (0..count).map(move |word| (word.into(), item.choice(word.into())))
    }

    /// Whether its type is a signed integer.
    #[must_use]
    pub fn is_signed(&self) -> bool {
        self.has(Flags::SIGNED)
    }

    /// Whether a step past one limit goes round to the other.
    #[must_use]
    pub fn is_wrapping(&self) -> bool {
        self.has(Flags::WRAPPING)
    }

    /// Whether the user cannot change it: it is `read_only`, `live` or a `counter`.
    #[must_use]
    pub fn is_read_only(&self) -> bool {
        self.has(Flags::READ_ONLY)
    }

    /// Whether a store keeps it. A group that is saved can hold items that are not.
    #[must_use]
    pub fn is_saved(&self) -> bool {
        !self.has(Flags::UNSAVED)
    }

    /// Whether it is a count that the firmware keeps up, and that is saved only now and then.
    #[must_use]
    pub fn is_counter(&self) -> bool {
        self.has(Flags::COUNTER)
    }

    /// Whether its value must not be shown or read out.
    #[must_use]
    pub fn is_secret(&self) -> bool {
        self.has(Flags::SECRET)
    }

    /// Whether it is factory data, which a reset and a restore leave alone.
    #[must_use]
    pub fn is_factory(&self) -> bool {
        self.has(Flags::FACTORY)
    }
}

impl<S> Clone for Item<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Item<S> {}

impl<S> fmt::Debug for Item<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Item").field(&self.key.index()).finish()
    }
}
