//! The columns of a table.

use super::text::Texts;
use crate::declared::field::Field;
use crate::declared::flash_slice::FlashSlice;
use crate::declared::numbers::Numbers;
use crate::declared::row::{Id, Kind, Retired, Uses};
use crate::declared::shape::Entry;

/// A struct with a table. The options of its choices come after its items, in those columns that have
/// them.
#[allow(missing_docs, reason = "`Item` has a documented method for each")]
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[derive(Settings)]`")]
pub trait Declared: Field {
    /// For constants only: reading it in the program would link the whole declaration.
    const ROOT: &'static Entry;
    const ITEMS: u16;
    const USED: Uses;
    const LANGUAGE_ITEM: Option<u16>;
    const LANGUAGE_CODES: &'static [&'static str];
    /// A bit for each language.
    const DECIMAL_COMMAS: u32;
    const SHOWN_CHARACTERS: &'static str;
    const KINDS: FlashSlice<Kind>;
    const FLAGS: Numbers;
    const LINKS: Numbers;
    const LOWER_LIMITS: Numbers;
    const UPPER_LIMITS: Numbers;
    const STEPS: Numbers;
    const DECIMALS: Numbers;
    const IDS: FlashSlice<Id>;
    const RETIRED: FlashSlice<Retired>;
    const LABELS: Texts;
    const UNITS: Texts;
    const MESSAGES: Texts;
    const DONE_MESSAGES: Texts;
    const NAMES: Texts;
    const HELP: Texts;
    const WORDS: Texts;
}
