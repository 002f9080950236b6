//! Reads the findings from the visits.

use super::findings::{Crawl, Finding, Flaw};
use super::visits::{VisitId, Visits};
use super::{coverage::Coverage, options::CrawlOptions, player::Player};
use crate::stroke::Stroke;
use lcdtui_menu::{Place, inspect::Kind};
use std::collections::HashSet;

/// Between the parts of a name.
const SEPARATOR: &str = " > ";

pub(crate) struct Analysis {
    pub(crate) crawl: Crawl,
    /// The visit of each finding.
    pub(crate) visits: Vec<VisitId>,
    /// For each letter that shows in a plainer spelling, the nearest visit that has it.
    pub(crate) respelled: Vec<VisitId>,
}

/// A flaw, and the name of what has it.
struct Case {
    id: VisitId,
    flaw: Flaw,
    name: Vec<String>,
}

impl Analysis {
    pub(super) fn of(options: &CrawlOptions<'_>, player: &Player<'_>, coverage: &Coverage) -> Self {
        let visits = player.visits();
        let case = |id, flaw| Case { id, flaw, name: visits.name(id) };
        let mut cases: Vec<_> = visits.ids().flat_map(|id| flaws(visits, id)).collect();
        cases.extend(coverage.not_covered.iter().map(|id| case(*id, Flaw::NotCovered)));
        cases.extend(never_opened(visits, coverage).map(|id| case(id, Flaw::NeverOpened)));
        cases.extend(dead_ends(visits, coverage).map(|id| case(id, Flaw::DeadEnd)));
        cases.extend(coverage.unseen_menus.iter().map(|id| case(*id, Flaw::KeyNotInControls)));
        cases.sort_by_key(|case| (visits[case.id].state, visits[case.id].keys));
        let is_respelled = |case: &Case| matches!(case.flaw, Flaw::Respelled(_));
        let mut letters = HashSet::new();
        let respelled = cases.iter().filter(|case| is_respelled(case) && letters.insert(case.flaw));
        let respelled = respelled.map(|case| case.id).collect();
        cases.retain(|case| options.is_strict || !is_respelled(case));

        let mut crawl = Crawl {
            screens: player.screens(),
            sampled_fields: coverage.sampled_fields.len(),
            sampled_lists: coverage.unopened.len() + coverage.unvisited_lengths.len(),
            stopped_short: player.stopped_short(),
            missed_starts: coverage.missed_starts.clone(),
            ..Crawl::default()
        };
        let (mut ids, mut used, mut seen) = (Vec::new(), HashSet::<&_>::new(), HashSet::new());
        for Case { id, flaw, name } in cases {
            let (visit, state) = (&visits[id], options.states.get(visits[id].state).unwrap_or(&""));
            let name = name.join(SEPARATOR);
            let is_allowed = |&&(allowed, part): &&(Flaw, &str)| {
                allowed == flaw && (part == *state || has_part(&name, part) || part.is_empty())
            };
            let allowances: Vec<_> = options.allowed.iter().filter(is_allowed).collect();
            // The name of a screen that is not an item may hold a live reading.
            let what =
                visit.position.item.as_ref().map(|_| name.clone()).ok_or_else(|| visit.words());
            if allowances.is_empty() && seen.insert((flaw, what)) {
                let (keys, screen, state) =
                    (visits.keys(id), visit.picture.screen.clone(), state.to_string());
                crawl.findings.push(Finding { flaw, keys, screen, name, state });
                ids.push(id);
            }
            used.extend(allowances);
        }
        let unused = options.allowed.iter().filter(|allowance| !used.contains(allowance));
        crawl.unused_allowances = unused.map(|&(flaw, name)| (flaw, name.to_owned())).collect();
        crawl.notes = notes(visits, coverage);
        Self { crawl, visits: ids, respelled }
    }
}

/// Whether some whole parts of a name, one after another, are `part`.
fn has_part(name: &str, part: &str) -> bool {
    format!("{SEPARATOR}{name}{SEPARATOR}").contains(&format!("{SEPARATOR}{part}{SEPARATOR}"))
}

