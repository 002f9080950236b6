//! Whole classes of characters, as the Unicode crates list them.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

use lcdtui::{Charset, CodeRange, Display, LCD_20X2, fonts, subset};
use regex_syntax::hir::{Class, HirKind};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

static LATIN: [Charset; 3] = [
    Charset::A00.with_fonts(&[fonts::LATIN]),
    Charset::A02.with_fonts(&[fonts::LATIN]),
    Charset::CYRILLIC.with_fonts(&[fonts::LATIN]),
];
static ALL: Charset =
    Charset::A00.with_fonts(&[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS]);
static ASCII: Charset = subset!(Charset::A00, "");
static OWN: Charset = Charset::new(&[CodeRange::new(' '..='ÿ', 0x20)]);

fn class(pattern: &str) -> Vec<char> {
    let HirKind::Class(Class::Unicode(class)) = regex_syntax::parse(pattern).unwrap().into_kind()
    else {
        panic!("{pattern}")
    };
    class.iter().flat_map(|range| range.start()..=range.end()).collect()
}

/// The cells that a text takes, as they read.
fn shown(charset: &'static Charset, text: &str) -> String {
    let mut lcd = Display::new((), LCD_20X2, charset);
    let mut frame = lcd.frame();
    let cells = frame.measure(text);
    assert_eq!(u16::from(frame.draw(text).remaining()), 20_u16.saturating_sub(cells), "{text:?}");
    frame.rows().to_string().chars().skip(1).take(cells.into()).collect()
}

#[test]
fn every_decomposable_latin_letter_shows_at_least_its_base() {
    let blocks = r"\x{A0}-\x{2B8}\x{1D00}-\x{1DBF}\x{1E00}-\x{1EFF}\x{2C60}-\x{2C7F}\x{A720}-\x{A7FF}\x{AB30}-\x{AB6F}\x{FB00}-\x{FB06}\x{10780}-\x{107BF}";
    let mut letters = class(&format!(
        r"[[{blocks}\p{{Script=Latin}}]&&\p{{L}}--\p{{Script=Greek}}--\p{{Script=Cyrillic}}]"
    ));
    letters.retain(|letter| !letter.nfkd().eq([*letter]) && *letter != 'µ');
    assert!(letters.len() > 700);
    for (letter, charset) in letters.iter().flat_map(|it| LATIN.iter().map(move |on| (it, on))) {
        let cells = shown(charset, &letter.to_string());
        assert!(!cells.is_empty() && !cells.contains(['?', ' ']), "{letter} shows as {cells}");
        let base = letter.nfkd().find(|piece| *piece != 'ʼ').unwrap();
        if base.is_ascii() {
            assert!(cells.nfkd().any(|piece| piece == base), "{letter} shows as {cells}");
        }
        assert_eq!(shown(charset, &letter.nfd().collect::<String>()), cells, "{letter}");
    }
}

#[test]
fn every_accented_greek_and_cyrillic_letter_shows_alike_in_both_forms() {
    for letter in class(r"[[\p{Script=Greek}\p{Script=Cyrillic}]&&\p{L}]") {
        let spelled: String = letter.nfd().collect();
        if spelled.chars().count() > 1 && !shown(&ALL, &spelled).contains('?') {
            assert_eq!(shown(&ALL, &letter.to_string()), shown(&ALL, &spelled), "{letter}");
        }
    }
    assert_eq!(shown(&ALL, "ἄλφᾳ ӂ"), "άλφα ж");
}

#[test]
fn whatever_decomposes_to_ascii_shows() {
    for character in '\u{A0}'..=char::MAX {
        if character.nfkd().all(|piece| piece.is_ascii()) && !character.nfkd().any(|it| it == '?') {
            assert!(!shown(&ALL, &character.to_string()).contains('?'), "{character:?}");
        }
    }
    assert_eq!(shown(&ALL, "𝓗𝐢 ⑫ Ⅳ ㎏ ﬁ ⁈"), "Hi 12 IV kg fi ?!");
}

#[test]
fn every_eighth_block_shows_as_the_nearest_bar() {
    assert_eq!(shown(&ALL, "▏▎▍▌▋▊▉█"), "▏▏▍▋▋▊▊█");
}

#[test]
fn dashes_quotes_and_spaces_show_as_ascii() {
    for character in class(r"[\p{Zs}\p{Pd}\p{Pi}\p{Pf}&&\p{Script=Common}--[«»]]") {
        let cells = shown(&ALL, &character.to_string());
        assert!(!cells.is_empty() && cells.is_ascii() && !cells.contains('?'), "{character:?}");
    }
    assert_eq!(shown(&Charset::A00, "«a» ‚b’ c… •\u{2009}―"), "<<a>> 'b' c... * -");
}

#[test]
fn nothing_that_is_default_ignorable_takes_a_cell_or_parts_a_letter_from_its_mark() {
    for character in class(r"\p{Default_Ignorable_Code_Point}") {
        for charset in [&ASCII, &OWN, &ALL] {
            assert_eq!(shown(charset, &format!("{character}a{character}b")), "ab", "{character:?}");
        }
        assert_eq!(shown(&ALL, &format!("e{character}\u{301}")), "é", "{character:?}");
    }
}

#[test]
fn a_mark_that_cannot_be_shown_leaves_its_base() {
    let shared =
        r"\x{300}-\x{36F}\x{1AB0}-\x{1AFF}\x{1DC0}-\x{1DFF}\x{20D0}-\x{20FF}\x{FE20}-\x{FE2F}";
    let any = r"\p{Mn}\p{Me}&&\x{0}-\x{FFFF}--\x{3099}\x{309A}";
    for (charset, marks) in [(&ASCII, shared), (&OWN, shared), (&ALL, any)] {
        for mark in class(&format!("[{marks}]")) {
            assert_eq!(shown(charset, &format!("q{mark}{mark}!")), "q!", "{mark:?}");
        }
    }
    assert_eq!([shown(&ALL, "👍🏽"), shown(&ALL, "\u{301}a")], ["?", "?a"]);
}

#[test]
fn every_spelling_ends_and_nothing_visible_vanishes() {
    let may_vanish = class(r"[\p{Emoji_Modifier}\p{Zl}\p{Zp}\n]");
    let mut lcd = Display::new((), LCD_20X2, &ALL);
    let mut frame = lcd.frame();
    for character in '\0'..'\u{20000}' {
        let is_seen = frame.measure(&('q', character)) > 1;
        let is_hidden = lcdtui::is_invisible(character) || may_vanish.contains(&character);
        assert!(
            is_seen
                || is_hidden
                || is_combining_mark(character)
                || matches!(character, '\u{1AB0}'..='\u{1AFF}' | '\u{20D0}'..='\u{20FF}'),
            "{character:?}"
        );
    }
}
