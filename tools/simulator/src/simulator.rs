//! What an application tells the simulator, and the ways to run it.

use crate::arguments::{Arguments, ControlChoice};
use crate::program::{AppKey, Application, Binding};
use crate::{animation::Animation, config::Config, serial, session::Session};
use lcdtui::{Charset, Geometry, View};
use lcdtui_input::Event;
use lcdtui_menu::Place;
use lcdtui_settings::{Record, Settings};
use lcdtui_testing::{Controls, Crawler, Rig};
use std::{any::type_name, io, mem, process::ExitCode};

/// Runs an application on an emulated display: ROM A00 behind an I2C backpack, unless the
/// application or the command line says otherwise.
#[must_use]
pub struct Simulator<'a, App> {
    config: Config<'a, App>,
}

impl<'a, App> Simulator<'a, App> {
    /// A display of this size, such as [`LCD_16X2`](lcdtui::LCD_16X2).
    pub fn new(geometry: impl Into<Geometry>) -> Self {
        Self { config: Config::new(geometry.into()) }
    }

    /// Sets the charset that the firmware gives its display. The default is [`Charset::A00`].
    ///
    /// When the command line asks for another ROM, that ROM's charset is used, with every font.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.config.charset = Some(charset);
        self
    }

    /// Sets the product's own hardware, as flags that the command line can override, such as
    /// `"--rom a02 --bus gpio4"`.
    pub const fn with_flags(mut self, flags: &'a str) -> Self {
        self.config.flags = flags;
        self
    }

    /// Sets what the appliance has to press.
    pub const fn with_controls(mut self, controls: Controls) -> Self {
        self.config.controls = ControlChoice::Preset(controls);
        self
    }

    /// The same, as any [list of key words](Rig::with_control_list), such as `"cw ccw enter back"`.
    pub const fn with_control_list(mut self, words: &'static str) -> Self {
        self.config.controls = ControlChoice::List(words);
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
        self.config.bindings.retain(|binding| binding.key.character != key);
        let key = AppKey { character: key, help, action_type: type_name::<F>() };
        self.config.bindings.push(Binding { key, action: Box::new(action) });
        self
    }

    /// Lets `--map` and `--parameters` crawl the application. The arguments are those of
    /// [`Rig::crawler`], such as `(App::default, |app| app.menu.place())`.
    pub fn with_place(
        mut self,
        new: impl Fn() -> App + 'a,
        place: impl Fn(&App) -> Place + 'a,
    ) -> Self {
        self.config.columns.set_place(new, place);
        self
    }

    /// Adds a size or a language to `--map` and `--parameters`, with a crawler of your own making.
    /// The rig that it is given is the simulator's display, with its controls.
    pub fn with_crawler(
        mut self,
        name: impl Into<String>,
        crawler: impl FnOnce(Rig) -> Crawler<'a, App> + 'a,
    ) -> Self {
        self.config.columns.add(name.into(), crawler);
        self
    }

    /// Lets `--settings FILE` load this part of the application, and save it as it changes.
    pub fn with_settings<T: Record + 'a>(mut self, settings: fn(&mut App) -> &mut T) -> Self
    where
        App: 'a,
    {
        self.config.settings = Some(Box::new(settings));
        self
    }

    /// Gives `--settings` the capacity of the firmware's store, so that a record that outgrows it
    /// fails here too.
    pub const fn with_settings_capacity(mut self, bytes: usize) -> Self {
        self.config.settings_capacity = Some(bytes);
        self
    }

    /// Lets the service port of `--serial` read and set these declared settings. Without this, it has
    /// only the screen and the keys.
    pub fn with_remote<S: Settings + 'a>(mut self, settings: fn(&mut App) -> &mut S) -> Self
    where
        App: 'a,
    {
        self.config.port = Some(serial::port(settings));
        self
    }

    /// Sets the heading. The default is the program's name.
    pub const fn with_title(mut self, title: &'a str) -> Self {
        self.config.title = Some(title);
        self
    }

    /// Shows a line above the keys, such as the code of a locked menu.
    pub const fn with_hint(mut self, hint: &'a str) -> Self {
        self.config.hint = hint;
        self
    }

    /// With no terminal and no keys, prints these stops in place of the first screen, and then a
    /// glitch that heals. Each has a caption, and the keys from the stop before.
    pub const fn with_tour(mut self, stops: &'a [(&'a str, &'a str)]) -> Self {
        self.config.tour = stops;
        self
    }

    /// Sets the expression with which a recorded test makes the application, in place of
    /// `App::default()`.
    pub const fn with_test_start(mut self, expression: &'a str) -> Self {
        self.config.test_start = Some(expression);
        self
    }

    /// Does what the command line asks, and prints any error. In a web page it does not return.
    ///
    /// `update` is one iteration of the main loop: it takes the frame, an event, and the time.
    #[must_use = "return it from `main`"]
    pub fn run<Update>(self, app: App, update: Update) -> ExitCode
    where
        Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    {
        #[cfg(target_family = "wasm")]
        crate::web::server::run(self.config, app, Box::new(update));
        #[cfg(not(target_family = "wasm"))]
        crate::desktop::run(self.config, app, update)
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
        let bindings = mem::take(&mut self.config.bindings);
        let mut program = Application { app, update, bindings, settings: None, serial: None };
        let mut animate = || {
            let arguments = Arguments::read(self.config.geometry, self.config.flags, [])?;
            let displays = self.config.display(&arguments)?.open()?;
            let mut session =
                Session::start(&mut program, displays, None, Some(Animation::default()))?;
            session.play(keys)?;
            session.animation.unwrap_or_default().encode()
        };
        animate().map_err(io::Error::other)
    }
}
