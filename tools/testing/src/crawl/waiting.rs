//! What happens when time passes.

use super::{player::Player, position::Position, visits::VisitId};
use crate::stroke::{PASS_MS, Stroke};
use std::iter;

/// Longer than a pop-up ignores keys for.
const LOCKOUT: Stroke = Stroke::Wait(800);
const FIRST_CHECK_MS: u32 = 250;

/// Waits for a position that is wanted, and stops in the pass that reaches it.
pub(super) fn wait_for(
    player: &mut Player<'_>,
    from: VisitId,
    patience_ms: u32,
    is_wanted: impl Fn(&Position) -> bool,
) -> Option<VisitId> {
    let passes = iter::repeat_n((PASS_MS, None), (patience_ms / PASS_MS) as usize);
    let count = u32::try_from(player.search_ahead(from, passes, is_wanted)?).ok()?;
    player.step(from, Stroke::Wait(count * PASS_MS))
}

/// As [`wait_for`], but cheaper when the position never comes. It first checks with a few passes, at
/// doubling intervals.
pub(super) fn wait_for_rare(
    player: &mut Player<'_>,
    from: VisitId,
    patience_ms: u32,
    is_wanted: impl Fn(&Position) -> bool,
) -> Option<VisitId> {
    let mut waited_ms = 0;
    let passes = iter::from_fn(|| {
        let step_ms = waited_ms.max(FIRST_CHECK_MS).min(patience_ms - waited_ms);
        waited_ms += step_ms;
        (step_ms > 0).then_some((step_ms, None))
    });
    player.search_ahead(from, passes, &is_wanted)?;
    wait_for(player, from, patience_ms, is_wanted)
}

/// A visit to the same place at which it accepts keys. A screen that came by itself ignores keys at
/// first, and on a dark screen the first key only switches the backlight on.
pub(super) fn ready(player: &mut Player<'_>, id: VisitId) -> VisitId {
    let place = player[id].position.place;
    // A wizard's step that came by itself takes every key but Enter, so it only seems to be ready.
    let is_locked_out =
        player[id].position.item.is_some() && matches!(player[id].from, Some((_, Stroke::Wait(_))));
    let controls = player.controls();
    let wake: Vec<_> = controls.select().into_iter().chain([LOCKOUT]).collect();
    let delays = [&[][..], &[LOCKOUT], &wake];
    for delay in delays.into_iter().skip(is_locked_out.into()) {
        let Some(later) = player.follow(id, delay).filter(|it| player[*it].position.place == place)
        else {
            break;
        };
        let strokes = controls.select().into_iter().chain(controls.strokes().iter().copied());
        for stroke in strokes {
            if player.step(later, stroke).is_none_or(|to| player[to].position.place != place) {
                return later;
            }
        }
    }
    id
}
