//! EEPROM, flash and files that the second release wrote. Each must load whole, and take more saves.

use crate::chips::{Bytes, Esp32c3, Pico, Stm32g0};
use crate::{released, scratch};
use core::{convert::Infallible, fmt::Debug};
use embassy_futures::block_on;
use embedded_storage::nor_flash::NorFlashErrorKind;
use lcdtui_menu::TimeOfDay;
use lcdtui_settings::{AsyncMemory, Contents, Eeprom, Error, File, Flash, FlashError, Found};
use lcdtui_settings::{Memory, Older, PostcardRecord, Reader, Record, Store, Writer};
use printer::Material;
use serde::{Deserialize, Serialize};
use thermostat::{Language, Mode};

/// The thermostat's settings in save number `n`.
fn thermostat(n: u16) -> thermostat::Settings {
    thermostat::Settings {
        target: 50 + (n % 251) as i16,
        night_target: 145,
        offset: -20,
        swing: 12,
        day_at: TimeOfDay { hour: 7, minute: 5 },
        night_at: TimeOfDay { hour: 21, minute: 50 },
        mode: Mode::Heat,
        language: Language::German,
        dim: false,
    }
}

/// The printer's, whose length changes from save to save.
fn printer(n: u16) -> printer::Settings {
    printer::Settings {
        material: Material::Petg,
        pid: [f32::from(n % 500), 1.08, 0.125],
        network: "Café Müller".try_into().unwrap(),
        password: "~ p".repeat(21)[..usize::from(n % 64)].try_into().unwrap(),
    }
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
struct LogV1 {
    cups: u32,
    names: Vec<String>,
}

impl PostcardRecord for LogV1 {
    const VERSION: u8 = 1;
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
struct LogV2(LogV1, bool);

impl PostcardRecord for LogV2 {
    const VERSION: u8 = 2;

    fn migrate(older: Older<'_>) -> Option<Self> {
        Some(Self(older.read()?, true))
    }
}

/// A record of more than 255 bytes.
fn log(n: u16) -> LogV1 {
    LogV1 { cups: 1000 * u32::from(n), names: vec!["Ristretto à deux".into(); 16] }
}

/// The memory must hold save number `last`, and then keep each of `more` saves through a restart.
fn check<M: Memory<Error: Debug>, T: Record + PartialEq + Debug>(
    mut memory: M,
    restart: impl Fn(M) -> M,
    settings: fn(u16) -> T,
    last: u16,
    more: u16,
) {
    for n in last..=last + more {
        let (mut store, mut loaded) = (Store::new(memory).with_capacity::<400>(), settings(0));
        assert_eq!((store.load(&mut loaded).unwrap(), loaded), (Found::Current, settings(n)));
        assert!(store.save(&settings(n + 1)).unwrap());
        memory = restart(store.release());
    }
}

#[test]
fn eeprom_opens() {
    let open = |chip| Eeprom::new(chip, 0..1024);
    check(open(Bytes(released("thermostat.eeprom"))), |it| open(it.release()), thermostat, 41, 20);
    let open = |chip| Eeprom::new(chip, 128..1152).with_page_bytes(16);
    check(open(Bytes(released("printer.eeprom"))), |it| open(it.release()), printer, 63, 20);
}

#[test]
fn flash_opens() {
    let open = |chip: Pico| Flash::new(chip, 0x1F_C000..0x20_0000);
    let chip = Pico { 0: released("thermostat.flash") };
    check(open(chip), |it| open(it.release()), thermostat, 900, 700);

    let open = |chip: Esp32c3| Flash::new(chip, 0x9000..0xF000);
    let chip = Esp32c3 { 0: released("printer.flash") };
    check(open(chip), |it| open(it.release()), printer, 447, 400);

    let open = |chip: Stm32g0| Flash::new(chip, 0x1_F000..0x2_0000).with_buffer::<512>();
    check(open(Stm32g0 { 0: released("log.flash") }), |it| open(it.release()), log, 27, 20);
}

#[test]
fn files_open() {
    let copy = |name| {
        std::fs::write(scratch(name), released(name)).unwrap();
        File::new(scratch(name))
    };
    check(copy("thermostat.settings"), |file| file.clone(), thermostat, 185, 1);
    check(copy("printer.settings"), |file| file.clone(), printer, 63, 1);
}

#[test]
fn async_stores_open_the_same() {
    block_on(async {
        let mut store = Store::new(Eeprom::new(Bytes(released("thermostat.eeprom")), 0..1024));
        let mut settings = thermostat::Settings::DEFAULT;
        assert_eq!(store.load_async(&mut settings).await, Ok(Found::Current));
        assert_eq!(settings, thermostat(41));
        assert_eq!(store.save_async(&settings).await, Ok(false));
        assert_eq!(store.autosave_async(&thermostat(1), 0).await, Ok(false));
        assert_eq!(store.autosave_async(&thermostat(1), 2000).await, Ok(true));
        assert_eq!(store.overwrite_async(&settings).await, Ok(()));

        let chip = Pico { 0: released("thermostat.flash") };
        let mut old = thermostat_storage::Store::new(chip, 0x1F_C000..0x20_0000).unwrap();
        assert_eq!(old.load().await, thermostat(900));
    });
}

#[test]
fn an_older_record_migrates_and_a_newer_one_is_kept() {
    let flash = Flash::new(Stm32g0 { 0: released("log.flash") }, 0x1_F000..0x2_0000);
    let mut store: Store<Flash<Stm32g0, 512>, 400> =
        Store::new(flash.with_buffer()).with_capacity();
    let mut newer = LogV2::default();
    assert_eq!(store.load(&mut newer).unwrap(), Found::Migrated);
    assert_eq!(newer, LogV2(log(27), true));
    assert!(store.save(&newer).unwrap());
    assert_eq!(store.load(&mut LogV1::default()).unwrap(), Found::Newer);
    assert!(matches!(store.save(&log(1)), Err(Error::Newer)));
    store.overwrite(&log(1)).unwrap();
}

#[test]
fn errors_keep_their_types() {
    let mut store = Store::new(Flash::new(Pico { 0: vec![0xFF; 16384] }, 0..16384));
    let failed: Result<Found, Error<FlashError<NorFlashErrorKind>>> =
        store.load(&mut thermostat(0));
    assert!(matches!(failed, Err(Error::Memory(FlashError::Storage { .. }))));

    let mut store = Store::new(Eeprom::new(Bytes(vec![0xFF; 1024]), 0..2048));
    assert_eq!(store.load(&mut thermostat(0)), Err(Error::<()>::Range));
    let mut store = Store::new(Kept(Vec::new())).with_capacity::<4>();
    assert_eq!(store.save(&thermostat(0)), Err(Error::TooLarge { needed: 16, room: 4 }));
    let _: [Error<std::io::Error>; 2] = [Error::NotKept, Error::Encoding];
}

/// A memory of the user's own.
struct Kept(Vec<u8>);

impl Memory for Kept {
    type Error = Infallible;

    fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Infallible>> {
        Ok(if self.0.is_empty() { Contents::Blank } else { Contents::copy(&self.0, buffer) })
    }

    fn write(&mut self, record: &[u8]) -> Result<(), Error<Infallible>> {
        Ok(self.0 = record.to_vec())
    }
}

impl AsyncMemory for Kept {
    type Error = Infallible;

    async fn read(&mut self, buffer: &mut [u8]) -> Result<Contents, Error<Infallible>> {
        Memory::read(self, buffer)
    }

    async fn write(&mut self, record: &[u8]) -> Result<(), Error<Infallible>> {
        Memory::write(self, record)
    }
}

struct Name(Vec<u8>);

impl Record for Name {
    const VERSION: u8 = 7;

    fn write(&self, out: &mut Writer<'_>) {
        out.put(*b"N").put(&self.0);
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        let [b'N'] = input.take()? else { return None };
        Some(Self(input.take_slice(input.remaining())?.to_vec()))
    }
}

#[test]
fn a_memory_and_a_record_of_ones_own() {
    let mut store = const { Store::new(Kept(Vec::new())).with_delay_ms(500) };
    let mut name = Name(Vec::new());
    assert_eq!(block_on(store.load_async(&mut name)), Ok(Found::Nothing));
    name.0.extend(b"Ada");
    assert_eq!((store.autosave(&name, 100), store.is_pending()), (Ok(false), true));
    assert_eq!((store.autosave(&name, 600), store.is_pending()), (Ok(true), false));
    assert_eq!(store.release().0, b"\x07NAda");
    assert_eq!(Store::new(Kept(b"\x07?".into())).load(&mut name), Ok(Found::Damaged));
    let _ = [Contents::Damaged, Contents::Record(1), Contents::TooLong];
}

#[test]
fn the_appliances_load_in_place() {
    let mut store = Store::new(Kept(released("printer.record")))
        .with_capacity::<{ printer::Settings::RECORD_LEN }>();
    let mut app = printer::Printer::new();
    assert_eq!(store.load(app.settings_mut()), Ok(Found::Current));
    assert_eq!(*app.settings(), printer(63));
    assert_eq!(printer::Settings::DEFAULT.material, Material::Pla);
    let (Material::Pla | Material::Petg | Material::Abs) = app.settings().material;

    let mut app = const { thermostat::Thermostat::lean(thermostat::Settings::DEFAULT) };
    let mut store = Store::new(Eeprom::new(Bytes(released("thermostat.eeprom")), 0..1024));
    assert_eq!(store.load(app.settings_mut()), Ok(Found::Current));
    assert_eq!(*app.settings(), thermostat(41));
}
