//! From settings to a record.

use super::entry::{Entry, LONG};
use super::plan::Plan;
use crate::declared::row::Kind;
use crate::declared::table::Declared;
use crate::{Writer, bytes::Changes};

pub fn write<S: Declared>(settings: &S, plan: Plan, out: &mut Writer<'_>) {
    for slot in plan.slots() {
        let Some(item) = slot.item::<S>() else { continue };
        let word = item.get(settings);
        let number = if item.is(Kind::Choice) { item.choice(word).id().into() } else { word };
        let number = number.to_le_bytes();
        let value = if item.is(Kind::Text) {
            item.text(settings).as_bytes()
        } else {
            number.get(..slot.width().into()).unwrap_or_default()
        };
        let [low, high, ..] = value.len().to_le_bytes();
        if item.is(Kind::Text) && value.len() >= LONG.into() {
            out.put([slot.head().0, LONG, low, high]);
        } else {
            out.put([slot.head().0, low]);
        }
        for byte in slot.key() {
            out.put([byte]);
        }
        let change = if item.is(Kind::PinTries) {
            Changes::URGENT
        } else if item.is_counter() {
            Changes::COUNT
        } else {
            Changes::EDIT
        };
        out.put_as(change, value);
    }
}

/// Copies the entries of a stored record that are neither declared nor retired. Newer firmware wrote them.
pub fn write_unknown(mut stored: &[u8], plan: Plan, out: &mut Writer<'_>) {
    loop {
        let from_here = stored;
        let Some(entry) = Entry::take(&mut stored) else { return };
        if !plan.slots().any(|slot| entry.is_in_place_of(slot.key())) {
            out.put(from_here.get(..from_here.len() - stored.len()).unwrap_or_default());
        }
    }
}
