//! Promise 6: where each character comes from.

use crate::common::{Bench, FONTS, I2C, geometry, rows, seeded};
use core::fmt::Write;
use lcdtui::{Charset, CodeRange, Display, Font, Glyph, LCD_16X2, Rom, TestPattern};
use lcdtui::{Widget, fonts, subset};
use lcdtui_emulator::{Emulator, Screen};
use lcdtui_widgets::{
    BigDigits, Blink, Console, Labeled, Marquee, Number, Paragraph, Text, Wrapped,
};
use proptest::prelude::*;

static CHARSETS: [(Rom, Charset); 3] = [
    (Rom::A00, Charset::A00.with_fonts(FONTS)),
    (Rom::A02, Charset::A02.with_fonts(FONTS)),
    (Rom::CYRILLIC, Charset::CYRILLIC.with_fonts(FONTS)),
];

fn screen(rom: Rom, charset: &'static Charset, text: &str) -> (Screen, lcdtui::Report) {
    let glass = Emulator::new(lcdtui::LCD_40X2).with_rom(rom).with_fonts(FONTS);
    let mut lcd = Display::new(glass.backend(), lcdtui::LCD_40X2, charset);
    lcd.frame().draw(text);
    let report = lcd.flush().unwrap();
    (glass.screen(), report)
}

fn first_row(charset: &'static Charset, text: &str) -> String {
    let cells = screen(Rom::A00, charset, text).0;
    cells
        .cells()
        .map(|cell| cell.character().unwrap_or('¤'))
        .collect::<String>()
        .trim_end()
        .to_owned()
}

#[test]
fn every_character_of_every_rom_comes_from_that_rom() {
    for (rom, charset) in &CHARSETS {
        for character in (0..=255).flat_map(|code| rom.chars(code)) {
            let code = screen(*rom, charset, &character.to_string()).0.cell(0, 0).unwrap().code();
            assert!(rom.chars(code).contains(character), "{character} is not {code:#04x}");
        }
    }
}

#[test]
fn a_character_is_from_the_rom_a_look_alike_cgram_its_stand_in_or_a_question_mark() {
    let (cells, report) = screen(Rom::A00, &CHARSETS[0].1, "äАé中");
    let codes: Vec<u8> = cells.cells().take(4).map(|cell| cell.code()).collect();
    assert_eq!((codes, report.missing()), (vec![0xE1, b'A', 0, b'?'], Some('中')));
    let crowded = first_row(&CHARSETS[0].1, "àáâèéêìíî");
    assert_eq!(crowded.chars().filter(|it| "aei".contains(*it)).count(), 1, "{crowded}");
    assert_eq!(first_row(&Charset::A00, "é e\u{301} a\u{308} \u{0}\u{7}\t"), "e e ä ??");
}

#[test]
fn katakana_works_in_both_widths() {
    for text in ["ｶﾞｽ ﾎﾟﾝﾌﾟ", "ガス ポンプ", "カ\u{3099}ス ホ\u{309A}ンフ\u{309A}"]
    {
        assert_eq!(first_row(&Charset::A00, text), "ｶﾞｽ ﾎﾟﾝﾌﾟ");
    }
}

#[test]
fn users_add_their_own_rom_maps_and_glyphs() {
    const FIRE: Glyph = Glyph::from_rows([4, 4, 14, 14, 31, 31, 14, 0]).depicts('🔥');
    static OWN: Charset =
        Charset::new(&[CodeRange::new(' '..='Z', 0x20), CodeRange::new('a'..='z', 0x41)])
            .with_fonts(&[Font::new(&[FIRE])]);
    assert_eq!(first_row(&OWN, "hot🔥"), "HOT¤");
    assert_eq!(screen(Rom::A00, &OWN, "🔥").0.cell(0, 0).unwrap().dots(), FIRE.rows());
}

#[test]
fn ascii_that_a_map_moves_or_lacks_is_looked_up_in_the_middle_of_a_word() {
    static SWAPPED: Charset =
        Charset::new(&[CodeRange::new('b'..='b', b'X'), CodeRange::new(' '..='z', 0x20)]);
    assert_eq!(first_row(&SWAPPED, "aabaa{cc"), "aaXaa?cc");
    assert_eq!(first_row(&Charset::A00, "a[\\]a}~a\ta"), "a[?]a}?a a");
}

#[test]
fn an_accent_that_composes_to_itself_ends() {
    const LOOP: Font =
        Font::new(&[]).with_accents(&[lcdtui::Accent::new('\u{301}', 'e', '\u{301}')]);
    static CHARSET: Charset = Charset::A00.with_fonts(&[LOOP]);
    assert_eq!(first_row(&CHARSET, "e\u{301}x"), "ex");
}

