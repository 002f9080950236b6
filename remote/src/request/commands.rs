//! The commands, and who may give them.

use super::keyword::Keyword;
use super::number::number;
use super::words::Words;
use super::{key, name, string, value};
use crate::access::Access;
use crate::error::Error;
use crate::reply::Topic;
use crate::restore::{Restore, has_value, is_restorable};
use crate::session::Session;
use core::ops::Range;
use lcdtui_settings::table::{Item, Kind, Refusal};
use lcdtui_settings::{Key, Settings};

/// One command, and what it can reach.
pub(crate) struct Request<'a, S> {
    settings: &'a mut S,
    session: &'a mut Session<S>,
    now_ms: u32,
    /// The indexes of the items that the reply is about. An error is about the first.
    pub(crate) items: Range<u16>,
    /// What to report to the application.
    pub(crate) changed: Option<Key<S>>,
}

impl<'a, S: Settings> Request<'a, S> {
    pub(crate) const fn new(settings: &'a mut S, session: &'a mut Session<S>, now_ms: u32) -> Self {
        Self { settings, session, now_ms, items: 0..0, changed: None }
    }

    #[inline(never)] // Saves 90 B on AVR.
    pub(crate) fn run(&mut self, command: &mut [u8]) -> Result<Topic, Error> {
        self.session.locks.refresh(self.settings);
        let mut words = Words(command);
        match (words.take_keyword(), words.is_empty()) {
            (Some(Keyword::Get), _) => return self.get(words.0),
            (Some(Keyword::List), _) => return self.find(words.0).map(|_| Topic::List),
            (Some(Keyword::Screen), true) => return Ok(Topic::Screen),
            (Some(Keyword::Help), true) => return Ok(Topic::Help),
            (Some(Keyword::Key), _) => self.press(&mut words)?,
            (Some(Keyword::Run), _) => self.run_action(words.0)?,
            (Some(Keyword::Pin), _) => self.unlock(&mut words)?,
            (Some(Keyword::Begin), true) => {
                self.require(Access::WRITE)?;
                self.session.restore = Some(Restore::begin(self.settings));
            }
            (Some(Keyword::Commit), true) => {
                let result = self.commit();
                self.session.restore = None;
                result?;
            }
            (Some(Keyword::End), true) => self.session.end(),
            // Nothing but a comment.
            (None, true) => {}
            (keyword @ (None | Some(Keyword::Stage)), false) => {
                let whole_len = words.0.len();
                let name = words.take_until(b'=');
                if name.len() == whole_len {
                    return Err(Error::Command);
                }
                let item = self.find_one(name)?;
                let value_at = command.len() - words.0.len();
                let value = command.get_mut(value_at..).unwrap_or_default();
                return self.assign(item, value, keyword.is_some());
            }
            _ => return Err(Error::Command),
        }
        Ok(Topic::Ok)
    }

    fn get(&mut self, name: &[u8]) -> Result<Topic, Error> {
        let first = self.find(name)?;
        self.require_unlocked(first)?;
        if first.is(Kind::Action) {
            Err(Error::NoValue)
        } else if first.is_secret() {
            Err(Error::Secret)
        } else {
            Ok(Topic::Values)
        }
    }

    /// Sets a value now, or adds it to the restore. There the rules wait for the commit, since the order
    /// of a file must not matter, and conditions do not count, as in a load.
    #[inline(never)] // Saves 80 B on AVR.
    fn assign(&mut self, item: Item<S>, value: &mut [u8], is_staged: bool) -> Result<Topic, Error> {
        if !has_value(item) {
            return Err(Error::NoValue);
        } else if !is_staged {
            self.require_writable(item)?;
        } else if self.session.restore.is_none() {
            return Err(Error::NoRestore);
        } else if is_restorable(item) {
            self.require_unlocked(item)?;
        } else {
            return Ok(Topic::LeftAlone);
        }
        let target = match &mut self.session.restore {
            Some(restore) if is_staged => &mut restore.staged,
            _ => &mut *self.settings,
        };
        let result = if item.is(Kind::Text) {
            let text = parse_text(item, value)?;
            let result = if is_staged { Ok(()) } else { item.check_text(target, text) };
            result.map(|()| item.force_text(target, text))
        } else {
            let word = value::parse(item, value, target)?;
            // A backup may hold a hidden option, which is beyond the limits.
            if !(item.accepts(word) || is_staged && item.is(Kind::Choice)) {
                return Err(Error::Range);
            }
            let result =
                if is_staged || !S::USES.has_rules() { Ok(()) } else { item.check(target, word) };
            result.map(|()| item.force(target, word))
        };
        match result {
            Ok(()) if is_staged => return Ok(Topic::Ok),
            Ok(()) => self.changed = Some(item.key()),
            Err(Refusal::Rule(index)) => return Err(self.blame(index, Error::Rule)),
            Err(_) => return Err(Error::Range),
        }
        Ok(Topic::Values)
    }

