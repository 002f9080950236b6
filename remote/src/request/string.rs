//! TOML's strings.

use super::number::number;

/// A value without the quotes around it, if it has any.
pub(super) const fn unquoted(value: &[u8]) -> &[u8] {
    match value {
        [b'"', inner @ .., b'"'] | [b'\'', inner @ .., b'\''] => inner,
        _ => value,
    }
}

/// The text of a quoted string. The escapes are replaced where they stand, since that only shortens it.
pub(super) fn decode(value: &mut [u8]) -> Option<&[u8]> {
    let text = match value {
        [b'\'', inner @ .., b'\''] => return (!inner.contains(&b'\'')).then_some(inner),
        [b'"', inner @ .., b'"'] => inner,
        _ => return None,
    };
    let (mut read, mut written) = (0, 0);
    while let Some(rest @ [first, ..]) = text.get(read..) {
        let mut bytes = [*first; 4];
        let (taken, len) = match rest {
            [b'"', ..] => return None,
            [b'\\', escape @ ..] => {
                let (character, taken) = escaped(escape)?;
                (1 + taken, character.encode_utf8(&mut bytes).len())
            }
            _ => (1, 1),
        };
        for (to, from) in text.iter_mut().skip(written).zip(bytes).take(len) {
            *to = from;
        }
        read += taken;
        written += len;
    }
    text.get(..written)
}

/// The character for what follows a backslash, and how many bytes that takes.
fn escaped(escape: &[u8]) -> Option<(char, usize)> {
    let (letter, rest) = escape.split_first()?;
    let code_point = |len: usize| Some((char::from_u32(number(rest.get(..len)?, 16)?)?, 1 + len));
    let character = match letter {
        b'"' => '"',
        b'\\' => '\\',
        b'b' => '\u{8}',
        b'f' => '\u{C}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        b'u' => return code_point(4),
        b'U' => return code_point(8),
        _ => return None,
    };
    Some((character, 1))
}
