//! The flags, and the commands that are one exchange.

use super::connection::{Unit, connect};
use super::protocol::Failure;
use super::screen::RomName;
use super::settings_file::{self, Entry};
use super::syntax::{contains, escaped, is_name, parse_name, quoted, toml_line};
use super::{backup::backup, mirror, restore::restore};
use anyhow::{Context, Result, bail};
use std::io::{self, Write};
use std::{path::PathBuf, process::ExitCode, time::Duration};

#[derive(clap::Args)]
#[command(
    after_help = "Exit codes: 0 done, 1 a fault on this side, 2 wrong arguments, 3 the unit \
                        refused, 4 no contact, 5 unknown whether a key or an action ran"
)]
pub struct Remote {
    /// A serial port such as /dev/ttyUSB0 or COM3, or a bridge as tcp:HOST:PORT
    port: String,
    /// The baud rate that the firmware uses
    #[arg(long, global = true, value_name = "N", default_value_t = 115_200)]
    #[arg(value_parser = clap::value_parser!(u32).range(50..))]
    baud: u32,
    /// How long to wait for an answer
    #[arg(long, global = true, value_name = "SECONDS", default_value_t = 5)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    timeout: u16,
    /// Unlock a group for this command. Without GROUP, the code is tried on each lock in the way
    #[arg(long, global = true, value_name = "[GROUP=]CODE", value_parser = Pin::parse)]
    pin: Vec<Pin>,
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Print a setting, a group or everything, as TOML
    Get {
        #[arg(value_parser = parse_name)]
        name: Option<String>,
        /// Print only the value, with no name and no quotes
        #[arg(long, requires = "name")]
        value: bool,
    },
    /// Set a value, and print it as it was stored
    Set {
        #[arg(value_parser = parse_name)]
        name: String,
        /// As the display shows it. Text needs no quotes but the shell's
        #[arg(allow_hyphen_values = true)]
        value: String,
    },
    /// Print the kind, the limits, the unit and the label of each item
    List {
        #[arg(value_parser = parse_name)]
        name: Option<String>,
    },
    /// Save every value as TOML. An earlier file is replaced only when all have arrived
    Backup {
        /// The file, or - for standard output
        file: PathBuf,
    },
    /// Set the values in a TOML file, all or nothing
    Restore { file: PathBuf },
    /// Print the rows, the cursor, the light and the custom glyphs
    Screen,
    /// Show the display live, and send it the keys
    Mirror {
        /// The display's character ROM
        #[arg(long, default_value = "a00", ignore_case = true)]
        rom: RomName,
    },
    /// Press a key: up, down, left, right, enter, back, backspace, long KEY, turn N, or a character
    Key {
        #[arg(required = true, allow_negative_numbers = true, num_args = 1..=2)]
        key: Vec<String>,
    },
    /// Run an action
    Run {
        #[arg(value_parser = parse_name)]
        name: String,
    },
}

#[derive(Clone)]
struct Pin {
    group: Option<String>,
    code: String,
}

impl Pin {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let (group, code) =
            text.split_once('=').map_or((None, text), |(it, code)| (Some(it), code));
        if code.is_empty() || !code.bytes().all(|digit| digit.is_ascii_digit()) {
            return Err("a PIN is digits, as in 1234 or service=1234");
        }
        Ok(Self { group: group.map(parse_name).transpose()?, code: code.to_owned() })
    }
}

impl Remote {
    pub fn run(&self) -> ExitCode {
        let result = self.talk();
        let failure = result.as_ref().err().and_then(anyhow::Error::downcast_ref);
        let own_code = failure.map(Failure::exit_code);
        let usual_code = lcdtui_cli::exit_code(result);
        own_code.map_or(usual_code, ExitCode::from)
    }

    fn talk(&self) -> Result<()> {
        // Opening the port may reset the unit, so mistakes on this side are found first.
        let mut entries = Vec::new();
        match &self.action {
            Action::Restore { file } => {
                let read = settings_file::read(file);
                entries = read.with_context(|| format!("cannot restore {}", file.display()))?;
            }
            Action::Backup { file } if file != "-" => lcdtui_cli::check_writable(file)?,
            Action::Mirror { .. } => mirror::check_terminal()?,
            _ => {}
        }
        let timeout = Duration::from_secs(self.timeout.into());
        let unit = &mut connect(&self.port, self.baud, timeout).context(self.port.clone())?;
        let result = self.unlock(unit).and_then(|()| self.act(unit, &entries));

        let is_lost =
            |error: &anyhow::Error| matches!(error.downcast_ref(), Some(Failure::NoContact(_)));
        let leaves_state = !self.pin.is_empty() || !entries.is_empty() && result.is_err();
        if leaves_state && !result.as_ref().is_err_and(is_lost) && unit.ask("end").is_err() {
            warn("the unit did not confirm that it has locked again. It does so itself after 60 s");
        }
        result
    }

