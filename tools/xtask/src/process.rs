//! Running other programs.

use anyhow::{Context, Result, bail, ensure};
use std::{io::ErrorKind, process::Command, process::Stdio};

/// Runs a program for its output. `packages` are the Debian packages that it needs.
pub fn output(command: &mut Command, packages: &str) -> Result<String> {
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

/// Runs a program that prints its own errors.
pub fn succeed(command: &mut Command) -> Result<()> {
    let status = command.status()?;
    ensure!(status.success(), "{status}");
    Ok(())
}
