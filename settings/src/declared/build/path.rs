//! Finds an item by its name, for `key!`.

use super::message::{as_str, equal};
use crate::declared::row::Kind;
use crate::declared::shape::Entry;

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
