//! What a reply says, line by line.

use super::value::{write_choices, write_limit, write_name, write_value, write_word};
use super::window::Window;
use super::{list, screen};
use crate::error::Error;
use crate::locks::Locks;
use crate::restore::has_value;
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

/// What the lines of a reply are.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Topic {
    Values,
    List,
    /// A note that a restore does not set an item.
    LeftAlone,
    Screen,
    Help,
    Ok,
    Error(Error),
}

/// The part of a reply that is still to be written.
#[derive(Debug)]
pub(crate) struct Body {
    topic: Topic,
    /// The numbers of the lines of the screen or the help. For the other topics, the indexes of items.
    lines: Range<u16>,
}

impl Body {
    pub(super) const BUSY: Self = Self { topic: Topic::Error(Error::Busy), lines: 0..0 };

    pub(crate) fn new(topic: Topic, items: Range<u16>, frame: &View<'_>) -> Self {
        let lines = match topic {
            Topic::Screen => 0..screen::line_count(frame),
            Topic::Help => 0..HELP_LINES,
            _ => items,
        };
        Self { topic, lines }
    }

    /// Writes the current line, or nothing if there is none to write here.
    #[inline(never)] // Saves 90 B on AVR.
    pub(super) fn write_line<S: Settings>(
        &self,
        out: &mut Window<'_>,
        settings: &S,
        locks: &Locks,
        frame: &View<'_>,
    ) {
        let line = self.lines.start;
        let item = Item::at(line).unwrap_or_else(Item::root);
        match self.topic {
            Topic::Values if !has_value(item) => {}
            Topic::Values if item.is_secret() => write_note(out, item, text!(" is secret")),
            Topic::Values if locks.around(item).is_some() => {
                write_note(out, item, text!(" is locked"));
            }
            Topic::Values => {
                write_name(out, item);
                out.fixed(text!(" = "));
                write_value(out, item, settings);
            }
            Topic::List => list::write_item(out, item, settings.language()),
            Topic::LeftAlone => write_note(out, item, text!(" is left alone")),
            Topic::Screen => screen::write_line(out, frame, line),
            Topic::Help => out.line_of(HELP, line),
            Topic::Ok => out.fixed(text!("ok")),
            Topic::Error(error) => write_error(out, error, item, settings),
        }
    }

    /// Moves on to the next line, and says whether there is one.
    pub(super) const fn advance(&mut self) -> bool {
        if matches!(self.topic, Topic::Ok | Topic::Error(_)) {
            return false;
        }
        self.lines.start += 1;
        if self.lines.start >= self.lines.end {
            self.topic = Topic::Ok;
        }
        true
    }
}

/// Writes a TOML comment.
fn write_note<S: Settings>(out: &mut Window<'_>, item: Item<S>, note: FlashStr) {
    out.fixed(text!("# "));
    write_name(out, item);
    out.fixed(note);
}

fn write_error<S: Settings>(out: &mut Window<'_>, error: Error, item: Item<S>, settings: &S) {
    out.fixed(text!("error "));
    out.line_of(Error::LINES, error as u16);
    match error {
        Error::Locked if S::USES.has_pins() => write_name(out, item),
        Error::Rule => {
            if let Some(message) = item.rule_message(settings.language()) {
                write_name(out, item);
                out.fixed(text!(": "));
                out.plain(message);
            }
        }
        Error::TextTooLong if item.is(Kind::Text) => out.number(item.max()),
        Error::Range | Error::Value if item.is(Kind::Choice) => write_choices(out, item),
        Error::Range if item.is(Kind::Time) => out.fixed(text!("\"00:00\"..\"23:59\"")),
        Error::Range => {
            write_limit(out, item, item.min());
            out.fixed(text!(".."));
            write_limit(out, item, item.max());
        }
        // An example of the form. It is never the value itself, which may be a secret.
        Error::Value if item.is(Kind::Date) => write_word(out, item, item.min() << 16 | 0x0101),
        Error::Value => write_word(out, item, item.min()),
        _ => {}
    }
}
