//! What the simulator needs from this crate. It is not a public API, and any release may change it.

pub use crate::buttons::Button;
pub use crate::controls::ControlList;
pub use crate::map::{ScreenData, WasmModule, live_page};

use crate::crawl::{Change, Update};
use crate::{Crawler, Error, Map, Rig, map::column_title};

/// What a crawler was given, with which the simulator can run the same application.
pub struct CrawlerParts<'a, App> {
    /// The display and the controls.
    pub rig: Rig,
    /// Makes the application.
    pub new: Box<dyn Fn() -> App + 'a>,
    /// One iteration of its main loop.
    pub update: Update<'a, App>,
    /// Each named starting state: its word, such as `from:door-open`, and the change that makes it.
    pub states: Vec<(String, Change<'a, App>)>,
}

impl<App> CrawlerParts<'_, App> {
    /// What a map calls the column that has this name.
    #[must_use]
    pub fn title(&self, name: &str) -> String {
        column_title(name, self.rig.setup().geometry)
    }
}

impl<'a, App> From<Crawler<'a, App>> for CrawlerParts<'a, App> {
    fn from(crawler: Crawler<'a, App>) -> Self {
        let (options, factory) = crawler.into_parts();
        Self {
            rig: Rig::with_setup(&options.setup),
            new: factory.new,
            update: factory.update,
            states: options.state_words().into_iter().zip(factory.states).skip(1).collect(),
        }
    }
}

/// The controls of a rig.
///
/// # Errors
/// When its list of controls has a wrong word.
pub fn controls(rig: &Rig) -> Result<ControlList, Error> {
    ControlList::parse(rig.setup().controls)
}

/// Lets a map run the application itself. The module must have the same versions, in the same order.
pub fn map_with_wasm(map: Map<'_>, module: WasmModule) -> Map<'_> {
    map.with_wasm(module)
}
