//! Sends commands, and decides when one is sent again.

use super::failure::Failure;
use super::replies::{Counts, Replies, checksum};
use std::{io, time::Duration};

/// A control code spoils whatever half line the unit holds. A line end alone would run it.
const DISCARD: &[u8] = b"\x03\n";
const SHORTEST_WAIT: Duration = Duration::from_millis(40);
const FIRST_WAIT: Duration = Duration::from_millis(80);
/// About as long as a request and the longest line of a reply.
const BYTES_IN_FLIGHT: u32 = 300;
const MOST_ATTEMPTS: u32 = 500;
/// So many attempts in a row may bring no new line of the reply.
const MOST_VAIN_ATTEMPTS: u32 = 60;

/// A serial port or a connection, with its clock.
pub trait Link {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Waits for some bytes, and gives 0 if none come in time.
    fn receive(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize>;

    fn now(&self) -> Duration;

    fn byte_time(&self) -> Duration;
}

type Reply = Result<Vec<String>, Failure>;

pub struct Client<L> {
    link: L,
    replies: Replies,
    /// How long the unit may be silent before a command fails.
    timeout: Duration,
    /// How long the unit may be quiet before a request is sent again. It follows the unit's speed.
    wait: Duration,
    /// Whether the unit is known to have answered everything that was sent.
    is_in_step: bool,
    next_probe: u16,
}

impl<L: Link> Client<L> {
    /// Waits until the unit answers, since some boards reset when their port opens. `first_probe`
    /// must differ from one run to the next, so that an old reply cannot be taken for a new one.
    pub fn connect(link: L, timeout: Duration, first_probe: u16) -> Result<Self, Failure> {
        let replies = Replies::default();
        let mut client = Self {
            link,
            replies,
            timeout,
            wait: FIRST_WAIT,
            is_in_step: false,
            next_probe: first_probe,
        };
        client.probe()?;
        Ok(client)
    }

    /// Gives the data lines of the reply to a command that does no harm if it runs twice.
    pub fn ask(&mut self, command: &str) -> Reply {
        self.while_busy(|client| client.ask_even_if_busy(command))
    }

    /// The same, but `busy` is an error like any other.
    pub fn ask_even_if_busy(&mut self, command: &str) -> Reply {
        self.replies.clear();
        let (lines, attempts) = self.repeat(&[], command)?;
        self.is_in_step &= attempts == 1;
        interpret(lines)
    }

    /// For a key, an action or a PIN. It is sent again only if the unit says that it did not run.
    pub fn ask_once(&mut self, command: &str) -> Reply {
        self.while_busy(|client| {
            let give_up = client.link.now() + client.timeout;
            loop {
                if let Some(lines) = client.attempt_once(command)? {
                    return interpret(lines);
                }
                if client.link.now() > give_up {
                    return Err(Failure::NoContact(NOISY.to_owned()));
                }
            }
        })
    }

    /// Gives `None` if the command did not run.
    fn attempt_once(&mut self, command: &str) -> Result<Option<Vec<String>>, Failure> {
        // An error that is left over from an earlier line must not be taken for this one's.
        self.replies.clear();
        self.get_in_step()?;
        self.replies.clear();
        let (line, request) = envelope(command);
        self.replies.expect(request);
        self.link.send(&line).map_err(|_| Failure::Uncertain)?;
        let reply = self.listen(request, 4 * self.wait, |counts| counts.not_run > 0);
        if let Some(lines) = reply.map_err(|_| Failure::Uncertain)? {
            return Ok(Some(lines));
        }
        let Counts { not_run, too_long, .. } = self.replies.counts;
        // The unit answers in order. So once it has answered a probe, no late reply can come.
        self.is_in_step = false;
        self.get_in_step().map_err(|_| Failure::Uncertain)?;
        match self.replies.reply_to(request) {
            None if too_long > 0 => Err(too_long_failure()),
            None if not_run == 0 => Err(Failure::Uncertain),
            reply => Ok(reply),
        }
    }

    fn while_busy(&mut self, mut ask: impl FnMut(&mut Self) -> Reply) -> Reply {
        let give_up = self.link.now() + self.timeout;
        loop {
            match ask(self) {
                Err(failure) if failure.is_refusal("busy") && self.link.now() < give_up => {
                    self.receive(SHORTEST_WAIT)?;
                }
                reply => return reply,
            }
        }
    }

    fn get_in_step(&mut self) -> Result<(), Failure> {
        let give_up = self.link.now() + 2 * self.timeout;
        while !self.is_in_step {
            if self.link.now() > give_up {
                return Err(Failure::NoContact(NOISY.to_owned()));
            }
            self.probe()?;
        }
        Ok(())
    }

    /// Sends a command that no unit knows, and that differs from every earlier one. The error that
    /// comes back has a checksum, which shows that the unit has got this far.
    fn probe(&mut self) -> Result<(), Failure> {
        self.next_probe = self.next_probe.wrapping_add(1);
        let (_, attempts) = self.repeat(DISCARD, &format!("hi {:x}", self.next_probe))?;
        self.is_in_step = attempts == 1;
        if !self.is_in_step {
            self.wait_longer();
        }
        Ok(())
    }

