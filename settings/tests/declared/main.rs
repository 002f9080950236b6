//! Declarations, and the tables that they become.

#![allow(clippy::unwrap_used, reason = "tests")]

mod appliances;
mod languages;
mod mistakes;
mod table;
mod values;

use lcdtui_settings::{Key, Settings, table::Item};

fn item<S: Settings>(key: Key<S>) -> Item<S> {
    Item::at(key.index()).unwrap()
}
