//! The list of imports that may run upwards.

use anyhow::{Result, bail};

/// Where the list is, from the root of the repository.
pub const FILE: &str = "tools/xtask/upward-imports.txt";

/// An import that the search for rings leaves out.
#[derive(Debug)]
pub struct Upward {
    /// The crate's folder, from the root of the repository.
    pub folder: String,
    /// The importing module and the defining module, such as `frame::lights`.
    pub user: String,
    pub owner: String,
}

impl Upward {
    /// Whether this is the import from one module to another. Both paths start with `crate`.
    pub fn is(&self, user: &[String], owner: &[String]) -> bool {
        user[1..].join("::") == self.user && owner[1..].join("::") == self.owner
    }
}

pub fn parse(list: &str) -> Result<Vec<Upward>> {
    let lines = list.lines().zip(1..).filter(|(line, _)| !line.starts_with('#'));
    let mut imports = Vec::new();
    for (line, number) in lines {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [folder, user, "->", owner, _reason, ..] => {
                imports.push(Upward {
                    folder: folder.into(),
                    user: user.into(),
                    owner: owner.into(),
                });
            }
            _ => bail!("{FILE}:{number}: expected `FOLDER MODULE -> MODULE REASON`"),
        }
    }
    Ok(imports)
}
