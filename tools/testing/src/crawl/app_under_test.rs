//! The application that is crawled.

use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_menu::Place;

pub(crate) type Update<'a, App> = Box<dyn Fn(&mut App, &mut View<'_>, Option<Event>, u32) + 'a>;
pub(crate) type Change<'a, App> = Box<dyn Fn(&mut App) + 'a>;

/// The running application, with its type erased.
pub(crate) trait AppUnderTest {
    /// Replaces it with a new one, in one of the starting states.
    fn restart(&mut self, state: usize);

    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32);

    /// Where the user is. `None` in a state that the crawler was told to stay out of.
    fn place(&self) -> Option<Place>;
}

/// The functions with which a test makes, runs and locates its application.
pub(crate) struct AppFactory<'a, App> {
    pub(crate) new: Box<dyn Fn() -> App + 'a>,
    pub(crate) update: Update<'a, App>,
    pub(crate) place: Box<dyn Fn(&App) -> Place + 'a>,
    pub(crate) in_scope: Box<dyn Fn(&App) -> bool + 'a>,
    /// For each starting state, the change that makes it from a new application.
    pub(crate) states: Vec<Change<'a, App>>,
}

impl<App> AppFactory<'_, App> {
    pub(crate) fn start(&self) -> impl AppUnderTest {
        Running { factory: self, app: None }
    }
}

struct Running<'b, 'a, App> {
    factory: &'b AppFactory<'a, App>,
    app: Option<App>,
}

impl<App> AppUnderTest for Running<'_, '_, App> {
    fn restart(&mut self, state: usize) {
        // Drop the old one first: it may own something that can exist only once.
        self.app = None;
        let app = self.app.insert((self.factory.new)());
        if let Some(change) = self.factory.states.get(state) {
            change(app);
        }
    }

    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        if let Some(app) = &mut self.app {
            (self.factory.update)(app, frame, event, now_ms);
        }
    }

    fn place(&self) -> Option<Place> {
        self.app.as_ref().filter(|app| (self.factory.in_scope)(app)).map(&self.factory.place)
    }
}
