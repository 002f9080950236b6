//! Finds items by their names.

use crate::error::Error;
use core::ops::Range;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// The one item with a name such as `presets.2.volts`.
pub(super) fn find_item<S: Settings>(name: &[u8]) -> Result<Item<S>, Error> {
    let found = find_all::<S>(name)?;
    Item::at(found.start).filter(|item| item.end() == found.end).ok_or(Error::NoValue)
}

/// The indexes of an item and all inside it, or of a whole array. No name at all is the top group.
pub(super) fn find_all<S: Settings>(name: &[u8]) -> Result<Range<u16>, Error> {
    let mut rest = name.trim_ascii();
    let mut found = 0..Item::<S>::root().end();
    while !rest.is_empty() {
        let mut matches = Item::<S>::at(found.start)
            .ok_or(Error::Name)?
            .children()
            .filter(|child| !matches!(child.kind(), Kind::Back | Kind::PinTries))
            .filter_map(|child| Some((child.index()..child.end(), strip_name(rest, &child)?)));
        let (first, after) = matches.next().ok_or(Error::Name)?;
        found = first.start..matches.last().map_or(first.end, |(last, _)| last.end);
        rest = after;
    }
    Ok(found)
}

/// What follows an item's name and its dot in a path. A path that ends in the name of an array fits
/// each of its elements.
fn strip_name<'a, S: Settings>(mut path: &'a [u8], item: &Item<S>) -> Option<&'a [u8]> {
    for wanted in item.name().bytes() {
        path = match (wanted, path.trim_ascii_start()) {
            (b'.', []) => return Some(&[]),
            (b'.', [b'.', rest @ ..]) => rest.trim_ascii_start(),
            _ => path.split_first().filter(|(byte, _)| byte.eq_ignore_ascii_case(&wanted))?.1,
        };
    }
    match path.trim_ascii_start() {
        [] => Some(&[]),
        [b'.', rest @ ..] if !rest.is_empty() => Some(rest.trim_ascii_start()),
        _ => None,
    }
}
