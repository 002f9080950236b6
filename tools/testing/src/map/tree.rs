//! Which visits get a card, and where each stands in the menu's tree.

use crate::crawl::{Coverage, PlaceKey, VisitId, Visits};
use lcdtui_menu::inspect::Kind;
use std::collections::{HashMap, HashSet};

/// The first visit of each place. An item or a screen that comes again, among other items or in
/// another state of the application, is left out.
pub(super) fn distinct_places(visits: &Visits, coverage: &Coverage) -> Vec<VisitId> {
    let (mut ids, mut places) = (HashSet::new(), HashSet::new());
    let (mut items, mut screens) = (HashSet::new(), HashSet::new());
    let (mut rows, mut own_pages, mut openers) = (HashSet::new(), HashSet::new(), HashMap::new());
    let is_new = |id: &VisitId| {
        let (visit, position) = (&visits[*id], &visits[*id].position);
        let is_plain_way = visit.changes == 0 && visit.state == 0;
        let is_new = if let Some(item) = &position.item {
            let name = (position.labels(), item.kind, position.is_opened());
            // Two items of one page may have the same label, and so may two submenus.
            let is_new_row = is_plain_way && rows.insert((name.clone(), indices(visits, *id)));
            // A page that the application draws may have several screens.
            let is_new_screen = item.kind == Kind::OpenPage && own_pages.insert(visit.words());
            items.insert(name) || is_new_row || is_new_screen
        } else {
            // One item may lead to several screens with one heading, such as the pages of a log. They
            // get cards only for the first time that it was chosen.
            let opener = visits.ancestors(*id).find(|id| visits[*id].position.item.is_some());
            let is_first_time = *openers.entry(visits.name(*id)).or_insert(opener) == opener;
            let is_new_text = screens.insert(visit.picture.words_and_numbers());
            is_first_time && (is_new_text || visit.words().is_empty())
        };
        places.insert(position.place_key()) && is_new || visit.from.is_none()
    };
    let firsts = coverage.places.iter().map(|(first, _)| *first);
    firsts.filter(|id| ids.insert(*id)).filter(is_new).collect()
}

/// The index of the selected item on its page, and then that of each open submenu, from the inside.
fn indices(visits: &Visits, id: VisitId) -> Vec<u16> {
    let items = visits.ancestors(id).filter_map(|id| visits[id].position.item.as_ref());
    let mut depth = usize::MAX;
    let further_out = items.filter(|item| {
        let is_further_out = item.path.len() < depth;
        depth = depth.min(item.path.len());
        is_further_out
    });
    further_out.map(|item| item.index).collect()
}

/// Screens outside the menu that have other words after an item has run, though their place is the
/// same: a status screen during a print, for example. All entries of lists together give only one.
pub(super) fn changed_screens(
    visits: &Visits,
    coverage: &Coverage,
    cards: &[VisitId],
) -> Vec<VisitId> {
    let mut screens: HashSet<_> = cards.iter().map(|id| visits[*id].words()).collect();
    let mut causes = HashSet::new();
    let is_new = |id: &VisitId| {
        let item = visits.last_item(*id).and_then(|position| position.item.as_ref());
        let cause = item.filter(|item| item.list.is_none()).map(|item| (&item.path, &item.label));
        causes.insert((visits[*id].position.place, cause)) && screens.insert(visits[*id].words())
    };
    coverage.known_screens_after_change.iter().copied().filter(is_new).collect()
}

/// Each visit with its depth, before those below it. It stands below the card from which its page was
/// opened. The `changed` screens stand at the top level, as the first screen does.
pub(super) fn in_order(
    visits: &Visits,
    ids: &[VisitId],
    changed: &[VisitId],
) -> Vec<(VisitId, usize)> {
    let mut children = children(visits, ids, changed);
    // The steps of a wizard have one parent, and each keeps its items together.
    let page = |id: VisitId| page_of(visits, id);
    let mut pages = HashMap::new();
    for &id in ids {
        pages.entry(page(id)).or_insert(id);
    }
    let order = |id: &VisitId| {
        let (visit, item) = (&visits[*id], visits[*id].position.item.as_ref());
        let index = item.filter(|_| !visit.position.is_opened()).map(|item| item.index);
        let is_last = item.is_none() && visit.from.is_some();
        (visit.state, !visit.position.is_opened(), is_last, item.and(pages.get(&page(*id))), index)
    };
    let mut below = |parent: Option<VisitId>, depth: usize| {
        let mut ids = children.remove(&parent).unwrap_or_default();
        ids.sort_by_key(order);
        ids.into_iter().rev().map(move |id| (id, depth))
    };
    let (mut stack, mut ordered): (Vec<_>, _) = (below(None, 0).collect(), Vec::new());
    while let Some((id, depth)) = stack.pop() {
        ordered.push((id, depth));
        stack.extend(below(Some(id), depth + 1));
    }
    ordered
}

/// What tells the page of the selected item from other pages: the labels that lead to it. Dials on a
/// home screen and the top of the menu both have none, so for those it is also how many items the
/// page had before anything was changed.
fn page_of(visits: &Visits, id: VisitId) -> Option<(&[String], Option<u16>)> {
    let path = &visits[id].position.item.as_ref()?.path;
    if !path.is_empty() {
        return Some((path, None));
    }
    let unchanged = visits.ancestors(id).map(|id| &visits[id]).filter(|it| it.changes == 0);
    let top = unchanged.filter_map(|it| it.position.item.as_ref()).find(|it| it.path.is_empty());
    Some((path, top.map(|item| item.items)))
}

/// The cards directly below each card, and under `None` those of the top level.
fn children(
    visits: &Visits,
    ids: &[VisitId],
    changed: &[VisitId],
) -> HashMap<Option<VisitId>, Vec<VisitId>> {
    let place = |id: VisitId| (visits[id].state, visits[id].position.place_key());
    let mut card_of_place = HashMap::<(usize, PlaceKey), VisitId>::new();
    let mut children = HashMap::<_, Vec<_>>::new();
    for &id in ids {
        let inner = &visits[id].position;
        let can_be_parent =
            |other: &VisitId| match (visits[*other].position.labels(), inner.labels()) {
                _ if visits[*other].position.is_editing() => false,
                // Other screens outside the menu follow each other, and so stand side by side.
                (outer, _) if outer.is_empty() => {
                    visits[*other].from.is_none() || changed.contains(other)
                }
                (_, labels) if labels.is_empty() => true,
                (outer, labels) => {
                    labels.starts_with(&outer) && (labels.len() > outer.len() || inner.is_opened())
                }
            };
        let card_of = |id: VisitId| {
            if changed.contains(&id) { Some(id) } else { card_of_place.get(&place(id)).copied() }
        };
        // An item that the keys only scrolled past is not a parent.
        let steps = visits.ancestors(id).filter(|id| !visits[*id].moved);
        let mut earlier = steps.filter_map(|id| card_of(visits[id].from?.0));
        let parent = earlier.find(can_be_parent).filter(|_| !changed.contains(&id));
        card_of_place.entry(place(id)).or_insert(id);
        children.entry(parent).or_default().push(id);
    }
    children
}
