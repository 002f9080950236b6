//! The generated code passes a strict crate's lints, with nothing imported.

#![forbid(unsafe_code)]
#![deny(warnings, missing_docs)]

/// A kiln.
#[derive(Clone, lcdtui_settings::Settings)]
pub struct Kiln {
    #[setting(id = 1, default = 3)]
    r#type: u8,
}

fn main() {
    assert_eq!(Kiln::DEFAULT.r#type, 3);
}
