//! One model of a memory chip, behind all four driver traits.

use crate::cells::Cells;
use embassy_futures::yield_now;
use embedded_storage::nor_flash::{ErrorType, NorFlashErrorKind as Fault};
use std::{cell::RefCell, cell::RefMut, ops::Range, rc::Rc};

/// What the store may use, in most tests.
pub const RANGE: Range<u32> = 128..512;

/// `WORD` is the flash's unit of writing, and `PAGE` that of erasing. Clones are the same chip.
#[derive(Clone)]
pub struct Chip<const WORD: usize = 1, const PAGE: usize = 128>(Rc<RefCell<Cells>>);

impl<const WORD: usize, const PAGE: usize> Chip<WORD, PAGE> {
    pub fn blank() -> Self {
        Self::with_range(RANGE)
    }

    /// The chip panics at any other address.
    pub fn with_range(range: Range<u32>) -> Self {
        Self(Rc::new(RefCell::new(Cells::blank(range))))
    }

    /// Another chip with the same contents, and its power on.
    pub fn copy(&self) -> Self {
        let copy = Self(Rc::new(RefCell::new(self.state().clone())));
        copy.state().power_on();
        copy
    }

    pub fn state(&self) -> RefMut<'_, Cells> {
        self.0.borrow_mut()
    }

    pub fn range(&self) -> Range<u32> {
        self.state().range.clone()
    }

    pub fn changes(&self) -> u32 {
        self.state().wear.iter().sum()
    }
}

impl<const WORD: usize, const PAGE: usize> ErrorType for Chip<WORD, PAGE> {
    type Error = Fault;
}

macro_rules! drivers {
    ($storage:ident $(, $async:tt, $pause:expr)?) => {
        impl $storage::ReadStorage for Chip {
            type Error = Fault;

            $($async)? fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Fault> {
                $($pause;)?
                self.state().get(address, bytes)
            }

            fn capacity(&self) -> usize {
                self.state().bytes.len()
            }
        }

        impl $storage::Storage for Chip {
            $($async)? fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Fault> {
                $($pause;)?
                self.state().put(address, bytes)
            }
        }

        impl<const WORD: usize, const PAGE: usize> $storage::nor_flash::ReadNorFlash for Chip<WORD, PAGE> {
            const READ_SIZE: usize = if WORD == 4 { 4 } else { 1 };

            $($async)? fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Fault> {
                $($pause;)?
                assert!((address as usize | bytes.len()).is_multiple_of(<Self as $storage::nor_flash::ReadNorFlash>::READ_SIZE));
                self.state().get(address, bytes)
            }

            fn capacity(&self) -> usize {
                self.state().bytes.len()
            }
        }

        impl<const WORD: usize, const PAGE: usize> $storage::nor_flash::NorFlash for Chip<WORD, PAGE> {
            const WRITE_SIZE: usize = WORD;
            const ERASE_SIZE: usize = PAGE;

            $($async)? fn erase(&mut self, from: u32, to: u32) -> Result<(), Fault> {
                $($pause;)?
                assert!((from as usize).is_multiple_of(PAGE) && (to - from) as usize == PAGE);
                self.state().erase(from, PAGE)
            }

            $($async)? fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Fault> {
                $($pause;)?
                assert!((address as usize | bytes.len()).is_multiple_of(WORD));
                self.state().program(address, bytes)
            }
        }
    };
}

drivers!(embedded_storage);
drivers!(embedded_storage_async, async, yield_now().await);