/// Clipped text is named after the item that has it, which need not be the selected one.
fn flaws(visits: &Visits, id: VisitId) -> Vec<Case> {
    let visit = &visits[id];
    let mut cases = Vec::new();
    let with_cut_rows = visit.position.item.as_ref().filter(|item| !item.cut.is_empty());
    for flaw in Flaw::all_in(visit.report, with_cut_rows.is_some()) {
        let Some(item) = with_cut_rows.filter(|_| flaw == Flaw::Clipped) else {
            cases.push(Case { id, flaw, name: visits.name(id) });
            continue;
        };
        for label in &item.cut {
            let name = item.path.iter().chain([label]).map(|it| it.trim().to_owned()).collect();
            cases.push(Case { id, flaw, name });
        }
    }
    cases
}

/// The locked and the disabled submenus that no key opened in any state.
///
/// A submenu counts as opened if one with the same place was (in another language), or one with the
/// same name (on a page that then had more items).
fn never_opened(visits: &Visits, coverage: &Coverage) -> impl Iterator<Item = VisitId> {
    let depth = |id: VisitId| visits[id].position.depth();
    let (mut places, mut names) = (HashSet::<Place>::new(), HashSet::new());
    for id in visits.ids().filter(|id| visits[*id].position.item.is_some()) {
        let is_open = |(_, to): (_, Option<VisitId>)| to.is_none_or(|to| depth(to) > depth(id));
        if visits[id]
            .tried()
            .filter(|it| [Stroke::ENTER, Stroke::RIGHT].contains(&it.0))
            .any(is_open)
        {
            let item = visits.ancestors(id).find(|id| !visits[*id].position.is_editing());
            places.extend(item.map(|id| visits[id].position.place));
            names.insert(visits[id].position.labels());
        }
    }
    coverage.places.iter().map(|(id, _)| *id).filter(move |id| {
        let position = &visits[*id].position;
        let is_shut = position.item.as_ref().is_some_and(|item| {
            item.kind == Kind::Locked
                || matches!(item.kind, Kind::Submenu | Kind::Page) && item.disabled
        });
        is_shut
            && !position.is_editing()
            && !places.contains(&position.place)
            && !names.contains(&position.labels())
    })
}

/// The screens that no key and no wait leaves. A first screen does not count: it may be the only one.
fn dead_ends(visits: &Visits, coverage: &Coverage) -> impl Iterator<Item = VisitId> {
    let mut left = HashSet::new();
    for id in visits.ids() {
        let place = visits[id].position.place;
        let leaves =
            |(_, to): (_, Option<VisitId>)| to.is_none_or(|to| visits[to].position.place != place);
        left.extend(visits[id].tried().any(leaves).then_some(place));
    }
    coverage.places.iter().map(|(id, _)| *id).filter(move |id| {
        let visit = &visits[*id];
        let was_tried = visit.tried().next().is_some();
        visit.from.is_some()
            && visit.position.item.is_none()
            && was_tried
            && !left.contains(&visit.position.place)
    })
}

/// Notes on what was only partly crawled, where that is not a flaw.
fn notes(visits: &Visits, coverage: &Coverage) -> Vec<String> {
    let page = |path: &[String]| match path {
        [] => "the top page".to_owned(),
        path => format!("\"{}\"", path.join(SEPARATOR)),
    };
    let lists = coverage.unopened.iter().map(|(path, unopened)| {
        let (page, count) = (page(path), unopened.count());
        format!("{count} entries of long lists in {page} were looked at, but not opened")
    });
    let lengths = coverage.unvisited_lengths.iter().map(|path| {
        format!("a long list in {} changes its length, and only some were crawled", page(path))
    });
    let pages = coverage.hidden_state_pages.iter().map(|id| {
        let name = visits.name(*id).join(SEPARATOR);
        format!("a key changed the screen but not the place, to \"{name}\", which leads no further")
    });
    let mut notes: Vec<_> = lists.chain(lengths).chain(pages).collect();
    notes.sort();
    notes.dedup();
    notes
}
