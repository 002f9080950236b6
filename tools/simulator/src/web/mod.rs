//! The application in a web page.
//!
//! On a desktop, `build` compiles the same program for WebAssembly. In the page, that program's `main`
//! runs as far as `Simulator::run`, where `server` takes over. The page itself is `lcdtui-testing`'s.

#[cfg(not(target_family = "wasm"))]
pub mod build;
#[cfg(target_family = "wasm")]
pub mod server;
