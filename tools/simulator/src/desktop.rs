//! What the command line asks of the simulator on a desktop.

use crate::program::{Application, Program};
use crate::recording::{Recording, short_name};
use crate::serial::{self, Serial};
use crate::terminal::{self, Captions};
use crate::{animation::Animation, appliance::Appliance, arguments::Arguments, config::Config};
use crate::{script, session::Session, settings::SettingsFile, tour, unattended, web};
use anyhow::{Context, Result, bail, ensure};
use lcdtui::View;
use lcdtui_cli::check_writable;
use lcdtui_input::Event;
use lcdtui_testing::Map;
use lcdtui_testing::internal::{self, CrawlerParts};
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::{any::type_name, env, fs, process::ExitCode};

/// Prints any error.
pub fn run<App, Update>(config: Config<'_, App>, app: App, update: Update) -> ExitCode
where
    Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
{
    match Arguments::read(config.geometry, config.flags, env::args_os().skip(1)) {
        Ok(arguments) if arguments.files().next().is_some() => {
            lcdtui_cli::exit_code(save_files(config, &arguments, update))
        }
        Ok(ref arguments @ Arguments { column: Some(ref name), .. }) => {
            drop(app);
            lcdtui_cli::exit_code(print_card(config, arguments, name, update))
        }
        Ok(arguments) => lcdtui_cli::exit_code(run_application(config, &arguments, app, update)),
        Err(message) => {
            message.print().ok();
            ExitCode::from(if message.use_stderr() { 2 } else { 0 })
        }
    }
}

/// `--web`, `--map` and `--parameters`. It says how each crawl went, but findings are no error.
fn save_files<App>(
    config: Config<'_, App>,
    arguments: &Arguments,
    update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
) -> Result<()> {
    // Whatever can be wrong is reported before the slow build and the slow crawl.
    config.display(arguments)?.open()?;
    let (title, rig) = (title(&config), config.rig(arguments)?);
    internal::controls(&rig)?;
    arguments.files().try_for_each(check_writable)?;
    let is_shared = |page: &Path| arguments.files().filter(|file| *file == page).count() > 1;
    ensure!(!arguments.web.as_deref().is_some_and(is_shared), "--web needs a file of its own");
    let crawls = arguments.map.is_some() || arguments.parameters.is_some();
    let crawlers = config.columns.crawlers(rig, update);
    ensure!(
        !crawls || !crawlers.is_empty(),
        "a crawl needs the application's place. In `main`, add this before `run`: \
         .with_place(App::default, |app| app.menu.place())"
    );

    let module = web::build::module(arguments)?;
    if let Some((path, module)) = arguments.web.as_ref().zip(module.as_ref()) {
        let written = fs::write(path, internal::live_page(&title, module));
        written.with_context(|| format!("cannot write {}", path.display()))?;
    }
    if crawls {
        let (mut map, mut names) = (Map::new(title), Vec::new());
        for (name, crawler) in crawlers {
            let name = column_name(name, arguments);
            map = map.with_version(&name, crawler);
            names.push(name);
        }
        if let Some(module) = module {
            map = internal::map_with_wasm(map, module);
        }
        if let Some(path) = &arguments.map {
            map = map.with_html(path);
        }
        if let Some(path) = &arguments.parameters {
            map = map.with_csv(path);
        }
        for (name, crawl) in names.iter().zip(map.save()?) {
            let result = if crawl.is_clean() { "clean" } else { "not clean" };
            let (findings, screens) = (crawl.findings.len(), crawl.screens);
            writeln!(io::stdout(), "{name}: {result}, findings: {findings}, screens: {screens}")?;
        }
    }
    Ok(arguments.files().try_for_each(|path| writeln!(io::stdout(), "saved {}", path.display()))?)
}

/// `--column`. It takes the name that the crawler was given, or the one that the map shows.
fn print_card<App>(
    config: Config<'_, App>,
    arguments: &Arguments,
    wanted: &str,
    update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
) -> Result<()> {
    config.display(arguments)?.open()?;
    let rig = config.rig(arguments)?;
    let mut titles = Vec::new();
    for (name, crawler) in config.columns.crawlers(rig, update) {
        let (name, column) = (column_name(name, arguments), CrawlerParts::from(crawler));
        let title = column.title(&name);
        if wanted.eq_ignore_ascii_case(&name) || wanted.eq_ignore_ascii_case(&title) {
            let keys = arguments.keys.as_deref().unwrap_or_default();
            let screen = Appliance::at_card(column, config.bindings, keys)?.screen();
            return Ok(writeln!(io::stdout(), "{screen}")?);
        }
        titles.push(format!("{title:?}"));
    }
    ensure!(!titles.is_empty(), "there is no column {wanted:?}: the application has no crawler");
    bail!("there is no column {wanted:?}: the columns are {}", titles.join(", "))
}

/// The column of `with_place` has no name of its own, and is named after the display's size.
fn column_name(name: Option<String>, arguments: &Arguments) -> String {
    name.unwrap_or_else(|| arguments.display.geometry().to_string())
}

/// Runs it in the terminal, through its tour, on `--keys`, or for the service port alone.
fn run_application<App, Update>(
    config: Config<'_, App>,
    arguments: &Arguments,
    mut app: App,
    mut update: Update,
) -> Result<()>
where
    Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
{
    let (title, display, rig) =
        (title(&config), config.display(arguments)?, config.rig(arguments)?);
    let (displays, controls) = (display.open()?, internal::controls(&rig)?);
    arguments.gif.as_deref().map(check_writable).transpose()?;
    let animation = arguments.gif.as_ref().map(|_| Animation::default());
    let default = format!("{}::default()", short_name(type_name::<App>()));
    let start = config.test_start.unwrap_or(&default);
    let recording = arguments
        .record
        .then(|| Recording::new(display.rig_source(), start, type_name::<Update>()));
    let load = |path| SettingsFile::load(config.settings, config.settings_capacity, path, &mut app);
    let settings = arguments.settings.as_deref().map(load).transpose()?;

    let (state, keys) = script::split_state(arguments.keys.as_deref().unwrap_or_default());
    if let Some(state) = state {
        ensure!(!arguments.record, "a recorded test cannot begin with {state:?}");
        let crawlers = config.columns.crawlers(rig, &mut update).into_iter();
        let crawlers: Vec<_> = crawlers.map(|(_, crawler)| crawler.into()).collect();
        script::enter_state(state, &crawlers, &mut app)?;
    }
    // The two have different lifetimes, which only a `match` brings together.
    let port: Box<dyn serial::ServicePort<App>> = match config.port {
        Some(port) => port,
        None => serial::port_without_settings(),
    };
    let serial = arguments.serial.then(|| Serial::open(port)).transpose()?;
    let port_line =
        serial.as_ref().map(|serial| format!("Serial port: {}", serial.path().display()));
    let hint = format!("{}  {}", port_line.as_deref().unwrap_or_default(), config.hint);
    let mut program = Application { app, update, bindings: config.bindings, settings, serial };
    let words = script::parse(keys, &program.keys())?;
    let mut session = Session::start(&mut program, displays, recording, animation)?;

    let is_live = io::stdin().is_terminal() && io::stdout().is_terminal();
    let ran = match &arguments.keys {
        None if is_live => {
            terminal::run(&mut session, Captions { title: &title, hint: hint.trim() }, &controls)
        }
        None if arguments.serial => unattended::run(&mut session, &port_line.unwrap_or_default()),
        None if !config.tour.is_empty() => tour::print(&mut session, &title, config.tour),
        _ if arguments.record => session.play_words(&words),
        _ => session
            .play_words(&words)
            .and_then(|()| Ok(writeln!(io::stdout(), "{}", session.displays.screen())?)),
    };
    // The settings and the pictures are saved however the run has ended.
    session.finish(arguments.gif.as_deref()).and(ran)
}

fn title<App>(config: &Config<'_, App>) -> String {
    let program = env::args_os().next().unwrap_or_default();
    let name = Path::new(&program).file_stem().unwrap_or_default().to_string_lossy();
    config.title.unwrap_or(&name).to_owned()
}
