//! Builds the running program again, for WebAssembly.

use crate::arguments::Arguments;
use anyhow::{Context, Result, ensure};
use lcdtui_testing::internal::WasmModule;
use miniserde::json::{self, Object, Value};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

const TARGET: &str = "wasm32-unknown-unknown";
/// A profile of our own, since the project's `release` may be tuned for its firmware.
const PROFILE: [&str; 4] = ["inherits='release'", "opt-level='s'", "strip=true", "debug=false"];
/// The magic number and the version.
const HEADER_BYTES: usize = 8;
/// What `lcdtui-wasm` exports.
const EXPORT: &[u8] = b"lcdtui_serve";

/// The module that the command line asks for: the file that it names, or else a new build.
pub fn module(arguments: &Arguments) -> Result<Option<WasmModule>> {
    let path = match &arguments.wasm {
        Some(Some(path)) => path.clone(),
        None if arguments.web.is_none() => return Ok(None),
        _ => build()?,
    };
    let name = path.display();
    let bytes = fs::read(&path).with_context(|| format!("cannot read {name}"))?;
    ensure!(bytes.starts_with(b"\0asm"), "{name} is not a WebAssembly module");
    ensure!(bytes.get(HEADER_BYTES..).is_some_and(are_whole), "{name} is cut short, or damaged");
    ensure!(
        bytes.windows(EXPORT.len()).any(|window| window == EXPORT),
        "{name} does not run the simulator: build this same program with `--target {TARGET}`"
    );
    Ok(Some(WasmModule { bytes, flags: arguments.appliance_flags.clone() }))
}

/// Whether the last section ends with the file. Each is an id, its size in LEB128, and its contents.
fn are_whole(mut sections: &[u8]) -> bool {
    while let [_id, rest @ ..] = sections {
        let Some(size) = rest.split_inclusive(|byte| *byte < 0x80).next() else { return false };
        let add = |sum: usize, byte: &u8| sum.saturating_mul(0x80) | usize::from(byte & 0x7F);
        let end = size.iter().rev().fold(0, add).saturating_add(size.len());
        let Some(after) = rest.get(end..) else { return false };
        sections = after;
    }
    true
}

fn build() -> Result<PathBuf> {
    let (cargo, folder) =
        env::var_os("CARGO").zip(env::var_os("CARGO_MANIFEST_DIR")).with_context(|| {
            format!(
                "only a program that `cargo run` has started can build itself. Or build it with \
             `--target {TARGET}`, and name the result with `--wasm FILE`"
            )
        })?;
    check_target()?;
    let program = env::current_exe().context("cannot find the name of this program")?;
    let is_example = program.parent().is_some_and(|folder| folder.ends_with("examples"));
    let output = Command::new(cargo)
        .args(["build", "--target", TARGET, "--message-format", "json-render-diagnostics"])
        .args(["--profile", "lcdtui-web"])
        .args(PROFILE.map(|setting| format!("--config=profile.lcdtui-web.{setting}")))
        .arg("--manifest-path")
        .arg(Path::new(&folder).join("Cargo.toml"))
        .arg(if is_example { "--example" } else { "--bin" })
        .arg(program.file_stem().unwrap_or_default())
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(
        output.status.success(),
        "cargo could not build this program for {TARGET}. If it needs features, build it yourself, \
         and name the result with `--wasm FILE`"
    );
    let executable =
        |message: &str| match json::from_str::<Object>(message).ok()?.get("executable")? {
            Value::String(path) => Some(PathBuf::from(path)),
            _ => None,
        };
    let built = String::from_utf8_lossy(&output.stdout).lines().find_map(executable);
    built.context("cargo did not say where the module is")
}

/// Without the target, cargo would print an error for every crate.
fn check_target() -> Result<()> {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let asked = Command::new(rustc).args(["--print", "target-libdir", "--target", TARGET]).output();
    let answer = asked.context("cannot run rustc")?.stdout;
    ensure!(
        Path::new(String::from_utf8_lossy(&answer).trim()).is_dir(),
        "a web page needs Rust's WebAssembly target. Add it with: rustup target add {TARGET}"
    );
    Ok(())
}
