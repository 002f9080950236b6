//! The line of `list` for one item. Each is a TOML table by itself.

use super::value::{write_choices, write_limit, write_name, write_word};
use super::window::Window;
use lcdtui::{FlashStr, text};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind, Language};

/// Writes nothing for an item that the line cannot reach.
pub(super) fn write_item<S: Settings>(out: &mut Window<'_>, item: Item<S>, language: Language<S>) {
    let Some(kind) = kind_name(item) else { return };
    write_name(out, item);
    out.fixed(text!(" = { kind = \""));
    out.fixed(kind);
    out.fixed(text!("\", label = "));
    out.quoted(item.label(language).bytes());
    write_limits(out, item);
    if let Some(unit) = item.unit(language) {
        out.fixed(text!(", unit = "));
        out.quoted(unit.bytes());
    }
    let mut flag = |is_set: bool, name: FlashStr| {
        if is_set {
            out.fixed(text!(", "));
            out.fixed(name);
            out.fixed(text!(" = true"));
        }
    };
    flag(item.is_read_only(), text!("read_only"));
    flag(!item.is_saved() && !item.is(Kind::Action), text!("unsaved"));
    flag(item.is_factory(), text!("factory"));
    flag(item.is_secret(), text!("secret"));
    flag(item.has_pin(), text!("pin"));
    out.fixed(text!(" }"));
}

fn write_limits<S: Settings>(out: &mut Window<'_>, item: Item<S>) {
    let is_number = item.is(Kind::Integer) || item.is(Kind::Float);
    if is_number || item.is(Kind::Duration) || item.is(Kind::Date) {
        out.fixed(text!(", min = "));
        write_limit(out, item, item.min());
        out.fixed(text!(", max = "));
        write_limit(out, item, item.max());
    }
    if is_number && item.step() != 0 {
        out.fixed(text!(", step = "));
        write_word(out, item, item.step());
    } else if item.is(Kind::Text) {
        out.fixed(text!(", bytes = "));
        out.number(item.max());
    } else if item.is(Kind::Choice) {
        out.fixed(text!(", choices = "));
        write_choices(out, item);
    }
}

/// Asks `is` for each kind, so that a program has only the names of its own kinds.
fn kind_name<S: Settings>(item: Item<S>) -> Option<FlashStr> {
    Some(match () {
        () if item.is(Kind::Group) && item.index() > 0 => text!("group"),
        () if item.is(Kind::Action) => text!("action"),
        () if item.is(Kind::Integer) || item.is(Kind::Float) => text!("number"),
        () if item.is(Kind::Toggle) => text!("bool"),
        () if item.is(Kind::Choice) => text!("choice"),
        () if item.is(Kind::Time) => text!("time"),
        () if item.is(Kind::Date) => text!("date"),
        () if item.is(Kind::Duration) => text!("duration"),
        () if item.is(Kind::Address) => text!("address"),
        () if item.is(Kind::Text) => text!("text"),
        () => return None,
    })
}
