//! The store on `sequential-storage`'s mock flash.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

use embassy_futures::block_on;
use embedded_storage_async::nor_flash::{ErrorType, NorFlash, ReadNorFlash};
use sequential_storage::mock_flash::{MockFlashBase, WriteCountCheck};
use std::cell::Cell;
use thermostat::{Language, Mode, Settings};
use thermostat_storage::{Error, Store};

/// Three pages of 128 bytes, written a byte at a time as on the Pico. Small pages fill up soon.
type Flash = MockFlashBase<3, 1, 128>;

fn blank() -> Flash {
    Flash::new(WriteCountCheck::Disabled, None, true)
}

/// Each call is a boot of its own: nothing survives but the flash.
fn load(flash: &mut Flash) -> Settings {
    block_on(Store::new(flash, Flash::FULL_FLASH_RANGE).unwrap().load())
}

/// Says whether the power lasted.
fn save(flash: &mut Flash, settings: &Settings) -> bool {
    let result = block_on(Store::new(flash, Flash::FULL_FLASH_RANGE).unwrap().save(settings));
    assert!(matches!(result, Ok(()) | Err(Error::Storage { .. })), "{result:?}");
    result.is_ok()
}

fn numbered(number: i16) -> Settings {
    Settings { target: 100 + number, night_target: 300 - number, ..Settings::DEFAULT }
}

#[test]
fn a_cut_at_any_byte_leaves_the_old_settings_or_the_new() {
    let (mut flash, mut old, mut cuts) = (blank(), Settings::DEFAULT, 0);
    let at_first = flash.stats_snapshot();
    for new in (0..30).map(numbered) {
        for bytes in 0.. {
            let mut cut = flash.clone();
            cut.bytes_until_shutoff = Some(bytes);
            if save(&mut cut, &new) {
                break;
            }
            cuts += 1;
            let loaded = load(&mut cut);
            assert!(loaded == old || loaded == new, "{loaded:?} after {bytes} bytes of {new:?}");
            assert!(save(&mut cut, &numbered(99)));
            assert_eq!(load(&mut cut), numbered(99), "after {bytes} bytes of {new:?}");
        }
        assert!(save(&mut flash, &new));
        assert_eq!(load(&mut flash), new);
        old = new;
    }
    let totals = at_first.compare_to(flash.stats_snapshot());
    assert!(totals.erases > 3, "every page must have been reused");
    assert_eq!(cuts, totals.bytes_written + 128 * totals.erases);
}

#[test]
fn blank_flash_gives_the_defaults() {
    assert_eq!(load(&mut blank()), Settings::DEFAULT);
}

#[test]
fn corrupt_flash_gives_the_defaults_and_takes_the_next_save() {
    for seed in 0..400_u32 {
        let (mut flash, mut noise) = (blank(), seed);
        for (index, byte) in flash.as_bytes_mut().iter_mut().enumerate() {
            noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            // Half of the time, the marks at the ends of each page say that it is empty.
            let spared = seed % 2 == 1 && matches!(index % 128, 0 | 127);
            *byte = if spared { 0xFF } else { noise.to_be_bytes()[0] };
        }
        assert_eq!(load(&mut flash), Settings::DEFAULT, "seed {seed}");
        assert!(save(&mut flash, &numbered(1)));
        assert_eq!(load(&mut flash), numbered(1), "seed {seed}");
    }
}

#[test]
fn a_flipped_bit_never_gives_settings_that_were_not_saved() {
    let mut flash = blank();
    assert!(save(&mut flash, &numbered(1)));
    for bit in 0..8 * 128 {
        let mut damaged = flash.clone();
        damaged.as_bytes_mut()[bit / 8] ^= 1 << (bit % 8);
        let loaded = load(&mut damaged);
        assert!(loaded == numbered(1) || loaded == Settings::DEFAULT, "bit {bit}: {loaded:?}");
    }
}

#[test]
fn a_range_of_less_than_two_whole_pages_is_refused() {
    for (start, end) in [(0, 128), (1, 257), (256, 0)] {
        assert!(Store::new(blank(), start..end).is_err(), "{start}..{end}");
    }
}

/// Flash as the first release wrote it. Never change these bytes: they must always open.
#[test]
fn flash_with_a_version_1_record_opens() {
    // The page's mark, the item's checksums and length, and the key.
    const HEADER: [u8; 10] = [0x00, 0x66, 0x8C, 0xA7, 0x6A, 0x11, 0x00, 0xA0, 0xFA, 0x01];
    const RECORD: [u8; 16] = [1, 235, 0, 160, 0, 0xF1, 0xFF, 8, 0, 5, 45, 23, 15, 1, 1, 0];
    let mut expected = Settings {
        target: 235,
        night_target: 160,
        offset: -15,
        swing: 8,
        mode: Mode::Heat,
        language: Language::German,
        dim: false,
        ..Settings::DEFAULT
    };
    (expected.day_at.hour, expected.day_at.minute) = (5, 45);
    (expected.night_at.hour, expected.night_at.minute) = (23, 15);
    let mut flash = blank();
    flash.as_bytes_mut()[..26].copy_from_slice(&[&HEADER[..], &RECORD].concat());
    assert_eq!(load(&mut flash), expected);
}

#[test]
fn a_record_that_the_load_missed_is_not_replaced() {
    /// Flash that reads as erased while it is away.
    struct Away<'a>(Flash, &'a Cell<bool>);

    impl ErrorType for Away<'_> {
        type Error = <Flash as ErrorType>::Error;
    }

    impl ReadNorFlash for Away<'_> {
        const READ_SIZE: usize = 1;

        async fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
            bytes.fill(0xFF);
            if self.1.get() { Ok(()) } else { self.0.read(address, bytes).await }
        }

        fn capacity(&self) -> usize {
            self.0.capacity()
        }
    }

    impl NorFlash for Away<'_> {
        const WRITE_SIZE: usize = 1;
        const ERASE_SIZE: usize = 128;

        async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
            self.0.erase(from, to).await
        }

        async fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Self::Error> {
            self.0.write(address, bytes).await
        }
    }

    let (mut flash, is_away) = (blank(), Cell::new(true));
    assert!(save(&mut flash, &numbered(1)));
    let mut store = Store::new(Away(flash, &is_away), Flash::FULL_FLASH_RANGE).unwrap();
    assert_eq!(block_on(store.load()), Settings::DEFAULT);
    is_away.set(false);
    assert!(matches!(block_on(store.save(&numbered(2))), Err(Error::SerializationError(_))));
    assert_eq!(block_on(store.load()), numbered(1));
    assert_eq!(block_on(store.save(&numbered(2))), Ok(()));
}
