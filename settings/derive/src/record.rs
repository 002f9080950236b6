//! The stored form.

use crate::declaration::{Declaration, Version};
use proc_macro2::TokenStream;
use quote::quote;

pub fn implementation(declaration: &Declaration) -> TokenStream {
    if declaration.own_record {
        return TokenStream::new();
    }
    let (name, Version(version)) = (&declaration.ident, &declaration.version);
    let migrate = declaration.migrate.iter().map(|migrate| &migrate.0);
    quote! {
        const __ROOT: &private::Entry = <#name as private::Declared>::ROOT;
        const __SIZES: private::stored::Layout<0, 0> = private::stored::lay_out(__ROOT);
        const __KEY: usize = __SIZES.longest_key;
        const __PLAN: private::stored::Plan<__KEY> = private::stored::Plan(::lcdtui_settings::__flash_slice!(
            [private::stored::Slot<__KEY>; __SIZES.len] = private::stored::lay_out(__ROOT).slots
        ));

        #[automatically_derived]
        impl ::lcdtui_settings::Record for #name {
            const VERSION: u8 = private::stored::VERSION_BASE + #version;
            const MAX_RECORD_LEN: ::core::option::Option<usize> =
                ::core::option::Option::Some(__SIZES.record_len);
            const __HAS_COUNTERS: bool = private::stored::has_counters::<Self>();

            fn write(&self, out: &mut ::lcdtui_settings::Writer<'_>) {
                private::stored::write(self, __PLAN, out);
            }

            fn read(input: &mut ::lcdtui_settings::Reader<'_>) -> ::core::option::Option<Self> {
                private::stored::read(__PLAN, input)
            }

            #(fn migrate(older: ::lcdtui_settings::Older<'_>) -> ::core::option::Option<Self> {
                let migrate: fn(::lcdtui_settings::Older<'_>) -> ::core::option::Option<Self> = #migrate;
                migrate(older)
            })*

            fn __load(&mut self, stored: ::lcdtui_settings::Older<'_>) -> ::lcdtui_settings::Found {
                private::stored::load(self, __PLAN, stored)
            }

            fn __write_unknown(stored: &[u8], out: &mut ::lcdtui_settings::Writer<'_>) {
                private::stored::write_unknown(stored, __PLAN, out);
            }
        }
    }
}
