//! The application, with its type erased.

use crate::settings::SettingsFile;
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

    /// Saves what is not yet saved.
    fn finish(&mut self) -> Result<()>;
}

pub struct Application<'a, App, Update> {
    pub app: App,
    pub update: Update,
    pub bindings: Vec<Binding<'a, App>>,
    pub settings: Option<SettingsFile<'a, App>>,
}

impl<App, Update> Program for Application<'_, App, Update>
where
    Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
{
    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        (self.update)(&mut self.app, frame, event, now_ms);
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

    fn finish(&mut self) -> Result<()> {
        self.settings.take().map_or(Ok(()), |settings| settings.finish(&mut self.app))
    }
}
