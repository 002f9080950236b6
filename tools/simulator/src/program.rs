//! The application, with its type erased.

use crate::{serial::Serial, settings::SettingsFile};
use anyhow::Result;
use lcdtui::View;
use lcdtui_input::Event;

/// A key that simulates an outside event, such as a door opening.
pub struct Binding<'a, App> {
    pub key: AppKey<'a>,
    pub action: Box<dyn FnMut(&mut App) + 'a>,
}

#[derive(Clone, Copy)]
pub struct AppKey<'a> {
    pub character: char,
    pub help: &'a str,
    /// The name of the action's type, for a recorded test to call it by.
    pub action_type: &'static str,
}

pub trait Program {
    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32);

    /// Runs what is bound to a key.
    fn act(&mut self, key: char);

    fn keys(&self) -> Vec<AppKey<'_>>;

    /// Whether the service port needs a pass.
    fn is_port_busy(&mut self) -> bool;

    /// Saves what is not yet saved.
    fn finish(&mut self) -> Result<()>;
}

pub struct Application<'a, 'p, App, Update> {
    pub app: App,
    pub update: Update,
    pub bindings: Vec<Binding<'a, App>>,
    pub settings: Option<SettingsFile<'a, App>>,
    pub serial: Option<Serial<'p, App>>,
}

impl<App, Update> Program for Application<'_, '_, App, Update>
where
    Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
{
    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        let event = event.or_else(|| self.serial.as_mut()?.take_event());
        (self.update)(&mut self.app, frame, event, now_ms);
        if let Some(serial) = &mut self.serial {
            serial.serve(&mut self.app, frame, now_ms);
        }
        if let Some(settings) = &mut self.settings {
            settings.autosave(&mut self.app, now_ms);
        }
    }

    fn act(&mut self, key: char) {
        if let Some(binding) = self.bindings.iter_mut().find(|it| it.key.character == key) {
            (binding.action)(&mut self.app);
        }
    }

    fn keys(&self) -> Vec<AppKey<'_>> {
        self.bindings.iter().map(|binding| binding.key).collect()
    }

    fn is_port_busy(&mut self) -> bool {
        self.serial.as_mut().is_some_and(Serial::is_busy)
    }

    fn finish(&mut self) -> Result<()> {
        self.settings.take().map_or(Ok(()), |settings| settings.finish(&mut self.app))
    }
}
