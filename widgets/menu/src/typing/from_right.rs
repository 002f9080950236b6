//! Typing as on a cash register: each digit comes in at the right, and pushes the others left.

use super::from_left::{FromLeft, width};
use super::refusal::{draw_refusal, forget_refused, refuse};
use crate::context::Context;
use crate::edit::{Draft, DynEditor, Field, Meaning, Typed};
use crate::input::{BACKSPACE, Command};
use crate::options::Typing;
use crate::render::{Focus, Item};
use heapless::Vec;
use lcdtui::{Widget, from_fn};

pub(crate) struct FromRight;

impl Typing for FromRight {
    fn filter(&self, cx: &mut Context<'_>, editor: &mut dyn DynEditor) -> Option<&'static Command> {
        forget_refused(cx);
        let command = *cx.command();
        let draft = cx.draft();
        let field = draft.field(editor)?;
        if !is_in_parts(&field) {
            if command.is_enter() && field.part_col().is_none() {
                draft.typed().insert_point(decimals(&field));
            }
            return FromLeft.filter(cx, editor);
        }
        match command {
            Command::None => return None,
            Command::Type(BACKSPACE) => draft.typed().pop(),
            Command::Type(byte) => draft.typed().push(byte),
            Command::Enter if !draft.typed().is_empty() && fill_parts(draft, editor).is_none() => {
                draft.untouch();
                return Some(refuse(cx));
            }
            _ => draft.typed().clear(),
        }
        None
    }

    fn draw(
        &self,
        cx: &mut Context<'_>,
        label: &dyn Widget,
        editor: &dyn DynEditor,
        field: &Field,
    ) {
        let mut typed = *cx.draft().typed();
        if !is_in_parts(field) {
            if field.part_col().is_none() {
                cx.draft().typed().insert_point(decimals(field));
            }
            FromLeft.draw(cx, label, editor, field);
            *cx.draft().typed() = typed;
            return;
        } else if draw_refusal(cx, None) {
            return;
        }
        let cols = digit_cols(cx.draft(), editor);
        if !typed.pad(cols.len()) {
            return cx.draw_row(&Item { focus: Focus::Whole, ..Item::new(label, &typed) });
        }
        let value = from_fn(|view| {
            let cells = view.measure(editor);
            editor.draw(view);
            for (col, byte) in cols.iter().zip(typed.bytes()) {
                let rest = cells.saturating_sub((*col).into());
                view.scroll(rest).draw(char::from(*byte));
                view.skip(u8::try_from(rest.saturating_sub(1)).unwrap_or(u8::MAX));
            }
        });
        let focus = cols.last().map_or(Focus::Whole, |col| Focus::Column(*col));
        cx.draw_row(&Item { focus, ..Item::new(label, &value) });
    }
}

/// Whether the fields are digits of one number, as in `1:30`.
fn is_in_parts(field: &Field) -> bool {
    matches!(field.means(), Meaning::Digit(_) | Meaning::Digits(_) | Meaning::HexDigit)
}

fn decimals(field: &Field) -> u8 {
    match field.means() {
        Meaning::Unsigned(decimals) | Meaning::Signed(decimals) => decimals,
        _ => 0,
    }
}

/// The column of each digit of the value.
fn digit_cols(draft: &mut Draft, editor: &dyn DynEditor) -> Vec<u8, { Typed::CAPACITY }> {
    let mut cols = Vec::new();
    for field in (0..u8::MAX).map_while(|index| draft.field_at(editor, index)) {
        if let Some((last, width)) = field.part_col().zip(width(&field)) {
            (last.saturating_sub(width - 1)..=last).for_each(|col| _ = cols.push(col));
        }
    }
    cols
}

/// Shares what was typed out among the fields, if they can hold it exactly, and goes to the last.
fn fill_parts(draft: &mut Draft, editor: &dyn DynEditor) -> Option<()> {
    let mut typed = *draft.typed();
    let is_all_digits = typed.bytes().iter().all(u8::is_ascii_hexdigit);
    (is_all_digits && typed.pad(digit_cols(draft, editor).len())).then_some(())?;
    let mut digits = typed.bytes().iter();
    for index in 0..u8::MAX {
        let Some(field) = draft.field_at(editor, index) else { break };
        let mut part = Typed::EMPTY;
        digits.by_ref().take(width(&field).unwrap_or(0).into()).for_each(|byte| part.push(*byte));
        if !part.is_empty() {
            draft.set_position(index, part.number(&field)?);
        }
    }
    draft.focus_last_field(editor);
    Some(())
}
