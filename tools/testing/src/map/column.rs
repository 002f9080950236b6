//! One size or language of a map.

use super::cards::{self, Card};
use super::parameters::{self, ParameterRow};
use super::screen_graph::{GraphBuilder, Node};
use crate::crawl::{Analysis, Coverage, Player};
use crate::{Crawl, Error, controls::ControlList};
use lcdtui::Geometry;

pub(super) struct Column {
    pub(super) name: String,
    pub(super) controls: ControlList,
    pub(super) crawl: Crawl,
    pub(super) cards: Vec<Card>,
    /// The recording for the panel, if it needs one.
    pub(super) nodes: Vec<Node>,
    pub(super) parameters: Vec<ParameterRow>,
}

impl Column {
    pub(super) fn of(
        name: &str,
        player: &mut Player<'_>,
        coverage: &Coverage,
        analysis: Analysis,
        records: bool,
    ) -> Result<Self, Error> {
        let (mut cards, mut nodes) = (cards::of(player, coverage, &analysis)?, Vec::new());
        if records {
            let mut graph = GraphBuilder::new(player.visits(), coverage, player.controls());
            nodes = graph.record(player);
            for card in &mut cards {
                card.landing = Some(graph.landing(player.visits(), card.visit));
            }
        }
        Ok(Self {
            name: name.to_owned(),
            controls: player.controls().clone(),
            parameters: parameters::of(player.visits(), cards.iter().map(|card| card.visit)),
            crawl: analysis.crawl,
            cards,
            nodes,
        })
    }

    pub(super) fn title(&self) -> String {
        let size = self.cards.first().map(|card| card.shot.screen.geometry());
        size.map_or_else(|| self.name.clone(), |size| column_title(&self.name, size))
    }
}

/// A column's name, followed by the size of its display unless it already has that in it.
pub(crate) fn column_title(name: &str, geometry: Geometry) -> String {
    let size = format!("{}x{}", geometry.cols(), geometry.rows());
    if name.contains(&size) { name.to_owned() } else { format!("{name} {size}").trim().to_owned() }
}
