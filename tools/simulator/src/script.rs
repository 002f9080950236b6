//! The words of `--keys`: those of a test, and the application's own keys.

use crate::program::AppKey;
use anyhow::{Result, bail};
use lcdtui_testing::Keys;

pub enum Word {
    Keys(Keys),
    /// `key:d` presses what the application has bound to `d`.
    AppKey(char),
}

/// Reads every word, so that none is played if one is wrong.
pub fn parse(words: &str, bound: &[AppKey<'_>]) -> Result<Vec<Word>> {
    let read = |word: &str| {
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
