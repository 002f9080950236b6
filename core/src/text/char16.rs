//! Characters in 16 bits.

use super::utf8;

/// A character of the Basic Multilingual Plane, or an emoji. The emoji are stored in the range of
/// the surrogates, which no character uses.
///
/// Half the width of a `char` halves the tables, and the code that searches them on 8-bit chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Char16(pub(crate) u16);

/// The pages of plane 1 that hold the emoji, and the first page of the surrogates.
const EMOJI_FIRST: u8 = 0xF3;
const EMOJI_LAST: u8 = 0xFA;
const SURROGATES: u8 = 0xD8;
const EMOJI_SHIFT: u8 = EMOJI_FIRST - SURROGATES;

impl Char16 {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const TAB: Self = Self::of('\t');
    pub(crate) const RETURN: Self = Self::of('\r');
    pub(crate) const SPACE: Self = Self::of(' ');
    pub(crate) const HYPHEN: Self = Self::of('-');
    pub(crate) const FULL_BLOCK: Self = Self::of('█');
    /// Any other character.
    pub(crate) const UNKNOWN: Self = Self(char::REPLACEMENT_CHARACTER as u16);

    pub(crate) const fn of(character: char) -> Self {
        let [low, page, plane, _] = (character as u32).to_le_bytes();
        match (plane, page) {
            (0, _) => Self(u16::from_le_bytes([low, page])),
            (1, EMOJI_FIRST..=EMOJI_LAST) => Self(u16::from_le_bytes([low, page - EMOJI_SHIFT])),
            _ => Self::UNKNOWN,
        }
    }

    /// The first character of valid UTF-8, and the rest.
    pub(crate) const fn split_first(text: &[u8]) -> Option<(Self, &[u8])> {
        match utf8::split_first(text) {
            Some((character, rest)) => Some((Self::of(character), rest)),
            None => None,
        }
    }

    pub(crate) const fn char(self) -> Option<char> {
        match self.0.to_le_bytes() {
            [0, 0] => None,
            [low, page @ SURROGATES..0xE0] => {
                char::from_u32(u32::from_le_bytes([low, page + EMOJI_SHIFT, 1, 0]))
            }
            _ => char::from_u32(self.0 as u32),
        }
    }

    /// Whether this is `\n`, or Unicode's separator of lines or of paragraphs.
    pub(crate) const fn ends_line(self) -> bool {
        matches!(self.0, 0x0A | 0x2028 | 0x2029)
    }

    pub(crate) const fn is_digit(self) -> bool {
        matches!(self.0, 0x30..=0x39)
    }
}

/// The low byte of a number that is known to fit in it.
pub(crate) const fn low_byte(number: u16) -> u8 {
    (number & 0xFF) as u8
}

#[cfg(test)]
mod tests {
    use super::Char16;

    #[test]
    fn emoji_convert_to_16_bits_and_back() {
        for character in ['🌀', '🔔', '🫶', 'é'] {
            assert_eq!(Char16::of(character).char(), Some(character));
        }
    }
}
