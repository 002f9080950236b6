//! The README and docs/: every Rust sample compiles, those that are tests pass, and links lead
//! somewhere.

use std::{fs, io, path::PathBuf};

#[allow(dead_code)]
mod samples {
    include!(concat!(env!("OUT_DIR"), "/samples.rs"));
}

fn root() -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "..", ".."].iter().collect()
}

fn docs() -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(root().join("docs"))?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.is_file());
    Ok(paths)
}

/// What a link calls a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.replace(|it: char| !it.is_alphanumeric() && !"-_".contains(it), "")
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    let top = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md"].map(|name| root().join(name));
    let examples = fs::read_dir(root().join("examples")).unwrap();
    let examples = examples.map(|it| it.unwrap().path().join("README.md")).filter(|it| it.exists());
    for page in docs().unwrap().into_iter().chain(top).chain(examples) {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("```").step_by(2).collect();
        let links = prose.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.contains("://")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            if !target.exists() || !heading.is_empty() && !has_heading() {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_lists_every_page() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let (_, contents) = readme.split_once("## The manual").unwrap();
    for page in docs().unwrap() {
        let link = format!("](docs/{})", page.file_name().unwrap().display());
        assert!(contents.contains(&link), "the table has no {link}");
    }
}

#[test]
fn hello_world_and_the_settings_menu_are_short() {
    assert!(include_str!(concat!(env!("OUT_DIR"), "/hello.rs")).lines().count() < 15);
    assert!(include_str!(concat!(env!("OUT_DIR"), "/settings.rs")).lines().count() <= 30);
}
