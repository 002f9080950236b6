//! Reads that go wrong, on every kind of memory.

use crate::cells::BadRead;
use crate::kinds::{AnyMemory, Bytes, Device, numbered, on_every_kind};
use embassy_futures::{block_on, poll_once};
use lcdtui_settings::{Error, Failure, Found};
use std::pin::pin;

on_every_kind!(
    one_wrong_bit_in_any_read_changes_nothing,
    one_wrong_bit_never_lets_a_newer_version_be_replaced,
    a_wrong_bit_in_every_read_loses_nothing,
    a_memory_that_is_away_for_a_while_never_loses_its_record,
    a_dropped_load_never_lets_the_defaults_be_saved,
);

/// How many reads a load and a save take.
fn reads<M: AnyMemory, const WORD: usize>(device: &Device<M, WORD>) -> u32 {
    let device = device.copy();
    device.load();
    _ = device.save(&numbered(99));
    device.chip.state().reads
}

fn one_wrong_bit_in_any_read_changes_nothing<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for old in (0..12).map(numbered) {
        device.save(&old).unwrap();
        for (read, seed) in (0..reads(device)).flat_map(|read| (1..9).map(move |seed| (read, seed)))
        {
            let device = device.copy();
            device.chip.state().bad_reads = (read..read + 1, BadRead::WrongBit);
            device.chip.state().random.0 += seed * 1000 + u64::from(read);
            let (mut store, mut loaded) = (device.boot(), Bytes::default());
            assert_eq!((store.load(&mut loaded), &loaded), (Ok(Found::Current), &old), "{read}");
            assert_eq!(store.save(&numbered(99)), Ok(true), "read {read}");
            assert_eq!(device.copy().load().1, numbered(99), "read {read}");
        }
    }
}

fn one_wrong_bit_never_lets_a_newer_version_be_replaced<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    device.save(&numbered(1)).unwrap();
    device.save(&Bytes::<2>(vec![7])).unwrap();
    for (read, seed) in (0..reads(device)).flat_map(|read| (1..100).map(move |seed| (read, seed))) {
        let device = device.copy();
        device.chip.state().bad_reads = (read..read + 1, BadRead::WrongBit);
        device.chip.state().random.0 += seed;
        assert_eq!(device.load().0, Found::Newer);
        assert_eq!(device.save(&numbered(2)), Err(Error::Newer));
    }
}

/// Flash outvotes the wrong bits. EEPROM finds no record, and then refuses to write.
fn a_wrong_bit_in_every_read_loses_nothing<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for old in (0..200).map(numbered) {
        device.save(&old).unwrap();
        let noisy = device.copy();
        noisy.chip.state().bad_reads = (0..u32::MAX, BadRead::WrongBit);
        noisy.chip.state().random.0 += u64::from(old.0[0]);
        let (mut store, mut loaded) = (noisy.boot(), Bytes::default());
        let is_loaded = store.load(&mut loaded).is_ok_and(Found::is_loaded);
        assert_eq!(loaded, if is_loaded { old.clone() } else { Bytes::default() });
        let is_saved = store.save(&numbered(250)).is_ok();
        assert_eq!(noisy.copy().load().1, if is_saved { numbered(250) } else { old });
        assert_eq!(is_saved, is_loaded);
    }
}

/// The user changes a setting, having seen what the load gave.
fn a_memory_that_is_away_for_a_while_never_loses_its_record<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    // A memory that reads as blank until a save has written to it cannot be told from a blank one.
    device.load();
    let longest = 2 * device.chip.state().reads;
    let mut refusals = 0;
    for old in (0..8).map(numbered) {
        device.save(&old).unwrap();
        let count = reads(device);
        let windows = (0..count).flat_map(|from| (1..=longest).map(move |len| from..from + len));
        let hows = [BadRead::AllOnes, BadRead::AllOnes, BadRead::NoAnswer].into_iter().cycle();
        for (window, how) in windows.zip(hows) {
            let device = device.copy();
            device.chip.state().bad_reads = (window.clone(), how);
            let (mut store, mut loaded) = (device.boot(), Bytes::default());
            let is_loaded = store.load(&mut loaded).is_ok_and(Found::is_loaded);
            assert_eq!(
                loaded,
                if is_loaded { old.clone() } else { Bytes::default() },
                "{window:?}"
            );
            let has_saved = (0..count).any(|_| store.save(&numbered(99)).is_ok());
            assert_eq!(has_saved, is_loaded, "{window:?} {how:?}");
            if !is_loaded {
                refusals += 1;
                assert_eq!(store.save(&numbered(99)), Err(Error::Missed));
            }
            assert_eq!(device.copy().load().1, if is_loaded { numbered(99) } else { old.clone() });
        }
    }
    assert!(refusals > 100);
}

fn a_dropped_load_never_lets_the_defaults_be_saved<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    device.save(&numbered(1)).unwrap();
    for polls in 1.. {
        let (mut store, mut settings) = (device.boot(), numbered(0));
        let finished = {
            let mut load = pin!(store.load_async(&mut settings));
            (0..polls).any(|_| poll_once(&mut load).is_ready())
        };
        if finished {
            break;
        }
        assert_eq!((store.failure(), store.is_pending()), (Some(Failure::Load), false));
        for now_ms in [0, 9000] {
            assert!(!block_on(store.autosave_async(&settings, now_ms)).unwrap());
        }
        assert!(matches!(block_on(store.save_async(&settings)), Err(Error::Missed)));
        assert_eq!(block_on(store.sync_async(&mut settings, 9000)), None);
        assert_eq!(settings, numbered(1));
    }
}
