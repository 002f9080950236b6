//! The menu.

use crate::settings::{COLDEST, MOST_OFFSET, MOST_SWING, TARGET_STEP, WARMEST};
use crate::{Language, Mode, Settings, room::Room, words, words::Word};
use lcdtui_menu::{Choice, Numeric, Pin, TimeEntry, Ui};
use lcdtui_widgets::Number;

const SERVICE_PIN: [u8; 4] = [1, 2, 3, 4];

/// The editors of temperatures.
const TARGETS: Numeric<'_, i16> = tenths(COLDEST, WARMEST).step(TARGET_STEP as u16);
const OFFSETS: Numeric<'_, i16> = tenths(-MOST_OFFSET, MOST_OFFSET);
const SWINGS: Numeric<'_, i16> = tenths(1, MOST_SWING);

const fn tenths(min: i16, max: i16) -> Numeric<'static, i16> {
    Numeric::new(min, max).decimals(1).unit("°C")
}

/// Names the service page.
pub(crate) type Service = fn(&mut Ui<'_>, &mut Settings, &Room);

pub(crate) fn items(ui: &mut Ui<'_>, settings: &mut Settings, room: &mut Room, service: Service) {
    let language = settings.language;
    let say = |word| language.say(word);
    degrees(ui, language, words::TARGET, &mut settings.target, &TARGETS);
    mode(ui, settings);
    ui.disabled(settings.mode != Mode::Auto).submenu(say(words::SCHEDULE), |ui| {
        ui.edit(say(words::DAY_AT), &mut settings.day_at, TimeEntry::new());
        ui.edit(say(words::NIGHT_AT), &mut settings.night_at, TimeEntry::new());
        degrees(ui, language, words::NIGHT, &mut settings.night_target, &TARGETS);
        ui.back(say(words::BACK));
    });
    ui.submenu(say(words::SETTINGS), |ui| {
        if Language::CHOICES.len() > 1 {
            ui.edit(say(words::LANGUAGE), &mut settings.language, Choice::new(Language::CHOICES));
        }
        ui.edit(say(words::CLOCK), &mut room.clock, TimeEntry::new());
        ui.toggle(say(words::DIM), &mut settings.dim);
        ui.back(say(words::BACK));
    });
    service(ui, settings, room);
    ui.back(say(words::BACK));
}

/// The service page, behind a PIN, and with a reset that asks first.
pub(crate) fn locked_service(ui: &mut Ui<'_>, settings: &mut Settings, room: &Room) {
    let language = settings.language;
    let say = |word| language.say(word);
    ui.locked(say(words::SERVICE), Pin::new(SERVICE_PIN).wrong(say(words::WRONG_PIN)), |ui| {
        tuning(ui, settings, room);
        if ui.confirm(say(words::RESET), say(words::ERASE), [say(words::NO), say(words::YES)]) {
            *settings = Settings { language, ..Settings::DEFAULT };
            ui.message(say(words::ERASED), 1500);
        }
        ui.back(say(words::BACK));
    });
}

/// The service page with neither.
pub(crate) fn open_service(ui: &mut Ui<'_>, settings: &mut Settings, room: &Room) {
    let language = settings.language;
    ui.submenu(language.say(words::SERVICE), |ui| {
        tuning(ui, settings, room);
        ui.back(language.say(words::BACK));
    });
}

fn tuning(ui: &mut Ui<'_>, settings: &mut Settings, room: &Room) {
    let language = settings.language;
    degrees(ui, language, words::OFFSET, &mut settings.offset, &OFFSETS);
    degrees(ui, language, words::SWING, &mut settings.swing, &SWINGS);
    ui.value(language.say(words::STARTS), Number::new(room.starts));
}

fn degrees(
    ui: &mut Ui<'_>,
    language: Language,
    word: Word,
    value: &mut i16,
    editor: &Numeric<'_, i16>,
) {
    let editor = if language == Language::English { *editor } else { editor.decimal_comma() };
    ui.edit(language.say(word), value, editor);
}

fn mode(ui: &mut Ui<'_>, settings: &mut Settings) {
    let say = |word| settings.language.say(word);
    let modes = [
        (Mode::Off, say(words::OFF)),
        (Mode::Heat, say(words::HEAT)),
        (Mode::Auto, say(words::AUTO)),
    ];
    ui.edit(say(words::MODE), &mut settings.mode, Choice::new(&modes));
}
