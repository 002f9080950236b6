//! The fixed words of the protocol.

use lcdtui::text;

/// Defines the keywords, and one text that lists them, which on AVR stays in program memory.
macro_rules! keywords {
    ($($name:ident $text:literal)+) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(super) enum Keyword {
            $($name,)+
        }

        const LIST: lcdtui::FlashStr = text!(concat!($($text, " ",)+));

        impl Keyword {
            const fn at(position: u8) -> Option<Self> {
                $(if position == Self::$name as u8 {
                    return Some(Self::$name);
                })+
                None
            }
        }
    };
}

keywords! {
    Up "up" Down "down" Left "left" Right "right" Enter "enter" Back "back" Backspace "backspace"
    Turn "turn" Long "long" Repeat "repeat"
    Get "get" List "list" Key "key" Run "run" Pin "pin" Stage "stage"
    Screen "screen" Help "help" Begin "begin" Commit "commit" End "end"
    Checked "checked" False "false" True "true"
}

impl Keyword {
    /// The keyword that a word is, in any letter case.
    pub(super) fn of(word: &[u8]) -> Option<Self> {
        let (mut position, mut len, mut is_same) = (0, 0, true);
        for wanted in LIST.bytes() {
            if wanted != b' ' {
                is_same &= word.get(len).is_some_and(|byte| byte.to_ascii_lowercase() == wanted);
                len += 1;
            } else if is_same && len == word.len() {
                return Self::at(position);
            } else {
                position += 1;
                len = 0;
                is_same = true;
            }
        }
        None
    }
}
