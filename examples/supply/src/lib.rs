//! The front panel of a bench power supply, for a 16x2, a knob and two buttons.
//!
//! A board makes a [`Supply`] and a display, and then loops: read an event, call
//! [`update`](Supply::update), flush. The power stage and its load are simulated.

#![no_std]

mod home;
mod menu;

mod calibration;
mod graph;

mod stage;

mod settings;

pub use settings::{Calibration, Config, Readings, Setpoint, Setup};

use calibration::Calibrator;
use graph::Graph;
use lcdtui::View;
use lcdtui_menu::{Event, Key, Menu, Place, Popups, Shown};
use lcdtui_remote::{Access, Port};
use lcdtui_settings::Settings;
use stage::Stage;

/// Opens the menu, and goes back in it.
pub const MENU_BUTTON: Event = Event::Press(Key::Back);
/// Switches the output on or off, on every screen.
pub const OUTPUT_BUTTON: Event = Event::Press(Key::Right);

const IDLE_TIMEOUT_MS: u32 = 30_000;

/// The service port for a board's UART. It can change the calibration only at the factory.
#[must_use]
pub const fn service_port(is_at_factory: bool) -> Port<Config> {
    let at_a_bench = Access::WRITE.and(Access::KEYS).and(Access::ACTIONS);
    Port::new().with_access(if is_at_factory { Access::ALL } else { at_a_bench })
}

/// The whole instrument.
pub struct Supply {
    config: Config,
    stage: Stage,
    graph: Graph,
    calibrator: Calibrator,
    menu: Menu,
    /// The home screen's dials are a menu of their own.
    dials: Menu,
    popups: Popups,
    was_hot: bool,
    has_alarm: bool,
}

impl Supply {
    /// A supply that is not yet calibrated, with its output off.
    #[must_use]
    pub const fn new() -> Self {
        let menu = Menu::new().with_home().with_opening_key(MENU_BUTTON);
        Self {
            config: Config::DEFAULT,
            stage: Stage::NEW,
            graph: Graph::NEW,
            calibrator: Calibrator::NEW,
            menu: menu.with_idle_timeout_ms(IDLE_TIMEOUT_MS),
            dials: Menu::new(),
            popups: Popups::new(),
            was_hot: false,
            has_alarm: false,
        }
    }

    /// Handles an event, draws the screen, and sets the power stage.
    pub fn update(&mut self, frame: &mut View<'_>, mut event: Option<Event>, now_ms: u32) {
        if event.take_if(|event| *event == OUTPUT_BUTTON).is_some() {
            self.config.output = !self.config.output;
        }
        self.supervise();

        let Self { config, graph, calibrator, menu, dials, popups, has_alarm, .. } = self;
        let event = popups.show(menu, frame, event, now_ms, |up| {
            *has_alarm = *has_alarm && !up.alarm("Too hot, now off", "OK");
        });
        let mut has_recalled = false;
        let shown = menu.show(frame, event, now_ms, |ui| {
            has_recalled |= menu::items(ui, config, graph, calibrator);
        });
        if has_recalled {
            menu.close();
        }
        if let Shown::Home(event) = shown {
            home::show(dials, frame, event, now_ms, config);
        }

        // This comes last, so that the alarm and the wizard can keep the output from switching on.
        config.readings = calibrator.drive(&mut self.stage, config);
        graph.sample(config.readings, now_ms);
    }

    /// Runs a reset that the menu or the service port has asked for, and watches the temperature.
    fn supervise(&mut self) {
        let config = &mut self.config;
        if config.setup.reset.take() {
            config.reset();
            config.output = false;
        }
        let is_hot = self.stage.heat_sink() >= config.setup.trip_at;
        self.has_alarm |= is_hot && (config.output || !self.was_hot);
        self.was_hot = is_hot;
        config.output &= !self.has_alarm;
    }

    /// The settings in force, and the readings.
    #[must_use]
    pub const fn settings(&self) -> &Config {
        &self.config
    }

    /// The same, for a store or the service port.
    pub const fn settings_mut(&mut self) -> &mut Config {
        &mut self.config
    }

    /// Where the user is, for the crawler.
    #[must_use]
    pub fn place(&self) -> Place {
        if self.menu.is_open() || self.has_alarm {
            self.menu.place().with(self.graph.shows_current)
        } else {
            self.dials.place().with(self.config.output)
        }
    }
}

/// The simulated world, for the simulator's keys and for tests.
impl Supply {
    /// Stops the fan, which overheats the supply, or starts it again.
    pub const fn toggle_fan(&mut self) {
        self.stage.is_fan_running = !self.stage.is_fan_running;
    }

    /// What a true meter shows at the terminals, in steps of 10 mV.
    #[must_use]
    pub const fn meter(&self) -> u16 {
        self.stage.true_volts
    }
}

impl Default for Supply {
    fn default() -> Self {
        Self::new()
    }
}
