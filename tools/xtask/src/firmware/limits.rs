//! The sizes that the images have reached, which they must not grow past.

use anyhow::{Context, Result, ensure};
use std::{collections::BTreeMap, fmt::Write, fs};

const FILE: &str = "tools/xtask/firmware-limits.txt";
const HEADER: &str = "\
# The bytes and cycles that each image may take, with the compiler of Debian's rustc-web.
# `cargo xtask firmware --record` rewrites this file.
";

/// An image's figures, by name.
pub type Sizes = BTreeMap<&'static str, u64>;

/// Limits by image and figure.
pub struct Limits(BTreeMap<(String, String), u64>);

impl Limits {
    pub fn load() -> Result<Self> {
        let text = fs::read_to_string(crate::root().join(FILE));
        Self::parse(&text.with_context(|| format!("cannot read {FILE}"))?)
    }

    fn parse(text: &str) -> Result<Self> {
        let lines = text.lines().filter(|line| !line.starts_with('#') && !line.trim().is_empty());
        let entry = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [image, figure, limit] => Some(((image.into(), figure.into()), limit.parse().ok()?)),
            _ => None,
        };
        let entries = lines.map(|line| {
            entry(line).with_context(|| format!("{FILE}: `{line}` is not `IMAGE FIGURE NUMBER`"))
        });
        entries.collect::<Result<_>>().map(Self)
    }

    pub fn record(&mut self, image: &str, sizes: &Sizes) {
        self.0.retain(|(name, _), _| name != image);
        self.0.extend(sizes.iter().map(|(&figure, &size)| ((image.into(), figure.into()), size)));
    }

    pub fn save(&self) -> Result<()> {
        let mut text = String::from(HEADER);
        for ((image, figure), limit) in &self.0 {
            writeln!(text, "{image:<20} {figure:<10} {limit:>6}")?;
        }
        fs::write(crate::root().join(FILE), text).with_context(|| format!("cannot write {FILE}"))
    }

    pub fn check(&self, image: &str, sizes: &Sizes) -> Result<()> {
        let mut faults = Vec::new();
        for (&figure, size) in sizes {
            match self.0.get(&(image.into(), figure.into())) {
                Some(limit) if size <= limit => {}
                Some(limit) => faults.push(format!("{figure} grew from {limit} to {size}")),
                None => faults.push(format!("{figure} has no limit")),
            }
        }
        ensure!(faults.is_empty(), "{}. To accept that, run with --record", faults.join(", "));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_byte_more_fails_and_so_does_a_missing_limit() {
        let limits = Limits::parse("# comment\nhello flash 100\n").unwrap();
        let check = |figure, size| limits.check("hello", &Sizes::from([(figure, size)]));
        assert!(check("flash", 100).is_ok());
        assert!(check("flash", 101).unwrap_err().to_string().contains("grew from 100 to 101"));
        assert!(check("stack", 0).unwrap_err().to_string().contains("stack has no limit"));
        assert!(Limits::parse("hello flash many").is_err());
    }
}
