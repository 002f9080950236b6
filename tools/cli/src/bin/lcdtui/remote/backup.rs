//! Saves all of a unit's values as TOML.

use super::connection::Unit;
use super::protocol::Failure;
use super::syntax::toml_line;
use anyhow::{Context, Result, ensure};
use std::io::{self, Write};
use std::{fs, path::Path, path::PathBuf};

const HEADING: &str =
    "# Settings from `lcdtui remote backup`. `lcdtui remote restore` sets them again.\n";
const MOST_LINKS: usize = 40;

pub fn backup(unit: &mut Unit, path: &Path) -> Result<()> {
    let lines = unit.ask("get")?;
    let noted = |note: &'static str| {
        lines.iter().filter_map(move |line| line.strip_prefix("# ")?.strip_suffix(note))
    };
    if let Some(name) = noted(" is locked").next() {
        let failure = Failure::Refused(format!("denied needs the PIN that locks {name}"));
        return Err(failure).context("no backup was written, since it would not be whole");
    }
    ensure!(!lines.is_empty(), "no backup was written, since this unit declares no settings");
    let text = lines.iter().fold(HEADING.to_owned(), |text, line| text + &toml_line(line) + "\n");
    ensure!(
        toml::de::DeTable::parse(&text).is_ok(),
        "no backup was written, since what the unit sent is not TOML"
    );
    if path == "-" {
        io::stdout().write_all(text.as_bytes())?;
    } else {
        replace(path, &text).with_context(|| format!("cannot write {}", path.display()))?;
    }
    for name in noted(" is secret") {
        writeln!(io::stderr(), "note: {} is secret, and is not in the backup", toml_line(name))
            .ok();
    }
    Ok(())
}

/// Replaces a file in one step, so that it is never half written. A link stays a link.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, text);
    }
    let path = follow_links(path)?;
    let mut new = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    new.write_all(text.as_bytes())?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file().sync_all()?;
    new.persist(&path)?;
    Ok(())
}

/// Unlike `canonicalize`, this also follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its links go round in a circle"))
}
