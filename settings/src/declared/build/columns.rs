//! The columns of the table that hold no text.

use super::flatten::Flat;
use crate::declared::row::{Flags, Id, Kind, Retired, Row, Uses};

pub const fn kinds<const ITEMS: usize>(flat: &[Flat]) -> [Kind; ITEMS] {
    let mut kinds = [Kind::Back; ITEMS];
    let mut index = 0;
    while index < ITEMS {
        kinds[index] = flat[index].row.kind;
        index += 1;
    }
    kinds
}

/// A field of a `Row` that is a number.
#[derive(Clone, Copy, Debug)]
pub enum Property {
    Flags,
    Link,
    Min,
    Max,
    Step,
    Decimals,
}

pub const fn property<const ITEMS: usize>(flat: &[Flat], property: Property) -> [u32; ITEMS] {
    let mut numbers = [0; ITEMS];
    let mut index = 0;
    while index < ITEMS {
        let Row { flags, decimals, link, min, max, step, .. } = flat[index].row;
        numbers[index] = match property {
            Property::Flags => flags.0 as u32,
            Property::Link => link as u32,
            Property::Min => min,
            Property::Max => max,
            Property::Step => step,
            Property::Decimals => decimals as u32,
        };
        index += 1;
    }
    numbers
}

/// The base and the width of a column of numbers. They are compared as signed, so that limits on both
/// sides of zero are near each other.
pub const fn base_and_width(mut numbers: &[u32]) -> (u32, usize) {
    let (mut least, mut most) = (i32::MAX, i32::MIN);
    while let [number, rest @ ..] = numbers {
        let number = number.cast_signed();
        least = if number < least { number } else { least };
        most = if number > most { number } else { most };
        numbers = rest;
    }
    let bits = u32::BITS - most.abs_diff(least).leading_zeros();
    (least.cast_unsigned(), bits.div_ceil(8) as usize)
}

pub const fn number_bytes<const LEN: usize>(numbers: &[u32], base: u32, width: usize) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    let mut index = 0;
    while index < LEN {
        bytes[index] = numbers[index / width].wrapping_sub(base).to_le_bytes()[index % width];
        index += 1;
    }
    bytes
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
