//! The methods that reach a field by its index in the table.
//!
//! The struct is item 0, and each field takes the items from its own start to the next one's. Every
//! method finds the field and hands it the rest of the index.

use crate::declaration::Declaration;
use crate::field::{Expression, Field, Pin};
use crate::text::option;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::{Ident, ext::IdentExt};

/// The constant for the first item of a field. The one after the last field is the Back row's.
pub fn start(field: usize) -> Ident {
    format_ident!("__START_{field}")
}

pub fn starts(declaration: &Declaration) -> TokenStream {
    let first = start(0);
    let later = declaration.fields().enumerate().map(|(number, field)| {
        let (this, next, as_field) = (start(number), start(number + 1), field.as_field());
        quote!(const #next: u16 = #this + #as_field::SHAPE.all_items() as u16;)
    });
    quote!(const #first: u16 = 1; #(#later)*)
}

pub fn methods(declaration: &Declaration) -> TokenStream {
    let get =
        dispatch(declaration, &quote!(0), |field| call(field, &quote!(get), false, &quote!()));
    let access = dispatch(declaration, &quote!(0), |field| {
        call(field, &quote!(access), true, &quote!(word))
    });
    let text =
        dispatch(declaration, &quote!(""), |field| call(field, &quote!(text), false, &quote!()));
    let set_text = dispatch(declaration, &quote!(()), |field| {
        call(field, &quote!(set_text), true, &quote!(text))
    });
    let format = dispatch(declaration, &quote!(private::Format::PLAIN), format);
    let conditions = dispatch(declaration, &quote!(false), test);
    let lock = dispatch(declaration, &option(None::<u8>), lock);
    quote! {
        fn get(&self, index: u16) -> u32 { #get }
        fn set(&mut self, index: u16, word: u32) {
            private::Field::access(self, index, ::core::option::Option::Some(word));
        }
        fn access(&mut self, index: u16, word: ::core::option::Option<u32>) -> u32 { #access }
        fn text(&self, index: u16) -> &str { #text }
        fn set_text(&mut self, index: u16, text: &str) { #set_text }
        fn test(&self, index: u16, test: private::Test) -> bool { #conditions }
        fn format(&self, index: u16) -> private::Format { #format }
        fn lock(&mut self, index: u16) -> ::core::option::Option<private::Lock<'_>> { #lock }
    }
}

fn dispatch(
    declaration: &Declaration,
    otherwise: &TokenStream,
    body: impl Fn(&Field) -> TokenStream,
) -> TokenStream {
    let arms = declaration.fields().enumerate().map(|(number, field)| {
        let (this, next, body) = (start(number), start(number + 1), body(field));
        quote!(#this..#next => { let index = index.wrapping_sub(#this); #body })
    });
    quote!(match index { #(#arms)* _ => #otherwise })
}

fn call(
    field: &Field,
    method: &TokenStream,
    is_mutable: bool,
    argument: &TokenStream,
) -> TokenStream {
    let (name, as_field) = (field.name(), field.as_field());
    let mutable = is_mutable.then(|| quote!(mut));
    quote!(#as_field::#method(&#mutable self.#name, index, #argument))
}

fn holds(Expression(condition): &Expression) -> TokenStream {
    quote!(private::holds(self, #condition))
}

fn test(field: &Field) -> TokenStream {
    let hidden = field.hidden_if.iter().map(holds);
    let disabled = field.disabled_if.iter().map(holds);
    let kept = field.rule.iter().map(|rule| holds(&rule.check));
    let inner = call(field, &quote!(test), false, &quote!(test));
    quote! {
        #((test == private::Test::Hidden && #hidden) ||)*
        #((test == private::Test::Disabled && #disabled) ||)*
        #((test == private::Test::BreaksRule && !#kept) ||)*
        #inner
    }
}

fn format(field: &Field) -> TokenStream {
    let own = field.format(|condition, wanted| quote!(private::holds(self, #condition) == #wanted));
    let inner = call(field, &quote!(format), false, &quote!());
    quote!(#inner.with(#own))
}

fn lock(field: &Field) -> TokenStream {
    let inner = call(field, &quote!(lock), true, &quote!());
    let (code, digits) = match &field.pin {
        None => return inner,
        Some(Pin::Fixed { code, digits }) => (quote!(#code), quote!(#digits)),
        Some(Pin::Setting(code)) => setting_as_pin(field, code),
    };
    let (tries, as_field) =
        (option(field.tries.as_ref().map(|name| quote!(&mut self.#name))), field.as_field());
    let is_asked = field.pin_if.iter().map(holds);
    // Each element of an array starts with its own group.
    quote! {
        if usize::from(index).is_multiple_of(const { #as_field::SHAPE.items }) #(&& #is_asked)* {
            ::core::option::Option::Some(private::Lock { code: #code, digits: #digits, tries: #tries })
        } else {
            #inner
        }
    }
}

/// The code and the digits of a PIN that the locked group itself holds, so that only those who know it
/// can change it.
fn setting_as_pin(group: &Field, code: &Ident) -> (TokenStream, TokenStream) {
    let (name, as_field, code_name) = (group.name(), group.as_field(), code.unraw().to_string());
    let cure = format!(
        "`{code_name}` holds a PIN. Make it `secret`, and give it a range such as `0..=9999` for four digits"
    );
    let check = quote_spanned!(code.span()=> ::core::assert!(__DIGITS > 0, #cure));
    let digits = quote!({
        const __DIGITS: u8 = private::pin_digits(&#as_field::SHAPE, #code_name);
        const _: () = #check;
        __DIGITS
    });
    (quote!(u32::from(self.#name.#code)), digits)
}
