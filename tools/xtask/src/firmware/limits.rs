//! The sizes that the images have reached, which they must not grow far past.

use anyhow::{Context, Result, ensure};
use std::{collections::BTreeMap, fmt::Write, fs};

const FILE: &str = "tools/xtask/firmware-limits.txt";
const HEADER: &str = "\
# The bytes and cycles that each image took, and the compiler that reached them. An image may take 2%
# more, or 10% with another compiler. `cargo xtask firmware --record` rewrites this file.
";

/// How far a figure may grow past its record, in per cent.
const SLACK: u64 = 2;
const SLACK_OF_ANOTHER_COMPILER: u64 = 10;

/// An image's figures, by name.
pub type Sizes = BTreeMap<&'static str, u64>;

/// Limits and their compilers, by image and figure.
#[derive(Default)]
pub struct Limits(BTreeMap<(String, String), (u64, String)>);

impl Limits {
    pub fn load() -> Result<Self> {
        let text = fs::read_to_string(crate::root().join(FILE));
        Self::parse(&text.with_context(|| format!("cannot read {FILE}"))?)
    }

    fn parse(text: &str) -> Result<Self> {
        let lines = text.lines().filter(|line| !line.starts_with('#') && !line.trim().is_empty());
        let entry = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [image, figure, limit, compiler] => {
                Some(((image.into(), figure.into()), (limit.parse().ok()?, compiler.into())))
            }
            _ => None,
        };
        let entries = lines.map(|line| {
            entry(line)
                .with_context(|| format!("{FILE}: `{line}` is not `IMAGE FIGURE NUMBER RUSTC`"))
        });
        entries.collect::<Result<_>>().map(Self)
    }

    pub fn get(&self, image: &str, figure: &str) -> Option<u64> {
        self.0.get(&(image.into(), figure.into())).map(|(limit, _)| *limit)
    }

    pub fn record(&mut self, image: &str, sizes: &Sizes, compiler: &str) {
        self.0.retain(|(name, _), _| name != image);
        self.0.extend(
            sizes
                .iter()
                .map(|(&figure, &size)| ((image.into(), figure.into()), (size, compiler.into()))),
        );
    }

    pub fn save(&self) -> Result<()> {
        let mut text = String::from(HEADER);
        for ((image, figure), (limit, compiler)) in &self.0 {
            writeln!(text, "{image:<20} {figure:<10} {limit:>6}  {compiler}")?;
        }
        fs::write(crate::root().join(FILE), text).with_context(|| format!("cannot write {FILE}"))
    }

    pub fn check(&self, image: &str, sizes: &Sizes, compiler: &str) -> Result<()> {
        let mut faults = Vec::new();
        for (&figure, size) in sizes {
            match self.0.get(&(image.into(), figure.into())) {
                Some((limit, other)) => {
                    let slack = if other == compiler { SLACK } else { SLACK_OF_ANOTHER_COMPILER };
                    if *size > limit + limit * slack / 100 {
                        faults.push(format!("{figure} grew from {limit} to {size}, over {slack}%"));
                    }
                }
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
    fn more_than_the_slack_fails_and_so_does_a_missing_limit() {
        let limits = Limits::parse("# comment\nhello flash 100 1.96\n").unwrap();
        let check = |figure, size| limits.check("hello", &Sizes::from([(figure, size)]), "1.96");
        assert!(check("flash", 102).is_ok());
        assert!(check("flash", 103).unwrap_err().to_string().contains("grew from 100 to 103"));
        assert!(check("stack", 0).unwrap_err().to_string().contains("stack has no limit"));
        let newer = |size| limits.check("hello", &Sizes::from([("flash", size)]), "1.97");
        assert!(newer(110).is_ok() && newer(111).is_err());
        assert!(Limits::parse("hello flash many 1.96").is_err());
    }
}
