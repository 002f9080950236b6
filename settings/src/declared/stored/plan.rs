//! The list of what a record holds, which the compiler makes from the declaration.
//!
//! It has a slot for each saved value, and for each retired id.

use super::entry::{Head, LONG, LONGEST_KEY, MORE, POSITION, Type};
use crate::declared::flash_slice::FlashSlice;
use crate::declared::row::{Flags, Kind};
use crate::declared::shape::{Entry, Shape};

/// The index in the slot of a retired id. No item has it.
const RETIRED: u16 = u16::MAX;

/// `KEY` is the length of the longest key.
#[derive(Clone, Copy, Debug)]
pub struct Plan<const KEY: usize>(pub FlashSlice<Slot<KEY>>);

impl<const KEY: usize> Plan<KEY> {
    pub(super) fn slots(self) -> impl Iterator<Item = Slot<KEY>> {
        (0..u16::MAX).map_while(move |index| self.slot(index))
    }

    // On AVR, one copy of the read from program memory is smaller than one at each call.
    #[inline(never)]
    fn slot(self, index: u16) -> Option<Slot<KEY>> {
        self.0.get(index)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Slot<const KEY: usize> {
    /// The index of its item.
    pub(super) index: u16,
    /// The bytes of a value that is not text.
    pub(super) width: u8,
    pub(super) head: Head,
    key: [u8; KEY],
}

impl<const KEY: usize> Slot<KEY> {
    pub(super) fn key(&self) -> &[u8] {
        self.key.get(..self.head.key_len().into()).unwrap_or_default()
    }
}

/// A plan in the making. With a `LEN` of 0 it only measures.
#[derive(Debug)]
pub struct Layout<const LEN: usize, const KEY: usize> {
    pub slots: [Slot<KEY>; LEN],
    pub len: usize,
    pub longest_key: usize,
    /// The length of the longest record, with its version.
    pub record_len: usize,
}

/// Texts come last. Every other value then keeps its place in the record, so the store can tell which
/// one has changed.
pub const fn lay_out<const LEN: usize, const KEY: usize>(root: &Entry) -> Layout<LEN, KEY> {
    let empty = Slot { index: RETIRED, width: 0, head: Head(0), key: [0; KEY] };
    let mut layout = Layout { slots: [empty; LEN], len: 0, longest_key: 0, record_len: 1 };
    layout.push_group(root.shape, 0, Path::TOP, false);
    layout.push_group(root.shape, 0, Path::TOP, true);
    layout
}

#[allow(
    clippy::indexing_slicing,
    clippy::cast_possible_truncation,
    reason = "the compiler runs it"
)]
impl<const LEN: usize, const KEY: usize> Layout<LEN, KEY> {
    const fn push_group(&mut self, group: &Shape, index: usize, path: Path, wants_texts: bool) {
        let mut index = index + 1;
        let mut entries = group.entries;
        while let [entry, rest @ ..] = entries {
            if let (Some(id), false) = (entry.id, entry.row().flags.has(Flags::UNSAVED)) {
                self.push_field(entry.shape, index, path.and(id, 0), wants_texts);
            }
            index += entry.shape.all_items();
            entries = rest;
        }
        let mut retired = if wants_texts { &[] } else { group.retired };
        while let [id, rest @ ..] = retired {
            self.push_slot(RETIRED, 0, Type::Unsigned, path.and(*id, 0));
            retired = rest;
        }
    }

    const fn push_field(&mut self, shape: &Shape, index: usize, path: Path, wants_texts: bool) {
        let Some(len) = shape.array else { return self.push_item(shape, index, path, wants_texts) };
        let mut element = 0;
        while element < len {
            let path = path.and(element as u16 + 1, POSITION);
            self.push_item(shape, index + element * shape.items, path, wants_texts);
            element += 1;
        }
    }

    const fn push_item(&mut self, shape: &Shape, index: usize, path: Path, wants_texts: bool) {
        let (kind, width) = match shape.kind {
            Kind::Group => return self.push_group(shape, index, path, wants_texts),
            Kind::Back | Kind::Action => return,
            _ if shape.is(Kind::Text) != wants_texts => return,
            Kind::Integer if shape.is_signed => (Type::Signed, width_of(shape.max)),
            Kind::Integer => (Type::Unsigned, width_of(shape.max)),
            Kind::Toggle => (Type::Toggle, 1),
            Kind::Choice => (Type::Choice, width_of(highest_id(shape.entries) as u32)),
            Kind::Time => (Type::Time, 2),
            Kind::Date => (Type::Date, 4),
            Kind::Duration => (Type::Duration, 4),
            Kind::Float => (Type::Float, 4),
            Kind::Address => (Type::Address, 4),
            Kind::Text => (Type::Text, shape.max as usize),
            Kind::PinTries => (Type::PinTries, 1),
        };
        self.push_slot(index as u16, width as u8, kind, path);
        let lengths = if width < LONG as usize { 1 } else { 3 };
        self.record_len += 1 + lengths + path.len as usize + width;
    }

    const fn push_slot(&mut self, index: u16, width: u8, kind: Type, path: Path) {
        if self.len < LEN {
            let mut key = [0; KEY];
            key.copy_from_slice(path.bytes.split_at(KEY).0);
            self.slots[self.len] = Slot { index, width, head: Head::new(kind, path.len), key };
        }
        self.len += 1;
        if path.len as usize > self.longest_key {
            self.longest_key = path.len as usize;
        }
    }
}

const fn width_of(max: u32) -> usize {
    match max {
        0..=0xFF => 1,
        0x100..=0xFFFF => 2,
        _ => 4,
    }
}

const fn highest_id(mut options: &[Entry]) -> u16 {
    let mut highest = 0;
    while let [option, rest @ ..] = options {
        highest = match option.id {
            Some(id) if id > highest => id,
            _ => highest,
        };
        options = rest;
    }
    highest
}

/// A key in the making.
#[derive(Clone, Copy)]
struct Path {
    bytes: [u8; LONGEST_KEY as usize],
    len: u8,
}

impl Path {
    const TOP: Self = Self { bytes: [0; LONGEST_KEY as usize], len: 0 };

    #[allow(
        clippy::indexing_slicing,
        clippy::cast_possible_truncation,
        reason = "the compiler runs it"
    )]
    const fn and(mut self, mut number: u16, flags: u8) -> Self {
        loop {
            assert!(
                self.len < LONGEST_KEY,
                "the groups are nested too deeply to be stored. Use fewer levels, or ids below 64"
            );
            let digit = (number % MORE as u16) as u8;
            number /= MORE as u16;
            self.bytes[self.len as usize] = flags | digit | if number > 0 { MORE } else { 0 };
            self.len += 1;
            if number == 0 {
                return self;
            }
        }
    }
}
