//! A crate's modules, and where each name that they mention is defined.

use super::paths::{Mention, mentions};
use anyhow::{Context, Result};
use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path, path::PathBuf};
use syn::{Attribute, Expr, ExprLit, Item, ItemMod, Lit, Visibility};

/// Globs can lead in circles, so a search gives up after this many imports.
const MOST_HOPS: u8 = 8;

type ModulePath = Vec<String>;

#[derive(Default)]
struct Module {
    defined: BTreeSet<String>,
    imports: Vec<Mention>,
    /// The paths in its code and its private imports. A re-export alone uses nothing.
    used: Vec<Vec<String>>,
}

/// A module, or an item in it.
struct Found {
    module: ModulePath,
    item: Option<String>,
}

/// The modules of one crate, without its unit tests.
#[derive(Default)]
pub struct Tree(BTreeMap<ModulePath, Module>);

impl Tree {
    pub fn read(root: &Path) -> Result<Self> {
        let mut tree = Self::default();
        tree.add(vec!["crate".into()], parse(root)?, root, root.parent().unwrap_or(root))?;
        Ok(tree)
    }

    /// Each use of an item of this crate: the module that uses it, the one that defines it, and its name.
    pub fn references(&self) -> impl Iterator<Item = (&ModulePath, ModulePath, String)> {
        self.0.iter().flat_map(move |(user, module)| {
            let found = module.used.iter().filter_map(|path| self.follow(user, path, MOST_HOPS));
            found.filter_map(move |found| Some((user, found.module, found.item?)))
        })
    }

    /// The items are from `file`, and `folder` holds the files of the module's children.
    fn add(
        &mut self,
        path: ModulePath,
        items: Vec<Item>,
        file: &Path,
        folder: &Path,
    ) -> Result<()> {
        let mut module = Module::default();
        for item in items {
            match item {
                Item::Mod(child) if child.attrs.iter().any(is_cfg_test) => {}
                Item::Mod(child) => {
                    let name = child.ident.to_string();
                    let path = [&path[..], std::slice::from_ref(&name)].concat();
                    let is_own_file = child.content.is_none();
                    let (items, file) = if let Some((_, items)) = child.content {
                        (items, file.to_owned())
                    } else {
                        let file = file_of(&child, file, folder);
                        (parse(&file)?, file)
                    };
                    // `#[path]` may have put a `mod.rs` anywhere.
                    let own_folder =
                        file.parent().filter(|_| is_own_file && file.ends_with("mod.rs"));
                    let folder = own_folder.map_or_else(|| folder.join(name), Path::to_owned);
                    self.add(path, items, &file, &folder)?;
                }
                Item::Use(import) => {
                    let imports = mentions(import.tree.to_token_stream());
                    if matches!(import.vis, Visibility::Inherited) {
                        module.used.extend(imports.iter().map(|it| it.path.clone()));
                    }
                    module.imports.extend(imports);
                }
                item => {
                    module.defined.extend(name_of(&item).map(ToString::to_string));
                    module
                        .used
                        .extend(mentions(item.to_token_stream()).into_iter().map(|it| it.path));
                }
            }
        }
        self.0.insert(path, module);
        Ok(())
    }

    /// Where a path leads from a module, unless that is outside the crate.
    fn follow(&self, from: &[String], path: &[String], hops: u8) -> Option<Found> {
        let mut found = Found { module: from.to_vec(), item: None };
        for name in path {
            match name.as_str() {
                _ if found.item.is_some() => break,
                "crate" => found.module.truncate(1),
                "super" => _ = found.module.pop(),
                "self" | "*" => {}
                _ => found = self.look_up(&found.module, name, hops.checked_sub(1)?)?,
            }
        }
        Some(found)
    }

    fn look_up(&self, path: &[String], name: &String, hops: u8) -> Option<Found> {
        let (module, child) = (self.0.get(path)?, [path, std::slice::from_ref(name)].concat());
        if self.0.contains_key(&child) {
            return Some(Found { module: child, item: None });
        }
        if module.defined.contains(name) {
            return Some(Found { module: path.to_vec(), item: Some(name.clone()) });
        }
        if let Some(import) = module.imports.iter().find(|it| it.name == *name) {
            return self.follow(path, &import.path, hops);
        }
        module.imports.iter().filter(|it| it.name == "*").find_map(|glob| {
            let source = self.follow(path, &glob.path, hops).filter(|it| it.item.is_none())?;
            self.look_up(&source.module, name, hops.checked_sub(1)?)
        })
    }
}

fn parse(file: &Path) -> Result<Vec<Item>> {
    let parsed = fs::read_to_string(file)
        .map_err(anyhow::Error::from)
        .and_then(|text| Ok(syn::parse_file(&text)?));
    Ok(parsed.with_context(|| format!("cannot read {}", file.display()))?.items)
}

fn file_of(module: &ItemMod, parent: &Path, folder: &Path) -> PathBuf {
    let named =
        module.attrs.iter().find_map(|it| match &it.meta.require_name_value().ok()?.value {
            Expr::Lit(ExprLit { lit: Lit::Str(file), .. }) if it.path().is_ident("path") => {
                Some(file.value())
            }
            _ => None,
        });
    let file = folder.join(format!("{}.rs", module.ident));
    match named {
        Some(name) => parent.with_file_name(name),
        None if file.exists() => file,
        None => file.with_extension("").join("mod.rs"),
    }
}

fn is_cfg_test(attribute: &Attribute) -> bool {
    attribute.meta.to_token_stream().to_string() == "cfg (test)"
}

fn name_of(item: &Item) -> Option<&syn::Ident> {
    Some(match item {
        Item::Const(it) => &it.ident,
        Item::Enum(it) => &it.ident,
        Item::Fn(it) => &it.sig.ident,
        Item::Macro(it) => it.ident.as_ref()?,
        Item::Static(it) => &it.ident,
        Item::Struct(it) => &it.ident,
        Item::Trait(it) => &it.ident,
        Item::Type(it) => &it.ident,
        _ => return None,
    })
}
