//! One size or language of a map.

use super::cards::{self, Card};
use super::parameters::{self, ParameterRow};
use super::screen_graph::{GraphBuilder, Node};
use crate::crawl::{Analysis, Coverage, Player};
use crate::{Controls, Crawl};

pub(super) struct Column {
    pub(super) name: String,
    pub(super) controls: Controls,
    pub(super) crawl: Crawl,
    pub(super) cards: Vec<Card>,
    pub(super) nodes: Vec<Node>,
    /// The name and the station of each starting state.
    pub(super) starts: Vec<(String, usize)>,
    pub(super) parameters: Vec<ParameterRow>,
}

impl Column {
    pub(super) fn of(
        name: &str,
        player: &mut Player<'_>,
        coverage: &Coverage,
        analysis: Analysis,
    ) -> Self {
        let mut nodes = GraphBuilder::new(player.visits(), coverage);
        let recorded = nodes.record(player);
        let visits = player.visits();
        let cards = cards::of(visits, coverage, &analysis, |id| nodes.find(visits, id));
        let start = |(id, name): &(_, String)| Some((name.clone(), nodes.find(visits, *id)?));
        Self {
            name: name.to_owned(),
            controls: player.controls(),
            starts: coverage.states.iter().filter_map(start).collect(),
            parameters: parameters::of(visits, cards.iter().map(|card| card.visit)),
            crawl: analysis.crawl,
            cards,
            nodes: recorded,
        }
    }
}