    fn unlock(&self, unit: &mut Unit) -> Result<()> {
        if self.pin.is_empty() {
            return Ok(());
        }
        let name = match &self.action {
            Action::Get { name, .. } => name.as_deref(),
            Action::Set { name, .. } | Action::Run { name } => Some(name.as_str()),
            _ => None,
        };
        let general = self.pin.iter().find(|pin| pin.group.is_none());
        let mut locks: Vec<(String, &str)> = Vec::new();
        locks.extend(
            self.pin.iter().filter_map(|pin| Some((pin.group.clone()?, pin.code.as_str()))),
        );
        if let Some(pin) = general {
            let list = unit.ask("list")?;
            let locked = list.iter().filter(|line| line.ends_with(", pin = true }"));
            for (group, _) in locked.filter_map(|line| line.split_once(" = ")) {
                // A wrong PIN uses up a try, so other groups are left alone.
                let is_in_the_way =
                    name.is_none_or(|it| contains(group, it) || contains(it, group));
                let has_own = locks.iter().any(|(it, _)| it.eq_ignore_ascii_case(group));
                if is_in_the_way && !has_own && is_name(group) {
                    locks.push((group.to_owned(), &pin.code));
                }
            }
        }
        // An outer group must be open before one inside it.
        locks.sort_by_key(|(group, _)| group.matches('.').count());
        for (group, code) in locks {
            match unit.ask_once(&format!("pin {group} {code}")) {
                // If the group is still locked, the command itself will say so.
                Ok(_) | Err(Failure::Uncertain) => {}
                Err(failure) => return Err(failure).context(format!("cannot unlock {group}")),
            }
        }
        Ok(())
    }

    fn act(&self, unit: &mut Unit, entries: &[Entry]) -> Result<()> {
        let about =
            |word: &str, name: &Option<String>| format!("{word} {}", name.as_deref().unwrap_or(""));
        let lines = match &self.action {
            Action::Get { name, value: true } => {
                return print_value(&unit.ask(&about("get", name))?);
            }
            Action::Get { name, .. } => unit.ask(&about("get", name))?,
            Action::List { name } => unit.ask(&about("list", name))?,
            Action::Set { name, value } => {
                set(unit, name, value).with_context(|| format!("cannot set {name}"))?
            }
            Action::Run { name } => unit.ask_once(&format!("run {name}"))?,
            Action::Key { key } => unit.ask_once(&format!("key {}", key_words(&key.join(" "))?))?,
            Action::Screen => return print(unit.ask("screen")?.iter().map(|line| escaped(line))),
            Action::Backup { file } => return backup(unit, file),
            Action::Restore { .. } => return restore(unit, entries),
            Action::Mirror { rom } => return mirror::mirror(unit, *rom),
        };
        print(lines.iter().map(|line| toml_line(line)))
    }
}

/// Only a number must be bare, and only text must be quoted. `42` can be either.
fn set(unit: &mut Unit, name: &str, value: &str) -> Result<Vec<String>, Failure> {
    let mut send = |value: &str| unit.ask(&format!("{name} = {value}"));
    if !value.is_empty() && value.chars().all(|it| it.is_ascii_digit() || "+-.".contains(it)) {
        match send(value) {
            Err(failure) if failure.is_refusal("value") => {}
            reply => return reply,
        }
    }
    send(&quoted(value))
}

fn key_words(key: &str) -> Result<String> {
    if key.chars().count() == 1 {
        Ok(quoted(key))
    } else if key.chars().all(|it| it.is_ascii_alphanumeric() || " -".contains(it)) {
        Ok(key.to_owned())
    } else {
        bail!("a key is a word such as down, two such as long enter, or one character")
    }
}

fn print_value(lines: &[String]) -> Result<()> {
    let [line] = lines else { bail!("--value needs the name of one setting, and not of a group") };
    let (_, value) = line.split_once(" = ").context("the unit does not give this value")?;
    let parsed = toml::de::DeValue::parse(value).ok();
    let text = parsed.as_ref().and_then(|it| it.get_ref().as_str()).unwrap_or(value);
    print([escaped(text)].into_iter())
}

fn print(mut lines: impl Iterator<Item = String>) -> Result<()> {
    let mut out = io::stdout().lock();
    Ok(lines.try_for_each(|line| writeln!(out, "{line}"))?)
}

fn warn(message: &str) {
    writeln!(io::stderr(), "warning: {message}").ok();
}
