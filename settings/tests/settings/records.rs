//! Versions, and records through postcard.

use crate::kinds::{Bytes, eeprom};
use lcdtui_settings::{Error, Found, Older, PostcardRecord, Reader, Record, Writer};
use serde::{Deserialize, Serialize};

/// Whole degrees.
pub struct First(pub u8);

impl Record for First {
    const VERSION: u8 = 1;

    fn write(&self, out: &mut Writer<'_>) {
        out.put([self.0]);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        let [degrees @ 5..=30] = input.take()? else { return None };
        Some(Self(degrees))
    }
}

/// Tenths of a degree.
#[derive(Serialize, Deserialize)]
struct Second(i16);

impl PostcardRecord for Second {
    const VERSION: u8 = 2;

    fn migrate(older: Older<'_>) -> Option<Self> {
        let First(degrees) = older.read()?;
        Some(Self(i16::from(degrees) * 10))
    }
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fourth {
    pub target: i16,
    gain: f32,
}

impl PostcardRecord for Fourth {
    const VERSION: u8 = 4;

    fn migrate(older: Older<'_>) -> Option<Self> {
        let Second(target) = older.read()?;
        Some(Self { target, gain: 1.0 })
    }
}

fn load_after(stored: &impl Record) -> (Found, i16) {
    let (device, mut settings) = (eeprom(), Fourth::default());
    device.save(stored).unwrap();
    (device.boot().load(&mut settings).unwrap(), settings.target)
}

#[test]
fn versions_migrate_step_by_step() {
    assert_eq!(load_after(&First(21)), (Found::Migrated, 210));
    assert_eq!(load_after(&Second(215)), (Found::Migrated, 215));
    assert_eq!(load_after(&Fourth { target: -5, gain: 0.5 }), (Found::Current, -5));
    assert_eq!(load_after(&Bytes::<5>(vec![1])), (Found::Newer, 0));
}

#[test]
fn a_record_that_cannot_be_read_whole_is_damaged() {
    for found in [
        load_after(&First(99)),
        load_after(&Bytes::<0>(vec![21])),
        load_after(&Bytes::<1>(vec![])),
        load_after(&Bytes::<1>(vec![21, 0])),
        load_after(&Bytes::<2>(vec![2, 0])),
        load_after(&Bytes::<3>(vec![2])),
    ] {
        assert_eq!(found, (Found::Damaged, 0));
    }
}

#[test]
fn a_migrated_record_stays_for_the_old_firmware_until_a_save() {
    let (device, mut settings) = (eeprom(), Fourth::default());
    device.save(&First(21)).unwrap();
    let mut store = device.boot();
    store.load(&mut settings).unwrap();
    assert_eq!([0, 9000].map(|ms| store.autosave(&settings, ms)), [Ok(false); 2]);
    assert_eq!((store.save(&settings), store.load(&mut settings)), (Ok(true), Ok(Found::Current)));
}

#[test]
fn a_migration_from_itself_ends() {
    #[derive(Serialize, Deserialize)]
    struct Endless;

    impl PostcardRecord for Endless {
        const VERSION: u8 = 2;

        fn migrate(older: Older<'_>) -> Option<Self> {
            older.read()
        }
    }
    let device = eeprom();
    device.save(&First(21)).unwrap();
    assert_eq!(device.boot().load(&mut Endless), Ok(Found::Damaged));
}

#[test]
fn nan_is_saved_once() {
    let (mut store, settings) = (eeprom().boot(), Fourth { target: 1, gain: f32::NAN });
    let wrote = [0, 2000, 4000, 6000].map(|ms| store.autosave(&settings, ms).unwrap());
    assert_eq!(wrote, [false, true, false, false]);
}

#[test]
fn a_type_that_postcard_cannot_write_is_an_error() {
    #[derive(Serialize, Deserialize)]
    struct Flat {
        #[serde(flatten)]
        inner: Fourth,
    }

    impl PostcardRecord for Flat {
        const VERSION: u8 = 1;
    }
    assert_eq!(eeprom().save(&Flat { inner: Fourth::default() }), Err(Error::Encoding));
}

#[test]
fn a_postcard_record_can_hold_text() {
    #[derive(Default, Serialize, Deserialize)]
    struct Named(heapless::String<8>);

    impl PostcardRecord for Named {
        const VERSION: u8 = 1;
    }
    let (device, mut loaded) = (eeprom(), Named::default());
    device.save(&Named("Küche".try_into().unwrap())).unwrap();
    assert_eq!((device.boot().load(&mut loaded), &*loaded.0), (Ok(Found::Current), "Küche"));
}
