//! `cargo xtask unicode`: writes the core's tables of Unicode's facts.

mod class;
mod pages;
mod spell;

use crate::root;
use anyhow::{Result, bail, ensure};
use class::Class;
use spell::Speller;
use std::{collections::BTreeMap, fmt::Write, fs};

const FOLDER: &str = "core/src/text/unicode";
const NOTICE: &str =
    "// `cargo xtask unicode` writes this file, from the Unicode Character Database.\n";

/// What every charset can spell, with no font: western and central European letters, the common
/// punctuation and signs, kana, fullwidth ASCII, and the skin tones of emoji.
const COMMON: &str =
    r"[\u{A0}-\u{17F}Ș-țʼ\u{2000}-‧\u{202F}‰′″‹›⁄℃℉№™−\u{3000}-。ぁ-ヿﬀ-ﬄ！-～\p{Emoji_Modifier}]";

/// Each table's name, what it is for, and its characters. The first that has a character takes it.
const TABLES: [(&str, &str, &str); 5] = [
    ("COMMON", "every charset", COMMON),
    (
        "LATIN",
        "the Latin font",
        r"[\p{Script=Latin}\u{A720}-\u{A7FF}\u{10780}-\u{107BF}\u{1DF00}-\u{1DFFF}]",
    ),
    ("GREEK", "the Greek font", r"[\p{Script=Greek}\u{370}-\u{3FF}]"),
    ("CYRILLIC", "the Cyrillic font", r"\p{Script=Cyrillic}"),
    ("SYMBOLS", "the symbol font", r"\p{Any}"),
];

/// Whether to write.
#[derive(clap::Args)]
pub struct Args {
    /// Change nothing, and fail if a table is out of date
    #[arg(long)]
    check: bool,
}

pub fn run(args: &Args) -> Result<()> {
    for (name, text) in [("classes.rs", classes()?), ("spellings.rs", spellings()?)] {
        let path = root().join(FOLDER).join(name);
        if fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n") != text {
            ensure!(!args.check, "{FOLDER}/{name} is out of date: run `cargo xtask unicode`");
            fs::write(path, text)?;
            println!("updated {FOLDER}/{name}");
        }
    }
    Ok(())
}

fn classes() -> Result<String> {
    let mut text = format!("//! Characters that take no cell.\n\n{NOTICE}");
    text += "\n/// Whether Unicode calls a character default-ignorable.\n";
    text += "// By bytes, since an 8-bit chip takes four times the code to compare characters.\n";
    text += "#[expect(clippy::unnested_or_patterns, reason = \"one range a line\")]\n";
    text += "#[rustfmt::skip]\n";
    text += "pub(crate) const fn is_ignorable(character: char) -> bool {\n";
    text += "    let [low, page, plane, _] = (character as u32).to_le_bytes();\n";
    text += "    matches!((plane, page, low),\n";
    for (first, last) in Class::new(r"\p{Default_Ignorable_Code_Point}")?.ranges() {
        writeln!(text, "        | {}", pattern(first, last)?)?;
    }
    text += "    )\n}\n\n";
    text +=
        "/// The first and last of each run of marks that sit on their base, in the first plane.\n";
    text += "#[rustfmt::skip]\npub(crate) const MARKS: &[[u16; 2]] = &[\n";
    let marks: Vec<_> = Class::new(r"[[\p{Mn}\p{Me}]&&[\x00-\u{FFFF}]]")?.ranges().collect();
    for line in marks.chunks(5) {
        let run = |&(first, last): &(char, char)| {
            format!("[{:#06X}, {:#06X}],", u32::from(first), u32::from(last))
        };
        writeln!(text, "    {}", line.iter().map(run).collect::<Vec<_>>().join(" "))?;
    }
    Ok(text + "];\n")
}

/// A pattern for the three bytes of each character in a range.
fn pattern(first: char, last: char) -> Result<String> {
    let [[_, from @ ..], [_, to @ ..]] = [first, last].map(|it| u32::from(it).to_be_bytes());
    let mut has_varied = false;
    let mut parts = Vec::new();
    for (from, to) in from.into_iter().zip(to) {
        parts.push(match (from, to) {
            (0, u8::MAX) => "_".to_owned(),
            _ if has_varied => bail!("{first:?} to {last:?} needs more than one pattern"),
            _ if from == to => format!("{from:#04X}"),
            _ => format!("{from:#04X}..={to:#04X}"),
        });
        has_varied |= from != to;
    }
    Ok(format!("({})", parts.join(", ")))
}

fn spellings() -> Result<String> {
    let mut text = String::from(
        "//! Plainer ways to write characters, in the form that `Spellings` reads.\n\n",
    );
    text += NOTICE;
    text +=
        "// The look-alikes of what has no decomposition are from the `any_ascii` crate (ISC).\n";
    let speller = Speller::new()?;
    let mut left: BTreeMap<char, String> =
        ('\0'..=char::MAX).filter_map(|it| Some((it, speller.spell(it)?))).collect();
    for (name, user, characters) in TABLES {
        let (class, taken): (_, BTreeMap<_, _>);
        class = Class::new(characters)?;
        (taken, left) = left.into_iter().partition(|(character, _)| class.has(*character));
        write!(
            text,
            "\n/// For {user}.\n#[rustfmt::skip]\npub(crate) const {name}: &str = concat!(\n"
        )?;
        for page in pages::of(&taken) {
            writeln!(text, "    {page},")?;
        }
        text += ");\n";
    }
    Ok(text)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_tables_are_up_to_date() {
        super::run(&super::Args { check: true }).unwrap();
    }
}
