//! What a crawl is asked to do.

use super::Flaw;
use crate::display::Setup;

pub(crate) struct CrawlOptions<'a> {
    pub(crate) setup: Setup,
    /// The names of the starting states. The first is the application as it is made.
    pub(super) states: Vec<&'a str>,
    /// Keys to crawl from, in the first state.
    pub(super) starts: Vec<&'a str>,
    pub(super) allowed: Vec<(Flaw, &'a str)>,
    /// Whether a letter in a plainer spelling is a finding.
    pub(super) is_strict: bool,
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
            is_strict: false,
            list_sample: 200,
            patience_ms: 90_000,
            most_screens: 200_000,
            most_keys: None,
        }
    }

    /// For each starting state, the word that selects it in the simulator's `--keys`, such as
    /// `from:door-open`. The first state needs none, and gets an empty word.
    pub(crate) fn state_words(&self) -> Vec<String> {
        let mut words = vec![String::new()];
        for name in self.states.iter().skip(1) {
            let parts = name.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty());
            let mut word = format!("from:{}", parts.collect::<Vec<_>>().join("-").to_lowercase());
            // Two names may differ only in their punctuation.
            while words.contains(&word) {
                word.push('2');
            }
            words.push(word);
        }
        words
    }
}
