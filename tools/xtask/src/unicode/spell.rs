//! How to write a character that has no glyph.

use super::class::Class;
use anyhow::Result;
use unicode_normalization::UnicodeNormalization;

/// Stand for a space and for `^` after a digit, and else for nothing: 1½ is not 11/2.
const SPACE_AFTER_DIGIT: char = '\u{1}';
const CARET_AFTER_DIGIT: char = '\u{2}';
/// Takes no cell.
const NOTHING: &str = "\u{34F}";

/// Characters, and the one spelling of them all, where neither Unicode nor `any_ascii` has the best.
#[rustfmt::skip]
const CHOSEN: &[(&str, &str)] = &[
    ("·∙⋅", "."), ("×", "x"), ("−〰", "-"), ("⁄∕", "/"), ("∗", "*"), ("∶", ":"), ("≠", "!="),
    ("ẛ", "ſ"), ("ヮ", "ワ"), ("ヵ", "カ"), ("ヶ", "ケ"), ("ヰ", "イ"), ("ヱ", "エ"),
    ("♡❣💓💔💕💖💗💘💙💚💛💜🖤🤍🤎🧡", "♥"), ("⭐🌟✩✪✭✮✯", "★"), ("♬🎶", "♫"), ("♩🎵", "♪"),
    ("✔✅☑", "✓"), ("✕✖✘❌", "✗"), ("⚫⬤", "●"), ("⚪◯◦", "○"), ("▪◼◾⬛", "■"), ("▫◻◽⬜", "□"),
    ("►▸⏵", "▶"), ("◄◂⏴", "◀"), ("▴⏶", "▲"), ("▾⏷", "▼"),
    ("⬅⇐⟵", "←"), ("⬆⇑", "↑"), ("➡➔➜⇒⟶", "→"), ("⬇⇓", "↓"), ("⏎↲↩", "↵"),
    ("▎", "▏"), ("▌", "▋"), ("▉", "▊"),
];

/// Knows the spelling of every character that has one.
pub struct Speller {
    /// What some ROM or font has.
    showable: Class,
    marks: Class,
    invisible: Class,
    /// What may be replaced by any ASCII, and what only by signs.
    letters: Class,
    punctuation: Class,
}

impl Speller {
    pub fn new() -> Result<Self> {
        Ok(Self {
            showable: Class::new(r"[ -~¢£¥¦¬°·ÆØßæðøħıŋœΑ-ωЀ-џ←-↓■○ァ-ヺー]")?,
            marks: Class::new(r"[\u{300}-\u{36F}\u{3099}\u{309A}]")?,
            invisible: Class::new(r"[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Zl}\p{Zp}]")?,
            letters: Class::new(r"[\p{Script=Latin}&&\p{L}]")?,
            punctuation: Class::new(r"[[\p{P}\p{Lm}\p{Sk}]&&\p{Script=Common}]")?,
        })
    }

    /// The pieces of a spelling may have spellings of their own, but those end in ASCII or kana.
    pub fn spell(&self, character: char) -> Option<String> {
        if character.is_ascii() || self.invisible.has(character) {
            return None;
        }
        if let Some((_, chosen)) = CHOSEN.iter().find(|(all, _)| all.contains(character)) {
            return Some((*chosen).into());
        }
        match character {
            'ぁ'..='ゖ' => char::from_u32(u32::from(character) + 0x60).map(String::from),
            '\u{3099}' | '\u{309A}' | '🏻'..='🏿' => Some(NOTHING.into()),
            _ => self.decomposition(character).or_else(|| self.look_alike(character)),
        }
    }

    fn decomposition(&self, character: char) -> Option<String> {
        let pieces: String = character.nfkd().collect();
        let has_use = |piece| {
            self.showable.has(piece) || self.marks.has(piece) || self.spell(piece).is_some()
        };
        // Without its mark, an accent would be a space, and ∉ would be ∈.
        let needs_mark = pieces.contains('\u{338}') || pieces.starts_with(' ') && pieces.len() > 1;
        // The charsets' accents spell the voiced katakana.
        let is_kana =
            pieces.contains(['\u{3099}', '\u{309A}']) && ('ァ'..='ヺ').contains(&character);
        if pieces == character.to_string() || needs_mark || is_kana || !pieces.chars().all(has_use)
        {
            return None;
        }
        let guard = match character {
            '²' | '³' | '¹' | '⁰' | '⁴'..='⁻' => Some(CARET_AFTER_DIGIT),
            _ => pieces.contains('⁄').then_some(SPACE_AFTER_DIGIT),
        };
        // A letter's only mark could compose to nothing but the letter, which has no glyph.
        let is_own_mark = pieces.chars().count() == 2 && pieces.nfc().eq([character]);
        let plain = pieces.chars().take(if is_own_mark { 1 } else { usize::MAX }).map(|piece| {
            let is_kept = self.showable.has(piece) || self.marks.has(piece);
            self.spell(piece).filter(|_| !is_kept).unwrap_or_else(|| piece.into())
        });
        Some(guard.map(String::from).into_iter().chain(plain).collect())
    }

    fn look_alike(&self, character: char) -> Option<String> {
        let ascii = any_ascii::any_ascii_char(character);
        let is_signs = ascii.len() <= 3 && !ascii.contains(char::is_alphanumeric);
        let fits = self.letters.has(character) || self.punctuation.has(character) && is_signs;
        (fits && !ascii.trim().is_empty()).then(|| ascii.chars().map(in_every_rom).collect())
    }
}

/// Some ROMs lack some of ASCII.
fn in_every_rom(ascii: char) -> char {
    let mut twins = "`~{}|\\".chars().zip("'-()!/".chars());
    twins.find_map(|(rare, common)| (rare == ascii).then_some(common)).unwrap_or(ascii)
}
