//! `cargo xtask api`: compares the public API with each release's, through `cargo-semver-checks`.

use crate::process::{output, succeed};
use crate::root;
use anyhow::{Context, Result, ensure};
use std::{fs, path::Path, path::PathBuf, process::Command};

const RELEASES: [&str; 2] = ["67cb2c3", "05e8e6b"];

/// Without its optimised dependencies, it builds in a fraction of the time.
const INSTALL: &str = r#"cargo install cargo-semver-checks --locked --debug --config 'profile.dev.package."*".opt-level=0'"#;

/// Which crates to compare.
#[derive(clap::Args)]
pub struct Args {
    /// Libraries as `use` names them, such as `lcdtui_menu` [default: all that were released]
    crates: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    output(cargo().args(["semver-checks", "--version"]), "cargo")
        .with_context(|| format!("install it with\n  {INSTALL}\n"))?;
    let today = describe(root(), "today")?;
    for name in &args.crates {
        ensure!(today.join(name).with_extension("json").exists(), "there is no library `{name}`");
    }
    let mut broken = Vec::new();
    for commit in RELEASES {
        for file in fs::read_dir(released(commit)?)? {
            let file = file?.path();
            let name = file.file_stem().unwrap_or_default().to_string_lossy();
            if !args.crates.is_empty() && !args.crates.iter().any(|it| *it == name) {
                continue;
            }
            println!("{name}, against {commit}");
            // A minor release may add anything, and break nothing.
            let mut check = cargo();
            check.args(["semver-checks", "--release-type", "minor", "--baseline-rustdoc"]);
            check.arg(&file).arg("--current-rustdoc").arg(today.join(format!("{name}.json")));
            if succeed(&mut check).is_err() {
                broken.push(format!("{name} of {commit}"));
            }
        }
    }
    ensure!(broken.is_empty(), "the API of these has not been kept: {}", broken.join(", "));
    Ok(())
}

fn cargo() -> Command {
    Command::new(env!("CARGO"))
}

fn work_dir() -> PathBuf {
    root().join("target/api")
}

/// The descriptions of a release's libraries.
fn released(commit: &str) -> Result<PathBuf> {
    let checkout = work_dir().join(format!("{commit}-source"));
    if !checkout.join("Cargo.toml").exists() {
        let archive = checkout.with_extension("tar");
        fs::create_dir_all(&checkout)?;
        let mut git = Command::new("git");
        output(git.current_dir(root()).args(["archive", commit, "--output"]).arg(&archive), "git")
            .with_context(|| format!("this needs a clone that has commit {commit}"))?;
        output(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(&checkout), "tar")?;
    }
    describe(&checkout, commit)
}

/// Has rustdoc describe each library of a workspace, and gives the folder of the JSON files.
fn describe(workspace: &Path, name: &str) -> Result<PathBuf> {
    let target = work_dir().join(name);
    let mut doc = cargo();
    doc.args(["doc", "--quiet", "--workspace", "--lib", "--no-deps", "--all-features"]);
    doc.current_dir(workspace).arg("--target-dir").arg(&target);
    // The flags are those that cargo-semver-checks itself uses, and JSON is not yet stable.
    doc.env("RUSTC_BOOTSTRAP", "1").env(
        "RUSTDOCFLAGS",
        "-Zunstable-options --output-format=json --document-private-items --document-hidden-items \
         --cap-lints=allow",
    );
    // A library that has gone must not leave its description behind.
    let folder = target.join("doc");
    if workspace == root() && folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    succeed(&mut doc).with_context(|| format!("rustdoc failed in {}", workspace.display()))?;
    Ok(folder)
}
