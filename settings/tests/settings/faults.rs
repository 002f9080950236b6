//! Dropped saves, flipped bits and records that do not belong, on every kind of memory.

use crate::chip::{Chip, RANGE};
use crate::kinds::{AnyMemory, Bytes, Device, numbered, on_every_kind};
use embassy_futures::{block_on, poll_once};
use lcdtui_settings::{Eeprom, Error, Flash, Found, Store};
use std::pin::pin;

on_every_kind!(
    a_save_that_is_dropped_at_any_point_is_made_again,
    a_flipped_bit_costs_at_most_the_last_save,
    noise_is_damage_and_takes_the_next_save,
    a_record_that_is_too_large_leaves_the_old_one,
    a_newer_record_is_kept_until_it_is_overwritten,
    write_protection_is_reported,
);

fn a_save_that_is_dropped_at_any_point_is_made_again<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for number in 0..12 {
        let (old, new) = (numbered(number), numbered(77));
        device.save(&old).unwrap();
        for polls in 1.. {
            let device = device.copy();
            let (mut store, mut loaded) = (device.boot().with_delay_ms(0), Bytes::default());
            assert_eq!(block_on(store.load_async(&mut loaded)).unwrap(), Found::Current);
            assert_eq!(loaded, old);
            let finished = {
                let mut save = pin!(store.autosave_async(&new, 0));
                (0..polls).any(|_| poll_once(&mut save).is_ready())
            };
            assert!([&old, &new].contains(&&device.copy().load().1));
            assert_eq!(store.is_pending(), !finished);
            block_on(store.autosave_async(&new, 1)).unwrap();
            assert_eq!((device.load().1, store.failure()), (new.clone(), None));
            if finished {
                break;
            }
        }
    }
}

fn a_flipped_bit_costs_at_most_the_last_save<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    let mut before = (Found::Damaged, Bytes::default());
    for last in (0..12).map(numbered) {
        device.save(&last).unwrap();
        let (last, mut losses) = ((Found::Current, last), 0);
        let range = device.chip.range();
        for bit in 8 * range.start as usize..8 * range.end as usize {
            let flipped = device.copy();
            flipped.chip.state().bytes[bit / 8] ^= 1 << (bit % 8);
            let loaded = flipped.load();
            assert!(loaded == last || loaded == before, "bit {bit} of {last:?}: {loaded:?}");
            losses += usize::from(loaded == before);
            assert_eq!(flipped.save(&numbered(99)), Ok(true), "bit {bit}");
            assert_eq!(flipped.load().1, numbered(99), "bit {bit}");
        }
        // Only the bits of the last record and of its header matter.
        let bytes = last.1.0.len() + 1;
        assert!((8 * bytes..=8 * (bytes + 11)).contains(&losses), "{losses} for {last:?}");
        before = last;
    }
}

fn noise_is_damage_and_takes_the_next_save<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for seed in 0..300_u32 {
        let (device, mut noise) = (device.copy(), seed);
        for byte in &mut device.chip.state().bytes {
            noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *byte = noise.to_be_bytes()[0];
        }
        assert_eq!(device.load(), (Found::Damaged, Bytes::default()), "seed {seed}");
        assert_eq!(device.chip.changes(), 0);
        assert_eq!(device.save(&numbered(1)), Ok(true), "seed {seed}");
        assert_eq!(device.load().1, numbered(1), "seed {seed}");
    }
}

fn a_record_that_is_too_large_leaves_the_old_one<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    let save = |len, byte| device.boot().with_capacity::<300>().save(&Bytes::<1>(vec![byte; len]));
    device.save(&numbered(1)).unwrap();
    let changes = device.chip.changes();
    assert_eq!(
        device.save(&Bytes::<1>(vec![0; 64])),
        Err(Error::TooLarge { needed: 65, room: 64 })
    );
    let Err(error @ Error::TooLarge { needed: 201, room }) = save(200, 0) else { panic!() };
    assert_eq!(
        error.to_string(),
        format!("the settings take 201 bytes, and there is room for {room}")
    );
    assert_eq!(save(room, 0), Err(Error::TooLarge { needed: room + 1, room }));
    assert_eq!((device.load().1, device.chip.changes()), (numbered(1), changes));
    // The largest record fits wherever the one before it lies.
    for byte in 0..60 {
        let (len, mut loaded) = (if byte % 7 < 3 { 1 } else { room - 1 }, Bytes::<1>::default());
        assert_eq!(save(len, byte), Ok(true));
        device.boot().with_capacity::<300>().load(&mut loaded).unwrap();
        assert_eq!(loaded.0, vec![byte; len]);
    }
}

fn a_newer_record_is_kept_until_it_is_overwritten<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    // The second is also longer than this firmware has room for.
    for len in [5, 40] {
        device.save(&Bytes::<2>(vec![7; len])).unwrap();
        let (mut store, changes) = (device.boot().with_capacity::<20>(), device.chip.changes());
        assert_eq!(store.save(&numbered(1)), Err(Error::Newer), "even with no load first");
        let mut settings = numbered(0);
        assert_eq!((store.load(&mut settings), settings), (Ok(Found::Newer), numbered(0)));
        let results = [0, 2000, 4000].map(|now_ms| store.autosave(&numbered(1), now_ms));
        assert_eq!(results, [Ok(false), Err(Error::Newer), Ok(false)]);
        assert_eq!(device.chip.changes(), changes);
        assert_eq!(store.overwrite(&numbered(1)), Ok(()));
        assert_eq!(device.load(), (Found::Current, numbered(1)));
    }
}

fn write_protection_is_reported<M: AnyMemory, const WORD: usize>(device: &Device<M, WORD>) {
    device.save(&numbered(1)).unwrap();
    device.chip.state().stuck = 0..usize::MAX;
    assert_eq!(device.save(&numbered(2)), Err(Error::NotKept));
    assert_eq!(device.load().1, numbered(1));
}

#[test]
fn a_record_that_outgrows_the_flash_buffer_counts_as_newer() {
    let chip: Chip = Chip::blank();
    Store::new(Flash::new(chip.clone(), RANGE)).save(&Bytes::<2>(vec![7; 50])).unwrap();
    let (mut store, mut settings) =
        (Store::new(Flash::new(chip, RANGE).with_buffer::<32>()), numbered(0));
    assert_eq!(
        (store.load(&mut settings), store.save(&settings)),
        (Ok(Found::Newer), Err(Error::Newer))
    );
    assert_eq!(
        (store.overwrite(&numbered(1)), store.load(&mut settings)),
        (Ok(()), Ok(Found::Current))
    );
    assert_eq!(settings, numbered(1));
}

#[test]
fn a_wrong_range_is_an_error() {
    let chip: Chip = Chip::blank();
    for (start, end) in [(128, 256), (129, 385), (384, 128)] {
        assert_eq!(
            Store::new(Flash::new(chip.clone(), start..end)).load(&mut numbered(0)),
            Err(Error::Range)
        );
    }
    let save = |start, end| Store::new(Eeprom::new(chip.clone(), start..end)).save(&numbered(0));
    for (start, end) in [(128, 641), (384, 128), (128, 128), (129, 320)] {
        assert_eq!(save(start, end), Err(Error::Range));
    }
    assert_eq!(chip.changes(), 0);
}
