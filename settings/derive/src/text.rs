//! Labels, help and languages, as they are written in attributes.

use darling::{Error, FromMeta, Result, ast::NestedMeta};
use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Expr, Ident, Lit, LitStr, Meta, ext::IdentExt};

/// `label = "Target"`, or `label(en = "Target", de = "Soll")`.
pub enum Phrase {
    Same(LitStr),
    Translated(Vec<(String, LitStr)>),
}

impl FromMeta for Phrase {
    fn from_value(value: &Lit) -> Result<Self> {
        Ok(Self::Same(shown_text(LitStr::from_value(value)?)?))
    }

    fn from_list(items: &[NestedMeta]) -> Result<Self> {
        let mut texts: Vec<(String, LitStr)> = Vec::new();
        for item in items {
            let NestedMeta::Meta(meta @ Meta::NameValue(pair)) = item else {
                return Err(Error::custom("write a translation as `de = \"…\"`").with_span(item));
            };
            let code = pair.path.require_ident()?.unraw().to_string();
            if texts.iter().any(|(other, _)| *other == code) {
                return Err(Error::duplicate_field(&code).with_span(item));
            }
            texts.push((code, shown_text(LitStr::from_meta(meta)?)?));
        }
        Ok(Self::Translated(texts))
    }
}

pub fn shown_text(text: LitStr) -> Result<LitStr> {
    if text.value().contains('\0') {
        return Err(Error::custom("a text cannot hold `\\0`. Remove it").with_span(&text));
    }
    Ok(text)
}

/// The constant for a label. The first language may leave it out, and then gets the name as words.
pub fn label(phrase: Option<&Phrase>, name: &Ident) -> TokenStream {
    let words = snake_case(name).replace('_', " ");
    let mut letters = words.chars();
    let first: String =
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
    constant(phrase.unwrap_or(&Phrase::Translated(Vec::new())), Some(first))
}

/// The constant for a text that may be left out.
pub fn optional(phrase: Option<&Phrase>) -> TokenStream {
    phrase.map_or_else(|| quote!(private::Phrase::Same("")), |phrase| constant(phrase, None))
}

fn constant(phrase: &Phrase, first: Option<String>) -> TokenStream {
    match phrase {
        Phrase::Same(text) => quote!(private::Phrase::Same(#text)),
        Phrase::Translated(texts) => {
            let first = option(first);
            let texts = texts.iter().map(|(code, text)| quote!((#code, #text)));
            quote!(private::Phrase::Translated { first: #first, texts: &[#(#texts),*] })
        }
    }
}

/// An `Option` as an expression.
pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(
        || quote!(::core::option::Option::None),
        |value| quote!(::core::option::Option::Some(#value)),
    )
}

pub fn snake_case(name: &Ident) -> String {
    name.unraw().to_string().to_snake_case()
}

/// The lines of a doc comment, as one.
pub fn help(attributes: &[Attribute]) -> String {
    let lines = attributes.iter().filter(|it| it.path().is_ident("doc")).filter_map(|attribute| {
        match &attribute.meta.require_name_value().ok()?.value {
            Expr::Lit(line) => String::from_value(&line.lit).ok(),
            _ => None,
        }
    });
    let text = lines.collect::<Vec<_>>().join(" ").replace('\0', "");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `language(code = "de", decimal_comma, back = "Zurück", …)`.
#[derive(FromMeta)]
pub struct Locale {
    pub code: LitStr,
    #[darling(default)]
    decimal_comma: bool,
    no: Option<LitStr>,
    yes: Option<LitStr>,
    wrong_pin: Option<LitStr>,
    locked: Option<LitStr>,
    back: Option<LitStr>,
}

impl ToTokens for Locale {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { code, decimal_comma, .. } = self;
        let [no, yes, wrong_pin, locked, back] =
            [&self.no, &self.yes, &self.wrong_pin, &self.locked, &self.back]
                .map(|word| option(word.as_ref()));
        tokens.extend(quote! {
            &private::Locale {
                code: #code,
                decimal_comma: #decimal_comma,
                no: #no,
                yes: #yes,
                wrong_pin: #wrong_pin,
                locked: #locked,
                back: #back,
            }
        });
    }
}
