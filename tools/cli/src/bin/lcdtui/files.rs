//! The files that a command line names.

use anyhow::{Result, bail};
use std::path::Path;

/// Fails if two of these are one file, since an output would then destroy the other.
pub fn check_distinct(paths: &[Option<&Path>]) -> Result<()> {
    let paths: Vec<&Path> = paths.iter().flatten().copied().collect();
    for (index, path) in paths.iter().enumerate() {
        if paths.iter().take(index).any(|earlier| is_same_file(earlier, path)) {
            bail!("{} is named twice, and would be overwritten", path.display());
        }
    }
    Ok(())
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    resolve(one) == resolve(other) && (one.is_file() || !one.exists())
}
