//! The stored form.

use crate::declaration::Declaration;
use proc_macro2::TokenStream;

pub fn implementation(_declaration: &Declaration) -> TokenStream {
    TokenStream::new()
}
