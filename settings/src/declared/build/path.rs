//! Finds an item by its name.

use super::message::{as_str, equal};
use crate::declared::row::{Flags, Kind};
use crate::declared::shape::{Entry, Shape};

/// The index of the item with a path such as `presets.2.volts`.
pub const fn find(root: &Entry, path: &str) -> Option<u16> {
    let (mut group, mut index, mut path) = (root.shape, 0, path);
    while !path.is_empty() {
        if !group.is(Kind::Group) {
            return None;
        }
        let name = take_part(&mut path);
        let mut entries = group.entries;
        index += 1;
        group = loop {
            let [entry, rest @ ..] = entries else { return None };
            if equal(entry.name, name) {
                break entry.shape;
            }
            index += entry.shape.all_items();
            entries = rest;
        };
        if let Some(len) = group.array {
            match usize::from_str_radix(take_part(&mut path), 10) {
                Ok(position @ 1..) if position <= len => index += (position - 1) * group.items,
                _ => return None,
            }
        }
    }
    Some(index as u16)
}

/// The digits of a PIN that a field of the locked group holds. It is 0 unless that field is secret and
/// has an upper limit.
pub const fn pin_digits(group: &Shape, name: &str) -> u8 {
    let mut entries = group.entries;
    while let [entry, rest @ ..] = entries {
        if let (true, Some(max @ 1..1_000_000_000)) = (equal(entry.name, name), entry.max) {
            return if entry.flags.has(Flags::SECRET) { max.ilog10() as u8 + 1 } else { 0 };
        }
        entries = rest;
    }
    0
}

/// Takes a path up to its first dot.
const fn take_part<'a>(path: &mut &'a str) -> &'a str {
    let bytes = path.as_bytes();
    let mut len = 0;
    while len < bytes.len() && bytes[len] != b'.' {
        len += 1;
    }
    let (part, rest) = bytes.split_at(len);
    *path = if let [_dot, rest @ ..] = rest { as_str(rest) } else { "" };
    as_str(part)
}
