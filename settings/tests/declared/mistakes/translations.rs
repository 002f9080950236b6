use lcdtui_settings::{Choices, Settings};

#[derive(Clone, Choices)]
enum Language {
    #[choice(id = 0, label = "EN", language(code = "en"))]
    English,
    #[choice(id = 1, label = "DE", language(code = "de"))]
    German,
}

#[derive(Clone, Settings)]
struct Kiln {
    #[setting(id = 1, label(de = "Sprache"))]
    language: Language,
    #[setting(id = 2)]
    target: u16,
    #[setting(id = 3, label = "Service")]
    service: Service,
}

#[derive(Clone, Settings)]
struct Service {
    #[setting(id = 1, label(en = "Offset", fr = "Décalage"))]
    offset: i16,
}

fn main() {}
