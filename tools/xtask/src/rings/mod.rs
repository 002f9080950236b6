//! `cargo xtask rings`: fails if the modules of any crate import each other in a ring.
//!
//! A name counts for the module that defines it, through any re-exports, and a folder counts as one
//! module among its neighbours. A call of a method names no module, and is not seen. The imports that
//! `upward-imports.txt` lists are allowed.

mod paths;
mod tree;
mod upward;

use crate::root;
use anyhow::{Result, ensure};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::{fs, path::Path, path::PathBuf};
use tree::Tree;
use upward::Upward;

/// For each module, the neighbours that it imports, each with an example.
type Imports = BTreeMap<String, BTreeMap<String, String>>;

pub fn run() -> Result<()> {
    let crates = crate_roots(root())?;
    let listed = upward::parse(&fs::read_to_string(root().join(upward::FILE))?)?;
    let mut unused: Vec<_> = listed.iter().collect();
    let mut count = 0;
    for file in &crates {
        let (tree, file) = (Tree::read(file)?, file.strip_prefix(root())?);
        let is_here = |it: &Upward| file == Path::new(&it.folder).join("src/lib.rs");
        let allowed: Vec<_> = listed.iter().filter(|it| is_here(it)).collect();
        unused.retain(|it| !(is_here(it) && has_import(&tree, it)));
        for ring in rings(&tree, &allowed) {
            println!("a ring in {}:\n  {}", file.display(), ring.join("\n  "));
            count += 1;
        }
    }
    ensure!(count == 0, "{count} import rings");
    ensure!(unused.is_empty(), "{} lists imports that do not exist: {unused:#?}", upward::FILE);
    println!("no import ring in {} crates, with {} listed exceptions", crates.len(), listed.len());
    Ok(())
}

fn has_import(tree: &Tree, import: &Upward) -> bool {
    tree.references().any(|(user, owner, _)| import.is(user, &owner))
}

/// The first file of every library, program and folder of tests.
fn crate_roots(folder: &Path) -> Result<BTreeSet<PathBuf>> {
    let mut roots = BTreeSet::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && !path.ends_with("target") && !path.ends_with(".git") {
            roots.extend(crate_roots(&path)?);
        } else if path.ends_with("lib.rs")
            || path.ends_with("main.rs")
            || folder.ends_with("src/bin")
        {
            roots.insert(path);
        }
    }
    Ok(roots)
}

/// Each ring, as the imports that make it.
fn rings(tree: &Tree, allowed: &[&Upward]) -> Vec<Vec<String>> {
    let mut imports = Imports::new();
    for (user, owner, name) in tree.references() {
        let shared = user.iter().zip(&owner).take_while(|(a, b)| a == b).count();
        let [from, to] = [user, &owner].map(|path| path[..path.len().min(shared + 1)].join("::"));
        let example = format!("{} uses {}::{name}", user.join("::"), owner.join("::"));
        if from != to && !allowed.iter().any(|it| it.is(user, &owner)) {
            imports.entry(from).or_default().entry(to).or_insert(example);
        }
    }
    let rings = imports.keys().filter_map(|start| shortest_ring(&imports, start));
    let sorted = rings.map(|ring| ring.into_iter().collect::<BTreeSet<_>>());
    sorted.collect::<BTreeSet<_>>().into_iter().map(Vec::from_iter).collect()
}

fn shortest_ring(imports: &Imports, start: &String) -> Option<Vec<String>> {
    let (mut queue, mut seen) = (VecDeque::from([(start, Vec::new())]), BTreeSet::new());
    while let Some((module, way)) = queue.pop_front() {
        for (next, example) in imports.get(module).into_iter().flatten() {
            let way = [&way[..], std::slice::from_ref(example)].concat();
            if next == start {
                return Some(way);
            }
            queue.extend(seen.insert(next).then_some((next, way)));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tree_of(source: &str) -> Tree {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("lib.rs"), source).unwrap();
        Tree::read(&folder.path().join("lib.rs")).unwrap()
    }

    fn rings_of(source: &str) -> Vec<Vec<String>> {
        rings(&tree_of(source), &[])
    }

    #[test]
    fn a_listed_import_excuses_only_itself() {
        let listed = upward::parse("# Why\n\ncore low::hook -> high A hook.").unwrap();
        let with = |low| {
            tree_of(&format!(
                "mod high {{ pub struct H(crate::low::L); }} mod low {{ pub struct L; {low} }}"
            ))
        };
        let hook = with("mod hook { use crate::high::H; }");
        assert!(has_import(&hook, &listed[0]));
        assert_eq!((rings(&hook, &[]).len(), rings(&hook, &[&listed[0]]).len()), (1, 0));
        let other = with("mod other { use crate::high::H; }");
        assert!(!has_import(&other, &listed[0]));
        assert_eq!(rings(&other, &[&listed[0]]).len(), 1);
    }

    #[test]
    fn a_listed_import_needs_a_reason() {
        let error = upward::parse("\ncore low -> high").unwrap_err().to_string();
        assert!(error.contains("upward-imports.txt:2"), "{error}");
    }

    #[test]
    fn a_ring_is_found_however_its_names_are_reached() {
        for back in [
            "use crate::a::A;",
            "use crate::{Renamed as _, b::B as _};",
            "use super::*; fn f(_: Renamed) {}",
            "fn f() { use crate::{a::{self, A}}; }",
            "use crate::a; fn f() { a::A::new(); }",
            "macro_rules! m { () => { $crate::Renamed } }",
            "mod inner { type T = super::super::Renamed; }",
        ] {
            let rings = rings_of(&format!(
                "pub use a::A as Renamed; pub use b::*;
                 mod a {{ pub struct A(crate::B); }} mod b {{ pub struct B; {back} }}"
            ));
            assert_eq!(rings.len(), 1, "{back}");
            assert_eq!(rings[0][0], "crate::a uses crate::b::B");
        }
    }

    #[test]
    fn a_parent_that_uses_its_child_cannot_be_used_by_it() {
        let child = "struct Parent; mod child { pub struct Child(super::Parent); }";
        assert!(rings_of(&format!("{child} pub use child::Child;")).is_empty());
        assert_eq!(rings_of(&format!("{child} pub use child::Child; type T = Child;")).len(), 1);
    }

    #[test]
    fn tests_and_names_that_only_look_alike_make_no_ring() {
        let source = "mod a { use crate::b::B; pub struct A; pub fn run() {} }
            mod b { pub struct B; fn f(a: other::A) { a.run() } #[cfg(test)] mod tests { use crate::a::A; } }";
        assert!(rings_of(source).is_empty());
    }
}
