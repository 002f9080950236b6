//! Runs the application inside a web page, whose script is live.js in `lcdtui-testing`.
//!
//! Requests and replies are JSON objects. A reply is a [`Reply`] or a [`Failure`].
//!
//! | Request | What it does |
//! |---|---|
//! | `start`, `flags`, `column` | Comes first, and once. Starts the application of `main`, or of a column of the map, and plays the words |
//! | `play` | Plays words as `--keys` does |
//! | `send` | Plays words with no time passing |

use crate::program::{AppKey, Binding};
use crate::script::{self, Word};
use crate::{arguments::Arguments, config::Config, session::PASS};
use anyhow::{Context, Result};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_testing::Tester;
use lcdtui_testing::internal::{self, Button, CrawlerParts, ScreenData};
use miniserde::Serialize;
use miniserde::json::{self, Number, Object, Value};
use std::ffi::OsString;

type Update<'a, App> = Box<dyn FnMut(&mut App, &mut View<'_>, Option<Event>, u32) + 'a>;

/// Answers the page's requests for as long as the page is open.
pub fn run<'a, 'c: 'a, App: 'a>(config: Config<'c, App>, app: App, update: Update<'a, App>) -> ! {
    let (mut unstarted, mut running) = (Some((config, app, update)), None);
    let mut answer = |request: &[u8]| -> Result<Reply> {
        let request: Object = json::from_str(str::from_utf8(request)?)?;
        if let Some((config, app, update)) = unstarted.take() {
            running = Some(Appliance::start(config, app, update, &request)?);
        }
        let appliance = running.as_mut().context("the application has not started")?;
        appliance.play(text(request.get("play")))?;
        appliance.send(text(request.get("send")))?;
        Ok(appliance.reply())
    };
    lcdtui_wasm::serve(&mut |request| match answer(request) {
        Ok(reply) => json::to_string(&reply),
        Err(error) => json::to_string(&Failure { error: format!("{error:#}") }),
    })
}

#[derive(Serialize)]
struct Reply {
    screen: ScreenData,
    /// The application's clock.
    ms: u64,
    buttons: Vec<Button>,
    hint: String,
}

#[derive(Serialize)]
struct Failure {
    error: String,
}

/// A string of a request, which is empty if it is not there.
fn text(value: Option<&Value>) -> &str {
    if let Some(Value::String(text)) = value { text } else { "" }
}

struct Appliance<'a, 'c, App> {
    tester: Tester<App, Update<'a, App>>,
    bindings: Vec<Binding<'c, App>>,
    buttons: Vec<Button>,
    hint: &'c str,
    now_ms: u64,
}

impl<'a, 'c: 'a, App: 'a> Appliance<'a, 'c, App> {
    fn start(
        config: Config<'c, App>,
        mut app: App,
        mut update: Update<'a, App>,
        request: &Object,
    ) -> Result<Self> {
        let flags: Vec<_> = match request.get("flags") {
            Some(Value::Array(flags)) => {
                flags.iter().map(|flag| OsString::from(text(Some(flag)))).collect()
            }
            _ => Vec::new(),
        };
        let mut rig = config.rig(&Arguments::read(config.geometry, config.flags, flags)?)?;
        let (state, words) = script::split_state(text(request.get("start")));
        if let Some(&Value::Number(Number::U64(column))) = request.get("column") {
            let crawler = config.columns.crawlers(rig, update).into_iter().nth(column.try_into()?);
            let (_, crawler) = crawler.context("the WebAssembly module is of another program")?;
            let parts = CrawlerParts::from(crawler);
            // The old one goes first, as it does in a crawl.
            drop(app);
            app = (parts.new)();
            if let Some(state) = state {
                script::enter_state(state, std::slice::from_ref(&parts), &mut app)?;
            }
            rig = parts.rig;
            update = Box::new(parts.update);
        }
        let mut buttons = internal::controls(&rig)?.buttons();
        buttons.extend(config.bindings.iter().map(|Binding { key, .. }| Button {
            word: format!("key:{}", key.character),
            label: key.help.to_owned(),
            keys: vec![key.character.to_string()],
        }));
        let tester = rig.start(app, update)?;
        let mut appliance =
            Self { tester, bindings: config.bindings, buttons, hint: config.hint, now_ms: 0 };
        appliance.play(words)?;
        Ok(appliance)
    }

    fn play(&mut self, words: &str) -> Result<()> {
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

    fn send(&mut self, words: &str) -> Result<()> {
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

    fn reply(&self) -> Reply {
        Reply {
            screen: self.tester.screen().into(),
            ms: self.now_ms,
            buttons: self.buttons.clone(),
            hint: self.hint.to_owned(),
        }
    }
}
