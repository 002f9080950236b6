//! The samples of the second release's settings.md.

mod saved_settings {
    use lcdtui_settings::{Eeprom, Reader, Record, Store, Writer};

    struct Settings {
        target: i16,
        beep: bool,
    }

    impl Record for Settings {
        const VERSION: u8 = 1;

        fn write(&self, out: &mut Writer<'_>) {
            out.put(self.target.to_le_bytes()).put([self.beep.into()]);
        }

        fn read(input: &mut Reader<'_>) -> Option<Self> {
            Some(Self { target: i16::from_le_bytes(input.take()?), beep: input.take()? == [1] })
        }
    }

    /// `pass` runs your screens, and gives the time.
    fn run(chip: impl embedded_storage::Storage, mut pass: impl FnMut(&mut Settings) -> u32) -> ! {
        let mut store = Store::new(Eeprom::new(chip, 0..1024));
        let mut settings = Settings { target: 215, beep: true }; // the defaults
        store.load(&mut settings).ok();
        loop {
            let now_ms = pass(&mut settings);
            store.autosave(&settings, now_ms).ok();
        }
    }
}

mod deriving_the_record {
    use lcdtui_settings::PostcardRecord;

    #[derive(serde::Serialize, serde::Deserialize)]
    struct Settings {
        target: i16,
        beep: bool,
    }

    impl PostcardRecord for Settings {
        const VERSION: u8 = 1;
    }
}

mod a_new_version {
    use lcdtui_settings::{Older, PostcardRecord};
    use serde::{Deserialize, Serialize};

    #[derive(Serialize, Deserialize)]
    struct SettingsV1 {
        target: i16,
    }

    impl PostcardRecord for SettingsV1 {
        const VERSION: u8 = 1;
    }

    #[derive(Serialize, Deserialize)]
    struct Settings {
        target: i16,
        night_target: i16,
    }

    impl PostcardRecord for Settings {
        const VERSION: u8 = 2;

        fn migrate(older: Older<'_>) -> Option<Self> {
            let SettingsV1 { target } = older.read()?;
            Some(Self { target, night_target: target - 40 })
        }
    }
}
