//! The derive macros of `lcdtui-settings`. Use them through that crate's `derive` feature.
//!
//! They write a declaration down as constant data, and add the accessor that reaches each field by its
//! index. All behaviour is ordinary code in `lcdtui-settings`, which reads that data.

#![allow(clippy::unreachable, reason = "`darling` generates it")]

// From the top down. A module imports only from those after it.
mod choices;
mod settings;

mod accessor;
mod record;

mod declaration;

mod field;

mod format;

mod ids;
mod text;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Declares the fields of a struct as settings.
#[proc_macro_derive(Settings, attributes(setting, settings))]
pub fn derive_settings(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    settings::expand(&input).unwrap_or_else(darling::Error::write_errors).into()
}

/// Lets a setting be one of an enum's variants.
#[proc_macro_derive(Choices, attributes(choice, choices))]
pub fn derive_choices(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    choices::expand(&input).unwrap_or_else(darling::Error::write_errors).into()
}
