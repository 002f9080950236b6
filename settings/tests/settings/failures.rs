//! How a failure shows, and how `sync` recovers.

use crate::cells::{BadRead, Tear};
use crate::kinds::{Bytes, eeprom, numbered};
use lcdtui_settings::{Error, Failure, Found};

#[test]
fn sync_loads_once_and_then_saves_changes() {
    let device = eeprom();
    device.save(&numbered(1)).unwrap();
    let (mut store, mut settings) = (device.boot(), numbered(0));
    assert_eq!((store.found(), store.sync(&mut settings, 0)), (None, None));
    assert_eq!((store.found(), &settings), (Some(Found::Current), &numbered(1)));
    settings = numbered(2);
    assert_eq!([100, 2100].map(|ms| store.sync(&mut settings, ms)), [None; 2]);
    assert_eq!(device.load().1, numbered(2));
}

#[test]
fn sync_loads_again_after_the_delay() {
    let device = eeprom();
    device.save(&numbered(1)).unwrap();
    let (mut store, mut settings) = (device.boot(), numbered(0));
    device.chip.state().is_off = true;
    assert_eq!(store.sync(&mut settings, 5000), Some(Failure::Load));
    device.chip.state().is_off = false;
    assert_eq!([6999, 7000].map(|ms| store.sync(&mut settings, ms)), [Some(Failure::Load), None]);
    assert_eq!(settings, numbered(1));
}

#[test]
fn sync_brings_back_a_record_that_looked_blank() {
    let device = eeprom();
    device.save(&numbered(1)).unwrap();
    let (mut store, mut settings) = (device.boot(), numbered(0));
    device.chip.state().bad_reads = (0..u32::MAX, BadRead::AllOnes);
    assert_eq!((store.sync(&mut settings, 0), store.found()), (None, Some(Found::Nothing)));
    device.chip.state().power_on();
    settings = numbered(2);
    let failures = [10, 2010, 4009, 4010].map(|ms| store.sync(&mut settings, ms));
    assert_eq!(failures, [None, Some(Failure::Load), Some(Failure::Load), None]);
    assert_eq!((settings, store.is_pending()), (numbered(1), false));
}

#[test]
fn an_edit_made_while_a_blank_memory_was_away_is_saved() {
    let device = eeprom();
    let (mut store, mut settings) = (device.boot(), numbered(0));
    device.chip.state().is_off = true;
    assert_eq!(store.sync(&mut settings, 0), Some(Failure::Load));
    settings = numbered(2);
    device.chip.state().is_off = false;
    assert_eq!([2000, 4000].map(|ms| store.sync(&mut settings, ms)), [None; 2]);
    assert_eq!(device.load().1, numbered(2));
}

#[test]
fn overwrite_replaces_a_missed_record() {
    let device = eeprom();
    device.save(&numbered(1)).unwrap();
    let mut store = device.boot();
    device.chip.state().bad_reads = (0..u32::MAX, BadRead::AllOnes);
    assert_eq!(store.load(&mut numbered(0)), Ok(Found::Nothing));
    device.chip.state().power_on();
    assert_eq!((store.overwrite(&numbered(2)), store.save(&numbered(3))), (Ok(()), Ok(true)));
}

#[test]
fn a_record_that_a_failed_save_did_write_is_not_missed() {
    let device = eeprom();
    let mut store = device.boot();
    assert_eq!(store.load(&mut numbered(0)), Ok(Found::Nothing));
    // The last byte of the header is a zero that the cut leaves so.
    device.chip.state().bytes.fill(0);
    device.chip.state().cut_after(21, Tear::InOrder);
    assert!(matches!(store.save(&numbered(1)), Err(Error::Memory(_))));
    device.chip.state().power_on();
    assert_eq!((device.load().1, store.save(&numbered(2))), (numbered(1), Ok(true)));
}

#[test]
fn a_record_that_outgrows_the_store_stays_a_failure_until_it_fits() {
    let device = eeprom();
    let (mut store, mut settings) = (device.boot().with_capacity::<8>(), numbered(0));
    assert_eq!(store.sync(&mut settings, 0), None);
    settings = Bytes(vec![1; 8]);
    let failures = [0, 2000, 60_000].map(|ms| store.sync(&mut settings, ms));
    assert_eq!(failures, [None, Some(Failure::TooLarge), Some(Failure::TooLarge)]);
    assert!(store.is_pending());
    settings.0.pop();
    let failures = [61_000, 63_000].map(|ms| store.sync(&mut settings, ms));
    assert_eq!((failures, store.is_pending()), ([Some(Failure::TooLarge), None], false));
}

#[test]
fn autosave_takes_over_from_a_save_that_failed_in_the_driver() {
    let device = eeprom();
    let (mut store, mut settings) = (device.boot(), numbered(1));
    store.load(&mut settings).unwrap();
    device.chip.state().is_off = true;
    assert!(matches!(store.save(&settings), Err(Error::Memory(_))));
    assert_eq!((store.failure(), store.is_pending()), (Some(Failure::Save), true));
    device.chip.state().is_off = false;
    assert_eq!((store.autosave(&settings, 5000), store.failure()), (Ok(true), None));
}
