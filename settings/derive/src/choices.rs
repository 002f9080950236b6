//! `#[derive(Choices)]`.

use crate::ids::{self, Member, Retired};
use crate::text::{self, Locale, Phrase, option};
use darling::{
    Error, FromDeriveInput, FromVariant, Result, ast::Data, util::Ignored, util::SpannedValue,
};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, DeriveInput, Ident};

const MOST_CHOICES: usize = 255;
const MOST_LANGUAGES: usize = 32;

#[derive(FromDeriveInput)]
#[darling(attributes(choices), supports(enum_unit))]
struct Choices {
    ident: Ident,
    data: Data<Variant, Ignored>,
    #[darling(default)]
    retired: Retired,
}

#[derive(FromVariant)]
#[darling(attributes(choice), forward_attrs(doc))]
struct Variant {
    ident: Ident,
    attrs: Vec<Attribute>,
    id: Option<SpannedValue<u16>>,
    label: Option<Phrase>,
    language: Option<Locale>,
    #[darling(default)]
    hidden: bool,
}

impl Variant {
    fn entry(&self) -> TokenStream {
        let (name, help) = (text::snake_case(&self.ident), text::help(&self.attrs));
        let (id, locale) = (option(self.id.as_deref()), option(self.language.as_ref()));
        let label = text::label(self.label.as_ref(), &self.ident);
        let flags = if self.hidden { quote!(HIDDEN) } else { quote!(NONE) };
        quote! {
            private::Entry {
                name: #name,
                help: #help,
                id: #id,
                label: #label,
                flags: private::Flags::#flags,
                locale: #locale,
                ..private::Entry::EMPTY
            }
        }
    }
}

pub fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let Choices { ident: name, data, retired } = Choices::from_derive_input(input)?;
    let mut variants = data.take_enum().unwrap_or_default();
    let members: Vec<Member<'_>> = variants
        .iter()
        .map(|it| Member { name: &it.ident, id: it.id.as_ref(), needs_id: true })
        .collect();
    ids::check(&members, &retired, "choice")?;

    // The hidden ones come last, so that the menus step through a plain range.
    variants.sort_by_key(|variant| variant.hidden);
    let offered: Vec<&Variant> = variants.iter().filter(|variant| !variant.hidden).collect();
    let (Some(first), 0..=MOST_CHOICES) = (offered.first(), variants.len()) else {
        return Err(Error::custom(
            "a choice has up to 255 variants, and at least one that is not `hidden`",
        )
        .with_span(&name));
    };
    check_languages(&offered)?;

    let first = &first.ident;
    let last = offered.len() - 1;
    let entries = variants.iter().map(Variant::entry);
    let idents: Vec<&Ident> = variants.iter().map(|variant| &variant.ident).collect();
    let words: Vec<u32> = (0..).take(variants.len()).collect();
    Ok(quote! {
        const _: () = {
            use ::lcdtui_settings::__private as private;

            #[automatically_derived]
            impl private::Field for #name {
                type Limits = private::NoLimits;
                const SHAPE: private::Shape = private::Shape {
                    entries: &[#(#entries),*],
                    ..private::Shape::new(private::Kind::Choice, 0, #last as u32)
                };
                const INITIAL: Self = Self::#first;

                fn get(&self, _index: u16) -> u32 {
                    match self {
                        #(Self::#idents => #words,)*
                    }
                }

                fn set(&mut self, _index: u16, word: u32) {
                    *self = match word {
                        #(#words => Self::#idents,)*
                        _ => return,
                    };
                }
            }
        };
    })
}

/// Either every variant stands for a language of its own, or none does.
fn check_languages(variants: &[&Variant]) -> Result<()> {
    if variants.iter().all(|variant| variant.language.is_none()) {
        return Ok(());
    }
    let mut codes: Vec<String> = Vec::new();
    for Variant { ident, language, .. } in variants {
        let mistake = match language {
            None => format!(
                "`{ident}` needs a language, as the others have. Add `language(code = \"…\")`"
            ),
            Some(locale) if codes.contains(&locale.code.value()) => {
                format!("`{ident}` has the language code of an earlier variant. Give it its own")
            }
            Some(_) if codes.len() == MOST_LANGUAGES => {
                format!("there can be {MOST_LANGUAGES} languages at most")
            }
            Some(locale) => {
                codes.push(locale.code.value());
                continue;
            }
        };
        return Err(Error::custom(mistake).with_span(ident));
    }
    Ok(())
}