    fn wait_longer(&mut self) {
        self.wait = (self.wait * 3 / 2).min(self.timeout / 4).max(self.wait);
    }

    /// Sends a command until its reply is whole, and gives that and the number of attempts.
    fn repeat(&mut self, prefix: &[u8], command: &str) -> Result<(Vec<String>, u32), Failure> {
        let (line, request) = envelope(command);
        self.replies.expect(request);
        let first = self.replies.counts;
        let mut give_up = self.link.now() + self.timeout;
        let mut vain_attempts = 0;
        for attempt in 1..=MOST_ATTEMPTS {
            let (before, sent_at) = (self.replies.counts, self.link.now());
            self.link.send(&[prefix, &line].concat()).map_err(|error| lost(&error))?;
            if let Some(lines) = self.listen(request, self.wait, |_| false)? {
                // After a repeat, it is not known which attempt the reply belongs to.
                if attempt == 1 && lines.len() <= 2 {
                    self.wait = (4 * self.link.now().saturating_sub(sent_at)).max(SHORTEST_WAIT);
                }
                return Ok((lines, attempt));
            }
            self.is_in_step = false;
            let after = self.replies.counts;
            // Noise can join two lines, so one such error proves nothing.
            if after.too_long - first.too_long >= 3 && after.reply_lines == first.reply_lines {
                return Err(too_long_failure());
            }
            if after.reply_lines + after.not_run > before.reply_lines + before.not_run {
                give_up = self.link.now() + self.timeout;
            } else {
                self.wait_longer();
            }
            vain_attempts =
                if after.good_lines > before.good_lines { 0 } else { vain_attempts + 1 };
            if vain_attempts == MOST_VAIN_ATTEMPTS || self.link.now() > give_up {
                break;
            }
        }
        Err(Failure::NoContact(advice(self.replies.counts).to_owned()))
    }

    /// Reads until the reply is whole, no line of one has come for a while, or `stops` says so.
    fn listen(
        &mut self,
        request: u32,
        wait: Duration,
        stops: impl Fn(Counts) -> bool,
    ) -> Result<Option<Vec<String>>, Failure> {
        let wait = wait + self.link.byte_time() * BYTES_IN_FLIGHT;
        let mut heard_at = self.link.now();
        let mut progressed_at = heard_at;
        loop {
            let before = self.replies.counts;
            let end = (heard_at + wait).min(progressed_at + wait + self.timeout);
            let left = end.saturating_sub(self.link.now());
            if left.is_zero() || stops(before) {
                return Ok(None);
            }
            self.receive(left)?;
            if self.replies.counts.reply_lines > before.reply_lines {
                heard_at = self.link.now();
            }
            if self.replies.counts.good_lines > before.good_lines {
                progressed_at = self.link.now();
                if let Some(lines) = self.replies.reply_to(request) {
                    return Ok(Some(lines));
                }
            }
        }
    }

    fn receive(&mut self, wait: Duration) -> Result<(), Failure> {
        let mut buffer = [0; 1024];
        let length = self.link.receive(&mut buffer, wait).map_err(|error| lost(&error))?;
        self.replies.receive(buffer.get(..length).unwrap_or_default());
        Ok(())
    }
}

/// The line for a command, and its checksum.
fn envelope(command: &str) -> (Vec<u8>, u32) {
    let text = format!("checked {}", command.trim());
    let sum = checksum(0, text.as_bytes());
    (format!("{text} #{sum:08x}\n").into_bytes(), sum)
}

fn interpret(mut lines: Vec<String>) -> Reply {
    match lines.pop().unwrap_or_default().strip_prefix("error ") {
        Some(why) => Err(Failure::Refused(why.to_owned())),
        None => Ok(lines),
    }
}

fn too_long_failure() -> Failure {
    Failure::Refused("long line: it does not fit the buffer of the unit's port".to_owned())
}

fn lost(error: &io::Error) -> Failure {
    Failure::NoContact(format!("the connection is lost ({error}). Check the cable and the power"))
}

const NOISY: &str = "the unit answers, but too much is damaged on the way. Check the cable and the \
                     ground, or use a lower baud rate at both ends";

fn advice(counts: Counts) -> &'static str {
    if counts.reply_lines + counts.not_run > 0 {
        NOISY
    } else if counts.bytes == 0 {
        "no answer. Check that the unit is on, that its firmware has a service port, that TX goes \
         to RX, and that --baud is the firmware's. A slow start needs a longer --timeout"
    } else if counts.odd_bytes * 5 > counts.bytes {
        "what comes back is not text, so the baud rate is probably wrong: set --baud to the firmware's"
    } else {
        "text comes back, but no answer. Check that this is the right port, that the firmware polls \
         its service port, and that our TX reaches the unit's RX"
    }
}
