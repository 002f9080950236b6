//! Chooses the menu's item for each kind of setting.

#![expect(clippy::inline_always, reason = "`CallSite::caller` needs it, to be a constant")]

use super::value::SettingValue;
use super::word::chosen_word;
use crate::nav::identity::CallSite;
use crate::{Edit, Keyboard, Ui};
use heapless::String;
use lcdtui_settings::table::{Item, Kind, MESSAGE_MS, PinError, Refusal, Word};
use lcdtui_settings::{Key, Settings};

impl Ui<'_> {
    /// The items of declared settings, with a submenu for each nested struct. Returns, once, the
    /// setting that the user has changed or the action that they have chosen.
    ///
    /// ```
    /// use lcdtui_menu::Menu;
    /// use lcdtui_settings::{Settings, key};
    ///
    /// #[derive(Clone, Settings)]
    /// struct Kiln {
    ///     #[setting(id = 1, default = 600, range = 20..=1200, step = 5, unit = "°C")]
    ///     target: u16,
    /// }
    ///
    /// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
    /// # let (mut frame, event, now_ms) = (lcd.frame(), None, 0);
    /// let (mut menu, mut kiln, mut is_firing) = (Menu::new(), Kiln::DEFAULT, false);
    /// menu.show(&mut frame, event, now_ms, |ui| {
    ///     is_firing |= ui.action("Fire");
    ///     if ui.settings(&mut kiln) == Some(key!(Kiln, "target")) {
    ///         is_firing = false;
    ///     }
    /// });
    /// assert_eq!(frame.rows(), [">Fire           ", " Target    600°C"]);
    /// ```
    ///
    /// Each item's [key](Self::key) is its id, so a saved [`Path`](crate::Path) survives a new version
    /// of the declaration. In a loop, put each call in a submenu of its own. A text needs one field of
    /// the menu more than it has bytes, and a PIN one for each digit. The declaration's messages are
    /// kept as [`say`](Self::say) keeps them.
    #[track_caller]
    #[inline(always)]
    pub fn settings<S: Settings>(&mut self, settings: &mut S) -> Option<Key<S>> {
        self.settings_in(settings, Key::ROOT)
    }

    /// As [`settings`](Self::settings), for the items of one nested struct. The rules and the language
    /// of the whole declaration apply. It does not ask for the PIN of that struct.
    #[track_caller]
    #[inline(always)]
    pub fn settings_in<S: Settings>(&mut self, settings: &mut S, group: Key<S>) -> Option<Key<S>> {
        children(self, CallSite::caller(), settings, group)
    }

    /// As [`settings`](Self::settings), for one item: a setting, an action, or the submenu of a nested
    /// struct. It does not ask for the PIN of a struct further out.
    #[track_caller]
    #[inline(always)]
    pub fn setting<S: Settings>(&mut self, settings: &mut S, key: Key<S>) -> Option<Key<S>> {
        declared_item::<S, false>(
            self.called_from(CallSite::caller()),
            settings,
            &Item::at(key.index())?,
        )
    }

    /// As [`setting`](Self::setting), but as a [`dial`](Self::dial): each step is stored at once, if the
    /// limits and the rules allow. A secret, a text and an item with no editor are as in `setting`.
    #[track_caller]
    #[inline(always)]
    pub fn dial_setting<S: Settings>(&mut self, settings: &mut S, key: Key<S>) -> Option<Key<S>> {
        declared_item::<S, true>(
            self.called_from(CallSite::caller()),
            settings,
            &Item::at(key.index())?,
        )
    }
}

fn declared_item<S: Settings, const IS_DIAL: bool>(
    ui: &mut Ui<'_>,
    settings: &mut S,
    item: &Item<S>,
) -> Option<Key<S>> {
    // Only `true` is passed on, so that what the application has said of the item stays.
    if item.is_hidden(settings) {
        ui.hidden(true);
    }
    if item.is_disabled(settings) {
        ui.disabled(true);
    }
    ui.key(stable_key(item));
    let label = item.label(settings.language());
    let mut changed_inside = None;
    let has_changed = if item.is(Kind::Group) {
        changed_inside = group(ui, settings, item);
        false
    } else if item.is(Kind::Back) {
        ui.back(label);
        false
    } else if item.is_read_only() {
        ui.value(label, SettingValue::new(item, settings).formatted());
        false
    } else if item.is(Kind::Action) {
        action(ui, settings, item)
    } else if item.is(Kind::Text) {
        text(ui, settings, item)
    } else {
        let word = chosen_word::<S, IS_DIAL>(ui, settings, item)
            .filter(|word| *word != item.get(settings));
        word.is_some_and(|word| {
            let result = item.set(settings, word);
            is_taken(ui, settings, result)
        })
    };
    probe!(declared(label, || super::describe::declaration(item, settings)));
    changed_inside.or(has_changed.then(|| item.key()))
}

