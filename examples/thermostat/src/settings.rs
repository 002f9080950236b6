//! What the user chooses, as the boards see it and store it.
//!
//! Devices in the field hold record version 1, and programs build this flat struct. So it stays beside
//! the declaration in [`Pages`], which gives it its defaults and limits. A new appliance needs only the
//! declaration, which a `Store` saves as it is.

use crate::pages::{COLDEST, General, Pages, Schedule, Service, TARGET_STEP, WARMEST};
use crate::{Language, Mode};
use lcdtui_menu::TimeOfDay;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_settings::{Reader, Record, Writer};

/// The first byte of a record. A later version must still read every earlier one.
const VERSION: u8 = 1;

/// All that survives a power cut. Temperatures are in tenths of a degree Celsius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// The temperature to hold.
    pub target: i16,
    /// The temperature to hold at night, in automatic mode.
    pub night_target: i16,
    /// What to add to the sensor's reading.
    pub offset: i16,
    /// How far the room may stray before the heating switches.
    pub swing: i16,
    /// When the day starts.
    pub day_at: TimeOfDay,
    /// When the night starts.
    pub night_at: TimeOfDay,
    /// When the heating runs.
    pub mode: Mode,
    /// The language of the screens.
    pub language: Language,
    /// Whether the backlight goes out by itself.
    pub dim: bool,
}

impl Settings {
    /// The factory settings.
    pub const DEFAULT: Self = Self::from_pages(&Pages::DEFAULT);

    /// The length of a record.
    pub const RECORD_LEN: usize = 16;

    /// The stored form: a version, four little-endian temperatures, two times, and three choices.
    #[must_use]
    #[rustfmt::skip]
    pub const fn to_record(&self) -> [u8; Self::RECORD_LEN] {
        let (target, night) = (self.target.to_le_bytes(), self.night_target.to_le_bytes());
        let (offset, swing) = (self.offset.to_le_bytes(), self.swing.to_le_bytes());
        [
            VERSION,
            target[0], target[1], night[0], night[1], offset[0], offset[1], swing[0], swing[1],
            self.day_at.hour, self.day_at.minute, self.night_at.hour, self.night_at.minute,
            self.mode as u8, self.language as u8, self.dim as u8,
        ]
    }

    /// Reads a record, unless its version is unknown or a value is out of range.
    #[must_use]
    pub fn from_record(record: &[u8]) -> Option<Self> {
        let [VERSION, fields @ ..] = record else { return None };
        Self::from_fields(fields.try_into().ok()?)
    }

    fn from_fields(fields: &[u8; Self::RECORD_LEN - 1]) -> Option<Self> {
        let [
            temperatures @ ..,
            day_hour,
            day_minute,
            night_hour,
            night_minute,
            mode,
            language,
            dim @ (0 | 1),
        ] = *fields
        else {
            return None;
        };
        let tenths =
            |index: usize| Some(i16::from_le_bytes(*temperatures.as_chunks().0.get(index)?));
        let languages = [Language::English, Language::German, Language::Russian];
        let settings = Self {
            target: tenths(0)?,
            night_target: tenths(1)?,
            offset: tenths(2)?,
            swing: tenths(3)?,
            day_at: TimeOfDay { hour: day_hour, minute: day_minute },
            night_at: TimeOfDay { hour: night_hour, minute: night_minute },
            mode: *[Mode::Off, Mode::Heat, Mode::Auto].get(usize::from(mode))?,
            language: *languages.get(usize::from(language))?,
            dim: dim == 1,
        };
        // A language that this build does not offer is still a valid choice.
        let pages = settings.to_pages();
        let is_valid = |item: Item<Pages>| item.is(Kind::Choice) || item.accepts(item.get(&pages));
        Item::all().all(is_valid).then_some(settings)
    }

    pub(crate) const fn from_pages(pages: &Pages) -> Self {
        let Pages { target, mode, .. } = *pages;
        let Schedule { day_at, night_at, night_target } = pages.schedule;
        let General { language, dim, .. } = pages.settings;
        let Service { offset, swing, .. } = pages.service;
        Self { target, night_target, offset, swing, day_at, night_at, mode, language, dim }
    }

    /// What is not saved has its default.
    pub(crate) const fn to_pages(self) -> Pages {
        let Self { target, night_target, offset, swing, day_at, night_at, mode, language, dim } =
            self;
        Pages {
            target,
            mode,
            schedule: Schedule { day_at, night_at, night_target },
            settings: General { language, dim, ..General::DEFAULT },
            service: Service { offset, swing, ..Service::DEFAULT },
            ..Pages::DEFAULT
        }
    }

    pub(crate) fn nudge_target(&mut self, steps: i8, now: TimeOfDay) {
        let change = i16::from(steps) * TARGET_STEP;
        let target = if self.is_night(now) { &mut self.night_target } else { &mut self.target };
        *target = target.saturating_add(change).clamp(COLDEST, WARMEST);
    }

    /// The temperature to hold at a time of day.
    pub(crate) fn target_at(&self, now: TimeOfDay) -> i16 {
        if self.is_night(now) { self.night_target } else { self.target }
    }

    fn is_night(&self, now: TimeOfDay) -> bool {
        let minutes = |time: TimeOfDay| u16::from_be_bytes([time.hour, time.minute]);
        let since_day = |time| minutes(time).wrapping_sub(minutes(self.day_at));
        self.mode == Mode::Auto && since_day(now) >= since_day(self.night_at)
    }
}

impl Record for Settings {
    const VERSION: u8 = VERSION;

    fn write(&self, out: &mut Writer<'_>) {
        let [_version, fields @ ..] = &self.to_record();
        out.put(fields);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        Self::from_fields(&input.take()?)
    }
}
