//! Traits that users' statics, tasks and derives rely on. This only has to compile.

use core::{error::Error, fmt::Debug, hash::Hash};
use lcdtui_expanders as expanders;
use lcdtui_hd44780 as hd44780;
use lcdtui_menu as menu;
use lcdtui_serial as serial;
use lcdtui_settings as settings;
use lcdtui_widgets as widgets;

macro_rules! implement {
    ($check:ident [$($bound:tt)+]: $($type:ty),+ $(,)?) => {
        const fn $check<T: $($bound)+>() {}
        $(const _: () = $check::<$type>();)+
    };
}

implement!(values [Send + Sync + Unpin + Copy + Debug + Eq]:
    lcdtui::Rgb, menu::Ended, menu::Id, menu::Mark, menu::Path, menu::PathError, menu::Walk,
    menu::inspect::Kind, hd44780::DelayProfile, hd44780::Lighting, hd44780::Supply,
    hd44780::WireError<()>, expanders::PinMap<8>, expanders::PinMapError, expanders::Pressed,
    serial::Light, lcdtui_pcf8574::Detected, settings::Contents, settings::Error<()>,
    settings::Found, lcdtui_testing::Controls, printer::Material,
);

implement!(options [Send + Sync + Unpin + Copy + Debug]:
    hd44780::Family, hd44780::Stage, hd44780::Module<32, hd44780::Family>, menu::DigitEntry<4>,
    menu::DurationEntry<2>, menu::FloatEntry, menu::Keyboard, settings::Older<'static>,
);

implement!(states [Send + Sync + Unpin + Debug + 'static]:
    menu::Popups, menu::Tries, menu::Wizard, lcdtui_input::Knob, widgets::Console<2, 8>,
    settings::Store<settings::Eeprom<()>>, settings::Store<settings::Flash<(), 64>, 32>,
    settings::File,
);

implement!(wires [Send + Sync + Unpin + 'static]:
    expanders::Mcp23017<(), ()>, expanders::Hc595<(), ()>, serial::SerialI2c<(), ()>,
    serial::SerialSpi<(), (), serial::StartByte>,
);

implement!(shared [Sync]: menu::Style, lcdtui_input::TimedQueue<4>, printer::Settings);
implement!(moved [Send]: menu::Menu, printer::Printer, thermostat::Thermostat);
implement!(defaults [Default]: menu::Popups, menu::Wizard, menu::Path, widgets::Console<2, 8>);
implement!(keys [Hash]: menu::inspect::Kind, menu::Place);
implement!(errors [Error]: settings::Error<()>, menu::PathError, expanders::PinMapError);
implement!(texts [lcdtui::Widget + Send + Sync + Copy]:
    lcdtui::FlashStr, widgets::Float<'static>, widgets::Wrapped<&'static str>,
);

#[cfg(feature = "defmt")]
implement!(logged [defmt::Format]:
    lcdtui::Rgb, hd44780::WireError<u8>, settings::Contents, settings::Error<u8>, settings::Found,
);
