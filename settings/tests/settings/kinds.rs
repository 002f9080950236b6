//! Each kind of memory, as a device that boots afresh for every load and save.

use crate::cells::Tear;
use crate::chip::Chip;
use lcdtui_settings::{
    AsyncMemory, Eeprom, Error, Flash, Found, Memory, Reader, Record, Store, Writer,
};
use std::{fmt::Debug, ops::Range};

/// Settings of any length and version.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bytes<const VERSION: u8 = 1>(pub Vec<u8>);

impl<const VERSION: u8> Record for Bytes<VERSION> {
    const VERSION: u8 = VERSION;

    fn write(&self, out: &mut Writer<'_>) {
        out.put(&self.0);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        Some(Self(input.take_slice(input.remaining())?.into()))
    }
}

/// Settings that all differ, and whose lengths go up and down.
pub fn numbered(number: u8) -> Bytes {
    Bytes((0..=number % 5 * 10).map(|index| number.wrapping_add(index.wrapping_mul(37))).collect())
}

pub struct Device<M, const WORD: usize, const PAGE: usize = 128> {
    pub chip: Chip<WORD, PAGE>,
    memory: fn(Chip<WORD, PAGE>, Range<u32>) -> M,
}

pub type FlashDevice<const WORD: usize, const PAGE: usize> =
    Device<Flash<Chip<WORD, PAGE>>, WORD, PAGE>;

pub fn eeprom() -> Device<Eeprom<Chip>, 1> {
    Device { chip: Chip::blank(), memory: Eeprom::new }
}

pub fn flash<const WORD: usize, const PAGE: usize>(pages: u32) -> FlashDevice<WORD, PAGE> {
    let page = u32::try_from(PAGE).unwrap();
    Device { chip: Chip::with_range(page..page + pages * page), memory: Flash::new }
}

pub trait AnyMemory: Memory<Error: Debug + PartialEq> + AsyncMemory<Error: Debug> {}
impl<M: Memory<Error: Debug + PartialEq> + AsyncMemory<Error: Debug>> AnyMemory for M {}

impl<M: AnyMemory, const WORD: usize, const PAGE: usize> Device<M, WORD, PAGE> {
    pub fn copy(&self) -> Self {
        Self { chip: self.chip.copy(), ..*self }
    }

    pub fn boot(&self) -> Store<M> {
        Store::new((self.memory)(self.chip.clone(), self.chip.range()))
    }

    pub fn load(&self) -> (Found, Bytes) {
        let mut settings = Bytes::default();
        (self.boot().load(&mut settings).unwrap(), settings)
    }

    pub fn save(&self, settings: &impl Record) -> Result<bool, Error<<M as Memory>::Error>> {
        self.boot().save(settings)
    }

    /// Tries again as `autosave` would, since weak bits or a word that a cut touched can fail a save.
    pub fn save_until_it_works(&self, settings: &Bytes) {
        let mut store = self.boot();
        assert!((0..4).any(|_| store.save(settings).is_ok()), "{:?}", store.save(settings));
    }

    pub fn load_until_it_works(&self) -> Bytes {
        let mut settings = Bytes::default();
        assert!((0..4).any(|_| self.boot().load(&mut settings).is_ok()));
        settings
    }

    /// The device after a save that lost its power at this byte, unless the save needs fewer.
    pub fn cut(&self, settings: &Bytes, bytes: u32, tear: Tear) -> Option<Self> {
        let cut = self.copy();
        cut.chip.state().cut_after(bytes, tear);
        _ = cut.save(settings);
        let is_off = cut.chip.state().is_off;
        is_off.then(|| cut.copy())
    }

    /// The device after a cut at each byte of a save. The kinds of tear take turns.
    pub fn cuts(&self, settings: &Bytes) -> Vec<Self> {
        let tears = Tear::STEADY.into_iter().cycle().skip(self.chip.changes() as usize % 11);
        (0..).zip(tears).map_while(|(bytes, tear)| self.cut(settings, bytes, tear)).collect()
    }
}

/// Makes a test of a function for each kind.
macro_rules! on_every_kind {
    ($($test:ident),+ $(,)?) => {
        $(mod $test {
            #[test]
            fn eeprom() { super::$test(&crate::kinds::eeprom()); }
            #[test]
            fn two_pages() { super::$test(&crate::kinds::flash::<4, 128>(2)); }
            #[test]
            fn three_pages() { super::$test(&crate::kinds::flash::<1, 128>(3)); }
            #[test]
            fn four_pages() { super::$test(&crate::kinds::flash::<32, 128>(4)); }
        })+
    };
}

pub(crate) use on_every_kind;
