//! What an application has told the simulator.

use crate::arguments::{Arguments, ControlChoice};
use crate::{display_choice::DisplayChoice, map_columns::MapColumns};
use crate::{program::Binding, serial::ServicePort, settings::Settings};
use anyhow::Result;
use lcdtui::{Charset, Geometry};
use lcdtui_testing::{Controls, Rig};

/// Each field has a method of [`Simulator`](crate::Simulator) that explains it.
pub struct Config<'a, App> {
    pub geometry: Geometry,
    pub charset: Option<&'static Charset>,
    pub flags: &'a str,
    pub controls: ControlChoice,
    pub title: Option<&'a str>,
    pub hint: &'a str,
    pub tour: &'a [(&'a str, &'a str)],
    pub test_start: Option<&'a str>,
    pub bindings: Vec<Binding<'a, App>>,
    pub columns: MapColumns<'a, App>,
    pub settings: Option<Box<dyn Settings<App> + 'a>>,
    pub settings_capacity: Option<usize>,
    pub port: Option<Box<dyn ServicePort<App> + 'a>>,
}

impl<App> Config<'_, App> {
    pub fn new(geometry: Geometry) -> Self {
        Self {
            geometry,
            charset: None,
            flags: "",
            controls: ControlChoice::Preset(Controls::All),
            title: None,
            hint: "",
            tour: &[],
            test_start: None,
            bindings: Vec::new(),
            columns: MapColumns::default(),
            settings: None,
            settings_capacity: None,
            port: None,
        }
    }

    pub fn display(&self, arguments: &Arguments) -> Result<DisplayChoice> {
        let own = Arguments::read(self.geometry, self.flags, [])?.display;
        Ok(DisplayChoice::new(&arguments.display, &own, self.charset))
    }

    /// The same display for a test, with the controls.
    pub fn rig(&self, arguments: &Arguments) -> Result<Rig> {
        let rig = self.display(arguments)?.rig();
        Ok(match arguments.controls.unwrap_or(self.controls) {
            ControlChoice::Preset(controls) => rig.with_controls(controls),
            ControlChoice::List(words) => rig.with_control_list(words),
        })
    }
}
