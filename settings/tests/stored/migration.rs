//! From a `Record`, a `PostcardRecord` or an earlier declaration.

use crate::Unit;
use lcdtui_settings::{Error, Found, Older, PostcardRecord, Reader, Record, Settings, Writer};

struct ByHand(u8);

impl Record for ByHand {
    const VERSION: u8 = 1;

    fn write(&self, out: &mut Writer<'_>) {
        out.put([self.0]);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        input.take().map(|[degrees]| Self(degrees))
    }
}

#[derive(Default, serde::Serialize, serde::Deserialize)]
struct ByPostcard {
    target: u16,
    beep: bool,
}

impl PostcardRecord for ByPostcard {
    const VERSION: u8 = 2;

    fn migrate(older: Older<'_>) -> Option<Self> {
        older.read().map(|ByHand(degrees)| Self { target: degrees.into(), beep: false })
    }
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(migrate = Self::from_postcard)]
struct Declared {
    #[setting(id = 1, default = 70, range = 60..=90)]
    target: u16,
    #[setting(id = 2)]
    beep: bool,
    #[setting(live)]
    room: u16,
}

impl Declared {
    fn from_postcard(older: Older<'_>) -> Option<Self> {
        let ByPostcard { target, beep } = older.read()?;
        Some(Self { target, beep, ..Self::DEFAULT })
    }
}

#[derive(Clone, Debug, PartialEq, Settings)]
#[settings(version = 2, migrate = |older| older.read().map(|old: Declared| Self { tenths: old.target * 10 }))]
struct InTenths {
    #[setting(id = 1)]
    tenths: u16,
}

#[test]
fn one_migrate_brings_a_record_over_and_leaves_live_values() {
    let mut settings = Declared { room: 5, ..Declared::DEFAULT };
    let unit = Unit::holding(&ByPostcard { target: 80, beep: true });
    assert_eq!(unit.boot().load(&mut settings), Ok(Found::Migrated));
    assert_eq!(settings, Declared { target: 80, beep: true, room: 5 });
}

#[test]
fn migrated_values_are_checked() {
    let unit = Unit::holding(&ByPostcard { target: 250, beep: true });
    assert_eq!(unit.load(), (Found::Repaired, Declared { beep: true, ..Declared::DEFAULT }));
}

#[test]
fn migrations_chain_through_a_declaration() {
    assert_eq!(Unit::holding(&ByHand(61)).load(), (Found::Migrated, InTenths { tenths: 610 }));
    let unit = Unit::holding(&Declared::DEFAULT);
    assert_eq!(unit.load(), (Found::Migrated, InTenths { tenths: 700 }));
    unit.save(&InTenths { tenths: 700 });
    assert_eq!(unit.record(), Unit::holding(&InTenths { tenths: 700 }).record());
}

#[test]
fn the_earlier_firmware_does_not_replace_a_declared_record() {
    let unit = Unit::holding(&Declared::DEFAULT);
    assert_eq!(unit.load::<ByPostcard>().0, Found::Newer);
    assert_eq!(unit.boot().save(&ByHand(1)), Err(Error::Newer));
}

#[test]
fn a_declaration_can_keep_a_record_of_its_own() {
    #[derive(Clone, Settings, serde::Serialize, serde::Deserialize)]
    #[settings(own_record)]
    struct Own {
        #[setting(id = 1, default = 7)]
        level: u8,
    }

    impl PostcardRecord for Own {
        const VERSION: u8 = 3;
    }
    assert_eq!(Unit::holding(&Own::DEFAULT).record(), [3, 7]);
}
