//! How a command ends.

use std::io::{self, Write};
use std::process::ExitCode;

/// Prints the error, if there is one.
#[must_use]
pub fn exit_code(result: anyhow::Result<()>) -> ExitCode {
    // Errors of files carry their path, so a bare broken pipe is a reader such as `head` leaving.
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
