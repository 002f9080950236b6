//! `cargo xtask firmware`: builds each image, measures it, and runs it where there is a simulator.

mod desktop;
mod elf;
mod images;
mod limits;
mod microbit;
mod report;
mod script;
mod simavr;
mod symbols;
mod toolchain;
mod uno;

use anyhow::{Context, Result, bail, ensure};
use elf::Elf;
use images::{IMAGES, Image, MICROBIT_TEST};
use limits::{Limits, Sizes};
use std::{fs, io::ErrorKind, path::PathBuf, process::Command, process::Stdio};
use toolchain::Toolchain;

/// What to build, and what to do with it.
#[derive(clap::Args)]
pub struct Args {
    /// The images to build [default: all]
    #[arg(value_parser = clap::builder::PossibleValuesParser::new(IMAGES.iter().map(|it| it.name)))]
    names: Vec<String>,
    /// List each image's largest symbols
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    largest: usize,
    /// Print the screens that the simulators show
    #[arg(long)]
    screens: bool,
    /// Take the sizes of this run as the new limits
    #[arg(long)]
    record: bool,
    /// Only run rustfmt and clippy on the crates outside the workspace
    #[arg(long, exclusive = true)]
    lint: bool,
}

/// What a simulator found.
#[derive(Default)]
struct Run {
    stack: Option<u64>,
    /// Cycle counts that must not grow, by name.
    cycles: Vec<(&'static str, u64)>,
    notes: Vec<String>,
    screens: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    if args.lint {
        let mut images = IMAGES.iter().chain([&MICROBIT_TEST]);
        return images.try_for_each(|image| Toolchain::find(image.board)?.lint(image));
    }
    let mut limits = Limits::load()?;
    let (mut measured, mut failed) = (Limits::default(), Vec::new());
    for image in IMAGES {
        if args.names.is_empty() || args.names.iter().any(|name| name == image.name) {
            println!("{}", image.name);
            if let Err(error) = examine(image, args, &mut limits, &mut measured) {
                println!("  FAILED: {error:#}");
                failed.push(image.name);
            }
        }
    }
    print!("\n{}", report::tables(&measured));
    if args.record {
        limits.save()?;
    }
    ensure!(failed.is_empty(), "these images failed: {}", failed.join(", "));
    Ok(())
}

fn examine(image: &Image, args: &Args, limits: &mut Limits, measured: &mut Limits) -> Result<()> {
    let toolchain = Toolchain::find(image.board)?;
    let (path, compiler) = (toolchain.build(image)?, toolchain.version()?);
    let bytes = fs::read(&path)?;
    let elf = Elf::parse(&bytes).with_context(|| format!("cannot read {}", path.display()))?;
    for symbol in elf.largest(args.largest) {
        let place = if symbol.is_code { "flash" } else { "data" };
        println!("  {:>6} {place:<5} {}", symbol.size, symbol.name);
    }
    // Every check runs and the sizes print, even when one of them fails.
    let symbols = symbols::check(&elf, image.symbols);
    let simulated = (image.simulate)(&path);
    let nothing = Run::default();
    let run = simulated.as_ref().unwrap_or(&nothing);
    let screens = run.screens.iter().filter(|_| args.screens);
    for line in screens.chain(&run.notes).flat_map(|text| text.lines()) {
        println!("  {line}");
    }
    let mut sizes: Sizes = run.cycles.iter().copied().collect();
    if !image.is_test {
        sizes.extend([("flash", elf.flash()), ("static", elf.static_ram())]);
        sizes.extend(run.stack.map(|stack| ("stack", stack)));
    }
    measured.record(image.name, &sizes, &compiler);
    simulated.and(symbols)?;
    if args.record {
        limits.record(image.name, &sizes, &compiler);
    }
    limits.check(image.name, &sizes, &compiler)
}

/// The recorded figures, for the manual.
#[cfg(manual)]
pub fn report() -> Result<String> {
    Ok(report::tables(&Limits::load()?))
}

/// Where the images go.
fn out_dir() -> PathBuf {
    crate::root().join("target/firmware")
}

/// Runs a program for its output. `packages` are the Debian packages that it needs.
fn output(command: &mut Command, packages: &str) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = match command.stdin(Stdio::null()).output() {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            bail!("`{program}` is not installed. On Debian: apt-get install {packages}")
        }
        other => other.with_context(|| format!("cannot run `{program}`"))?,
    };
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "`{program}` failed ({})\n{errors}", output.status);
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
