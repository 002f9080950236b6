//! Lays the tree of a declaration out as a list: first the items, each group before what is inside it,
//! and then the options of every choice.

use crate::declared::row::{Flags, Kind, Row, Word};
use crate::declared::shape::{Entry, Shape};

const BACK: &Entry = &Entry::word(Word::Back);

/// An item or an option, at its place in the table.
#[derive(Clone, Copy, Debug)]
pub struct Flat {
    pub(super) entry: &'static Entry,
    /// The place in its array, from 1. It is 0 outside an array.
    pub(super) position: u8,
    pub(super) row: Row,
}

impl Flat {
    pub(super) const fn of(entry: &'static Entry) -> Self {
        Self { entry, position: 0, row: Row::EMPTY }
    }
}

/// The entry of the top group.
pub const fn root(shape: &'static Shape) -> Entry {
    Entry { shape, flags: Flags::NONE, ..Entry::EMPTY }
}

/// A struct's last item is a Back row unless it says otherwise. The top has one only if it says so.
pub const fn count_items(root: &Entry) -> usize {
    root.shape.items - root.shape.back_row.is_none() as usize
}

/// The items and the options.
pub const fn count_entries(root: &Entry) -> usize {
    count_items(root) + count_options(root.shape)
}

const fn count_options(shape: &Shape) -> usize {
    let mut count = 0;
    let mut index = 0;
    while index < shape.entries.len() {
        count += if shape.is(Kind::Choice) { 1 } else { count_options(shape.entries[index].shape) };
        index += 1;
    }
    if let Some(len) = shape.array { len * count } else { count }
}

pub const fn flatten<const ENTRIES: usize>(root: &'static Entry) -> [Flat; ENTRIES] {
    let mut flat = [Flat::of(BACK); ENTRIES];
    let items = count_items(root);
    let mut list = List { flat: &mut flat, items, next_item: 0, next_option: items };
    list.push_field(root, Flags::NONE);
    flat
}

struct List<'a> {
    flat: &'a mut [Flat],
    items: usize,
    next_item: usize,
    next_option: usize,
}

impl List<'_> {
    const fn push_field(&mut self, entry: &'static Entry, inherited: Flags) {
        let Some(len) = entry.shape.array else { return self.push_item(entry, 0, inherited) };
        let mut position = 1;
        while position <= len {
            self.push_item(entry, position as u8, inherited);
            position += 1;
        }
    }

    const fn push_item(&mut self, entry: &'static Entry, position: u8, inherited: Flags) {
        // There is no room for the Back row of a top group that has none.
        if self.next_item == self.items {
            return;
        }
        let index = self.next_item;
        self.next_item += 1;
        let mut row = entry.row();
        row.flags = row.flags.with(inherited);
        match row.kind {
            Kind::Group => {
                self.push_members(entry.shape, row.flags.among(Flags::INHERITED));
                row.link = self.next_item as u16;
            }
            Kind::Choice => {
                row.link = self.next_option as u16;
                self.push_options(entry.shape);
            }
            _ => {}
        }
        self.flat[index] = Flat { entry, position, row };
    }

    const fn push_members(&mut self, group: &Shape, inherited: Flags) {
        let mut index = 0;
        while index < group.entries.len() {
            self.push_field(&group.entries[index], inherited);
            index += 1;
        }
        if !matches!(group.back_row, Some(false)) {
            self.push_item(BACK, 0, Flags::NONE);
        }
    }

    const fn push_options(&mut self, choice: &Shape) {
        let mut index = 0;
        while index < choice.entries.len() {
            self.flat[self.next_option] = Flat::of(&choice.entries[index]);
            self.next_option += 1;
            index += 1;
        }
    }
}
