//! What a reply says, line by line.

use super::value::{write_choices, write_limit, write_name, write_value, write_word};
use super::window::Window;
use super::{list, screen};
use crate::error::Error;
use crate::session::{Session, has_value};
use core::ops::Range;
use lcdtui::{FlashStr, View, text};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

const HELP: FlashStr = text!(
    "lcdtui service port 1\n\
     get [NAME], NAME = VALUE, list [NAME], run NAME, pin NAME CODE\n\
     screen, key up|down|left|right|enter|back|long KEY|turn N|\"C\"\n\
     begin, stage NAME = VALUE, commit, end"
);
const HELP_LINES: u16 = 4;

/// The part of a reply that is still to be written.
#[derive(Debug)]
pub(crate) enum Body {
    /// The values of the items at these indexes.
    Values(Range<u16>),
    /// Their descriptions.
    List(Range<u16>),
    /// A note that a restore does not set this item.
    LeftAlone(u16),
    /// The screen, from this line on.
    Screen(u16),
    /// The help, from this line on.
    Help(u16),
    Ok,
    Error(Error),
}

impl Body {
    pub(crate) const SCREEN: Self = Self::Screen(0);
    pub(crate) const HELP: Self = Self::Help(0);

    /// Writes the current line, or nothing if there is none to write here.
    pub(super) fn write_line<S: Settings>(
        &mut self,
        out: &mut Window<'_>,
        settings: &S,
        session: &Session<S>,
        frame: &View<'_>,
    ) {
        match *self {
            Self::Values(Range { start, .. }) => {
                if let Some(item) = Item::at(start).filter(has_value) {
                    write_setting(out, &item, settings, session);
                }
            }
            Self::List(Range { start, .. }) => {
                if let Some(item) = Item::at(start) {
                    list::write_item(out, &item, settings.language());
                }
            }
            Self::LeftAlone(index) => {
                if let Some(item) = Item::<S>::at(index) {
                    write_note(out, &item, text!(" is left alone"));
                }
            }
            Self::Screen(line) => {
                if screen::write_line(out, frame, line).is_none() {
                    *self = Self::Ok;
                    out.fixed(text!("ok"));
                }
            }
            Self::Help(line) => write_help(out, line),
            Self::Ok => out.fixed(text!("ok")),
            Self::Error(error) => write_error(out, error, settings),
        }
    }

    /// Moves on to the next line, and says whether there is one.
    pub(super) fn advance(&mut self) -> bool {
        match self {
            Self::Ok | Self::Error(_) => return false,
            Self::Values(items) | Self::List(items) if items.len() > 1 => items.start += 1,
            Self::Screen(line) => *line += 1,
            Self::Help(line) if *line + 1 < HELP_LINES => *line += 1,
            _ => *self = Self::Ok,
        }
        true
    }
}

fn write_setting<S: Settings>(
    out: &mut Window<'_>,
    item: &Item<S>,
    settings: &S,
    session: &Session<S>,
) {
    if item.is_secret() {
        write_note(out, item, text!(" is secret"));
    } else if session.require_unlocked(item).is_err() {
        write_note(out, item, text!(" is locked"));
    } else {
        write_name(out, item);
        out.fixed(text!(" = "));
        write_value(out, item, settings);
    }
}

/// Writes a TOML comment.
fn write_note<S: Settings>(out: &mut Window<'_>, item: &Item<S>, note: FlashStr) {
    out.fixed(text!("# "));
    write_name(out, item);
    out.fixed(note);
}

fn write_help(out: &mut Window<'_>, line: u16) {
    let mut current = 0;
    for byte in HELP.bytes() {
        if byte == b'\n' {
            current += 1;
        } else if current == line {
            out.byte(byte);
        }
    }
}

fn write_error<S: Settings>(out: &mut Window<'_>, error: Error, settings: &S) {
    out.fixed(text!("error "));
    out.fixed(error.text());
    let (Error::Value(index)
    | Error::Range(index)
    | Error::TextTooLong(index)
    | Error::Rule(index)
    | Error::Locked(index)) = error
    else {
        return;
    };
    let Some(item) = Item::<S>::at(index) else { return };
    match error {
        Error::Rule(_) | Error::Locked(_) => {
            write_name(out, &item);
            if let (Error::Rule(_), Some(message)) = (error, item.rule_message(settings.language()))
            {
                out.fixed(text!(": "));
                out.plain(message);
            }
        }
        Error::TextTooLong(_) => out.number(item.max()),
        _ if item.is(Kind::Choice) => write_choices(out, &item),
        Error::Range(_) if item.is(Kind::Time) => out.fixed(text!("\"00:00\"..\"23:59\"")),
        Error::Range(_) => {
            write_limit(out, &item, item.min());
            out.fixed(text!(".."));
            write_limit(out, &item, item.max());
        }
        // An example of the form. It is never the value itself, which may be a secret.
        _ if item.is(Kind::Date) => write_word(out, &item, item.min() << 16 | 0x0101),
        _ => write_word(out, &item, item.min()),
    }
}
