//! From a record to settings.

use super::entry::{Entry, Keys};
use super::plan::{Plan, Slot};
use super::rules;
use crate::declared::row::Kind;
use crate::declared::table::{Declared, Item};
use crate::{Found, Older, Reader, Record};

/// Replaces the saved values, and leaves the others alone.
pub fn load<S: Declared + Record, const KEY: usize>(
    settings: &mut S,
    plan: Plan<KEY>,
    stored: Older<'_>,
) -> Found {
    let bytes = stored.bytes_of::<S>();
    let migrated = match bytes {
        Some(bytes) if is_whole(bytes) => None,
        Some(_) => return Found::Damaged,
        None => match stored.migrate::<S>() {
            None => return Found::Damaged,
            migrated => migrated,
        },
    };
    let is_replaced = |item: &Item<S>| {
        let is_kept = stored.is_import() && (item.is_factory() || item.is(Kind::PinTries));
        item.is_saved() && !is_kept
    };
    let defaults = S::INITIAL;
    let mut is_sound = true;
    for slot in plan.slots() {
        let Some(item) = &Item::at(slot.index) else { continue };
        if is_replaced(item) {
            item.copy(&defaults, settings);
            is_sound &= match &migrated {
                Some(migrated) => take_migrated(item, migrated, settings),
                None => take_stored(item, &slot, bytes.unwrap_or_default(), settings),
            };
        }
    }
    if S::USED.has_rules() {
        is_sound &= !rules::mend(settings, &defaults, is_replaced);
    }
    match (is_sound, migrated) {
        (false, _) => Found::Repaired,
        (true, Some(_)) => Found::Migrated,
        (true, None) => Found::Current,
    }
}

/// The settings in a record of their own version, for the `migrate` of a later one.
pub fn read<S: Declared + Record, const KEY: usize>(
    plan: Plan<KEY>,
    input: &mut Reader<'_>,
) -> Option<S> {
    let stored = Older::new(S::VERSION, input.take_slice(input.remaining())?);
    let mut settings = S::INITIAL;
    load(&mut settings, plan, stored).is_loaded().then_some(settings)
}

fn is_whole(mut bytes: &[u8]) -> bool {
    while Entry::take(&mut bytes).is_some() {}
    bytes.is_empty()
}

/// Sets an item from the settings that `migrate` made, unless the value is out of range.
fn take_migrated<S: Declared>(item: &Item<S>, migrated: &S, settings: &mut S) -> bool {
    let is_valid = item.is(Kind::Choice) || item.is(Kind::Text) || item.accepts(item.get(migrated));
    if is_valid {
        item.copy(migrated, settings);
    }
    is_valid
}

/// Sets an item from its entry, if it has one. Says `false` if the entry is of no use.
fn take_stored<S: Declared, const KEY: usize>(
    item: &Item<S>,
    slot: &Slot<KEY>,
    mut bytes: &[u8],
    settings: &mut S,
) -> bool {
    while let Some(entry) = &Entry::take(&mut bytes) {
        match entry.compare_key(slot.key()) {
            Keys::Same if entry.head.is_same_kind(slot.head) => {
                return set(item, entry, settings).is_some();
            }
            Keys::Same | Keys::Clash => return false,
            Keys::Unrelated => {}
        }
    }
    true
}

fn set<S: Declared>(item: &Item<S>, entry: &Entry<'_>, settings: &mut S) -> Option<()> {
    if item.is(Kind::Text) {
        let fits = u32::try_from(entry.value.len()).is_ok_and(|len| len <= item.max());
        item.force_text(settings, str::from_utf8(entry.value).ok().filter(|_| fits)?);
        return Some(());
    }
    let number = entry.number()?;
    let word = if item.is(Kind::Choice) {
        let id = u16::try_from(number).ok()?;
        item.choices().find(|(_, choice)| choice.id() == id)?.0
    } else {
        // With its top bit set, a word means one number if it is signed, and another if it is not.
        let keeps_meaning = number >> 31 == 0 || entry.head.is_signed() == item.is_signed();
        Some(number).filter(|&word| keeps_meaning && item.accepts(word))?
    };
    item.force(settings, word);
    Some(())
}
