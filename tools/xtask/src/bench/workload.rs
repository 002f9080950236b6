//! The frames files in `workloads/`.

use anyhow::{Context, Result};
use lcdtui::Geometry;
use std::{fs, iter};

/// Every cell of a screen, in reading order.
pub type Frame = Vec<char>;

pub struct Workload {
    pub name: String,
    pub geometry: Geometry,
    pub frames: Vec<Frame>,
}

/// Where a cell is on the glass and in DDRAM.
#[derive(Clone, Copy)]
pub struct Place {
    /// In reading order.
    pub index: usize,
    pub col: u8,
    pub row: u8,
    pub address: u8,
    /// Counts up as the address counter does, with no jump from one line to the next.
    pub order: u64,
}

impl Workload {
    /// Every `NAME-COLSxROWS.txt`, by name.
    pub fn all() -> Result<Vec<Self>> {
        let mut all = Vec::new();
        for entry in fs::read_dir(crate::root().join("workloads"))? {
            let path = entry?.path();
            let read = || {
                let stem = path.file_stem().unwrap_or_default().to_string_lossy();
                let (name, size) = stem.split_once('-').context("its name has no size")?;
                Self::parse(name, size, &fs::read_to_string(&path)?)
            };
            all.push(read().with_context(|| format!("cannot use {}", path.display()))?);
        }
        all.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(all)
    }

    pub fn parse(name: &str, size: &str, text: &str) -> Result<Self> {
        let geometry: Geometry = size.parse()?;
        anyhow::ensure!(geometry.controllers() == 1, "the other drivers have one controller");
        let cells = |rows: &[&str]| {
            let rows = rows.iter().chain(iter::repeat(&"")).take(geometry.rows().into());
            rows.flat_map(|row| row.chars().chain(iter::repeat(' ')).take(geometry.cols().into()))
                .collect()
        };
        let lines: Vec<_> = text.lines().collect();
        let frames = lines.split(|line| *line == "---").filter(|rows| !rows.is_empty());
        let frames: Vec<_> = frames.map(cells).collect();
        anyhow::ensure!(frames.len() > 1, "the first frame is not timed, so it needs two");
        Ok(Self { name: name.to_owned(), geometry, frames })
    }

    /// The frames that are timed: all but the first, which holds the start-up.
    pub fn timed_frames(&self) -> u64 {
        self.frames.len() as u64 - 1
    }
}

/// Every cell, in reading order.
pub fn places(geometry: Geometry) -> impl Iterator<Item = Place> {
    let cells =
        (0..geometry.rows()).flat_map(move |row| (0..geometry.cols()).zip(iter::repeat(row)));
    cells.enumerate().filter_map(move |(index, (col, row))| {
        let (_, address) = geometry.address(col, row)?;
        let second_line = geometry.is_two_line() && address >= 0x40;
        let order = if second_line { address - 0x40 + 40 } else { address }.into();
        Some(Place { index, col, row, address, order })
    })
}

/// The cells that differ, in DDRAM order.
pub fn changes(geometry: Geometry, old: &[char], new: &[char]) -> Vec<Place> {
    let mut changed: Vec<_> =
        places(geometry).filter(|it| old[it.index] != new[it.index]).collect();
    changed.sort_by_key(|place| place.order);
    changed
}
