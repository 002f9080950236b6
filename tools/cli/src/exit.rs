//! How a command ends.

use std::io::{self, Write};
use std::process::ExitCode;

/// Prints the error, if there is one.
#[must_use]
pub fn exit_code(result: anyhow::Result<()>) -> ExitCode {
    // An error of a file has its path as context. So a broken pipe with no context means that the
    // reader of our output, such as `head`, has ended. That is not a failure.
    let reader_left = |error: &anyhow::Error| {
        error.chain().len() == 1
            && error
                .downcast_ref()
                .is_some_and(|it: &io::Error| it.kind() == io::ErrorKind::BrokenPipe)
    };
    match result {
        Err(error) if !reader_left(&error) => {
            writeln!(io::stderr(), "error: {error:#}").ok();
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
