//! `#[derive(Settings)]`.

use crate::declaration::Declaration;
use crate::field::Field;
use crate::text::option;
use crate::{accessor, record};
use darling::{FromDeriveInput, Result};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::DeriveInput;

pub fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let declaration = Declaration::from_derive_input(input)?;
    let name = &declaration.ident;
    let fields = declaration.all_fields().iter().map(Field::name);
    let defaults = declaration.all_fields().iter().map(Field::default);
    let (starts, methods) = (accessor::starts(&declaration), accessor::methods(&declaration));
    let (shape, limits, checks) = (shape(&declaration), limits(&declaration), checks(&declaration));
    let record = record::implementation(&declaration);
    Ok(quote! {
        #[automatically_derived]
        impl #name {
            /// The declared defaults.
            pub const DEFAULT: Self = {
                use ::lcdtui_settings::__private as private;
                Self { #(#fields: #defaults),* }
            };
        }

        const _: () = {
            use ::lcdtui_settings::__private as private;

            #starts

            #[automatically_derived]
            impl private::Field for #name {
                type Limits = Self;
                const SHAPE: private::Shape = #shape;
                const INITIAL: Self = Self::DEFAULT;
                #methods
            }

            #[automatically_derived]
            impl ::lcdtui_settings::Settings for #name {}

            #[automatically_derived]
            impl ::core::default::Default for #name {
                fn default() -> Self {
                    Self::DEFAULT
                }
            }

            #limits
            #checks
            #record
        };

        ::lcdtui_settings::__table!(#name);
    })
}

fn shape(declaration: &Declaration) -> TokenStream {
    let entries = declaration.fields().map(Field::entry);
    let retired = &declaration.retired.0;
    let (back_row, locale) = (option(declaration.back_row), option(declaration.language.as_ref()));
    let end = accessor::start(declaration.fields().count());
    let back_rows = usize::from(declaration.back_row != Some(false));
    quote! {
        private::Shape {
            entries: &[#(#entries),*],
            retired: &[#(#retired),*],
            back_row: #back_row,
            locale: #locale,
            items: #end as usize + #back_rows,
            ..private::Shape::new(private::Kind::Group, 0, 0)
        }
    }
}

/// The `const` functions of `Field::Limits`. A struct fits when each of its fields does.
fn limits(declaration: &Declaration) -> TokenStream {
    let name = &declaration.ident;
    let count = declaration.fields().count();
    let (numbers, fits) = (0..count, declaration.fields().map(Field::fits));
    quote! {
        #[automatically_derived]
        #[doc(hidden)]
        impl #name {
            pub const fn __limit<T: ::core::marker::Copy>(limit: T) -> u32 {
                private::NoLimits::__limit(limit)
            }

            pub const fn __fits(&self, _entry: &private::Entry) -> bool {
                let mut number = 0;
                while number != #count && self.__field_fits(number) {
                    number += 1;
                }
                number == #count
            }

            const fn __field_fits(&self, number: usize) -> bool {
                let ::core::option::Option::Some((_, [entry, ..])) =
                    <Self as private::Field>::SHAPE.entries.split_at_checked(number)
                else {
                    return true;
                };
                match number {
                    #(#numbers => #fits,)*
                    _ => true,
                }
            }
        }
    }
}

/// A constant for each field, which fails to compile with a message that points at the field.
fn checks(declaration: &Declaration) -> TokenStream {
    let name = &declaration.ident;
    let checks = declaration.fields().enumerate().map(|(number, field)| {
        let fail = quote_spanned!(field.name().span()=> ::core::assert!(message.is_none(), "{}", message.as_str()));
        let message = quote_spanned!(field.name().span()=> message);
        quote! {
            const _: () = {
                let entry = &<#name as private::Field>::SHAPE.entries[#number];
                let #message = private::check_field(entry, __DEFAULTS.__field_fits(#number));
                #fail;
                let #message = private::check_translations(entry, #name::__LANGUAGES);
                #fail;
            };
        }
    });
    quote! {
        const __DEFAULTS: &#name = &#name::DEFAULT;
        #(#checks)*
    }
}
