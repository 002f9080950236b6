//! One size or language of a map.

use super::cards::{self, Card};
use super::parameters::{self, ParameterRow};
use super::screen_graph::{GraphBuilder, Node};
use crate::crawl::{Analysis, Coverage, Player};
use crate::{Crawl, Error, controls::ControlList};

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

    /// The name, followed by the size of the display unless it already has that in it.
    pub(super) fn title(&self) -> String {
        let size = self.cards.first().map(|card| card.shot.screen.geometry());
        match size.map(|size| format!("{}x{}", size.cols(), size.rows())) {
            Some(size) if !self.name.contains(&size) => {
                format!("{} {size}", self.name).trim().into()
            }
            _ => self.name.clone(),
        }
    }
}
