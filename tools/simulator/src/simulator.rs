//! What an application tells the simulator, and the ways to run it.

use crate::program::{AppKey, Application, Binding};
use crate::recording::{Recording, short_name};
use crate::settings::{Settings, SettingsFile};
use crate::terminal::{self, Captions};
use crate::{animation::Animation, arguments::Arguments};
use crate::{display_choice::DisplayChoice, mapping::MapColumns, session::Session, tour};
use anyhow::Result;
use lcdtui::{Charset, Geometry, View};
use lcdtui_cli::check_writable;
use lcdtui_input::Event;
use lcdtui_menu::Place;
use lcdtui_settings::Record;
use lcdtui_testing::{Controls, Crawler, Rig};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::{any::type_name, env, mem, process::ExitCode};

/// Runs an application on an emulated display: ROM A00 behind an I2C backpack, unless the
/// application or the command line says otherwise.
#[must_use]
pub struct Simulator<'a, App> {
    geometry: Geometry,
    charset: Option<&'static Charset>,
    flags: &'a str,
    controls: Controls,
    title: Option<&'a str>,
    hint: &'a str,
    tour: &'a [(&'a str, &'a str)],
    test_start: Option<&'a str>,
    bindings: Vec<Binding<'a, App>>,
    columns: MapColumns<'a, App>,
    settings: Option<Box<dyn Settings<App> + 'a>>,
}

impl<'a, App> Simulator<'a, App> {
    /// A display of this size, such as [`LCD_16X2`](lcdtui::LCD_16X2).
    pub fn new(geometry: impl Into<Geometry>) -> Self {
        Self {
            geometry: geometry.into(),
            charset: None,
            flags: "",
            controls: Controls::All,
            title: None,
            hint: "",
            tour: &[],
            test_start: None,
            bindings: Vec::new(),
            columns: MapColumns::default(),
            settings: None,
        }
    }

