//! The tree of screens.

use crate::crawl::{Analysis, Coverage, PlaceKey, VisitId, Visits};
use crate::{Keys, Screen, stroke::Stroke};
use lcdtui_menu::Place;
use std::collections::{HashMap, HashSet};

/// A screen in the tree.
pub(super) struct Card {
    pub(super) visit: VisitId,
    /// The same in every size and language: the starting state, the place, and a count within that.
    pub(super) key: (String, Place, usize),
    pub(super) depth: usize,
    pub(super) name: Vec<String>,
    /// The end of the name that the card above does not give, such as a wizard's step and its item.
    pub(super) own_name: String,
    pub(super) is_editing: bool,
    /// The selected item's label and value, whole.
    pub(super) text: String,
    pub(super) keys: Keys,
    pub(super) screen: Screen,
    pub(super) node: Option<usize>,
    /// Indices of the crawl's findings.
    pub(super) findings: Vec<usize>,
    /// How many entries of a list from here on were not opened.
    pub(super) unopened: usize,
}

/// The cards, each before those below it.
pub(super) fn of(
    visits: &Visits,
    coverage: &Coverage,
    analysis: &Analysis,
    node: impl Fn(VisitId) -> Option<usize>,
) -> Vec<Card> {
    let mut ids = places(visits, coverage);
    let picture =
        |id: VisitId| (visits[id].state, visits[id].position.place_key(), visits[id].picture);
    let mut shown: HashMap<_, _> = ids.iter().map(|id| (picture(*id), *id)).collect();
    let mut card_of = |id: VisitId| {
        *shown.entry(picture(id)).or_insert_with(|| {
            ids.push(id);
            id
        })
    };
    for id in &coverage.hidden_state_pages {
        card_of(*id);
    }
    let mut findings = HashMap::<VisitId, Vec<usize>>::new();
    for (index, id) in analysis.visits.iter().enumerate() {
        findings.entry(card_of(*id)).or_default().push(index);
    }
    let mut runs: Vec<_> = coverage.unopened.values().collect();
    runs.sort();
    let unopened: HashMap<_, _> =
        runs.into_iter().map(|(id, count)| (card_of(*id), *count)).collect();

    let mut counts = HashMap::<_, usize>::new();
    let mut names_above = Vec::<Vec<String>>::new();
    let card = |(id, depth): (VisitId, usize)| {
        let visit = &visits[id];
        let state = coverage.states.iter().find(|(first, _)| visits[*first].state == visit.state);
        let count = counts.entry((visit.state, visit.position.place)).or_default();
        *count += 1;
        let item = visit.position.item.as_ref();
        let is_start = visit.from.is_none() && item.is_none();
        let name = if is_start { vec!["First screen".to_owned()] } else { visits.name(id) };
        names_above.truncate(depth);
        let own_name = own_name(&name, names_above.last().filter(|_| item.is_some()));
        names_above.push(name.clone());
        Card {
            visit: id,
            key: (
                state.map(|(_, name)| name.clone()).unwrap_or_default(),
                visit.position.place,
                *count,
            ),
            depth,
            name,
            own_name,
            is_editing: visit.position.is_editing(),
            text: item.map(|it| format!("{} {}", it.label, it.value)).unwrap_or_default(),
            keys: Keys(
                visits.keys(id).0.into_iter().filter(|it| *it != Stroke::NEXT_PASS).collect(),
            ),
            screen: visit.screen.clone(),
            node: node(id),
            findings: findings.remove(&id).unwrap_or_default(),
            unopened: unopened.get(&id).copied().unwrap_or(0),
        }
    };
    in_tree_order(visits, &ids).into_iter().map(card).collect()
}

fn own_name(name: &[String], above: Option<&Vec<String>>) -> String {
    match above.and_then(|above| name.strip_prefix(above.as_slice())) {
        None | Some([]) => name.last().cloned().unwrap_or_default(),
        Some(rest) => rest.join(" › "),
    }
}

/// The first visit of each place, less the items that were seen before, among other items or in
/// another starting state.
fn places(visits: &Visits, coverage: &Coverage) -> Vec<VisitId> {
    let (mut place_keys, mut items) = (HashSet::new(), HashSet::new());
    let is_new = |id: &VisitId| {
        let (visit, position) = (&visits[*id], &visits[*id].position);
        let name = (position.labels(), position.kind(), position.is_editing());
        // Two items of one page may have the same label.
        let is_twin = visit.moved && visit.changes == 0 && visit.state == 0;
        let is_new_item = position.item.is_none() || items.insert(name) || is_twin;
        place_keys.insert(position.place_key()) && is_new_item || visit.from.is_none()
    };
    let mut seen = HashSet::new();
    coverage.places.iter().map(|(id, _)| *id).filter(|id| seen.insert(*id)).filter(is_new).collect()
}

/// Each visit with its depth. It stands below the card from which its page was opened.
fn in_tree_order(visits: &Visits, ids: &[VisitId]) -> Vec<(VisitId, usize)> {
    let place_key = |id: VisitId| (visits[id].state, visits[id].position.place_key());
    let mut first = HashMap::<(usize, PlaceKey), VisitId>::new();
    let mut children = HashMap::<Option<VisitId>, Vec<VisitId>>::new();
    for &id in ids {
        let is_inside = |other: &VisitId| {
            let (outer, inner) = (&visits[*other].position, &visits[id].position);
            match (outer.labels(), inner.labels()) {
                // The pages of a wizard stand side by side, and so does all that follows the first.
                (outer, _) if outer.is_empty() => visits[*other].from.is_none(),
                (_, inner) if inner.is_empty() => true,
                (outer, labels) => {
                    labels.starts_with(&outer) && (labels.len() > outer.len() || inner.is_editing())
                }
            }
        };
        // Only where the way leaves an item can that item be a parent.
        let other_keys = visits.ancestors(id).filter(|id| !visits[*id].moved);
        let earlier =
            other_keys.filter_map(|id| first.get(&place_key(visits[id].from?.0)).copied());
        let parent = earlier.filter(|other| !visits[*other].position.is_editing()).find(is_inside);
        first.entry(place_key(id)).or_insert(id);
        children.entry(parent).or_default().push(id);
    }

    // The steps of a wizard have one parent, and each keeps its items together.
    let page = |id: VisitId| visits[id].position.item.as_ref().map(|item| &item.path);
    let mut pages = HashMap::new();
    for &id in ids {
        pages.entry(page(id)).or_insert(id);
    }
    let order = |id: &VisitId| {
        let (visit, item) = (&visits[*id], visits[*id].position.item.as_ref());
        let index = item.filter(|_| !visit.position.is_editing()).map(|item| item.index);
        let (is_last, page) =
            (item.is_none() && visit.from.is_some(), item.and(pages.get(&page(*id))));
        (visit.state, !visit.position.is_editing(), is_last, page, index)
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
