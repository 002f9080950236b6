//! Texts in several languages.

use lcdtui_settings::table::{Item, Language, Word};
use lcdtui_settings::{Choices, Settings};

#[derive(Clone, Copy, PartialEq, Choices)]
enum Tongue {
    #[choice(id = 0, label = "EN", language(code = "en"))]
    English,
    #[choice(id = 2, hidden)]
    Russian,
    #[choice(
        id = 1,
        label = "DE",
        language(code = "de", decimal_comma, back = "Zurück", no = "Nein")
    )]
    German,
}

#[derive(Clone, Settings)]
struct Oven {
    #[setting(id = 1, label(de = "Stufe", ru = "Шаг"), unit(en = "rpm", de = "1/min"))]
    step: [u8; 2],
    #[setting(id = 2, label = "Setup")]
    setup: Setup,
}

#[derive(Clone, Settings)]
struct Setup {
    #[setting(id = 1, label(en = "Language", de = "Sprache"))]
    tongue: Tongue,
}

fn texts(oven: &Oven) -> String {
    let language = oven.language();
    let text = |item: Item<Oven>| {
        let unit = item.unit(language).map(|unit| format!(" {unit}"));
        format!("{}{}", item.label(language), unit.unwrap_or_default())
    };
    Item::all().map(text).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_choice_of_language_selects_every_text() {
    let mut oven = Oven::DEFAULT;
    assert_eq!(texts(&oven), "Step 1 rpm, Step 2 rpm, Setup, Language, Back");
    assert!(!oven.language().has_decimal_comma());
    oven.setup.tongue = Tongue::German;
    assert_eq!(texts(&oven), "Stufe 1 1/min, Stufe 2 1/min, Setup, Sprache, Zurück");
    assert!(oven.language().has_decimal_comma());
    assert_eq!(oven.language().word(Word::No).to_string(), "Nein");
}

#[test]
fn a_hidden_language_shows_as_the_first_and_has_no_texts() {
    let oven = Oven { setup: Setup { tongue: Tongue::Russian }, ..Oven::DEFAULT };
    assert_eq!(texts(&oven), texts(&Oven::DEFAULT));
    assert_eq!(Language::<Oven>::all().map(Language::code).collect::<Vec<_>>(), ["en", "de"]);
    assert!(Oven::CHARACTERS.contains('ü') && !Oven::CHARACTERS.contains('Ш'));
}

#[test]
fn a_struct_can_name_its_only_language() {
    #[derive(Clone, Settings)]
    #[settings(back_row = true, language(code = "fr", decimal_comma, back = "Retour"))]
    struct Four {
        #[setting(id = 1)]
        durée: u8,
    }
    let language = Four::DEFAULT.language();
    let labels: Vec<String> = Item::all().map(|item| item.label(language).to_string()).collect();
    assert_eq!(
        (labels, language.has_decimal_comma()),
        (vec!["Durée".into(), "Retour".into()], true)
    );
}
