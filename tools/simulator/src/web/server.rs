//! Runs the application inside a web page, whose script is live.js in `lcdtui-testing`.
//!
//! Requests and replies are JSON objects. A reply is a [`Reply`] or a [`Failure`].
//!
//! | Request | What it does |
//! |---|---|
//! | `start`, `flags`, `column` | Comes first, and once. Starts the application of `main`, or that of a column of the map after a card's keys |
//! | `play` | Plays words as `--keys` does |
//! | `send` | Plays words with no time passing |

use crate::appliance::{Appliance, Update};
use crate::{arguments::Arguments, config::Config};
use anyhow::{Context, Result};
use lcdtui_testing::internal::{Button, ScreenData};
use miniserde::Serialize;
use miniserde::json::{self, Number, Object, Value};
use std::ffi::OsString;

/// Answers the page's requests for as long as the page is open.
pub fn run<'a, 'c: 'a, App: 'a>(config: Config<'c, App>, app: App, update: Update<'a, App>) -> ! {
    let hint = config.hint;
    let (mut unstarted, mut running) = (Some((config, app, update)), None);
    let mut answer = |request: &[u8]| -> Result<Reply> {
        let request: Object = json::from_str(str::from_utf8(request)?)?;
        if let Some((config, app, update)) = unstarted.take() {
            let appliance = start(config, app, update, &request)?;
            running = Some((appliance.buttons()?, appliance));
        }
        let (buttons, appliance) = running.as_mut().context("the application has not started")?;
        appliance.play(text(request.get("play")))?;
        appliance.send(text(request.get("send")))?;
        Ok(Reply {
            screen: appliance.screen().into(),
            ms: appliance.now_ms(),
            buttons: buttons.clone(),
            hint: hint.to_owned(),
        })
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

fn start<'a, 'c: 'a, App: 'a>(
    config: Config<'c, App>,
    app: App,
    update: Update<'a, App>,
    request: &Object,
) -> Result<Appliance<'a, 'c, App>> {
    let flags: Vec<_> = match request.get("flags") {
        Some(Value::Array(flags)) => {
            flags.iter().map(|flag| OsString::from(text(Some(flag)))).collect()
        }
        _ => Vec::new(),
    };
    let rig = config.rig(&Arguments::read(config.geometry, config.flags, flags)?)?;
    let Some(&Value::Number(Number::U64(column))) = request.get("column") else {
        return Appliance::start(rig, app, update, config.bindings);
    };
    // The old one goes first, as it does in a crawl.
    drop(app);
    let crawler = config.columns.crawlers(rig, update).into_iter().nth(column.try_into()?);
    let (_, crawler) = crawler.context("the WebAssembly module is of another program")?;
    Appliance::at_card(crawler.into(), config.bindings, text(request.get("start")))
}
