//! The command line.

use clap::{ArgGroup, CommandFactory, FromArgMatches, Parser};
use lcdtui::Geometry;
use lcdtui_cli::HardwareOptions;
use lcdtui_testing::{Controls, Keys};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Runs the application on an emulated or real character LCD.
///
/// In a terminal it takes your keys. With no terminal and no --keys, it prints the first screen, or
/// the application's tour.
#[derive(Parser)]
#[command(args_override_self = true)]
#[command(mut_arg("size", |size| size.help(SIZE)))]
#[command(group = ArgGroup::new("page").args(["web", "map"]).multiple(true))]
pub struct Arguments {
    /// Play these keys, print the screen and exit: "enter down cw hold type:42 wait:2s key:d"
    #[arg(long, value_name = "WORDS")]
    pub keys: Option<String>,
    /// Play --keys on the application and the display of this column of the map
    #[arg(long, value_name = "NAME", requires = "keys", conflicts_with_all = NOT_IN_A_COLUMN)]
    pub column: Option<String>,
    /// What the appliance has to press: all, encoder, three, five, or a list such as "cw ccw enter back" [default: the application's]
    #[arg(long, value_name = "NAME", value_parser = parse_controls)]
    pub controls: Option<ControlChoice>,
    /// At the end, print what was pressed as a snapshot test
    #[arg(long)]
    pub record: bool,
    /// Save the run as an animation
    #[arg(long, value_name = "OUT")]
    pub gif: Option<PathBuf>,
    /// Keep the application's settings in this file
    #[arg(long, value_name = "FILE", conflicts_with = "record")]
    pub settings: Option<PathBuf>,
    /// Open a pseudo-terminal with the service port on it, with full access
    #[arg(long, conflicts_with_all = ["keys", "record"])]
    pub serial: bool,
    /// Build the application for WebAssembly, save it as one web page, and exit
    #[arg(long, value_name = "OUT.html", conflicts_with_all = RUNNING)]
    pub web: Option<PathBuf>,
    /// Put the application itself in the map. With FILE, use that build of it, for --web too
    #[arg(long, value_name = "FILE", requires = "page")]
    #[expect(clippy::option_option, reason = "clap's type for a flag whose value is optional")]
    pub wasm: Option<Option<PathBuf>>,
    /// Crawl every screen, save them as a web page, and exit
    #[arg(long, value_name = "OUT.html", conflicts_with_all = RUNNING)]
    pub map: Option<PathBuf>,
    /// Crawl every screen, save the table of parameters, and exit
    #[arg(long, value_name = "OUT.csv", conflicts_with_all = RUNNING)]
    pub parameters: Option<PathBuf>,
    #[command(flatten)]
    pub display: HardwareOptions,
    #[arg(skip)]
    pub appliance_flags: Vec<String>,
}

/// The flags that only a run of the application can obey.
const RUNNING: [&str; 7] = ["keys", "record", "gif", "settings", "serial", "png", "device"];
const NOT_IN_A_COLUMN: [&str; 5] = ["record", "gif", "settings", "png", "device"];
const SIZE: &str = "Columns and rows, or 16x1-split for the 16x1 that is wired as 8x2 [default: the application's]";

/// The flags that say what the appliance is, which its web page must be given too.
const APPLIANCE: [&str; 6] = ["controls", "size", "module", "rom", "bus", "khz"];

#[derive(Clone, Copy)]
pub enum ControlChoice {
    Preset(Controls),
    /// Key words.
    List(&'static str),
}

fn parse_controls(text: &str) -> Result<ControlChoice, String> {
    Ok(ControlChoice::Preset(match text.to_ascii_lowercase().as_str() {
        "all" => Controls::All,
        "encoder" => Controls::Encoder,
        "three" => Controls::ThreeButtons,
        "five" => Controls::FiveButtons,
        _ => {
            let wrong = |error| format!("use all, encoder, three, five or a list of keys; {error}");
            text.parse::<Keys>().map_err(wrong)?;
            // A rig is `Copy`, and so holds only text that lasts.
            return Ok(ControlChoice::List(text.to_owned().leak()));
        }
    }))
}

impl Arguments {
    /// Reads the application's own flags, and then those that override them.
    pub fn read(
        size: Geometry,
        own: &str,
        overrides: impl IntoIterator<Item = OsString>,
    ) -> Result<Self, clap::Error> {
        let program = std::env::args_os().next().unwrap_or_default();
        let words = [program].into_iter().chain(own.split_whitespace().map(OsString::from));
        let matches = Self::command().try_get_matches_from(words.chain(overrides))?;
        let flag = |name: &str| {
            let value = matches.try_get_raw(name).ok()??.next_back()?;
            Some(format!("--{name}={}", value.display()))
        };
        let appliance_flags = APPLIANCE.into_iter().filter_map(flag).collect();
        let arguments = Self::from_arg_matches(&matches)?;
        Ok(Self { display: arguments.display.or_size(size), appliance_flags, ..arguments })
    }

    /// The pages and the table to save, in place of running the application.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        [&self.web, &self.map, &self.parameters].into_iter().filter_map(Option::as_deref)
    }
}
