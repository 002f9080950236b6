//! Typing into the fields of any editor.
//!
//! Characters gather until they are a whole field, or until Enter. Only Enter refuses them: a refusal
//! in mid-word would leave the rest of a serial line to be taken for a new value.

use crate::edit::{DynEditor, Field, Meaning, Outcome, Typed};
use crate::input::command::{BACKSPACE, Command};
use crate::render::wrap_or_scroll;
use crate::screen::message::{Message, Owner};
use crate::ui::{Hooks, Role, Ui};
use lcdtui::{View, Widget, from_fn};
use lcdtui_widgets::Number;

impl Hooks {
    pub(crate) const fn add_typing(&mut self) {
        self.play = Some(play);
    }
}

fn play(ui: &mut Ui<'_>, role: Role, label: &dyn Widget, session: &mut dyn DynEditor) -> Outcome {
    let is_refused = ui.is_refusing();
    let is_drawing_draft = role == Role::Draw && ui.is_drawing_draft();
    let draft = ui.draft().0;
    if role == Role::Chosen || role == Role::Editing && draft.take_refusal(is_refused) {
        draft.typed().clear();
    }
    let typed = *draft.typed();
    if is_drawing_draft
        && typed.len() > 0
        && let Some(field) = present(ui, session)
    {
        if is_refused {
            let painter = ui.painter();
            let idle_ms = painter.idle_ms();
            wrap_or_scroll(
                &(typed, "? ", from_fn(|view| draw_limits(&field, view))),
                painter.view(),
                idle_ms,
            );
        } else {
            draw(ui, label, session, &field, &typed);
        }
        return Outcome::Drawn;
    }
    if role != Role::Editing {
        return ui.run_plain_editor(role, label, session);
    }
    // First without the command, so that the draft is loaded and known to be what the user saw.
    let command = core::mem::replace(ui.command(), Command::None);
    let is_typing = typed.len() > 0 || matches!(command, Command::Type(_));
    if is_typing && ui.run_plain_editor(role, label, session) == Outcome::Cancelled {
        return Outcome::Cancelled;
    }
    *ui.command() =
        if is_typing { obey(ui, command, session).unwrap_or(Command::None) } else { command };
    ui.run_plain_editor(role, label, session)
}

/// Gives what is left for the draft to do.
fn obey(ui: &mut Ui<'_>, command: Command, session: &mut dyn DynEditor) -> Option<Command> {
    let (draft, painter) = ui.draft();
    let focus = draft.focus()?;
    let field = session.field(draft.fields(), focus).filter(|it| width(it).is_some())?;
    let (is_text, is_part) = (field.means() == Meaning::Character, field.cursor_col().is_some());
    let mut typed = *draft.typed();
    let is_separator = |byte| is_part && !is_text && matches!(byte, b' ' | b'-'..=b'/' | b':');
    let ends = match command {
        Command::None => return None,
        Command::Type(BACKSPACE) if typed.len() > 0 => {
            draft.typed().pop();
            return None;
        }
        Command::Type(BACKSPACE) => {
            let before = focus.checked_sub(1)?;
            if is_text {
                draft.set(before, 0);
            }
            draft.carry_on(before, false);
            present(ui, session);
            return None;
        }
        Command::Type(byte) if is_separator(byte) && typed.len() == 0 && focus > 0 => return None,
        Command::Type(byte) => {
            draft.typed().push(byte);
            if !is_separator(byte) {
                typed = *draft.typed();
            }
            is_separator(byte) || is_part && width(&field) == Some(typed.len())
        }
        Command::Enter => true,
        _ => {
            draft.typed().clear();
            return Some(command);
        }
    };
    let is_enter = command == Command::Enter;
    let position = if is_text {
        character(&typed, &field, focus, draft.fields(), session, painter.view())
    } else if is_part && width(&field) < Some(typed.len()) {
        None
    } else {
        typed.number(&field)
    };
    let Some(position) = position.filter(|_| ends) else {
        if is_enter {
            draft.note_refusal();
            ui.screen().show(Message::blank(Owner::Item));
        }
        return None;
    };
    draft.set(focus, position);
    if is_text {
        draft.set(focus + 1, 0);
    }
    // The last field waits for Enter, and gathers whatever else comes.
    let goes_on = is_enter || session.field(draft.fields(), focus + 1).is_some();
    if goes_on {
        draft.typed().clear();
    }
    present(ui, session);
    goes_on.then_some(Command::Enter)
}

/// Looks at the draft, if one is open, and gives the field that is being changed.
fn present(ui: &mut Ui<'_>, session: &mut dyn DynEditor) -> Option<Field> {
    let field = ui.draft().0.field(session)?;
    ui.look_at_draft(&field, session);
    Some(field)
}

/// How many characters fill a field, if it takes any.
fn width(field: &Field) -> Option<u8> {
    match field.means() {
        Meaning::Opaque | Meaning::Option => None,
        Meaning::Character | Meaning::HexDigit => Some(1),
        Meaning::Digits(width) => Some(width),
        _ => Some(field.limits().1.checked_ilog10().unwrap_or(0).to_le_bytes()[0] + 1),
    }
}

/// The position at which a text shows the one character that was typed.
fn character(
    typed: &Typed,
    field: &Field,
    focus: u8,
    draft: &mut [u32],
    session: &mut dyn DynEditor,
    view: &mut View<'_>,
) -> Option<u32> {
    let ([byte], (first, last)) = (typed.bytes(), field.limits()) else { return None };
    let held = *draft.get(usize::from(focus))?;
    let mut shows = |position: &u32| {
        draft.iter_mut().skip(focus.into()).take(1).for_each(|place| *place = *position);
        session.store(draft, None);
        view.chars(session).nth(focus.into()) == Some(char::from(*byte))
    };
    let found = (first..=last).find(&mut shows);
    shows(&held);
    found
}

/// Draws what was typed over its part of the value, or else in place of all of it.
fn draw(
    ui: &mut Ui<'_>,
    label: &dyn Widget,
    session: &dyn DynEditor,
    field: &Field,
    typed: &Typed,
) {
    let part = field.cursor_col().zip(width(field)).filter(|(_, width)| typed.len() <= *width);
    let Some((col, width)) = part else {
        return ui.draw_value(label, typed, Some(&field.cursor(typed.len() - 1)));
    };
    let value = from_fn(|view| {
        let (cells, start) = (view.measure(session), u16::from(col.saturating_sub(width - 1)));
        session.draw(view);
        view.scroll(cells.saturating_sub(start));
        for _ in typed.len()..width {
            view.draw(' ');
        }
        view.draw(typed).skip(u8::try_from(cells).unwrap_or(u8::MAX).saturating_sub(col + 1));
    });
    ui.draw_value(label, &value, Some(field));
}

fn draw_limits(field: &Field, view: &mut View<'_>) {
    let (first, last) = field.limits();
    let number = |position: u32| match field.means() {
        Meaning::Signed(decimals) => {
            Number::new((position ^ Field::ZERO).cast_signed()).decimals(decimals)
        }
        Meaning::Unsigned(decimals) => Number::new(position).decimals(decimals),
        Meaning::HexDigit => Number::new(position).hex(),
        _ => Number::new(position),
    };
    if field.means() != Meaning::Character {
        view.draw((number(first), "..", number(last)));
    }
}
