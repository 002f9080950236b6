//! The columns of the table that hold no text.

use super::flatten::Flat;
use crate::declared::row::{Flags, Id, Kind, Retired, Row, Uses};

pub const fn rows<const ITEMS: usize>(flat: &[Flat]) -> [Row; ITEMS] {
    let mut rows = [Row::EMPTY; ITEMS];
    let mut index = 0;
    while index < ITEMS {
        rows[index] = flat[index].row;
        index += 1;
    }
    rows
}

pub const fn ids<const ENTRIES: usize>(flat: &[Flat]) -> [Id; ENTRIES] {
    let mut ids = [Id { value: 0, position: 0, options: 0 }; ENTRIES];
    let mut index = 0;
    while index < ENTRIES {
        let Flat { entry, position, .. } = flat[index];
        ids[index] = Id {
            value: if let Some(id) = entry.id { id } else { 0 },
            position,
            options: if entry.shape.is(Kind::Choice) { entry.shape.entries.len() as u8 } else { 0 },
        };
        index += 1;
    }
    ids
}

pub const fn count_retired(flat: &[Flat]) -> usize {
    list_retired(flat, &mut [])
}

pub const fn retired<const LEN: usize>(flat: &[Flat]) -> [Retired; LEN] {
    let mut retired = [Retired { group: 0, id: 0 }; LEN];
    list_retired(flat, &mut retired);
    retired
}

/// Fills `out` as far as it reaches, and returns the whole count.
const fn list_retired(flat: &[Flat], out: &mut [Retired]) -> usize {
    let mut count = 0;
    let mut group = 0;
    while group < flat.len() {
        let shape = flat[group].entry.shape;
        let mut ids = if shape.is(Kind::Group) { shape.retired } else { &[] };
        while let [id, rest @ ..] = ids {
            if count < out.len() {
                out[count] = Retired { group: group as u16, id: *id };
            }
            count += 1;
            ids = rest;
        }
        group += 1;
    }
    count
}

pub const fn uses(flat: &[Flat]) -> Uses {
    let mut uses =
        Uses { kinds: 0, flags: Flags::NONE, wide: false, submenus: false, longest_text: 0 };
    let mut index = 0;
    while index < flat[0].row.link as usize {
        let Flat { entry, row, .. } = flat[index];
        uses.kinds |= 1 << row.kind as u8;
        uses.flags = uses.flags.with(row.flags);
        uses.wide |= entry.shape.is_wide;
        uses.submenus |= index > 0 && entry.shape.is(Kind::Group);
        if entry.shape.is(Kind::Text) && row.max > uses.longest_text {
            uses.longest_text = row.max;
        }
        index += 1;
    }
    uses
}
