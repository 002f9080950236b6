//! The sizes that the images have reached, which they must not grow past.

use anyhow::{Context, Result, ensure};
use std::{collections::BTreeMap, fmt::Write, fs};

const FILE: &str = "tools/xtask/firmware-limits.txt";
const HEADER: &str = "\
# The bytes and cycles that each image may take, and the compiler that reached them. Another compiler
# may take a tenth more. `cargo xtask firmware --record` rewrites this file.
";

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
                Some((limit, _)) if size <= limit => {}
                Some((limit, other)) if other != compiler && *size <= limit + limit / 10 => {}
                Some((limit, _)) => faults.push(format!("{figure} grew from {limit} to {size}")),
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
        let limits = Limits::parse("# comment\nhello flash 100 1.96\n").unwrap();
        let check = |figure, size| limits.check("hello", &Sizes::from([(figure, size)]), "1.96");
        assert!(check("flash", 100).is_ok());
        assert!(check("flash", 101).unwrap_err().to_string().contains("grew from 100 to 101"));
        assert!(check("stack", 0).unwrap_err().to_string().contains("stack has no limit"));
        let newer = |size| limits.check("hello", &Sizes::from([("flash", size)]), "1.97");
        assert!(newer(110).is_ok() && newer(111).is_err());
        assert!(Limits::parse("hello flash many 1.96").is_err());
    }
}
