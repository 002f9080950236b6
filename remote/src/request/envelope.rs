//! What is around a command: a comment, which may be its checksum.

use super::keyword::Keyword;
use super::number::number;
use super::words::{Words, is_space};
use crate::error::Error;
use lcdtui_settings::__private::checksum;

/// Returns a line's command. If the line has the right checksum, that is put
/// in `found`.
///
/// Noise can turn a byte into a line's end, and so cut a checksum off. A line that starts with
/// `checked` is refused without one.
pub(crate) fn unwrap<'a>(
    line: &'a mut [u8],
    found: &mut Option<u32>,
) -> Result<&'a mut [u8], Error> {
    let (comment, end) = find_comment(line);
    let mut words = Words(line.get(..end).unwrap_or_default());
    let digits = Words(line.get(comment + 1..).unwrap_or_default()).take_until(b' ');
    if let (8, Some(given)) = (digits.len(), number(digits, 16)) {
        if given != checksum(0, words.0) {
            return Err(Error::Checksum);
        }
        *found = Some(given);
    }
    let mut start = 0;
    if words.take_keyword() == Some(Keyword::Checked) {
        found.ok_or(Error::Checksum)?;
        start = end - words.0.len();
    }
    line.get_mut(start..end).ok_or(Error::Command)
}

/// Where the first `#` outside quotes is, or else the length. And where the text before that ends.
fn find_comment(line: &[u8]) -> (usize, usize) {
    let (mut quote, mut is_escaped) = (0, false);
    let (mut len, mut end) = (0, 0);
    for &byte in line {
        match byte {
            b'#' if quote == 0 => break,
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = quote == b'"',
            b'"' | b'\'' if quote == 0 => quote = byte,
            _ if byte == quote => quote = 0,
            _ => {}
        }
        len += 1;
        if !is_space(byte) {
            end = len;
        }
    }
    (len, end)
}
