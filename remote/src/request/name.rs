//! Finds items by their names.

use super::words::skip_spaces;
use core::ops::Range;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// The indexes of the item with a path such as `presets.2.volts`, and of all inside it. The name of an
/// array gives every element, and no name at all the top group. An unknown name gives none.
pub(super) fn find<S: Settings>(mut path: &[u8]) -> Range<u16> {
    let mut group = 1..Item::<S>::root().end();
    let mut found = 0..if path.is_empty() { group.end } else { 0 };
    while let Some(item) =
        Item::<S>::at(group.start).filter(|_| !group.is_empty() && !path.is_empty())
    {
        group.start = item.end();
        match strip_name(path, item) {
            None => {}
            Some([]) => {
                let first = if found.is_empty() { item.index() } else { found.start };
                found = first..group.start;
            }
            Some(rest) => {
                group = item.index() + 1..group.start;
                path = rest;
            }
        }
    }
    found
}

/// What follows an item's name and its dot in a path. A path that ends in the name of an array fits
/// each of its elements.
fn strip_name<S: Settings>(mut path: &[u8], item: Item<S>) -> Option<&[u8]> {
    if item.is(Kind::Back) || item.is(Kind::PinTries) {
        return None;
    }
    for wanted in item.name().bytes() {
        path = match path {
            _ if wanted == b'.' => match strip_dot(path)? {
                [] => return Some(&[]),
                rest => rest,
            },
            [byte, rest @ ..] if byte.eq_ignore_ascii_case(&wanted) => rest,
            _ => return None,
        };
    }
    strip_dot(path)
}

/// What follows a dot, or nothing at the end of the path.
fn strip_dot(path: &[u8]) -> Option<&[u8]> {
    match skip_spaces(path) {
        [] => Some(&[]),
        [b'.', rest @ ..] => Some(skip_spaces(rest)).filter(|rest| !rest.is_empty()),
        _ => None,
    }
}
