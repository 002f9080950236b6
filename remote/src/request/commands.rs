//! The commands, and who may give them.

use super::name::{find_all, find_item};
use super::words::{Words, number};
use super::{key, string, value};
use crate::access::Access;
use crate::error::Error;
use crate::reply::Body;
use crate::session::{Session, has_value, is_restorable};
use lcdtui::text;
use lcdtui_input::Event;
use lcdtui_settings::table::{Item, Kind, Refusal};
use lcdtui_settings::{Key, Settings};

/// What one command can reach.
pub(crate) struct Request<'a, S> {
    pub(crate) settings: &'a mut S,
    pub(crate) session: &'a mut Session<S>,
    pub(crate) event: &'a mut Option<Event>,
    pub(crate) now_ms: u32,
    /// What to report to the application.
    pub(crate) changed: Option<Key<S>>,
}

impl<S: Settings> Request<'_, S> {
    pub(crate) fn run(&mut self, command: &mut [u8]) -> Result<Body, Error> {
        if S::USES.has_pins() {
            self.session.look_at_locks(self.settings);
        }
        let mut words = Words::new(command);
        if words.take(text!("get")) {
            self.get(words.rest())
        } else if words.take(text!("list")) {
            find_all::<S>(words.rest()).map(Body::List)
        } else if words.take(text!("key")) {
            self.press(words)
        } else if words.take(text!("run")) {
            self.run_action(words.rest())
        } else if words.take(text!("pin")) {
            self.unlock(words)
        } else if words.take(text!("stage")) {
            self.stage(words)
        } else if let Some(name) = words.take_name() {
            self.set(name, words.rest())
        } else {
            self.run_single_word(words)
        }
    }

    fn run_single_word(&mut self, mut words: Words<'_>) -> Result<Body, Error> {
        let mut word = Words::new(words.take_word());
        if !words.is_empty() {
            return Err(Error::Command);
        } else if word.take(text!("screen")) {
            return Ok(Body::SCREEN);
        } else if word.take(text!("help")) {
            return Ok(Body::HELP);
        } else if word.take(text!("begin")) {
            self.session.begin_restore(self.settings)?;
        } else if word.take(text!("commit")) {
            self.session.commit_restore(self.settings)?;
            self.changed = Some(Key::ROOT);
        } else if word.take(text!("end")) {
            self.session.end();
        } else if !word.is_empty() {
            return Err(Error::Command);
        }
        Ok(Body::Ok)
    }

    fn get(&self, name: &[u8]) -> Result<Body, Error> {
        let found = find_all::<S>(name)?;
        let first = Item::at(found.start).ok_or(Error::Name)?;
        self.session.require_unlocked(&first)?;
        if first.is(Kind::Action) {
            Err(Error::NoValue)
        } else if first.is_secret() {
            Err(Error::Secret)
        } else {
            Ok(Body::Values(found))
        }
    }

    fn set(&mut self, name: &[u8], value: &mut [u8]) -> Result<Body, Error> {
        let item = find_setting::<S>(name)?;
        self.session.require(if item.is_factory() { Access::FACTORY } else { Access::WRITE })?;
        self.require_usable(&item)?;
        if item.is_read_only() && !(item.is_factory() && item.is_saved()) {
            return Err(Error::ReadOnly);
        }
        let result = if item.is(Kind::Text) {
            item.set_text(self.settings, parse_text(&item, value)?)
        } else {
            item.set(self.settings, value::parse(&item, value, self.settings)?)
        };
        result.map_err(|refusal| match refusal {
            Refusal::Rule(index) => Error::Rule(index),
            _ => Error::Range(item.index()),
        })?;
        self.changed = Some(item.key());
        Ok(Body::Values(item.index()..item.end()))
    }

    /// Adds a value to a restore. The rules wait for the commit, since the order of a file must not
    /// matter. Conditions do not count, as in a load.
    fn stage(&mut self, mut words: Words<'_>) -> Result<Body, Error> {
        self.session.staged()?;
        let item = find_setting::<S>(words.take_name().ok_or(Error::Command)?)?;
        if !is_restorable(&item) {
            return Ok(Body::LeftAlone(item.index()));
        }
        self.session.require_unlocked(&item)?;
        let staged = self.session.staged()?;
        if item.is(Kind::Text) {
            item.force_text(staged, parse_text(&item, words.rest())?);
        } else {
            let word = value::parse(&item, words.rest(), staged)?;
            // A backup may hold a hidden option, which is beyond the limits.
            if !item.is(Kind::Choice) && !item.accepts(word) {
                return Err(Error::Range(item.index()));
            }
            item.force(staged, word);
        }
        Ok(Body::Ok)
    }

    fn run_action(&mut self, name: &[u8]) -> Result<Body, Error> {
        let item = find_item::<S>(name)?;
        if !item.is(Kind::Action) {
            return Err(Error::NoAction);
        }
        let factory = if item.is_factory() { Access::FACTORY } else { Access::READ_ONLY };
        self.session.require(Access::ACTIONS | factory)?;
        self.require_usable(&item)?;
        if item.is_read_only() {
            return Err(Error::ReadOnly);
        }
        item.force(self.settings, 1);
        self.changed = Some(item.key());
        Ok(Body::Ok)
    }

    fn press(&mut self, words: Words<'_>) -> Result<Body, Error> {
        self.session.require(Access::KEYS)?;
        let event = key::parse(words).ok_or(Error::Key)?;
        if self.event.is_some() {
            return Err(Error::Busy);
        }
        *self.event = Some(event);
        Ok(Body::Ok)
    }

    fn unlock(&mut self, mut words: Words<'_>) -> Result<Body, Error> {
        let group = find_item::<S>(words.take_word())?;
        if !group.has_pin() {
            return Err(Error::NoPin);
        }
        let code = number(string::unquoted(words.rest()), 10).ok_or(Error::Command)?;
        self.session.unlock(&group, code, self.settings, self.now_ms)?;
        Ok(Body::Ok)
    }

    /// Fails where a lock or a condition keeps someone at the panel from an item too. What is always
    /// `hidden` is there for the port alone.
    fn require_usable(&self, item: &Item<S>) -> Result<(), Error> {
        self.session.require_unlocked(item)?;
        if item.is_disabled(self.settings) || item.is_hidden_by_condition(self.settings) {
            return Err(Error::Disabled);
        }
        Ok(())
    }
}

fn find_setting<S: Settings>(name: &[u8]) -> Result<Item<S>, Error> {
    Some(find_item(name)?).filter(has_value).ok_or(Error::NoValue)
}

fn parse_text<'a, S: Settings>(item: &Item<S>, value: &'a mut [u8]) -> Result<&'a str, Error> {
    let bytes = string::decode(value).ok_or(Error::Value(item.index()))?;
    if !u32::try_from(bytes.len()).is_ok_and(|len| len <= item.max()) {
        return Err(Error::TextTooLong(item.index()));
    }
    str::from_utf8(bytes).map_err(|_| Error::Garbled)
}
