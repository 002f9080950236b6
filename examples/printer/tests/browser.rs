//! The printer's web page and its map, in headless Chromium. This needs Chromium and Rust's
//! WebAssembly target, so it runs only when asked for:
//!
//! ```sh
//! cargo test -p printer --test browser -- --ignored
//! ```

#![cfg(feature = "simulator")]
#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "a test")]

#[path = "../../desktop/tests/desktop/chromium.rs"]
mod chromium;

use chromium::{assert_cards_match, assert_walks_match, drive, save_live_pages, screen_after};

const PRINTER: &str = env!("CARGO_BIN_EXE_printer");

#[test]
#[ignore = "needs chromium and the wasm32-unknown-unknown target"]
fn the_pages_run_the_printer_itself() {
    let folder = tempfile::tempdir().unwrap();
    let [page, map] = ["page.html", "map.html"].map(|name| folder.path().join(name));
    save_live_pages(PRINTER, &page, &map);
    let words =
        "cw cw cw cw ccw enter enter enter enter enter hold wait:1s wait:7s key:c key:c key:r cw";
    assert_walks_match(PRINTER, &page, &words.split(' ').collect::<Vec<_>>());
    assert_cards_match(PRINTER, &map, &[("20x4", &[]), ("16x2", &["--size=16x2"])]);

    let logged = drive(
        &page,
        "one('#pause').click(); one('#restart').click(); keys('c'); log(text());
         one('#restart').click(); keys('Enter ArrowDown ArrowDown ArrowDown ArrowDown Enter ArrowDown Enter');
         one('#typing').value = 'a b'; one('#typing').dispatchEvent(new Event('input')); log(text());",
    );
    let expected = ["key:c", "enter cw*4 enter cw enter type:a space type:b"];
    assert_eq!(logged, expected.map(|keys| screen_after(PRINTER, &[], keys)));
}
