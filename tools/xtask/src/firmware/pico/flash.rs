//! The four pages of the Pico's flash that hold its settings.

use anyhow::{Result, ensure};
use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use lcdtui_settings::{Flash, Found, Store};
use std::{fs, ops::Range};
use thermostat::Settings;

pub const RANGE: Range<u32> = 0x1F_C000..0x20_0000;
const PAGE_BYTES: usize = 4096;

/// What the firmware told the chip to do, at an address.
pub enum Operation {
    Erase(u32),
    Program(u32, Vec<u8>),
}

#[derive(Clone)]
pub struct Pages {
    pub bytes: Vec<u8>,
    /// How often a page that held something has been erased.
    recycled: u32,
}

impl Pages {
    pub fn blank() -> Self {
        Self { bytes: vec![0xFF; RANGE.len()], recycled: 0 }
    }

    pub fn of_first_release() -> Result<Self> {
        let file = crate::root().join("tools/compat/tests/first_release/fixtures/pico-flash.bin");
        Ok(Self { bytes: fs::read(file)?, recycled: 0 })
    }

    /// Pages that are so full that the next save must recycle one.
    pub fn full() -> Result<Self> {
        let mut pages = Self::blank();
        for target in [200, 205].into_iter().cycle() {
            let mut store = Store::new(Flash::new(pages.clone(), RANGE));
            store.save(&Settings { target, ..Settings::DEFAULT })?;
            let saved = store.release().release();
            if saved.recycled > 0 {
                break;
            }
            pages = saved;
        }
        Ok(pages)
    }

    /// The settings that the library finds here on the desktop.
    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::DEFAULT;
        let found = Store::new(Flash::new(self.clone(), RANGE)).load(&mut settings)?;
        ensure!(matches!(found, Found::Current | Found::Nothing), "the flash holds {found:?}");
        Ok(settings)
    }

    pub fn apply(&mut self, operation: &Operation) -> Result<()> {
        let result = match operation {
            Operation::Erase(address) => self.erase(*address, address + u32::try_from(PAGE_BYTES)?),
            Operation::Program(address, bytes) => self.write(*address, bytes),
        };
        ensure!(result.is_ok(), "the firmware wrote outside the settings' pages");
        Ok(())
    }

    /// What power cuts in the middle of an operation can leave: some of its bits have changed.
    pub fn torn_by(&self, operation: &Operation) -> Result<[Self; 3]> {
        let mut done = self.clone();
        done.apply(operation)?;
        let changed = (0..self.bytes.len()).filter(|&at| self.bytes[at] != done.bytes[at]);
        let changed: Vec<_> = changed.collect();
        let (first_half, second_half) = changed.split_at(changed.len() / 2);
        let parts = [(first_half, 0xFF), (second_half, 0xFF), (&changed[..], 0x55)];
        Ok(parts.map(|(places, bits)| {
            let mut torn = self.clone();
            for &at in places {
                torn.bytes[at] = done.bytes[at] & bits | self.bytes[at] & !bits;
            }
            torn
        }))
    }

    fn at(&mut self, address: u32, len: usize) -> Result<&mut [u8], NorFlashErrorKind> {
        let start = address.wrapping_sub(RANGE.start) as usize;
        self.bytes.get_mut(start..start + len).ok_or(NorFlashErrorKind::OutOfBounds)
    }
}

impl ErrorType for Pages {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Pages {
    const READ_SIZE: usize = 1;

    fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.at(address, bytes.len()).map(|cells| bytes.copy_from_slice(cells))
    }

    fn capacity(&self) -> usize {
        RANGE.end as usize
    }
}

impl NorFlash for Pages {
    const WRITE_SIZE: usize = 1;
    const ERASE_SIZE: usize = PAGE_BYTES;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        let cells = self.at(from, (from..to).len())?;
        let was_used = cells.iter().any(|&byte| byte != 0xFF);
        cells.fill(0xFF);
        self.recycled += u32::from(was_used);
        Ok(())
    }

    fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        for (cell, byte) in self.at(address, bytes.len())?.iter_mut().zip(bytes) {
            *cell &= byte;
        }
        Ok(())
    }
}
