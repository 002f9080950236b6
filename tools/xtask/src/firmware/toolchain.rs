//! Finding a compiler for a board, and running it.

use super::program::{Board, Program, out_dir};
use crate::process::{output, succeed};
use crate::root;
use anyhow::{Context, Result, bail};
use std::{env, fs, path::Path, path::PathBuf, process::Command};

const DEBIAN_PACKAGES: &str = "rustc-web cargo-web rust-web-src rust-web-clippy lld";
const DEBIAN_BIN: &str = "/usr/bin";

/// A compiler that can build for a board.
pub enum Toolchain {
    /// The named toolchain of rustup.
    Rustup(String),
    /// Debian's stable compiler, which builds `core` from source.
    Debian,
}

impl Toolchain {
    /// rustup's if it has what the board needs, else Debian's.
    pub fn find(board: &Board) -> Result<Self> {
        if board.is_avr() {
            output(Command::new("avr-gcc").arg("--version"), "gcc-avr avr-libc")?;
        }
        if let Some(name) = Self::of_rustup(board) {
            return Ok(Self::Rustup(name));
        }
        let debian = ["bin/cargo", "bin/rustc", "bin/ld.lld", "lib/rustlib/src/rust/library/core"];
        if debian.iter().all(|path| Path::new("/usr").join(path).exists()) {
            return Ok(Self::Debian);
        }
        let rustup = if board.is_avr() {
            "rustup toolchain install nightly --component rust-src".into()
        } else {
            format!("rustup target add {}", board.target)
        };
        bail!(
            "no compiler for {}. Run `{rustup}`, or on Debian 12 `apt-get install {DEBIAN_PACKAGES}`",
            board.target
        )
    }

    /// AVR has no ready-built `core`, so it needs a nightly with the source.
    fn of_rustup(board: &Board) -> Option<String> {
        let rustup = |args: &[&str]| output(Command::new("rustup").args(args), "rustup").ok();
        let (names, needed) = if board.is_avr() {
            (rustup(&["toolchain", "list"])?, "rust-src".into())
        } else {
            (rustup(&["show", "active-toolchain"])?, format!("rust-std-{}", board.target))
        };
        let names = names.lines().filter_map(|line| line.split_whitespace().next());
        let mut names = names.filter(|name| !board.is_avr() || name.starts_with("nightly"));
        let found = names.find(|name| {
            rustup(&["component", "list", "--installed", "--toolchain", name])
                .is_some_and(|components| components.lines().any(|line| line == needed))
        });
        found.map(String::from)
    }

    /// Cargo in the board's folder, whose `.cargo/config.toml` then holds for a test image too.
    fn cargo(&self, task: &str, program: &Program) -> Command {
        let board = program.board;
        let home = env::var_os("CARGO_HOME").map(PathBuf::from);
        let home = home.or_else(|| Some(env::home_dir()?.join(".cargo"))).unwrap_or_default();
        // Panic locations hold paths, which must not make the size depend on the checkout.
        let remap = |from: &Path, to| format!("--remap-path-prefix={}={to}", from.display());
        let mut flags = vec![remap(&home, "cargo"), remap(root(), "lcdtui")];
        let mut cargo = match self {
            Self::Rustup(name) => {
                let mut cargo = Command::new("rustup");
                cargo.args(["run", name, "cargo", task]).env_remove("RUSTC");
                cargo
            }
            Self::Debian => {
                let bin = Path::new(DEBIAN_BIN);
                let mut cargo = Command::new(bin.join("cargo"));
                if task == "clippy" {
                    // Cargo would look for the subcommand among rustup's first.
                    cargo = Command::new(bin.join("cargo-clippy"));
                }
                cargo.args([task, "-Zbuild-std=core"]).env("RUSTC_BOOTSTRAP", "1");
                cargo.env("RUSTC", bin.join("rustc")).env("CARGO", bin.join("cargo"));
                flags.extend((!board.is_avr()).then(|| "-Clinker=ld.lld".into()));
                cargo
            }
        };
        cargo.current_dir(root().join(board.folder));
        // rustc logs a warning each time that it finds avr-gcc has no `-no-pie`.
        cargo.env("RUSTC_LOG", "error");
        cargo.env_remove("RUSTFLAGS").env_remove("CARGO_ENCODED_RUSTFLAGS");
        // Boards with one target have the same flags, and so share what they can.
        cargo.env("CARGO_TARGET_DIR", out_dir().join("build"));
        cargo.args(["--release", "--quiet", "--bin", program.name, "--config"]);
        cargo.arg(format!("target.{}.rustflags={flags:?}", board.target));
        cargo.arg("--manifest-path").arg(program.manifest());
        cargo
    }

    /// The compiler's version, such as `1.96.0`.
    pub fn version(&self) -> Result<String> {
        let printed = match self {
            Self::Rustup(name) => {
                output(Command::new("rustup").args(["run", name, "rustc", "-V"]), "rustup")
            }
            Self::Debian => {
                output(Command::new(Path::new(DEBIAN_BIN).join("rustc")).arg("-V"), DEBIAN_PACKAGES)
            }
        }?;
        let version = printed.split(' ').nth(1).context("rustc printed no version")?;
        Ok(format!("{version}{}", if matches!(self, Self::Debian) { "-debian" } else { "" }))
    }

    /// Builds an image, and gives the path of its ELF file.
    pub fn build(&self, program: &Program) -> Result<PathBuf> {
        succeed(&mut self.cargo("build", program)).context("the build failed")?;
        let folder = out_dir().join("build").join(program.board.target).join("release");
        let built = folder.join(program.name);
        let built = if program.board.is_avr() { built.with_extension("elf") } else { built };
        let path = out_dir().join(program.name).with_extension("elf");
        fs::copy(&built, &path).with_context(|| format!("cannot copy {}", built.display()))?;
        Ok(path)
    }

    /// Runs rustfmt and clippy on an image.
    pub fn lint(&self, program: &Program) -> Result<()> {
        println!("{}", program.name);
        let mut format = Command::new(env!("CARGO"));
        succeed(format.args(["fmt", "--check", "--manifest-path"]).arg(program.manifest()))
            .with_context(|| format!("{} is not formatted", program.manifest().display()))?;
        succeed(self.cargo("clippy", program).args(["--", "-D", "warnings"]))
            .context("clippy failed (Debian has it in rust-web-clippy)")
    }
}
