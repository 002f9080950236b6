//! What the user chooses, as the boards see it and store it.
//!
//! Devices in the field hold record version 1, and programs build this struct. So it stays beside the
//! declaration in [`Pages`]. A new appliance needs only the declaration, which a `Store` saves as it is.

use crate::pages::{MOST_GAIN, Material, Pages, Pid};
use heapless::String;
use lcdtui_settings::{Reader, Record, Writer};

/// All that survives a power cut.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// The filament that is loaded.
    pub material: Material,
    /// The nozzle's P, I and D gains. The simulated heater does not use them.
    pub pid: [f32; 3],
    /// The name of the Wi-Fi network, or nothing.
    pub network: String<32>,
    /// Its password, which is stored as it is.
    pub password: String<63>,
}

impl Settings {
    /// The factory settings.
    pub const DEFAULT: Self = {
        let Pages { material, pid: Pid { p, i, d }, .. } = *const { &Pages::DEFAULT };
        Self { material, pid: [p, i, d], network: String::new(), password: String::new() }
    };

    /// The length of the longest record, for [`lcdtui_settings::Store::with_capacity`].
    pub const RECORD_LEN: usize = 2 + 3 * 4 + (1 + 32) + (1 + 63);

    /// Lends the settings to the menu, in their declared form.
    pub(crate) fn as_pages<R>(&mut self, run: impl FnOnce(&mut Pages) -> R) -> R {
        let Self { material, pid: [p, i, d], network, password } = self.clone();
        let mut pages = Pages { material, pid: Pid { p, i, d }, network, password };
        let result = run(&mut pages);
        let Pages { material, pid: Pid { p, i, d }, network, password } = pages;
        *self = Self { material, pid: [p, i, d], network, password };
        result
    }
}

/// Version 1: the material, three little-endian gains, and two texts, each after its length.
impl Record for Settings {
    const VERSION: u8 = 1;

    fn write(&self, out: &mut Writer<'_>) {
        out.put([self.material as u8]);
        for gain in self.pid {
            out.put(gain.to_le_bytes());
        }
        for text in [self.network.as_str(), self.password.as_str()] {
            out.put([u8::try_from(text.len()).unwrap_or(u8::MAX)]).put(text);
        }
    }

    fn read(input: &mut Reader<'_>) -> Option<Self> {
        let [code] = input.take()?;
        Some(Self {
            material: *[Material::Pla, Material::Petg, Material::Abs].get(usize::from(code))?,
            pid: [read_gain(input)?, read_gain(input)?, read_gain(input)?],
            network: read_text(input)?,
            password: read_text(input)?,
        })
    }
}

fn read_gain(input: &mut Reader<'_>) -> Option<f32> {
    Some(f32::from_le_bytes(input.take()?)).filter(|gain| (0.0..=MOST_GAIN).contains(gain))
}

fn read_text<const N: usize>(input: &mut Reader<'_>) -> Option<String<N>> {
    let [len] = input.take()?;
    str::from_utf8(input.take_slice(len.into())?).ok()?.try_into().ok()
}
