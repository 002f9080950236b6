//! The stored form of declared settings.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod counters;
mod format;
mod migration;
mod random;
mod values;
mod versions;

use lcdtui_settings::{Contents, Error, Found, Memory, Record, Store};
use std::{cell::RefCell, convert::Infallible, rc::Rc};

/// A memory that holds one record. Clones are the same memory.
#[derive(Clone, Default)]
struct Unit(Rc<RefCell<Vec<u8>>>);

impl Memory for Unit {
    type Error = Infallible;

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Infallible>> {
        let record = self.record();
        Ok(if record.is_empty() { Contents::Blank } else { Contents::copy(&record, buffer) })
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<Infallible>> {
        self.0.replace(record.into());
        Ok(())
    }
}

impl Unit {
    fn holding(settings: &impl Record) -> Self {
        let unit = Self::default();
        unit.save(settings);
        unit
    }

    fn with_record(record: &[u8]) -> Self {
        Self(Rc::new(RefCell::new(record.into())))
    }

    fn record(&self) -> Vec<u8> {
        self.0.borrow().clone()
    }

    fn boot(&self) -> Store<Self, 400> {
        Store::new(self.clone()).with_capacity()
    }

    fn load<S: Record + Default>(&self) -> (Found, S) {
        let mut settings = S::default();
        (self.boot().load(&mut settings).unwrap(), settings)
    }

    fn save(&self, settings: &impl Record) {
        self.boot().save(settings).unwrap();
    }
}
