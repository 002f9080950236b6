//! Keys that change the screen but not the place.
//!
//! The application then has hidden state, which its place leaves out. That is harmless if it is a
//! value, or a single page from which every key leads back. Anything more is not covered.

use super::{player::Player, visits::VisitId};
use crate::stroke::Stroke;
use std::collections::HashSet;

/// How often a key that changes a value is pressed.
const PRESSES: usize = 12;
/// Together, these waits make a minute.
const WAITS: [Stroke; 3] = [Stroke::Wait(3000), Stroke::Wait(12_000), Stroke::Wait(45_000)];

pub(super) enum HiddenState {
    /// Nothing happened, or a value changed.
    Harmless,
    /// A page that leads only to known screens, and to these other places.
    SinglePage(Vec<VisitId>),
    NotCovered,
}

/// Classifies a key that led from one visit to another with the same place.
pub(super) fn judge(player: &mut Player<'_>, from: VisitId, to: VisitId) -> HiddenState {
    let Some((_, stroke)) = last_key(player, to).filter(|_| has_reacted(player, to)) else {
        return HiddenState::Harmless;
    };
    if is_still_the_menu(player, from, to) {
        // An action may cycle through a few labels or values, so press it until one repeats.
        let mut seen = HashSet::from([player[from].words().to_owned()]);
        press_repeatedly(player, to, stroke, |player, id| {
            seen.insert(player[id].words().to_owned())
        });
        return HiddenState::Harmless;
    }

    let place = player[to].position.place;
    let known_words: HashSet<_> =
        neighbours(player, from).map(|id| player[id].words().to_owned()).collect();
    let is_unknown_screen = |player: &mut Player<'_>, id: VisitId| {
        player[id].position.place == place
            && !known_words.contains(player[id].words())
            && has_new_words(player, id)
    };
    if !has_new_words(player, to) {
        let last =
            press_repeatedly(player, to, stroke, |player, id| !is_unknown_screen(player, id));
        return if is_unknown_screen(player, last) {
            HiddenState::NotCovered
        } else {
            HiddenState::Harmless
        };
    }
    let onward: Vec<_> = neighbours(player, to).collect();
    if onward.iter().any(|id| is_unknown_screen(player, *id)) {
        return HiddenState::NotCovered;
    }
    HiddenState::SinglePage(
        onward.into_iter().filter(|id| player[*id].position.place != place).collect(),
    )
}

/// A visit, and where each key and each wait leads from it.
fn neighbours(player: &mut Player<'_>, id: VisitId) -> impl Iterator<Item = VisitId> + use<> {
    let mut all = vec![id];
    all.extend(WAITS.into_iter().scan(id, |at, wait| {
        *at = player.step(*at, wait)?;
        Some(*at)
    }));
    all.extend(player.controls().strokes().iter().filter_map(|stroke| player.press(id, *stroke)));
    all.into_iter()
}

/// Presses a key again while the place stays and a condition holds. Gives the last visit.
fn press_repeatedly(
    player: &mut Player<'_>,
    mut at: VisitId,
    stroke: Stroke,
    mut goes_on: impl FnMut(&mut Player<'_>, VisitId) -> bool,
) -> VisitId {
    let place = player[at].position.place;
    for _ in 1..PRESSES {
        if player[at].position.place != place || !goes_on(player, at) {
            break;
        }
        let Some(next) = player.press(at, stroke) else { break };
        at = next;
    }
    at
}

/// Whether the menu still gets the keys. An application may draw over its menu and take them itself.
fn is_still_the_menu(player: &mut Player<'_>, from: VisitId, to: VisitId) -> bool {
    let (before, after) = (&player[from].position, &player[to].position);
    let place = after.place;
    after.item.is_some()
        && (after.value() != before.value()
            || after.labels() != before.labels()
            || player.controls().moves().any(|stroke| {
                player.step(to, stroke).is_some_and(|id| player[id].position.place != place)
            }))
}

fn has_reacted(player: &mut Player<'_>, id: VisitId) -> bool {
    differs(player, id, |player, other| player[other].picture != player[id].picture)
}

fn has_new_words(player: &mut Player<'_>, id: VisitId) -> bool {
    differs(player, id, |player, other| player[other].words() != player[id].words())
}

/// Whether the last key made a difference. The visit must differ from the one before the key, and also
/// from what shows after the same time with no key, so that a clock or a live reading does not count.
fn differs(
    player: &mut Player<'_>,
    id: VisitId,
    from: impl Fn(&Player<'_>, VisitId) -> bool,
) -> bool {
    let settles = matches!(player[id].from, Some((_, Stroke::NEXT_PASS)));
    let control =
        if settles { &[Stroke::Nothing, Stroke::NEXT_PASS][..] } else { &[Stroke::Nothing] };
    last_key(player, id).is_some_and(|(before, _)| {
        from(player, before) && player.follow(before, control).is_some_and(|it| from(player, it))
    })
}

/// The key that led to a visit, and where it was pressed.
fn last_key(player: &Player<'_>, id: VisitId) -> Option<(VisitId, Stroke)> {
    player
        .visits()
        .ancestors(id)
        .filter_map(|id| player[id].from)
        .find(|(_, it)| *it != Stroke::NEXT_PASS)
}
