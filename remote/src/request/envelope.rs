//! What is around a command: a comment, which may be its checksum.

use super::words::{Words, number};
use crate::error::Error;
use lcdtui::text;
use lcdtui_settings::__private::checksum;

/// Returns a line's command. If the line has the right checksum, that is put in `found`.
///
/// Noise can turn a byte into a line's end, and so cut a checksum off. A line that starts with
/// `checked` is refused without one.
pub(crate) fn unwrap<'a>(
    line: &'a mut [u8],
    found: &mut Option<u32>,
) -> Result<&'a mut [u8], Error> {
    let (command, comment) = line.split_at_mut_checked(comment_start(line)).unwrap_or_default();
    let command = Words::new(command).rest();
    if let [b'#', digits @ ..] = comment.trim_ascii_end()
        && digits.len() == 8
        && let Some(given) = number(digits, 16)
    {
        if given != checksum(0, command) {
            return Err(Error::Checksum);
        }
        *found = Some(given);
    }
    let mut words = Words::new(command);
    if words.take(text!("checked")) && found.is_none() {
        return Err(Error::Checksum);
    }
    Ok(words.rest())
}

/// Where the first `#` outside quotes is, or else the length.
fn comment_start(line: &[u8]) -> usize {
    let (mut quote, mut is_escaped) = (None, false);
    let is_start = |&byte: &u8| {
        match (quote, byte) {
            _ if is_escaped => is_escaped = false,
            (Some(b'"'), b'\\') => is_escaped = true,
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == b'#'
    };
    line.iter().position(is_start).unwrap_or(line.len())
}