#[test]
fn what_a_glyph_depicts_comes_before_its_being_blank_or_full() {
    let mut lcd = Display::new((), lcdtui::LCD_8X1, &Charset::A00);
    let mut frame = lcd.frame();
    for character in ['x', '₹'] {
        for column in [0, 0xFF] {
            frame.draw(Glyph::from_columns([column; 5]).depicts(character));
        }
    }
    assert_eq!(frame.rows(), ["xx █    "]);
    assert!((0..4).all(|col| frame.rows().glyph(col, 0).is_none()));
}

#[test]
fn uwrite_and_write_go_straight_into_the_frame() {
    let glass = Emulator::new(LCD_16X2);
    let mut lcd = Display::new(glass.backend(), LCD_16X2, &Charset::A00);
    let mut frame = lcd.frame();
    ufmt::uwrite!(frame.row(0), "{}°C", -5);
    write!(frame.at(12, 1), "{:>4}!", 42).unwrap();
    assert!(lcd.flush().unwrap().is_clipped());
    assert_eq!(rows(&glass), ["-5°C", "              42"]);
}

#[test]
fn the_test_pattern_tells_the_roms_apart_whatever_the_charset() {
    for (twin, (rom, _)) in CHARSETS.iter().enumerate() {
        let mut bench = Bench::on(Emulator::new(geometry("16x2")).with_rom(*rom), I2C);
        bench.lcd.frame().draw(TestPattern::new(2 * TestPattern::PAGE_MS));
        bench.record();
        let dots = |col, row| bench.glass.screen().cell(col, row).unwrap().dots();
        let twins =
            [(4, 0), (11, 0), (4, 1)].map(|(col, row)| dots(col, row) == dots(col + 1, row));
        assert_eq!(twins, [0, 1, 2].map(|entry| entry == twin));
    }
}

#[test]
fn the_test_pattern_uses_every_slot_and_shows_wrong_row_offsets() {
    let glass = Emulator::new(lcdtui::LCD_16X4);
    let mut lcd = Display::new(glass.backend(), lcdtui::LCD_20X4, &Charset::A00);
    lcd.frame().draw(TestPattern::new(0));
    lcd.flush().unwrap();
    assert_eq!(rows(&glass)[2], "789AC23456789012");
    lcd.frame().draw(TestPattern::new(TestPattern::PAGE_MS));
    lcd.flush().unwrap();
    let slots = glass.screen().cells().take(8).fold(0_u16, |slots, cell| slots | 1 << cell.code());
    assert_eq!(slots, 0xFF);
}

/// Shows a widget on a 16x2 backpack, and gives its rows.
fn shown(charset: &'static Charset, widget: &dyn Widget) -> (Vec<String>, lcdtui::Report) {
    let glass = Emulator::new(LCD_16X2).with_fonts(FONTS);
    let mut lcd = Display::new(glass.backend(), LCD_16X2, charset);
    lcd.frame().draw(widget);
    let report = lcd.flush().unwrap();
    (rows(&glass), report)
}

/// Checks that a text and its plain twin look alike in every widget that takes text, and that
/// nothing is missing.
#[track_caller]
fn assert_reads_as(charset: &'static Charset, text: &str, plain: &str) {
    let looks = |text: &str| {
        let mut console = Console::<4, 64>::new();
        console.push_str(text);
        let after = ("0123456789 ", text, " 9876543210");
        let widgets: [&dyn Widget; 13] = [
            &text,
            &lcdtui::from_fn(|view| text.chars().for_each(|it| _ = view.draw(it))),
            &format_args!("{text}!"),
            &Text::new(text).center(),
            &Text::new(text).right(),
            &Labeled::new(text, text),
            &Marquee::new(after, 2400),
            &(Blink::new(text, 0), Blink::new(text, 500), '!'),
            &Paragraph::new(text),
            &Wrapped::new(after),
            &Number::new(1).width(12).unit(text),
            &BigDigits::new(text),
            &console,
        ];
        widgets
            .map(|widget| shown(charset, widget))
            .map(|(rows, it)| (rows, it.is_clipped(), it.missing()))
    };
    assert_eq!(looks(text), looks(plain));
    assert_eq!(shown(charset, &text).1.missing(), None);
}

#[test]
fn lines_that_end_in_cr_lf_are_rows_with_no_mark() {
    static ASCII: Charset = subset!(Charset::A00, "");
    let text = "Pump on\r\nFan off\r\n";
    let widgets: [&dyn Widget; 6] = [
        &text,
        &Text::new(text),
        &Labeled::new(text, ""),
        &Marquee::new(text, 0),
        &Blink::new(text, 0),
        &Paragraph::new(text),
    ];
    for charset in [&ASCII, &Charset::A00, &CHARSETS[0].1] {
        for (rows, report) in widgets.map(|widget| shown(charset, widget)) {
            assert_eq!(
                (rows, report.is_clipped()),
                (vec!["Pump on".into(), "Fan off".into()], false)
            );
        }
        assert_reads_as(charset, text, "Pump on\nFan off\n");
        assert_eq!(shown(charset, &"a\u{2028}b").0, ["a", "b"]);
        assert_eq!(
            shown(charset, &BigDigits::new("\u{FEFF}12\r\n")),
            shown(charset, &BigDigits::new("12"))
        );
    }
}

