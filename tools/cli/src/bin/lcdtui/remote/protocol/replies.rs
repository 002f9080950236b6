//! Picks replies out of the bytes that arrive.
//!
//! The checksum of each line goes on from that of the line before it, and the first from the
//! request's. So a reply is a chain, and a line that one attempt lost can come from another. The
//! result is still a reply that the unit once sent whole, since its last checksum covers all of it.

use std::collections::{HashMap, VecDeque};

const LONGEST_LINE: usize = 4096;
const MOST_LINES: usize = 20_000;
/// How many earlier lines a line can go on from, since others may have come between.
const LOOK_BACK: usize = 4;

/// The errors that come with no checksum. They say that a line was not run.
const NOT_RUN: [&str; 4] =
    ["error checksum wrong or missing", "error line not text", "error line not ended", TOO_LONG];
const TOO_LONG: &str = "error long line";

pub fn checksum(previous: u32, text: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(previous);
    hasher.update(text);
    hasher.finalize()
}

/// What has arrived since a command began.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub bytes: u64,
    /// Bytes that are neither printable ASCII nor white space.
    pub odd_bytes: u64,
    /// Lines that end in a checksum, right or wrong.
    pub reply_lines: u64,
    /// Different lines with a right checksum.
    pub good_lines: usize,
    pub not_run: u64,
    pub too_long: u64,
}

#[derive(Default)]
pub struct Replies {
    pub counts: Counts,
    line: Vec<u8>,
    /// The last lines that had no right checksum. One may be the start of a reply's line.
    unused: VecDeque<Vec<u8>>,
    /// The checksums that a line may go on from: the requests', and the last that arrived.
    requests: VecDeque<u32>,
    recent: VecDeque<u32>,
    /// By its checksum, each good line and the checksum that it goes on from.
    links: HashMap<u32, (String, u32)>,
    /// The checksums of the lines that end a reply.
    ends: Vec<u32>,
}

impl Replies {
    /// Forgets all but the line that is arriving.
    pub fn clear(&mut self) {
        *self = Self { line: std::mem::take(&mut self.line), ..Self::default() };
    }

    /// Looks out for the reply to the request with this checksum.
    pub fn expect(&mut self, request: u32) {
        // The first is the command's own. Any others are of the probes after it.
        if self.requests.len() > LOOK_BACK {
            self.requests.remove(1);
        }
        self.requests.push_back(request);
    }

    pub fn receive(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.counts.bytes += 1;
            self.counts.odd_bytes +=
                u64::from(!byte.is_ascii_graphic() && !byte.is_ascii_whitespace());
            if matches!(byte, b'\r' | b'\n') || self.line.len() == LONGEST_LINE {
                let line = std::mem::take(&mut self.line);
                self.take_line(line);
            } else {
                self.line.push(byte);
            }
        }
    }

    fn take_line(&mut self, line: Vec<u8>) {
        if line.is_empty() {
            return;
        }
        self.counts.not_run += u64::from(NOT_RUN.iter().any(|it| line == it.as_bytes()));
        self.counts.too_long += u64::from(line == TOO_LONG.as_bytes());
        // Log text may stand before the reply's line, or a whole log line inside it.
        let tails = (0..line.len()).filter_map(|start| Some(line.get(start..)?.to_vec()));
        let heads =
            self.unused.iter().flat_map(|it| (1..=it.len()).filter_map(|end| it.get(..end)));
        let spliced = heads.map(|head| [head, &line].concat());
        let can_end_a_line = line.last().is_some_and(u8::is_ascii_hexdigit);
        let good = can_end_a_line.then(|| tails.chain(spliced).find_map(|it| self.verify(&it)));
        let claimed = if let Some((text, previous, sum)) = good.flatten() {
            self.add_link(text, previous, sum);
            Some(sum)
        } else {
            let claimed = split_checksum(&line).map(|(_, sum)| sum);
            remember(&mut self.unused, line);
            claimed
        };
        if let Some(sum) = claimed {
            self.counts.reply_lines += 1;
            remember(&mut self.recent, sum);
        }
    }

    /// The text of a good line, the checksum that it goes on from, and its own.
    fn verify(&self, line: &[u8]) -> Option<(String, u32, u32)> {
        let (text, sum) = split_checksum(line)?;
        let mut earlier = self.recent.iter().chain(&self.requests).copied();
        let previous =
            earlier.find(|previous| checksum(checksum(*previous, b"\n"), text) == sum)?;
        Some((String::from_utf8_lossy(text).into_owned(), previous, sum))
    }

    fn add_link(&mut self, text: String, previous: u32, sum: u32) {
        if self.links.len() < MOST_LINES && !self.links.contains_key(&sum) {
            // A setting may be called `error`.
            if text == "ok" || text.starts_with("error ") && !text.starts_with("error =") {
                self.ends.push(sum);
            }
            self.links.insert(sum, (text, previous));
            self.counts.good_lines += 1;
        }
    }

    /// The lines of the reply to a request, with its last, once all of them are here.
    pub fn reply_to(&self, request: u32) -> Option<Vec<String>> {
        self.ends.iter().rev().find_map(|&end| {
            let (mut lines, mut sum) = (Vec::new(), end);
            while sum != request && lines.len() <= self.links.len() {
                let (text, previous) = self.links.get(&sum)?;
                lines.push(text);
                sum = *previous;
            }
            (sum == request).then(|| lines.into_iter().rev().cloned().collect())
        })
    }
}

fn remember<T>(list: &mut VecDeque<T>, newest: T) {
    list.push_front(newest);
    list.truncate(LOOK_BACK);
}

fn split_checksum(line: &[u8]) -> Option<(&[u8], u32)> {
    let (rest, digits) = line.split_last_chunk::<8>()?;
    let text = rest.strip_suffix(b" #").filter(|text| !text.is_empty())?;
    Some((text, u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()?))
}
