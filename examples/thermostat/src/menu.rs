//! The menu.

use crate::settings::{COLDEST, MOST_OFFSET, MOST_SWING, TARGET_STEP, WARMEST};
use crate::{Language, Mode, Settings, room::Room, words};
use lcdtui_menu::{Choice, Numeric, Pin, TimeEntry, Ui};
use lcdtui_widgets::Number;

const SERVICE_PIN: [u8; 4] = [1, 2, 3, 4];

pub(crate) fn items(ui: &mut Ui<'_>, settings: &mut Settings, room: &mut Room) {
    let language = settings.language;
    let say = |word| language.say(word);
    let degrees = |ui: &mut Ui<'_>, word, value: &mut i16, (min, max, step)| {
        let mut editor = Numeric::new(min, max).step(step).decimals(1).unit("°C");
        if language != Language::English {
            editor = editor.decimal_comma();
        }
        ui.edit(say(word), value, editor);
    };
    let targets = (COLDEST, WARMEST, TARGET_STEP.into());
    let modes = [Mode::Off, Mode::Heat, Mode::Auto].map(|mode| (mode, say(mode.word())));

    degrees(ui, words::TARGET, &mut settings.target, targets);
    ui.edit(say(words::MODE), &mut settings.mode, Choice::new(&modes));
    ui.disabled(settings.mode != Mode::Auto).submenu(say(words::SCHEDULE), |ui| {
        ui.edit(say(words::DAY_AT), &mut settings.day_at, TimeEntry::new());
        ui.edit(say(words::NIGHT_AT), &mut settings.night_at, TimeEntry::new());
        degrees(ui, words::NIGHT, &mut settings.night_target, targets);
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
    ui.locked(say(words::SERVICE), Pin::new(SERVICE_PIN).wrong(say(words::WRONG_PIN)), |ui| {
        degrees(ui, words::OFFSET, &mut settings.offset, (-MOST_OFFSET, MOST_OFFSET, 1));
        degrees(ui, words::SWING, &mut settings.swing, (1, MOST_SWING, 1));
        ui.value(say(words::STARTS), Number::new(room.starts));
        if ui.confirm(say(words::RESET), say(words::ERASE), [say(words::NO), say(words::YES)]) {
            *settings = Settings { language, ..Settings::DEFAULT };
            ui.message(say(words::ERASED), 1500);
        }
        ui.back(say(words::BACK));
    });
    ui.back(say(words::BACK));
}

impl Mode {
    pub(crate) const fn word(self) -> words::Word {
        match self {
            Self::Off => words::OFF,
            Self::Heat => words::HEAT,
            Self::Auto => words::AUTO,
        }
    }
}
