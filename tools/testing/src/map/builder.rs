//! What goes into a map, and where it is saved.

use super::html::{self, WasmModule};
use super::{column::Column, parameters};
use crate::{Crawl, Crawler, Error};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Crawls one version. The argument says whether to record its screens for the panel.
type Version<'a> = Box<dyn Fn(bool) -> Result<Column, Error> + 'a>;

/// Every screen of an application as one web page, and its parameters as a table.
///
/// ```no_run
/// # use lcdtui::{LCD_16X2, LCD_20X4, View};
/// # use lcdtui_menu::{Event, Menu};
/// # use lcdtui_testing::{Map, Rig};
/// # fn update(_: &mut Menu, _: &mut View<'_>, _: Option<Event>, _: u32) {}
/// let crawler = |rig: Rig| rig.crawler(Menu::new, update, Menu::place);
/// let crawls = Map::new("Grinder")
///     .with_version("16x2", crawler(Rig::new(LCD_16X2)))
///     .with_version("20x4", crawler(Rig::new(LCD_20X4)))
///     .with_html("target/grinder.html")
///     .save()?;
/// assert!(crawls.iter().all(|crawl| crawl.is_clean()));
/// # Ok::<(), lcdtui_testing::Error>(())
/// ```
#[must_use]
pub struct Map<'a> {
    title: String,
    versions: Vec<Version<'a>>,
    html: Option<PathBuf>,
    csv: Option<PathBuf>,
    wasm: Option<WasmModule>,
}

impl<'a> Map<'a> {
    /// A map with this heading, and nothing in it yet.
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), versions: Vec::new(), html: None, csv: None, wasm: None }
    }

    /// Adds a size or a language, whose screens stand beside those of the others.
    pub fn with_version<App: 'a>(
        mut self,
        name: impl Into<String>,
        crawler: Crawler<'a, App>,
    ) -> Self {
        let name = name.into();
        self.versions.push(Box::new(move |records| {
            crawler.crawl_and(|player, coverage, analysis| {
                Column::of(&name, player, coverage, analysis, records)
            })?
        }));
        self
    }

    /// Saves the page here. It needs no other file, and no network.
    pub fn with_html(mut self, path: impl Into<PathBuf>) -> Self {
        self.html = Some(path.into());
        self
    }

    /// Saves the parameters here, for a spreadsheet.
    pub fn with_csv(mut self, path: impl Into<PathBuf>) -> Self {
        self.csv = Some(path.into());
        self
    }

    pub(crate) fn with_wasm(mut self, module: WasmModule) -> Self {
        self.wasm = Some(module);
        self
    }

    /// Crawls each version, writes the files, and gives what each crawl found.
    ///
    /// # Errors
    /// When a file cannot be written, which is checked before the first crawl, or a crawl fails.
    pub fn save(&self) -> Result<Vec<Crawl>, Error> {
        if let Some(path) = self.html.as_ref().filter(|_| self.html == self.csv) {
            return Err(Error::Write(path.clone(), "it is both the page and the table".to_owned()));
        }
        for path in self.html.iter().chain(&self.csv) {
            explain(path, try_opening(path))?;
        }
        let records = self.html.is_some() && self.wasm.is_none();
        let columns =
            self.versions.iter().map(|column| column(records)).collect::<Result<Vec<_>, _>>()?;
        if let Some(path) = &self.html {
            explain(
                path,
                fs::write(path, html::map_page(&self.title, &columns, self.wasm.as_ref())),
            )?;
        }
        if let Some(path) = &self.csv {
            let tables = columns.iter().map(|column| (column.name.as_str(), &*column.parameters));
            explain(path, parameters::csv(tables).and_then(|table| fs::write(path, table)))?;
        }
        Ok(columns.into_iter().map(|column| column.crawl).collect())
    }
}

/// Leaves an old file as it is, and no new one behind. A pipe is not opened, as that would end it.
fn try_opening(path: &Path) -> io::Result<()> {
    match fs::symlink_metadata(path) {
        Err(_) => fs::File::create_new(path).map(drop).and_then(|()| fs::remove_file(path)),
        Ok(_) if path.exists() && !path.is_file() && !path.is_dir() => Ok(()),
        Ok(_) => fs::File::options().append(true).create(true).open(path).map(drop),
    }
}

fn explain(path: &Path, result: io::Result<()>) -> Result<(), Error> {
    result.map_err(|error| Error::Write(path.to_owned(), error.to_string()))
}
