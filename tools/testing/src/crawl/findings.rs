//! What a crawl found.

use crate::Keys;
use lcdtui::Report;
use lcdtui_emulator::Screen;
use std::fmt;

/// Something that a screen cannot show as it was drawn, or that the crawler could not see.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flaw {
    /// A label or a value does not fit, and is not meant to scroll.
    Clipped,
    /// This character is in neither the ROM nor a font, and became `?`.
    Missing(char),
    /// The screen wants more than eight glyphs, so some show their stand-ins.
    StandIns,
    /// A key changed the screen but not the place, and there are more screens beyond. Tell the
    /// crawler what decides which one shows, with [`Place::with`](lcdtui_menu::Place::with).
    NotCovered,
    /// A submenu is locked or disabled wherever the crawler met it. Give it the way in, with
    /// [`also_after`](crate::Crawler::also_after) or [`also_from`](crate::Crawler::also_from).
    NeverOpened,
    /// No key leads on from a screen, and nor does waiting. If something else does, give that
    /// state to [`also_from`](crate::Crawler::also_from), and allow this.
    DeadEnd,
    /// This character is in neither the ROM nor a font, and shows in a plainer spelling, such as `O`
    /// for `Ö`. Only a [strict](crate::Crawler::strict) crawl reports it.
    Respelled(char),
    /// A key that is not among the controls opens a menu, and no control does. Add it to the
    /// [controls](crate::Rig::with_control_list), or to [`also_after`](crate::Crawler::also_after).
    KeyNotInControls,
}

impl Flaw {
    /// The flaws that a flush has reported. Text that will scroll is a flaw only if a menu's row is
    /// `too_long`: the menu scrolls it while it is selected, but cuts it at other times.
    pub(crate) fn all_in(report: Report, too_long: bool) -> impl Iterator<Item = Self> {
        let clipped = (report.is_cut() || report.is_clipped() && too_long).then_some(Self::Clipped);
        let stand_ins = (report.stand_ins() > 0).then_some(Self::StandIns);
        let respelled = report.respelled().map(Self::Respelled);
        [clipped, report.missing().map(Self::Missing), stand_ins, respelled].into_iter().flatten()
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Clipped => f.write_str("text is clipped"),
            Self::Missing(character) => write!(f, "{character:?} shows as '?'"),
            Self::StandIns => f.write_str("a glyph lost its slot"),
            Self::NotCovered => {
                f.write_str("not covered: a key changed the screen but not the place")
            }
            Self::NeverOpened => f.write_str("not covered: a submenu was never opened"),
            Self::DeadEnd => f.write_str("not covered: no key and no wait leads on"),
            Self::Respelled(character) => write!(f, "{character:?} shows in a plainer spelling"),
            Self::KeyNotInControls => {
                f.write_str("not covered: only a key outside the controls opens this menu")
            }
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
    /// What has the flaw, such as `Settings > Language`. A screen that is not an item of a menu is
    /// named by its first row of text.
    pub name: String,
    /// The [starting state](crate::Crawler::also_from) that the keys begin in, or nothing.
    pub state: String,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { flaw, keys, screen, name, state } = self;
        write!(f, "{flaw} after \"{keys:#}\"")?;
        if !state.is_empty() {
            write!(f, " from \"{state}\"")?;
        }
        write!(f, ", in \"{name}\":\n{screen}")?;
        match flaw {
            Flaw::NotCovered => {
                f.write_str("\nAdd what decides this screen to the place: `place.with(state)`.")
            }
            Flaw::NeverOpened => f.write_str("\nGive the way in with `also_after` or `also_from`."),
            Flaw::KeyNotInControls => f.write_str(
                "\nAdd the last key to `with_control_list`, or give the keys to `also_after`.",
            ),
            _ => Ok(()),
        }
    }
}

/// The result of [`Crawler::crawl`](crate::Crawler::crawl). It prints as a report.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct Crawl {
    /// Each kind of flaw once for each item or other screen, the nearest first.
    pub findings: Vec<Finding>,
    /// How many different screens were looked at.
    pub screens: usize,
    /// How many fields had too many values to try them all.
    pub sampled_fields: usize,
    /// Whether a limit stopped the crawl before it had been everywhere.
    pub stopped_short: bool,
    /// How many lists were [too long](crate::Crawler::with_list_sample) to open every entry.
    pub sampled_lists: usize,
    /// What was [allowed](crate::Crawler::allow), and never found.
    pub unused_allowances: Vec<(Flaw, String)>,
    pub(crate) missed_starts: Vec<String>,
    pub(crate) notes: Vec<String>,
}

impl Crawl {
    /// Whether the crawl went everywhere, found nothing, and needed each allowance.
    #[must_use]
    pub const fn is_clean(&self) -> bool {
        self.findings.is_empty()
            && self.unused_allowances.is_empty()
            && self.missed_starts.is_empty()
            && !self.stopped_short
    }

    /// The lines of the report that follow the findings.
    pub(crate) fn summary(&self) -> Vec<String> {
        let unused = self
            .unused_allowances
            .iter()
            .map(|(flaw, name)| format!("an allowance matches nothing: {flaw:?} in \"{name}\""));
        let missed = self.missed_starts.iter().map(|start| {
            format!("not covered: the start \"{start}\" is out of scope, or past a limit")
        });
        let mut lines: Vec<_> = unused.chain(missed).collect();
        let (findings, screens, sampled) = (self.findings.len(), self.screens, self.sampled_fields);
        lines.push(format!(
            "findings: {findings}, screens: {screens}, long ranges sampled: {sampled}"
        ));
        lines.extend(self.notes.iter().map(|note| format!("note: {note}")));
        if self.stopped_short {
            lines.push("stopped short: raise the limits to see the rest".to_owned());
        }
        lines
    }
}

impl fmt::Display for Crawl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.findings.iter().try_for_each(|finding| writeln!(f, "{finding}"))?;
        f.write_str(&self.summary().join("\n"))
    }
}
