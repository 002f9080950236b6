//! Saying that what was typed does not fit.

use crate::context::Context;
use crate::edit::{Field, Meaning};
use crate::input::Command;
use crate::render::wrap_or_scroll;
use crate::screen::{Message, Owner};
use lcdtui_widgets::Number;

/// Refuses what was typed, in place of Enter.
pub(super) fn refuse(cx: &mut Context<'_>) -> &'static Command {
    cx.draft().typed().refuse();
    cx.refuse(Message::blank(Owner::Item));
    &Command::None
}

/// Clears what was refused, once the refusal has gone from the screen.
pub(super) fn forget_refused(cx: &mut Context<'_>) {
    let still_shows = cx.covered_by() == Some(Owner::Item);
    cx.draft().typed().clear_if_refused(still_shows);
}

/// Draws what was refused, with the range of a field if one is given. Says whether there is a refusal.
pub(super) fn draw_refusal(cx: &mut Context<'_>, field: Option<&Field>) -> bool {
    if cx.covered_by() != Some(Owner::Item) {
        return false;
    }
    let range = field.map(|field| {
        let (first, last) = field.limits();
        (number(field, first), "..", number(field, last))
    });
    let (draft, painter) = cx.draft_and_painter();
    let idle_ms = painter.idle_ms();
    wrap_or_scroll(&(*draft.typed(), "? ", range), painter.view(), idle_ms);
    true
}

fn number(field: &Field, position: u32) -> Number<'static> {
    match field.means() {
        Meaning::Signed(decimals) => {
            Number::new((position ^ Field::ZERO).cast_signed()).decimals(decimals)
        }
        Meaning::Unsigned(decimals) => Number::new(position).decimals(decimals),
        Meaning::HexDigit => Number::new(position).hex(),
        _ => Number::new(position),
    }
}
