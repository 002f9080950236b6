//! `lcdtui remote`: the desktop end of an appliance's service port.

mod backup;
mod command;
mod connection;
mod dots;
mod mirror;
mod protocol;
mod restore;
mod screen;
mod settings_file;
mod syntax;

pub use command::Remote;
