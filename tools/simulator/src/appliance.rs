//! The application on a [`Rig`], as a test or a crawl runs it. The web page and `--column` use this.

use crate::program::{AppKey, Binding};
use crate::script::{self, Word};
use crate::session::PASS;
use anyhow::Result;
use lcdtui::View;
use lcdtui_emulator::Screen;
use lcdtui_input::Event;
use lcdtui_testing::internal::{self, Button, CrawlerParts};
use lcdtui_testing::{Rig, Tester};

pub type Update<'a, App> = Box<dyn FnMut(&mut App, &mut View<'_>, Option<Event>, u32) + 'a>;

pub struct Appliance<'a, 'c, App> {
    rig: Rig,
    tester: Tester<App, Update<'a, App>>,
    bindings: Vec<Binding<'c, App>>,
    now_ms: u64,
}

impl<'a, 'c, App: 'a> Appliance<'a, 'c, App> {
    /// Shows the first screen.
    pub fn start(
        rig: Rig,
        app: App,
        update: Update<'a, App>,
        bindings: Vec<Binding<'c, App>>,
    ) -> Result<Self> {
        Ok(Self { rig, tester: rig.start(app, update)?, bindings, now_ms: 0 })
    }

    /// Starts the application of a column of the map, and plays the keys of one of its cards.
    pub fn at_card(
        column: CrawlerParts<'a, App>,
        bindings: Vec<Binding<'c, App>>,
        keys: &str,
    ) -> Result<Self> {
        let (state, words) = script::split_state(keys);
        let mut app = (column.new)();
        if let Some(state) = state {
            script::enter_state(state, std::slice::from_ref(&column), &mut app)?;
        }
        let mut appliance = Self::start(column.rig, app, Box::new(column.update), bindings)?;
        appliance.play(words)?;
        Ok(appliance)
    }

    pub fn screen(&self) -> Screen {
        self.tester.screen()
    }

    /// The application's clock.
    pub const fn now_ms(&self) -> u64 {
        self.now_ms
    }

    /// Its controls, and then the application's own keys.
    pub fn buttons(&self) -> Result<Vec<Button>> {
        let mut buttons = internal::controls(&self.rig)?.buttons();
        buttons.extend(self.keys().iter().map(|key| Button {
            word: format!("key:{}", key.character),
            label: key.help.to_owned(),
            keys: vec![key.character.to_string()],
        }));
        Ok(buttons)
    }

    /// Plays the words of `--keys`.
    pub fn play(&mut self, words: &str) -> Result<()> {
        for word in script::parse(words, &self.keys())? {
            let keys = match word {
                Word::Keys(keys) => keys,
                Word::AppKey(key) => {
                    self.act(key);
                    format!("wait:{}ms", PASS.as_millis()).parse()?
                }
            };
            self.tester.press(&keys.to_string())?;
            self.now_ms += keys.passes().map(|(ms, _)| u64::from(ms)).sum::<u64>();
        }
        Ok(())
    }

    /// The same, with no time passing.
    pub fn send(&mut self, words: &str) -> Result<()> {
        for word in script::parse(words, &self.keys())? {
            match word {
                Word::Keys(keys) => {
                    keys.events().try_for_each(|(_, event)| self.tester.send(event).map(drop))?;
                }
                Word::AppKey(key) => {
                    self.act(key);
                    self.tester.advance(0)?;
                }
            }
        }
        Ok(())
    }

    fn act(&mut self, key: char) {
        if let Some(binding) = self.bindings.iter_mut().find(|it| it.key.character == key) {
            (binding.action)(self.tester.app_mut());
        }
    }

    fn keys(&self) -> Vec<AppKey<'c>> {
        self.bindings.iter().map(|binding| binding.key).collect()
    }
}
