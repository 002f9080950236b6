//! What is around a command: a comment, which may be its checksum.

use super::number::number;
use super::words::Words;
use crate::error::Error;
use lcdtui::text;
use lcdtui_settings::__private::checksum;

/// Returns a line's command, with spaces for its tabs. If the line has the right checksum, that is put
/// in `found`.
///
/// Noise can turn a byte into a line's end, and so cut a checksum off. A line that starts with
/// `checked` is refused without one.
pub(crate) fn unwrap<'a>(
    line: &'a mut [u8],
    found: &mut Option<u32>,
) -> Result<&'a mut [u8], Error> {
    let (mut quote, mut is_escaped) = (0, false);
    let (mut len, mut end, mut sum, mut sum_at_end) = (0, 0, 0, 0);
    for byte in &mut *line {
        sum = checksum(sum, &[*byte]);
        match *byte {
            b'#' if quote == 0 => break,
            b'\t' if quote == 0 => *byte = b' ',
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = quote == b'"',
            b'"' | b'\'' if quote == 0 => quote = *byte,
            closing if closing == quote => quote = 0,
            _ => {}
        }
        len += 1;
        if *byte != b' ' {
            end = len;
            sum_at_end = sum;
        }
    }
    let digits = Words(line.get(len + 1..).unwrap_or_default()).take_until(b' ');
    if let (8, Some(given)) = (digits.len(), number(digits, 16)) {
        if given != sum_at_end {
            return Err(Error::Checksum);
        }
        *found = Some(given);
    }
    let mut words = Words(line.get(..end).unwrap_or_default());
    if words.take(text!("checked")) && found.is_none() {
        return Err(Error::Checksum);
    }
    let start = end - words.0.len();
    line.get_mut(start..end).ok_or(Error::Command)
}
