//! The screens of one column.

use super::{screen_graph::Landing, tree};
use crate::Error;
use crate::crawl::{Analysis, Coverage, Player, Shot, VisitId, Visits};
use lcdtui_menu::Place;
use std::collections::HashMap;

const FIRST_SCREEN: &str = "First screen";

/// The same for a screen in every size and language.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct CardKey {
    /// The name of the starting state.
    pub(super) state: String,
    place: Place,
    /// Counts the cards that have the same state and place.
    number: usize,
}

/// A screen in the tree.
pub(super) struct Card {
    pub(super) visit: VisitId,
    pub(super) key: CardKey,
    pub(super) depth: usize,
    pub(super) name: Vec<String>,
    /// The end of the name that the card above does not give, such as a wizard's step and its item.
    pub(super) own_name: String,
    pub(super) is_opened: bool,
    /// Whether it is the first screen of its starting state.
    pub(super) is_start: bool,
    /// The words that lead here, for the simulator's `--keys`.
    pub(super) keys: String,
    pub(super) shot: Shot,
    /// How the recording goes on from here, if there is one.
    pub(super) landing: Option<Landing>,
    /// Indices of the crawl's findings.
    pub(super) findings: Vec<usize>,
    /// How many entries of a list from here on were not opened.
    pub(super) unopened: usize,
}

/// The visits that get a card, and what is noted on them.
struct Selection {
    ids: Vec<VisitId>,
    changed_screens: Vec<VisitId>,
    findings: HashMap<VisitId, Vec<usize>>,
    unopened: HashMap<VisitId, usize>,
}

impl Selection {
    fn of(visits: &Visits, coverage: &Coverage, analysis: &Analysis) -> Self {
        let mut ids = tree::distinct_places(visits, coverage);
        let changed_screens = tree::changed_screens(visits, coverage, &ids);
        ids.extend(&changed_screens);

        let screen = |id: VisitId| {
            (visits[id].state, visits[id].position.place_key(), visits[id].picture.hash)
        };
        let mut shown: HashMap<_, _> = ids.iter().map(|id| (screen(*id), *id)).collect();
        // Gives the card that shows a visit's screen, and adds one if there is none.
        let mut card_of = |id: VisitId| {
            *shown.entry(screen(id)).or_insert_with(|| {
                ids.push(id);
                id
            })
        };
        for id in coverage.hidden_state_pages.iter().chain(&analysis.respelled) {
            card_of(*id);
        }
        let mut findings = HashMap::<_, Vec<_>>::new();
        for (index, id) in analysis.visits.iter().enumerate() {
            findings.entry(card_of(*id)).or_default().push(index);
        }
        let lists = coverage.unopened.values();
        let unopened = lists.map(|list| (card_of(list.first), list.count())).collect();
        Self { ids, changed_screens, findings, unopened }
    }

    fn name(&self, visits: &Visits, id: VisitId) -> Vec<String> {
        let visit = &visits[id];
        if visit.from.is_none() && visit.position.item.is_none() {
            return vec![FIRST_SCREEN.to_owned()];
        }
        let mut name = visits.name(id);
        if self.changed_screens.contains(&id) {
            let heading = name.pop().unwrap_or_default();
            let start = visits.ancestors(id).last().map(|start| visits[start].position.place);
            let screen = if start == Some(visit.position.place) { FIRST_SCREEN } else { &heading };
            return vec![format!("{screen}, after {}", name.join(" › "))];
        }
        // What interrupts the user's scrolling has nothing to do with the item that it covers.
        let is_interruption = visit.position.item.is_none()
            && visit.from.is_some_and(|(from, stroke)| {
                visits[from].moved && visits[from].from.is_some_and(|(_, before)| before == stroke)
            });
        if is_interruption {
            name.drain(..name.len() - 1);
        }
        name
    }
}

/// The cards, each before those below it.
pub(super) fn of(
    player: &mut Player<'_>,
    coverage: &Coverage,
    analysis: &Analysis,
) -> Result<Vec<Card>, Error> {
    let mut selection = Selection::of(player.visits(), coverage, analysis);
    let mut numbers = HashMap::<_, usize>::new();
    let mut names_above = Vec::<Vec<String>>::new();
    let mut cards = Vec::new();
    for (id, depth) in tree::in_order(player.visits(), &selection.ids, &selection.changed_screens) {
        let keys = format!("{:#}", player.visits().keys(id));
        // The picture comes from the printed words, so that it is what they give.
        let shot = player.shoot(player[id].state, &keys.parse()?)?;

        let (visits, visit) = (player.visits(), &player[id]);
        let state = coverage.states.iter().find(|state| visits[state.first].state == visit.state);
        let (state, word) =
            state.map(|it| (it.name.as_str(), it.word.as_str())).unwrap_or_default();
        let number = numbers.entry((visit.state, visit.position.place)).or_default();
        *number += 1;
        let name = selection.name(visits, id);
        names_above.truncate(depth);
        let own_name =
            own_name(&name, names_above.last().filter(|_| visit.position.item.is_some()));
        names_above.push(name.clone());
        cards.push(Card {
            visit: id,
            key: CardKey { state: state.to_owned(), place: visit.position.place, number: *number },
            depth,
            name,
            own_name,
            is_opened: visit.position.is_opened(),
            is_start: visit.from.is_none(),
            keys: format!("{word} {keys}").trim().to_owned(),
            shot,
            landing: None,
            findings: selection.findings.remove(&id).unwrap_or_default(),
            unopened: selection.unopened.get(&id).copied().unwrap_or(0),
        });
    }
    Ok(cards)
}

fn own_name(name: &[String], above: Option<&Vec<String>>) -> String {
    match above.and_then(|above| name.strip_prefix(above.as_slice())) {
        None | Some([]) => name.last().cloned().unwrap_or_default(),
        Some(rest) => rest.join(" › "),
    }
}