    fn commit(&mut self) -> Result<(), Error> {
        let restore = self.session.restore.as_ref().ok_or(Error::NoRestore)?;
        self.require(Access::WRITE)?;
        if restore.is_outdated(self.settings) {
            return Err(Error::Busy);
        }
        let checked = Item::check_rules(self.settings, |trial| restore.apply(trial));
        if let Err(Refusal::Rule(index)) = checked {
            return Err(self.blame(index, Error::Rule));
        }
        restore.apply(self.settings);
        self.changed = Some(Key::ROOT);
        Ok(())
    }

    fn run_action(&mut self, name: &[u8]) -> Result<(), Error> {
        let item = self.find_one(name)?;
        if !item.is(Kind::Action) {
            return Err(Error::NoAction);
        }
        let factory = if item.is_factory() { Access::FACTORY } else { Access::READ_ONLY };
        self.require(Access::ACTIONS | factory)?;
        self.require_usable(item)?;
        if item.is_read_only() {
            return Err(Error::ReadOnly);
        }
        item.force(self.settings, 1);
        self.changed = Some(item.key());
        Ok(())
    }

    fn press(&mut self, words: &mut Words<'_>) -> Result<(), Error> {
        self.require(Access::KEYS)?;
        let event = key::parse(words).ok_or(Error::Key)?;
        if self.session.event.is_some() {
            return Err(Error::Busy);
        }
        self.session.event = Some(event);
        Ok(())
    }

    fn unlock(&mut self, words: &mut Words<'_>) -> Result<(), Error> {
        let group = self.find_one(words.take_until(b' '))?;
        if !group.has_pin() {
            return Err(Error::NoPin);
        }
        let code = number(string::unquoted(words.0), 10).ok_or(Error::Command)?;
        self.require_unlocked(group)?;
        self.session.locks.unlock(group, code, self.settings, self.now_ms)
    }

    /// Makes the items with a name those that the reply is about, and returns the first.
    fn find(&mut self, name: &[u8]) -> Result<Item<S>, Error> {
        self.items = name::find::<S>(name);
        Item::at(self.items.start).filter(|_| !self.items.is_empty()).ok_or(Error::Name)
    }

    /// The same, but not for a whole array.
    fn find_one(&mut self, name: &[u8]) -> Result<Item<S>, Error> {
        Some(self.find(name)?).filter(|item| item.end() == self.items.end).ok_or(Error::NoValue)
    }

    /// An error that is about another item than the one that was named.
    const fn blame(&mut self, index: u16, error: Error) -> Error {
        self.items.start = index;
        error
    }

    const fn require(&self, access: Access) -> Result<(), Error> {
        if self.session.access.allows(access) { Ok(()) } else { Err(Error::NotGranted) }
    }

    fn require_unlocked(&mut self, item: Item<S>) -> Result<(), Error> {
        self.session
            .locks
            .around(item)
            .map_or(Ok(()), |group| Err(self.blame(group, Error::Locked)))
    }

    /// Fails where a lock or a condition keeps someone at the panel from an item too. What is always
    /// `hidden` is there for the port alone.
    fn require_usable(&mut self, item: Item<S>) -> Result<(), Error> {
        self.require_unlocked(item)?;
        if item.is_disabled(self.settings) || item.is_hidden_by_condition(self.settings) {
            return Err(Error::Disabled);
        }
        Ok(())
    }

    fn require_writable(&mut self, item: Item<S>) -> Result<(), Error> {
        self.require(if item.is_factory() { Access::FACTORY } else { Access::WRITE })?;
        self.require_usable(item)?;
        if item.is_read_only() && !(item.is_factory() && item.is_saved()) {
            return Err(Error::ReadOnly);
        }
        Ok(())
    }
}

fn parse_text<S: Settings>(item: Item<S>, value: &mut [u8]) -> Result<&str, Error> {
    let bytes = string::decode(value).ok_or(Error::Value)?;
    if !u32::try_from(bytes.len()).is_ok_and(|len| len <= item.max()) {
        return Err(Error::TextTooLong);
    }
    str::from_utf8(bytes).map_err(|_| Error::Garbled)
}
