//! What is particular to flash: erases, worn pages, ECC and the layout.

use crate::cells::Tear;
use crate::chip::{Chip, RANGE};
use crate::kinds::{Bytes, flash, numbered};
use lcdtui_settings::{Error, Flash, Found, Store};

/// As long as the thermostat's.
fn record(number: u16) -> Bytes {
    Bytes(number.to_le_bytes().repeat(8)[..15].into())
}

#[test]
fn every_kind_of_torn_erase_of_a_4_kib_page_leaves_the_old_record() {
    for pages in 2..=4 {
        let (device, mut erasing_saves) = (flash::<1, 4096>(pages), Vec::new());
        device.save(&record(0)).unwrap();
        for number in 1..700 {
            let before = device.copy();
            device.save(&record(number)).unwrap();
            if device.chip.state().erases == before.chip.state().erases {
                continue;
            }
            erasing_saves.push(number);
            for (tear, at) in Tear::STEADY.into_iter().chain([Tear::Weak]).zip((1..).step_by(499)) {
                let cut = before.cut(&record(number), at, tear).unwrap();
                let twice = cut.cut(&record(number), 4096 - at, tear).unwrap();
                for cut in [cut, twice] {
                    assert_eq!(cut.load(), (Found::Current, record(number - 1)), "{tear:?}");
                    assert_eq!((cut.save(&record(9999)), cut.load().1), (Ok(true), record(9999)));
                }
            }
        }
        assert_eq!(erasing_saves, [128, 256, 384, 512, 640]);
    }
}

#[test]
fn a_save_that_recycles_a_page_takes_one_erase_and_few_reads() {
    let device = flash::<1, 4096>(4);
    (0..512).for_each(|number| assert_eq!(device.save(&record(number)), Ok(true)));
    let (device, erases) = (device.copy(), device.chip.state().erases);
    device.save(&record(512)).unwrap();
    let cells = device.chip.state();
    assert_eq!((cells.erases - erases, cells.reads), (1, 103));
}

#[test]
fn flash_that_erases_but_keeps_no_write_keeps_the_old_record() {
    for pages in 2..=4 {
        let device = flash::<1, 128>(pages);
        for old in (0..12).map(numbered) {
            device.save(&old).unwrap();
            let worn = device.copy();
            worn.chip.state().is_worn_out = true;
            let mut store = worn.boot();
            worn.chip.state().allows_rewrites = true;
            assert!((90..93).all(|number| store.save(&numbered(number)) == Err(Error::NotKept)));
            assert_eq!(worn.load(), (Found::Current, old));
        }
    }
}

#[test]
fn cells_that_no_longer_change_are_passed_over() {
    // The start of a page, a whole page, and the end of one where old records then stay.
    for stuck in [256..270, 256..384, 320..384] {
        let device = flash::<1, 128>(3);
        device.chip.state().allows_rewrites = true;
        for number in 0..60 {
            if number == 20 {
                device.chip.state().stuck = stuck.clone();
            }
            assert_eq!(device.save(&record(number)), Ok(true), "{stuck:?}");
            assert_eq!(device.load().1, record(number), "{stuck:?}");
        }
    }
}

#[test]
fn a_word_that_ecc_refuses_fails_only_one_try() {
    let device = flash::<4, 128>(2);
    device.save(&record(1)).unwrap();
    let cut = device.cut(&record(2), 0, Tear::InOrder).unwrap();
    cut.chip.state().bytes[128 + 32] = 0xFF;
    let mut store = cut.boot();
    assert!(matches!(store.save(&record(3)), Err(Error::Memory(_))));
    assert_eq!((store.autosave(&record(3), 2000), cut.load().1), (Ok(true), record(3)));
}

#[test]
fn the_erased_looking_end_of_a_cut_record_is_not_written_again() {
    let device = flash::<4, 128>(2);
    device.save(&numbered(0)).unwrap();
    let cut = device.cut(&Bytes([vec![0xFF; 40], vec![0]].concat()), 45, Tear::InOrder).unwrap();
    assert_eq!((cut.save(&numbered(5)), cut.load().1), (Ok(true), numbered(5)));
}

#[test]
fn a_record_among_the_bytes_of_another_is_not_taken_for_one() {
    let inner = flash::<1, 128>(2);
    inner.save(&numbered(0)).unwrap();
    let inner = inner.chip.state().bytes[128..][..13].to_vec();
    for padding in 0..32 {
        let (device, outer) =
            (flash::<1, 128>(2), Bytes([vec![0; padding], inner.clone()].concat()));
        assert_eq!((device.save(&outer), device.load().1), (Ok(true), outer));
    }
}

#[test]
fn blank_flash_is_blank_with_a_small_buffer() {
    let mut store = Store::new(Flash::new(<Chip>::blank(), RANGE).with_buffer::<16>());
    assert_eq!(store.load(&mut numbered(0)), Ok(Found::Nothing));
    assert_eq!(store.save(&record(1)), Err(Error::TooLarge { needed: 16, room: 15 }));
}

/// Devices in the field hold these bytes. The checksums are from Python's `zlib.crc32`.
#[test]
fn layout_2_never_changes() {
    let device = flash::<1, 128>(2);
    device.save(&Bytes::<1>(vec![9])).unwrap();
    device.save(&Bytes::<1>(vec![7, 8])).unwrap();
    let bytes = &device.chip.state().bytes[128..160];
    assert_eq!(
        bytes[..16],
        [0xB2, 0x99, 0x9E, 0x46, 0x63, 1, 0, 0, 0, 2, 0, 1, 9, 0xFF, 0xFF, 0xFF]
    );
    assert_eq!(bytes[16..], [0xB2, 0x08, 0x64, 0xBC, 0x74, 3, 0, 0, 0, 3, 0, 1, 7, 8, 0xFF, 0xFF]);
}
