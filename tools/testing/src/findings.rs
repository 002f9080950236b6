//! What a crawl found.

use crate::Keys;
use lcdtui::Report;
use lcdtui_emulator::Screen;
use std::fmt;

/// Something that a screen cannot show as it was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flaw {
    /// A label or a value does not fit.
    Clipped,
    /// This character is in neither the ROM nor a font, and became `?`.
    Missing(char),
    /// The screen wants more than eight glyphs, so some show their stand-ins.
    StandIns,
}

impl Flaw {
    pub(crate) fn all_in(report: Report) -> impl Iterator<Item = Self> {
        let clipped = report.is_clipped().then_some(Self::Clipped);
        let stand_ins = (report.stand_ins() > 0).then_some(Self::StandIns);
        [clipped, report.missing().map(Self::Missing), stand_ins].into_iter().flatten()
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Clipped => f.write_str("text is clipped"),
            Self::Missing(character) => write!(f, "{character:?} shows as '?'"),
            Self::StandIns => f.write_str("a glyph lost its slot"),
        }
    }
}

/// A flaw, and the way to it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong.
    pub flaw: Flaw,
    /// The keys that lead there from the start.
    pub keys: Keys,
    /// What shows there.
    pub screen: Screen,
}

/// The result of [`Crawler::crawl`](crate::Crawler::crawl). It prints as a report.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct Crawl {
    /// Each kind of flaw once for each place in the menu, the nearest first.
    pub findings: Vec<Finding>,
    /// How many different screens were looked at.
    pub screens: usize,
    /// How many fields had too many values to try them all.
    pub sampled_fields: usize,
    /// Whether a limit stopped the crawl before it had been everywhere.
    pub stopped_short: bool,
}

impl Crawl {
    /// Whether the crawl went everywhere and found nothing.
    #[must_use]
    pub const fn is_clean(&self) -> bool {
        self.findings.is_empty() && !self.stopped_short
    }
}

impl fmt::Display for Crawl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Finding { flaw, keys, screen } in &self.findings {
            writeln!(f, "{flaw} after \"{keys}\":\n{screen}")?;
        }
        let (findings, screens, sampled) = (self.findings.len(), self.screens, self.sampled_fields);
        write!(f, "findings: {findings}, screens: {screens}, long ranges sampled: {sampled}")?;
        if self.stopped_short {
            f.write_str("\nstopped short: raise the limits to see the rest")?;
        }
        Ok(())
    }
}