#[test]
fn what_is_meant_to_be_invisible_takes_no_cell() {
    static SUBSET: Charset = subset!(Charset::A00.with_fonts(FONTS), "♥\u{FE0F}");
    for charset in [&SUBSET, &CHARSETS[0].1] {
        assert_eq!(first_row(charset, "I ♥\u{FE0F} tea"), "I ♥ tea");
        assert_reads_as(charset, "I ♥\u{FE0F} tea", "I ♥ tea");
        assert_reads_as(charset, "\u{FEFF}Side\u{200B}A", "SideA");
        assert_reads_as(charset, "soft\u{AD}ware\u{E0067}", "software");
    }
}

#[test]
fn a_letter_with_no_glyph_falls_back_to_the_nearest_that_has_one() {
    static LATIN: Charset = Charset::A00.with_fonts(&[fonts::LATIN]);
    static SUBSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::LATIN]), "Nhiệt độ");
    for charset in [&LATIN, &SUBSET] {
        for text in ["Nhiệt độ", "Nhie\u{323}\u{302}t đo\u{323}\u{302}"] {
            assert_reads_as(charset, text, "Nhiêt đô");
        }
    }
    assert_reads_as(&Charset::A00, "Crème brûlée, Łódź", "Creme brulee, Lodz");
    let report = screen(Rom::A00, &LATIN, "ệ").1;
    assert_eq!((report.respelled(), report.missing()), (Some('ệ'), None));
}

#[test]
fn a_sign_with_no_glyph_shows_as_its_plain_equivalent() {
    const TEXT: &str = "5℃ A™ ‹ok› ３\t!";
    static SUBSET: Charset = subset!(Charset::A00, TEXT);
    for charset in [&Charset::A00, &SUBSET, &CHARSETS[0].1] {
        for (text, plain) in TEXT.split(' ').zip(["5°C", "ATM", "<ok>", "3 !"]) {
            assert_reads_as(charset, text, plain);
        }
    }
    assert_eq!(screen(Rom::CYRILLIC, &Charset::CYRILLIC, "5℃").1.missing(), Some('℃'));
}

#[test]
fn a_plain_equivalent_makes_no_wrong_number() {
    assert_eq!(first_row(&Charset::A00, "½ 1½ m² 10²³"), "1/2 1 1/2 m2 10^23");
}

#[test]
fn hiragana_shows_as_the_katakana_of_the_rom() {
    static SUBSET: Charset = subset!(Charset::A00, "ひらがな");
    for charset in [&Charset::A00, &SUBSET] {
        assert_eq!(first_row(charset, "ひらがな"), "ﾋﾗｶﾞﾅ");
        assert_reads_as(charset, "ひらがな", "ヒラガナ");
    }
}

#[test]
fn hearts_stars_and_notes_have_their_pictures() {
    static SYMBOLS: Charset = Charset::A00.with_fonts(&[fonts::SYMBOLS]);
    static SUBSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::SYMBOLS]), "❤★♫💙⭐🎶");
    for charset in [&SYMBOLS, &SUBSET] {
        assert_eq!(first_row(charset, "❤ ★ ♫"), "♥ ★ ♫");
        assert_reads_as(charset, "💙⭐🎶", "♥★♫");
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn no_character_vanishes_and_none_reaches_the_controller_raw(
        text in "[!-~¡-¬®-ſΑ-ωЀ-џｱ-ﾝ\u{0}-\u{8}\u{b}\u{c}\u{e}-\u{1f}\u{7f}-\u{9f}中😀\u{10FFFF}]{0,30}", rom in 0..3_usize,
    ) {
        let (rom, charset) = &CHARSETS[rom];
        let (cells, _) = screen(*rom, charset, &format!("{text}$"));
        let cells: Vec<_> = cells.cells().collect();
        prop_assert_eq!(cells[text.chars().count()].code(), b'$');
        for (character, cell) in text.chars().zip(&cells) {
            prop_assert_ne!(cell.dots(), [0; 8]);
            prop_assert!(!character.is_control() || cell.code() == b'?');
        }
    }

    #[test]
    fn decomposed_accents_give_the_composed_result(
        letters in prop::collection::vec(prop::sample::select(vec![
            ("é", "e\u{301}"), ("ä", "a\u{308}"), ("Ř", "R\u{30C}"), ("й", "и\u{306}"), ("ё", "е\u{308}"),
            ("ą", "a\u{328}"), ("ά", "α\u{301}"), ("ΐ", "ι\u{308}\u{301}"), ("ế", "e\u{302}\u{301}"), ("x", "x"),
        ]), 0..45),
        rom in 0..3_usize,
    ) {
        let (composed, decomposed): (String, String) = letters.into_iter().unzip();
        let (rom, charset) = &CHARSETS[rom];
        prop_assert_eq!(screen(*rom, charset, &composed).0, screen(*rom, charset, &decomposed).0);
    }
}
