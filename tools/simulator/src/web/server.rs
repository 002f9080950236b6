//! Runs the application inside a web page, whose script is live.js in `lcdtui-testing`.
//!
//! Requests and replies are JSON objects. Each reply has the `screen` and the clock in `ms`, or else an
//! `error`.
//!
//! | Request | What it does |
//! |---|---|
//! | `start`, `flags`, `column` | Comes first, and once. Starts the application of `main`, or of a column of the map, and plays the words. The reply also has the `buttons` and the `hint` |
//! | `play` | Plays words as `--keys` does |
//! | `send` | Plays words with no time passing |

use crate::program::{AppKey, Binding};
use crate::script::{self, Word};
use crate::{arguments::Arguments, config::Config, session::PASS};
use anyhow::{Context, Result};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_testing::Tester;
use lcdtui_testing::internal::{self, Button, CrawlerParts};
use serde_json::{Value, json};
use std::ffi::OsString;

type Update<'a, App> = Box<dyn FnMut(&mut App, &mut View<'_>, Option<Event>, u32) + 'a>;

/// Answers the page's requests for as long as the page is open.
pub fn run<'a, 'c: 'a, App: 'a>(config: Config<'c, App>, app: App, update: Update<'a, App>) -> ! {
    let (mut unstarted, mut running) = (Some((config, app, update)), None);
    let mut answer = |request: &[u8]| -> Result<Value> {
        let request: Value = serde_json::from_slice(request)?;
        if let Some((config, app, update)) = unstarted.take() {
            let (appliance, reply) = Appliance::start(config, app, update, &request)?;
            running = Some(appliance);
            return Ok(reply);
        }
        let appliance = running.as_mut().context("the application has not started")?;
        appliance.play(text(&request, "play"))?;
        appliance.send(text(&request, "send"))?;
        Ok(appliance.reply())
    };
    lcdtui_wasm::serve(&mut |request| {
        answer(request).unwrap_or_else(|error| json!({ "error": format!("{error:#}") })).to_string()
    })
}

fn text<'r>(request: &'r Value, name: &str) -> &'r str {
    request.get(name).and_then(Value::as_str).unwrap_or_default()
}

struct Appliance<'a, 'c, App> {
    tester: Tester<App, Update<'a, App>>,
    bindings: Vec<Binding<'c, App>>,
    now_ms: u64,
}

impl<'a, 'c: 'a, App: 'a> Appliance<'a, 'c, App> {
    fn start(
        config: Config<'c, App>,
        mut app: App,
        mut update: Update<'a, App>,
        request: &Value,
    ) -> Result<(Self, Value)> {
        let flags = request.get("flags").and_then(Value::as_array).into_iter().flatten();
        let flags = flags.filter_map(Value::as_str).map(OsString::from);
        let mut rig = config.rig(&Arguments::read(config.geometry, config.flags, flags)?)?;
        let (state, words) = script::split_state(text(request, "start"));
        if let Some(column) = request.get("column").and_then(Value::as_u64) {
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
        let mut appliance =
            Self { tester: rig.start(app, update)?, bindings: config.bindings, now_ms: 0 };
        appliance.play(words)?;

        let mut buttons = internal::controls(&rig)?.buttons();
        buttons.extend(appliance.keys().iter().map(|key| Button {
            word: format!("key:{}", key.character),
            label: key.help.to_owned(),
            keys: vec![key.character.to_string()],
        }));
        let mut reply = appliance.reply();
        if let Some(reply) = reply.as_object_mut() {
            reply.insert("buttons".into(), buttons.iter().map(Button::to_json).collect());
            reply.insert("hint".into(), config.hint.into());
        }
        Ok((appliance, reply))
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

    fn reply(&self) -> Value {
        json!({ "screen": internal::screen_json(&self.tester.screen()), "ms": self.now_ms })
    }
}
