//! What a crawl is asked to do.

use super::Flaw;
use crate::display::Setup;

pub(crate) struct CrawlOptions<'a> {
    pub(super) setup: Setup,
    /// The names of the starting states. The first is the application as it is made.
    pub(super) states: Vec<&'a str>,
    /// Keys to crawl from, in the first state.
    pub(super) starts: Vec<&'a str>,
    pub(super) allowed: Vec<(Flaw, &'a str)>,
    pub(super) list_sample: u16,
    pub(super) patience_ms: u32,
    pub(super) most_screens: usize,
    /// The most keys to any screen. With `None`, only keys that neither scroll nor edit are limited.
    pub(super) most_keys: Option<usize>,
}

impl CrawlOptions<'_> {
    pub(super) fn new(setup: &Setup) -> Self {
        Self {
            setup: *setup,
            states: vec![""],
            starts: vec![""],
            allowed: Vec::new(),
            list_sample: 200,
            patience_ms: 90_000,
            most_screens: 200_000,
            most_keys: None,
        }
    }
}
