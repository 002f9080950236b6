//! Flash as earlier releases wrote it, through `sequential-storage` itself.

use crate::cells::Tear;
use crate::kinds::{Bytes, FlashDevice, flash, numbered};
use embassy_futures::block_on;
use lcdtui_settings::{Error, Found};
use sequential_storage::cache::Cache;
use sequential_storage::map::{MapConfig, MapStorage};

/// Saves as the earlier firmware did, and says whether the power lasted.
fn old_save<const WORD: usize, const PAGE: usize>(
    device: &FlashDevice<WORD, PAGE>,
    record: &[u8],
) -> bool {
    let config = MapConfig::new(device.chip.range());
    let mut map = MapStorage::new(device.chip.clone(), config, Cache::new_uncached());
    block_on(map.store_item(&mut [0; 96], &1_u8, &record)).is_ok()
}

fn record(settings: &Bytes) -> Vec<u8> {
    [&[1], &settings.0[..]].concat()
}

/// Runs a check before each of many saves of the earlier firmware, with the settings before and after.
fn history<const WORD: usize, const PAGE: usize>(
    saves: u8,
    check: impl Fn(&FlashDevice<WORD, PAGE>, &Bytes, &Bytes),
) {
    for pages in 2..=4 {
        let device = flash::<WORD, PAGE>(pages);
        assert!(old_save(&device, &record(&numbered(0))));
        for number in 0..saves {
            check(&device, &numbered(number), &numbered(number + 1));
            assert!(old_save(&device, &record(&numbered(number + 1))));
        }
        assert!(device.chip.state().erases > pages, "every page must have been reused");
    }
}

fn opens_and_moves<const WORD: usize, const PAGE: usize>(
    device: &FlashDevice<WORD, PAGE>,
    old: &Bytes,
    _: &Bytes,
) {
    let changes = device.chip.changes();
    assert_eq!((device.load(), device.chip.changes()), ((Found::Current, old.clone()), changes));
    for cut in device.cuts(&numbered(201)) {
        let loaded = cut.load().1;
        assert!(loaded == *old || loaded == numbered(201), "{loaded:?} for {old:?}");
        cut.save_until_it_works(&numbered(202));
        assert_eq!(cut.load().1, numbered(202));
    }
    let moved = device.copy();
    for new in (210..230).map(numbered) {
        assert_eq!((moved.save(&new), moved.load().1), (Ok(true), new));
    }
}

#[test]
fn it_opens_after_any_save_and_the_move_survives_a_cut_at_any_byte() {
    history::<1, 128>(35, opens_and_moves);
    history::<4, 128>(35, opens_and_moves);
    history::<32, 256>(35, opens_and_moves);
}

/// Layout 1 has no serial numbers. If an erase stopped exactly at the end of a page's first item, and
/// the only other page holds one item too, nothing says which is newer.
fn is_ambiguous<const WORD: usize, const PAGE: usize>(device: &FlashDevice<WORD, PAGE>) -> bool {
    let has_one_item = |page: &[u8]| {
        let end = WORD + 8 + usize::from(page[WORD + 4]).next_multiple_of(WORD);
        page[0] == 0 && page.get(end..).is_some_and(|rest| rest.iter().all(|byte| *byte == 0xFF))
    };
    device.chip.range().len() == 2 * PAGE
        && device.chip.state().bytes[PAGE..3 * PAGE].chunks(PAGE).all(has_one_item)
}

/// The earlier firmware itself could not always read these.
fn opens_after_a_cut<const WORD: usize, const PAGE: usize>(
    device: &FlashDevice<WORD, PAGE>,
    old: &Bytes,
    new: &Bytes,
) {
    for (bytes, tear) in (0..).zip(Tear::STEADY.into_iter().cycle().skip(old.0[0].into())) {
        let cut = device.copy();
        cut.chip.state().cut_after(bytes, tear);
        if old_save(&cut, &record(new)) {
            break;
        }
        let cut = cut.copy();
        if is_ambiguous(&cut) {
            continue;
        }
        let loaded = cut.load().1;
        assert!(loaded == *old || loaded == *new, "{loaded:?}: {tear:?} at {bytes} of {new:?}");
        for (at, tear) in (bytes % 16..).step_by(16).zip(Tear::STEADY) {
            let twice = cut.cut(&numbered(201), at, tear).unwrap();
            assert_eq!(twice.load().1, loaded, "{tear:?} at {at}, after {bytes} of {new:?}");
        }
    }
}

#[test]
fn it_opens_and_moves_after_a_cut_in_the_earlier_firmware() {
    history::<1, 128>(35, opens_after_a_cut);
    history::<4, 128>(35, opens_after_a_cut);
}

#[test]
fn a_newer_record_in_it_is_kept() {
    let device = flash::<1, 128>(2);
    assert!(old_save(&device, &[2, 7]));
    assert_eq!((device.load().0, device.save(&numbered(1))), (Found::Newer, Err(Error::Newer)));
}
