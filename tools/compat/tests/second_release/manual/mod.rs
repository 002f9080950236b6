//! What users copied from the second release's manual. It must compile, and its tests must pass.

#![allow(dead_code)]

mod displays;
mod extending;
mod flushing;
mod input;
mod menus;
mod modules;
mod readme;
mod recipes;
mod settings;
mod simulator;
mod testing;
mod text;
mod widgets;
