//! Sets the values of a file, all or nothing.

use super::connection::Unit;
use super::protocol::Failure;
use super::settings_file::Entry;
use super::syntax::{contains, escaped, is_name};
use anyhow::{Error, Result};
use std::io::{self, Write};

/// A restore starts again if someone changes a setting meanwhile, or the commit's reply is lost.
const MOST_ROUNDS: u32 = 10;

/// What the unit made of the file's values.
#[derive(Default)]
struct Staged<'a> {
    taken: usize,
    unknown: Vec<&'a Entry>,
    left_alone: Vec<&'a Entry>,
    refused: Vec<(&'a Entry, Failure)>,
}

pub fn restore(unit: &mut Unit, entries: &[Entry]) -> Result<()> {
    let mut may_have_committed = false;
    let mut round = 1;
    loop {
        let result = stage(unit, entries).and_then(|staged| {
            if staged.refused.is_empty() && staged.taken > 0 {
                may_have_committed = true;
                unit.ask_even_if_busy("commit")?;
            }
            Ok(staged)
        });
        let failure = match result {
            Ok(staged) => return report(staged),
            Err(failure) => failure,
        };
        let starts_again = failure.is_refusal("busy") || failure.is_refusal("restore");
        if !starts_again || round == MOST_ROUNDS {
            return Err(explain(failure, entries, may_have_committed));
        }
        round += 1;
    }
}

fn stage<'a>(unit: &mut Unit, entries: &'a [Entry]) -> Result<Staged<'a>, Failure> {
    unit.ask("begin")?;
    let mut staged = Staged::default();
    for entry in entries {
        if !is_name(&entry.name) {
            staged.unknown.push(entry);
            continue;
        }
        let mut send = |value: &str| unit.ask(&format!("stage {} = {value}", entry.name));
        let reply = match (send(&entry.value), &entry.other_value) {
            (Err(failure), Some(other)) if failure.is_refusal("value") => send(other),
            (reply, _) => reply,
        };
        match reply {
            Ok(notes) if notes.is_empty() => staged.taken += 1,
            Ok(_) => staged.left_alone.push(entry),
            Err(failure) if failure.is_refusal("name unknown") => staged.unknown.push(entry),
            Err(failure @ Failure::Refused(_)) if !failure.is_refusal("restore") => {
                staged.refused.push((entry, failure));
            }
            Err(failure) => return Err(failure),
        }
    }
    Ok(staged)
}

fn place(entry: &Entry) -> String {
    format!("line {}, {}", entry.line, escaped(&entry.name))
}

fn report(mut staged: Staged<'_>) -> Result<()> {
    let mut err = io::stderr();
    for entry in &staged.unknown {
        writeln!(err, "warning: {}: this unit has no such setting", place(entry)).ok();
    }
    let last = staged.refused.pop();
    for (entry, failure) in &staged.refused {
        writeln!(err, "error: {}: {failure}", place(entry)).ok();
    }
    if let Some((entry, failure)) = last {
        return Err(Error::new(failure).context(place(entry)).context("nothing was restored"));
    }
    let mut out = io::stdout();
    for entry in &staged.left_alone {
        writeln!(
            out,
            "{}: left alone, as it is factory data, read-only or not saved",
            place(entry)
        )?;
    }
    anyhow::ensure!(
        staged.taken > 0,
        "nothing was restored: the file has no value that this unit takes"
    );
    Ok(writeln!(out, "restored {} of the file's values", staged.taken)?)
}

fn explain(failure: Failure, entries: &[Entry], may_have_committed: bool) -> Error {
    // The error of a rule is `rule NAME: message`, and the name may be a group's.
    let broken = match &failure {
        Failure::Refused(why) => why.strip_prefix("rule ").and_then(|it| it.split(':').next()),
        _ => None,
    };
    let blamed = entries.iter().filter(|entry| broken.is_some_and(|it| contains(it, &entry.name)));
    let places: Vec<_> = blamed.map(place).collect();
    let outcome = if may_have_committed && broken.is_none() && !failure.is_refusal("denied") {
        "the unit has either all of the file's values or none of them. Restore it again".to_owned()
    } else if places.is_empty() {
        "nothing was restored".to_owned()
    } else {
        format!("nothing was restored: {}", places.join("; "))
    };
    Error::new(failure).context(outcome)
}
