//! `cargo xtask firmware`: builds each image, measures it, and runs it where there is a simulator.

mod desktop;
mod elf;
mod glass;
mod images;
mod limits;
mod microbit;
mod pico;
mod program;
mod report;
mod run;
mod script;
mod service_port;
mod simavr;
mod symbols;
mod toolchain;
mod uno;

use anyhow::{Context, Result, ensure};
use elf::Elf;
use images::{IMAGES, Image};
use limits::{Limits, Sizes};
use run::Run;
use std::fs;
use toolchain::Toolchain;

/// What to build, and what to do with it.
#[derive(clap::Args)]
pub struct Args {
    /// The images to build [default: all]
    #[arg(value_parser = clap::builder::PossibleValuesParser::new(IMAGES.iter().map(|it| it.program.name)))]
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

pub fn run(args: &Args) -> Result<()> {
    if args.lint {
        let mut programs = IMAGES.iter().map(|it| &it.program).chain([&microbit::TEST]);
        return programs.try_for_each(|it| Toolchain::find(it.board)?.lint(it));
    }
    let mut limits = Limits::load()?;
    let (mut measured, mut failed) = (Limits::default(), Vec::new());
    for image in IMAGES {
        let name = image.program.name;
        if args.names.is_empty() || args.names.iter().any(|it| it == name) {
            println!("{name}");
            if let Err(error) = examine(image, args, &mut limits, &mut measured) {
                println!("  FAILED: {error:#}");
                failed.push(name);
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
    let program = &image.program;
    let toolchain = Toolchain::find(program.board)?;
    let (path, compiler) = (toolchain.build(program)?, toolchain.version()?);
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
    let mut sizes: Sizes = run.figures.iter().copied().collect();
    if !program.is_test {
        sizes.extend([("flash", elf.flash()), ("static", elf.static_ram())]);
    }
    measured.record(program.name, &sizes, &compiler);
    simulated.and(symbols)?;
    if program.board.is_avr() {
        uno::check_room(elf.flash(), elf.static_ram() + sizes.get("stack").unwrap_or(&0))?;
    }
    if args.record {
        limits.record(program.name, &sizes, &compiler);
    }
    limits.check(program.name, &sizes, &compiler)
}

/// The recorded figures, for the manual.
#[cfg(manual)]
pub fn report() -> Result<String> {
    Ok(report::tables(&Limits::load()?))
}
