//! The words of `--keys`: those of a test, the application's own keys, and a starting state.

use crate::program::AppKey;
use anyhow::{Result, bail, ensure};
use lcdtui_testing::{Keys, internal::CrawlerParts};

const FROM: &str = "from:";

pub enum Word {
    Keys(Keys),
    /// `key:d` presses what the application has bound to `d`.
    AppKey(char),
}

/// Takes off a first word such as `from:door-open`.
pub fn split_state(words: &str) -> (Option<&str>, &str) {
    let words = words.trim_start();
    let (first, rest) = words.split_once(char::is_whitespace).unwrap_or((words, ""));
    if first.starts_with(FROM) { (Some(first), rest) } else { (None, words) }
}

/// Puts a new application in the starting state that such a word names, in any of these crawlers.
pub fn enter_state<App>(
    word: &str,
    crawlers: &[CrawlerParts<'_, App>],
    app: &mut App,
) -> Result<()> {
    let states = || crawlers.iter().flat_map(|crawler| &crawler.states);
    let Some((_, change)) = states().find(|(name, _)| name == word) else {
        let mut known: Vec<_> = states().map(|(name, _)| name.as_str()).collect();
        known.sort_unstable();
        known.dedup();
        ensure!(!known.is_empty(), "there is no {word:?}: no crawler has an `also_from` state");
        bail!("there is no {word:?}: the starting states are {}", known.join(", "));
    };
    change(app);
    Ok(())
}

/// Reads every word, so that none is played if one is wrong.
pub fn parse(words: &str, bound: &[AppKey<'_>]) -> Result<Vec<Word>> {
    let read = |word: &str| {
        ensure!(!word.starts_with(FROM), "{word:?} can only be the first word of --keys");
        let Some(key) = word.strip_prefix("key:") else { return Ok(Word::Keys(word.parse()?)) };
        if let Some(found) = bound.iter().find(|it| key.chars().eq([it.character])) {
            return Ok(Word::AppKey(found.character));
        }
        let known = bound.iter().map(|it| format!("key:{} ({})", it.character, it.help));
        match known.collect::<Vec<_>>().join(", ").as_str() {
            "" => bail!("there is no {word:?}: the application binds no keys of its own"),
            known => bail!("there is no {word:?}: the application binds {known}"),
        }
    };
    words.split_whitespace().map(read).collect()
}
