//! The list of what a record holds, which the compiler makes from the declaration.
//!
//! It has a slot for each saved value, and for each retired id. A slot is the item's index in two
//! bytes, the width of its value in one, the head of its entry, and its key.

use super::entry::{Head, LONG, LONGEST_KEY, MORE, POSITION, Type};
use crate::declared::flash_slice::FlashSlice;
use crate::declared::row::{Flags, Kind};
use crate::declared::shape::{Entry, Shape};

/// The index in the slot of a retired id. No item has it.
const RETIRED: u16 = u16::MAX;
const KEY_AT: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Plan(pub FlashSlice<u8>);

/// Goes through a plan, with a copy of one slot at a time.
pub(super) struct Slots {
    plan: Plan,
    next: u16,
    bytes: [u8; KEY_AT + LONGEST_KEY as usize],
}

impl Slots {
    /// It starts before the first slot.
    pub(super) const fn new(plan: Plan) -> Self {
        Self { plan, next: 0, bytes: [0; KEY_AT + LONGEST_KEY as usize] }
    }

    /// Moves to the next slot, if there is one.
    pub(super) fn advance(&mut self) -> bool {
        let mut len = 0;
        while len < KEY_AT + usize::from(self.head().key_len()) {
            let (Some(place), Some(byte)) = (self.bytes.get_mut(len), self.plan.0.get(self.next))
            else {
                return false;
            };
            *place = byte;
            self.next += 1;
            len += 1;
        }
        true
    }

    /// The index of its item. For a retired id there is no such item.
    pub(super) const fn index(&self) -> u16 {
        u16::from_le_bytes([self.bytes[0], self.bytes[1]])
    }

    /// The bytes of a value that is not text.
    pub(super) const fn width(&self) -> u8 {
        self.bytes[2]
    }

    pub(super) const fn head(&self) -> Head {
        Head(self.bytes[3])
    }

    pub(super) fn key(&self) -> &[u8] {
        self.bytes.get(KEY_AT..KEY_AT + usize::from(self.head().key_len())).unwrap_or_default()
    }
}

/// A plan in the making. With a `LEN` of 0 it only measures.
#[derive(Debug)]
pub struct Layout<const LEN: usize> {
    pub bytes: [u8; LEN],
    pub len: usize,
    /// The length of the longest record, with its version.
    pub record_len: usize,
}

/// Texts come last. Every other value then keeps its place in the record, so the store can tell which
/// one has changed.
pub const fn lay_out<const LEN: usize>(root: &Entry) -> Layout<LEN> {
    let mut layout = Layout { bytes: [0; LEN], len: 0, record_len: 1 };
    layout.push_group(root.shape, 0, Path::TOP, false);
    layout.push_group(root.shape, 0, Path::TOP, true);
    layout
}

#[allow(
    clippy::indexing_slicing,
    clippy::cast_possible_truncation,
    reason = "the compiler runs it"
)]
impl<const LEN: usize> Layout<LEN> {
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
        let [low, high] = index.to_le_bytes();
        self.push(&[low, high, width, Head::new(kind, path.len).0]);
        self.push(path.bytes.split_at(path.len as usize).0);
    }

    const fn push(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            if self.len < LEN {
                self.bytes[self.len] = *byte;
            }
            self.len += 1;
            bytes = rest;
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
