//! Menus that the crawler could not open, because the key for them is not among its controls.

use super::{coverage::Coverage, player::Player, position::Position, visits::VisitId};
use crate::stroke::Stroke;
use lcdtui_input::Event;
use std::collections::HashSet;

/// Presses every key that is not a control, on the first screens and on the other screens outside
/// the menu. Returns a visit for each one that opens a menu which the crawl has not seen.
pub(super) fn unseen_menus(player: &mut Player<'_>, coverage: &Coverage) -> Vec<VisitId> {
    let mut seen: HashSet<_> = player.visits().ids().map(|id| player[id].position.place).collect();
    let named = Stroke::NAMED.into_iter().map(|(_, stroke)| stroke);
    let typed = (b'!'..=b'~').map(|byte| Stroke::Once(Event::Char(byte)));
    let controls = player.controls().strokes();
    let is_outside = |it: &Stroke| matches!(it, Stroke::Once(_)) && !controls.contains(it);
    let outside: Vec<_> = named.chain(typed).filter(is_outside).collect();

    let mut menus = Vec::new();
    for &(first, ready) in &coverage.places {
        let visit = &player[first];
        let is_home = visit.position.item.is_none() && visit.changes == 0;
        if visit.from.is_some() && !is_home {
            continue;
        }
        for &stroke in &outside {
            let way = [stroke, Stroke::NEXT_PASS];
            let is_unseen_menu =
                |it: &Position| it.item.is_some() && !it.is_editing() && !seen.contains(&it.place);
            let passes = way.into_iter().flat_map(Stroke::passes);
            if let Some(count) = player.search_ahead(ready, passes, is_unseen_menu)
                && let Some(menu) = way.get(..count).and_then(|way| player.follow(ready, way))
            {
                seen.insert(player[menu].position.place);
                menus.push(menu);
            }
        }
    }
    menus
}
