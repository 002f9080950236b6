//! The declaration: every item of the menu, with its labels, its limits and its default.
//! Temperatures are in tenths of a degree Celsius.

use crate::{Language, Mode};
use lcdtui_menu::TimeOfDay;
use lcdtui_settings::{Action, Settings};

/// The limits and the step of both targets, which the home screen uses too.
pub(crate) const COLDEST: i16 = 50;
pub(crate) const WARMEST: i16 = 300;
pub(crate) const TARGET_STEP: i16 = 5;

#[derive(Clone, Settings)]
#[settings(back_row = true)]
pub(crate) struct Pages {
    /// The temperature to hold.
    #[setting(id = 1, label(de = "Soll", ru = "Цель"), default = 215)]
    #[setting(range = COLDEST..=WARMEST, step = TARGET_STEP, decimals = 1, unit = "°C")]
    pub(crate) target: i16,
    /// When the heating runs.
    #[setting(id = 2, label(de = "Modus", ru = "Режим"), default = Mode::Auto)]
    pub(crate) mode: Mode,
    #[setting(id = 3, label(de = "Zeitplan", ru = "Расписание"))]
    #[setting(disabled_if = |it| it.mode != Mode::Auto)]
    pub(crate) schedule: Schedule,
    #[setting(id = 4, label(de = "Einstellungen", ru = "Настройки"))]
    pub(crate) settings: General,
    #[setting(id = 5, label(de = "Service", ru = "Сервис"))]
    #[setting(pin = "1234", pin_if = |it| !it.service.is_lean)]
    pub(crate) service: Service,
    /// Only its label is used: the home screen shows it when saving has failed.
    #[setting(
        hidden,
        live,
        label(en = "Not saved!", de = "Nicht gesichert!", ru = "Не сохранено!")
    )]
    pub(crate) not_saved: bool,
}

#[derive(Clone, Settings)]
pub(crate) struct Schedule {
    /// When the day starts.
    #[setting(id = 1, label(de = "Tag ab", ru = "День с"))]
    #[setting(default = TimeOfDay { hour: 6, minute: 30 })]
    pub(crate) day_at: TimeOfDay,
    /// When the night starts.
    #[setting(id = 2, label(de = "Nacht ab", ru = "Ночь с"))]
    #[setting(default = TimeOfDay { hour: 22, minute: 0 })]
    pub(crate) night_at: TimeOfDay,
    /// The temperature to hold at night, in automatic mode.
    #[setting(id = 3, label(en = "Night", de = "Nachts", ru = "Ночью"), default = 170)]
    #[setting(range = COLDEST..=WARMEST, step = TARGET_STEP, decimals = 1, unit = "°C")]
    pub(crate) night_target: i16,
}

#[derive(Clone, Settings)]
pub(crate) struct General {
    /// The language of the screens.
    #[setting(id = 1, label(de = "Sprache", ru = "Язык"))]
    #[cfg_attr(not(any(feature = "german", feature = "russian")), setting(hidden))]
    pub(crate) language: Language,
    /// The time of day.
    #[setting(unsaved, label(de = "Uhrzeit", ru = "Время"))]
    pub(crate) clock: TimeOfDay,
    /// Whether the backlight goes out by itself.
    #[setting(id = 2, label(en = "Dim light", de = "Abdunkeln", ru = "Гасить свет"))]
    #[setting(default = true)]
    pub(crate) dim: bool,
}

#[derive(Clone, Settings)]
pub(crate) struct Service {
    /// What to add to the sensor's reading.
    #[setting(id = 1, label(de = "Abgleich", ru = "Поправка"))]
    #[setting(default = 0, range = -50..=50, decimals = 1, unit = "°C")]
    pub(crate) offset: i16,
    /// How far the room may stray before the heating switches.
    #[setting(id = 2, label(de = "Hysterese", ru = "Допуск"))]
    #[setting(default = 5, range = 1..=20, decimals = 1, unit = "°C")]
    pub(crate) swing: i16,
    /// How often the heating has started.
    #[setting(live, label(de = "Starts", ru = "Пуски"))]
    pub(crate) starts: u16,
    /// Puts every setting but the language back to its default.
    #[setting(label(de = "Zurücksetzen", ru = "Сброс"), hidden_if = |it| it.is_lean)]
    #[setting(ask(en = "Erase settings?", de = "Alles löschen?", ru = "Стереть всё?"))]
    #[setting(done(en = "Settings erased", de = "Gelöscht", ru = "Стёрто"))]
    pub(crate) reset: Action,
    /// Whether this is `Thermostat::lean`, which has no PIN and no reset.
    #[setting(skip, default = false)]
    pub(crate) is_lean: bool,
}
