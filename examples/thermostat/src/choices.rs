//! The modes and the languages.

use lcdtui_settings::Choices;

/// When the heating runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Choices)]
pub enum Mode {
    /// Never.
    #[choice(id = 0, label(de = "Aus", ru = "Выкл"))]
    Off = 0,
    /// Towards the target.
    #[choice(id = 1, label(de = "Heizen", ru = "Нагрев"))]
    Heat = 1,
    /// Towards the target by day, and the night target by night.
    #[choice(id = 2, label(de = "Auto", ru = "Авто"))]
    Auto = 2,
}

/// A language of the screens. One whose feature is off takes no flash, and shows as English.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Choices)]
pub enum Language {
    /// English.
    #[choice(id = 0, label = "EN", language(code = "en"))]
    English = 0,
    /// German.
    #[choice(id = 1, label = "DE")]
    #[choice(language(
        code = "de",
        decimal_comma,
        no = "Nein",
        yes = "Ja",
        wrong_pin = "Falsche PIN",
        back = "Zurück"
    ))]
    #[cfg_attr(not(feature = "german"), choice(hidden))]
    German = 1,
    /// Russian.
    #[choice(id = 2, label = "RU")]
    #[choice(language(
        code = "ru",
        decimal_comma,
        no = "Нет",
        yes = "Да",
        wrong_pin = "Неверный код",
        back = "Назад"
    ))]
    #[cfg_attr(not(feature = "russian"), choice(hidden))]
    Russian = 2,
}
