//! Each mistake is a compile error that points at its field, and says the cure.
//!
//! `TRYBUILD=overwrite` rewrites the expected messages. Read them before you accept them.

#[test]
#[ignore = "the compiler's wording changes between releases, so only CI runs it"]
fn mistakes_do_not_compile() {
    let cases = trybuild::TestCases::new();
    // With one case that must pass, the others are built too, and not only checked.
    cases.pass("tests/declared/mistakes/none/*.rs");
    cases.compile_fail("tests/declared/mistakes/*.rs");
}
