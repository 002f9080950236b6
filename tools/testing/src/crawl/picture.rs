//! A screen that many visits can share.

use lcdtui_emulator::Screen;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

/// Two pictures are equal when they have the same dots, cursor and backlight.
pub(crate) struct Picture {
    pub(crate) screen: Screen,
    pub(crate) hash: u64,
    words: OnceCell<String>,
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.hash == other.hash
    }
}

impl Picture {
    /// The letters on the screen. A reading, a clock, a bar or an icon does not change them.
    pub(crate) fn words(&self) -> &str {
        self.words.get_or_init(|| self.characters().filter(|it| it.is_alphabetic()).collect())
    }

    /// The letters and the digits on the screen.
    pub(crate) fn words_and_numbers(&self) -> String {
        self.characters().filter(|it| it.is_alphanumeric()).collect()
    }

    /// The first row that has a word in it, without its icons.
    pub(crate) fn heading(&self) -> String {
        let text = |row| {
            let cells = (0..).map_while(|col| self.screen.cell(col, row));
            let is_text = |it: &char| it.is_alphanumeric() || it.is_ascii_graphic() || *it == '°';
            let text: String =
                cells.map(|it| it.character().filter(is_text).unwrap_or(' ')).collect();
            text.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        let has_word = |row: &String| row.chars().filter(|it| it.is_alphabetic()).count() > 1;
        let mut rows = (0..self.screen.geometry().rows()).map(text);
        rows.find(has_word).unwrap_or_else(|| "(no words)".into())
    }

    fn characters(&self) -> impl Iterator<Item = char> {
        self.screen.cells().filter_map(|cell| cell.character())
    }
}

/// Every picture of a crawl, each once.
#[derive(Default)]
pub(super) struct PictureCache(HashMap<u64, Rc<Picture>>);

impl PictureCache {
    pub(super) fn share(&mut self, screen: Screen) -> Rc<Picture> {
        let mut hasher = DefaultHasher::new();
        screen.cells().for_each(|cell| cell.with_cursor().dots().hash(&mut hasher));
        screen.backlight().hash(&mut hasher);
        let hash = hasher.finish();
        let new = || Rc::new(Picture { screen, hash, words: OnceCell::new() });
        self.0.entry(hash).or_insert_with(new).clone()
    }
}
