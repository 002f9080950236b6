//! Reads a TOML file of settings, as people save and edit it.

use super::syntax::{escaped, quoted};
use crate::text::Lines;
use anyhow::{Context, Result, anyhow, bail, ensure};
use std::collections::HashMap;
use std::{fs, fs::File, path::Path};
use toml::de::{DeTable, DeValue};

const LARGEST: u64 = 1 << 20;

/// One value of the file.
pub struct Entry {
    pub line: usize,
    pub name: String,
    /// As the protocol writes it.
    pub value: String,
    /// What to try if the setting is of another kind than `value` fits.
    pub other_value: Option<String>,
}

/// The values, in the order of the file.
pub fn read(path: &Path) -> Result<Vec<Entry>> {
    let text = read_text(path)?;
    let line_at = |offset: usize| 1 + text.bytes().take(offset).filter(|it| *it == b'\n').count();
    let table = DeTable::parse(&text).map_err(|error| {
        let line = line_at(error.span().map_or(0, |span| span.start));
        anyhow!("line {line} is not TOML: {}", escaped(error.message().trim()))
    })?;

    let mut entries = Vec::new();
    let mut waiting: Vec<_> =
        table.get_ref().iter().map(|(key, value)| (key.get_ref().to_string(), value)).collect();
    while let Some((name, spanned)) = waiting.pop() {
        let written = text.get(spanned.span()).unwrap_or_default();
        let mut other_value = None;
        let value = match spanned.get_ref() {
            DeValue::Table(table) => {
                waiting.extend(
                    table.iter().map(|(key, it)| (format!("{name}.{}", key.get_ref()), it)),
                );
                continue;
            }
            DeValue::Array(array) => {
                waiting.extend((1..).zip(array.iter()).map(|(n, it)| (format!("{name}.{n}"), it)));
                continue;
            }
            DeValue::String(text) => quoted(text),
            DeValue::Boolean(is_on) => is_on.to_string(),
            DeValue::Integer(number) => i128::from_str_radix(number.as_str(), number.radix())
                .map_or_else(|_| number.to_string(), |number| number.to_string()),
            // Rust writes a float with no exponent, in the fewest digits that read back the same.
            DeValue::Float(number) => match number.as_str().parse::<f64>() {
                Ok(float) if written.contains(['e', 'E']) => float.to_string(),
                _ => number.to_string(),
            },
            // TOML 1.0 has no time without seconds, and a time of day here has none.
            DeValue::Datetime(_) => {
                other_value = written.strip_suffix(":00").map(quoted);
                quoted(written)
            }
        };
        entries.push(Entry { line: line_at(spanned.span().start), name, value, other_value });
    }
    ensure!(!entries.is_empty(), "it has no settings");
    entries.sort_by_key(|entry| entry.line);
    let mut lines = HashMap::new();
    for Entry { line, name, .. } in &entries {
        // The unit ignores letter case, and TOML does not.
        if let Some(first) = lines.insert(name.to_ascii_lowercase(), line) {
            bail!("lines {first} and {line} both set {}", escaped(name));
        }
    }
    Ok(entries)
}

fn read_text(path: &Path) -> Result<String> {
    let metadata = fs::metadata(path)?;
    ensure!(metadata.is_file(), "it is not a file");
    ensure!(metadata.len() <= LARGEST, "it is over 1 MiB, so it is no file of settings");
    let mut lines = Lines::new(File::open(path)?)?;
    let (mut text, mut bytes) = (String::new(), Vec::new());
    while lines.read(&mut bytes)? {
        let line =
            str::from_utf8(&bytes).ok().filter(|it| !it.contains(char::REPLACEMENT_CHARACTER));
        text += line.with_context(|| {
            format!("line {} is not Unicode text: save the file as UTF-8", lines.number)
        })?;
        text.push('\n');
    }
    Ok(text)
}