    /// Sets the charset that the firmware gives its display. The default is [`Charset::A00`].
    ///
    /// When the command line asks for another ROM, that ROM's charset is used, with every font.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = Some(charset);
        self
    }

    /// Sets the product's own hardware, as flags that the command line can override, such as
    /// `"--rom a02 --bus gpio4"`.
    pub const fn with_flags(mut self, flags: &'a str) -> Self {
        self.flags = flags;
        self
    }

    /// Sets what the appliance has to press.
    pub const fn with_controls(mut self, controls: Controls) -> Self {
        self.controls = controls;
        self
    }

    /// Binds a key that simulates an outside event, such as `('d', "door", App::open_door)`.
    ///
    /// It is shown in the help line, and is `key:d` in `--keys`. If the simulator uses the same
    /// letter, its command moves to the capital letter. A recorded test can call `action` if it is a
    /// function, but not if it is a closure.
    pub fn with_key<F: FnMut(&mut App) + 'a>(
        mut self,
        key: char,
        help: &'a str,
        action: F,
    ) -> Self {
        self.bindings.retain(|binding| binding.key.character != key);
        let key = AppKey { character: key, help, action_type: type_name::<F>() };
        self.bindings.push(Binding { key, action: Box::new(action) });
        self
    }

    /// Lets `--map` and `--parameters` crawl the application. The arguments are those of
    /// [`Rig::crawler`], such as `(App::default, |app| app.menu.place())`.
    pub fn with_place(
        mut self,
        new: impl Fn() -> App + 'a,
        place: impl Fn(&App) -> Place + 'a,
    ) -> Self {
        self.columns.set_place(new, place);
        self
    }

    /// Adds a size or a language to `--map` and `--parameters`, with a crawler of your own making.
    /// The rig that it is given is the simulator's display, with its controls.
    pub fn with_crawler(
        mut self,
        name: impl Into<String>,
        crawler: impl FnOnce(Rig) -> Crawler<'a, App> + 'a,
    ) -> Self {
        self.columns.add(name.into(), crawler);
        self
    }

    /// Lets `--settings FILE` load this part of the application, and save it as it changes.
    pub fn with_settings<T: Record + 'a>(mut self, settings: fn(&mut App) -> &mut T) -> Self
    where
        App: 'a,
    {
        self.settings = Some(Box::new(settings));
        self
    }

    /// Sets the heading. The default is the program's name.
    pub const fn with_title(mut self, title: &'a str) -> Self {
        self.title = Some(title);
        self
    }

    /// Shows a line above the keys, such as the code of a locked menu.
    pub const fn with_hint(mut self, hint: &'a str) -> Self {
        self.hint = hint;
        self
    }

    /// With no terminal and no keys, prints these stops in place of the first screen, and then a
    /// glitch that heals. Each has a caption, and the keys from the stop before.
    pub const fn with_tour(mut self, stops: &'a [(&'a str, &'a str)]) -> Self {
        self.tour = stops;
        self
    }

    /// Sets the expression with which a recorded test makes the application, in place of
    /// `App::default()`.
    pub const fn with_test_start(mut self, expression: &'a str) -> Self {
        self.test_start = Some(expression);
        self
    }

    /// Does what the command line asks, and prints any error.
    ///
    /// `update` is one pass of the main loop: it takes the frame, an event, and the time.
    #[must_use = "return it from `main`"]
    pub fn run<Update>(self, app: App, update: Update) -> ExitCode
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        match Arguments::read(self.geometry, self.flags, env::args_os().skip(1)) {
            Ok(arguments) => lcdtui_cli::exit_code(self.dispatch(&arguments, app, update)),
            Err(message) => {
                message.print().ok();
                ExitCode::from(if message.use_stderr() { 2 } else { 0 })
            }
        }
    }

    /// The file that `--keys` and `--gif` would save, for a program that makes its own pictures.
    /// It does not read the command line.
    ///
    /// # Errors
    /// When a word is not a key, or the [flags](Self::with_flags) are wrong.
    pub fn gif<Update>(mut self, app: App, update: Update, keys: &str) -> io::Result<Vec<u8>>
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        let bindings = mem::take(&mut self.bindings);
        let mut program = Application { app, update, bindings, settings: None };
        let mut animate = || {
            let arguments = Arguments::read(self.geometry, self.flags, [])?;
            let displays = self.hardware(&arguments)?.open()?;
            let mut session =
                Session::start(&mut program, displays, None, Some(Animation::default()))?;
            session.play(keys)?;
            session.animation.unwrap_or_default().encode()
        };
        animate().map_err(io::Error::other)
    }

    fn dispatch<Update>(self, arguments: &Arguments, mut app: App, update: Update) -> Result<()>
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        let hardware = self.hardware(arguments)?;
        let displays = hardware.open()?;
        let controls = arguments.controls().unwrap_or(self.controls);
        let title = self.title.map_or_else(program_name, str::to_owned);
        if arguments.map.is_some() || arguments.parameters.is_some() {
            let rig = hardware.rig().with_controls(controls);
            return self.columns.save(&title, rig, update, arguments);
        }

        arguments.gif.as_deref().map(check_writable).transpose()?;
        let default = format!("{}::default()", short_name(type_name::<App>()));
        let start = self.test_start.unwrap_or(&default);
        let recording = arguments
            .record
            .then(|| Recording::new(hardware.rig_source(), start, type_name::<Update>()));
        let animation = arguments.gif.as_ref().map(|_| Animation::default());
        let load = |path: &PathBuf| SettingsFile::load(self.settings, path, &mut app);
        let settings = arguments.settings.as_ref().map(load).transpose()?;
        let mut program = Application { app, update, bindings: self.bindings, settings };
        let mut session = Session::start(&mut program, displays, recording, animation)?;

        let is_live = io::stdin().is_terminal() && io::stdout().is_terminal();
        match &arguments.keys {
            None if is_live => {
                terminal::run(&mut session, Captions { title: &title, hint: self.hint }, controls)?;
            }
            None if !self.tour.is_empty() => tour::print(&mut session, &title, self.tour)?,
            keys => {
                session.play(keys.as_deref().unwrap_or_default())?;
                if !arguments.record {
                    writeln!(io::stdout(), "{}", session.displays.screen())?;
                }
            }
        }
        session.finish(arguments.gif.as_deref())
    }

    fn hardware(&self, arguments: &Arguments) -> Result<DisplayChoice> {
        let own = Arguments::read(self.geometry, self.flags, [])?.display;
        Ok(DisplayChoice::new(&arguments.display, &own, self.charset))
    }
}

fn program_name() -> String {
    let path = env::args_os().next().unwrap_or_default();
    Path::new(&path).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