/// The id and the position in an array. An item that has no id gets its index instead.
fn stable_key<S: Settings>(item: &Item<S>) -> u32 {
    const NO_ID: u32 = 1 << 24;
    if item.id() == 0 && !item.is_saved() {
        NO_ID | u32::from(item.index())
    } else {
        u32::from(item.position()) << 16 | u32::from(item.id())
    }
}

fn group<S: Settings>(ui: &mut Ui<'_>, settings: &mut S, item: &Item<S>) -> Option<Key<S>> {
    let (language, mut changed) = (settings.language(), None);
    let mut page = |ui: &mut Ui<'_>, settings: &mut S| {
        changed = children(ui, CallSite::NONE, settings, item.key());
    };
    if item.has_pin() {
        let check = |settings: &mut S, code, now_ms| {
            let result = match code {
                Some(code) => item.try_pin(settings, code, now_ms),
                None if item.is_locked_out(settings, now_ms) => Err(PinError::LockedOut),
                None => Ok(()),
            };
            result.map_err(|error| error.message(language))
        };
        ui.locked_by(item.label(language), item.pin_digits(settings), settings, check, page);
    } else {
        ui.submenu(item.label(language), |ui| page(ui, settings));
    }
    changed
}

fn action<S: Settings>(ui: &mut Ui<'_>, settings: &mut S, item: &Item<S>) -> bool {
    let language = settings.language();
    let is_chosen = match item.question(language) {
        Some(question) => {
            let answers = [language.word(Word::No), language.word(Word::Yes)];
            ui.ask(item.label(language), question, answers)
        }
        None => ui.action(item.label(language)),
    };
    if is_chosen {
        item.force(settings, 1);
        if let Some(message) = item.done_message(language) {
            ui.say(message, MESSAGE_MS);
        }
    }
    is_chosen
}

/// The text is edited in a copy. Its size is a constant, so only one of these is linked.
fn text<S: Settings>(ui: &mut Ui<'_>, settings: &mut S, item: &Item<S>) -> bool {
    match S::USES.longest_text() {
        ..=16 => text_in::<S, 16>(ui, settings, item),
        17..=64 => text_in::<S, 64>(ui, settings, item),
        _ => text_in::<S, 255>(ui, settings, item),
    }
}

fn text_in<S: Settings, const N: usize>(ui: &mut Ui<'_>, settings: &mut S, item: &Item<S>) -> bool {
    let label = item.label(settings.language());
    let (Ok(mut copy), Some(capacity)) = (
        String::<N>::try_from(item.text(settings)),
        usize::try_from(item.max()).ok().filter(|capacity| *capacity <= N),
    ) else {
        // No menu has the fields for it.
        ui.value(label, SettingValue::new(item, settings));
        return false;
    };
    let keyboard = Keyboard::new().max_len(capacity);
    let keyboard = if item.is_secret() { keyboard.masked() } else { keyboard };
    if ui.text(label, &mut copy, keyboard) != Edit::Committed || copy == item.text(settings) {
        return false;
    }
    let result = item.set_text(settings, &copy);
    is_taken(ui, settings, result)
}

/// Shows why a value was refused, if it was.
fn is_taken<S: Settings>(ui: &mut Ui<'_>, settings: &S, result: Result<(), Refusal>) -> bool {
    if let Some(message) = result.err().and_then(|refusal| refusal.message(settings)) {
        ui.say(message, MESSAGE_MS);
    }
    result.is_ok()
}

/// The items of a group. Two declarations on one page have equal keys, so `site` keeps them apart.
fn children<S: Settings>(
    ui: &mut Ui<'_>,
    site: CallSite,
    settings: &mut S,
    group: Key<S>,
) -> Option<Key<S>> {
    let mut changed = None;
    for item in Item::<S>::at(group.index())?.children() {
        changed = declared_item::<S, false>(ui.called_from(site), settings, &item).or(changed);
    }
    changed
}
