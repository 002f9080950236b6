//! Checks the ids of a struct's fields, or of an enum's variants.

use darling::{Error, FromMeta, Result, ast::NestedMeta, util::SpannedValue};
use syn::Ident;

/// `retired(3, 7)`: the ids that earlier firmware used.
#[derive(Default)]
pub struct Retired(pub Vec<u16>);

impl FromMeta for Retired {
    fn from_list(items: &[NestedMeta]) -> Result<Self> {
        items.iter().map(u16::from_nested_meta).collect::<Result<_>>().map(Self)
    }
}

/// A field or a variant.
pub struct Member<'a> {
    pub name: &'a Ident,
    pub id: Option<&'a SpannedValue<u16>>,
    pub needs_id: bool,
}

/// `attribute` is the one that gives an id.
pub fn check(members: &[Member<'_>], retired: &Retired, attribute: &str) -> Result<()> {
    let used = members.iter().filter_map(|member| member.id.map(|id| **id));
    let mut free = used.chain(retired.0.iter().copied()).max().map_or(1, |id| u32::from(id) + 1);
    let mut errors = Error::accumulator();
    for (index, Member { name, id, needs_id }) in members.iter().enumerate() {
        let has_same_id = |other: &&Member<'_>| other.id.map(|id| **id) == id.map(|id| **id);
        let error = match (id, members.iter().take(index).find(has_same_id)) {
            (None, _) if *needs_id => Error::custom(format!(
                "`{name}` needs an id to be stored under. Add `#[{attribute}(id = {free})]`"
            ))
            .with_span(name),
            (Some(id), Some(other)) => Error::custom(format!(
                "`{name}` has the id of `{}`. Give it a new one, such as `id = {free}`",
                other.name
            ))
            .with_span(&id.span()),
            (Some(id), None) if retired.0.contains(id) => Error::custom(format!(
                "`{name}` has a retired id, under which units in the field may still hold another value. \
                 Give it a new one, such as `id = {free}`"
            ))
            .with_span(&id.span()),
            _ => continue,
        };
        errors.push(error);
        free += 1;
    }
    errors.finish()
}
