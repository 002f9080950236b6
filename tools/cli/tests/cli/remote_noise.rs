//! The client of `lcdtui remote` on a bad line, in virtual time.

#[path = "../../src/bin/lcdtui/remote/protocol/mod.rs"]
#[expect(dead_code, reason = "the command uses the rest")]
mod protocol;

use crate::appliance::Appliance;
use protocol::{Client, Failure, Link};
use std::collections::VecDeque;
use std::{cell::RefCell, io, rc::Rc, time::Duration};

const BYTE_TIME: Duration = Duration::from_micros(87);
const TIMEOUT: Duration = Duration::from_secs(5);

struct Line {
    appliance: Appliance,
    now: Duration,
    /// The bytes for the client, with the times when they arrive.
    arriving: VecDeque<(Duration, u8)>,
    latency: Duration,
    /// The unit hears nothing until then.
    boots_at: Duration,
    /// One byte in so many is lost or changed, and one in so many is followed by a log line.
    damage_one_in: u32,
    log_one_in: u32,
    random: u32,
}

impl Line {
    fn new() -> Self {
        Self {
            appliance: Appliance::new(),
            now: Duration::ZERO,
            arriving: VecDeque::new(),
            latency: Duration::from_millis(5),
            boots_at: Duration::ZERO,
            damage_one_in: u32::MAX,
            log_one_in: u32::MAX,
            random: 1,
        }
    }

    fn below(&mut self, limit: u32) -> u32 {
        self.random = self.random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        u32::try_from((u64::from(self.random) * u64::from(limit)) >> 32).unwrap()
    }

    fn damage(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut damage = |&byte: &u8| match self.below(self.damage_one_in.saturating_mul(2)) {
            0 => None,
            1 => Some(byte ^ u8::try_from(1 + self.below(255)).unwrap()),
            _ => Some(byte),
        };
        bytes.iter().filter_map(&mut damage).collect()
    }

    fn connect(self) -> (Rc<RefCell<Self>>, Client<Rc<RefCell<Self>>>) {
        let line = Rc::new(RefCell::new(self));
        (line.clone(), Client::connect(line, TIMEOUT, 0).unwrap())
    }
}

impl Link for Rc<RefCell<Line>> {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        let line = &mut *self.borrow_mut();
        let bytes = if line.now < line.boots_at { Vec::new() } else { line.damage(bytes) };
        line.appliance.now_ms = line.now.as_millis().try_into().unwrap();
        let reply = line.appliance.exchange(&bytes);
        let mut at =
            line.arriving.back().map_or(line.now, |last| last.0).max(line.now + line.latency);
        for byte in line.damage(&reply) {
            let log =
                if line.below(line.log_one_in) == 0 { "ok, error 7 #deadbeef\r\n" } else { "" };
            for byte in [byte].into_iter().chain(log.bytes()) {
                at += BYTE_TIME;
                line.arriving.push_back((at, byte));
            }
        }
        Ok(())
    }

    fn receive(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        let line = &mut *self.borrow_mut();
        let end = line.now + wait;
        let next = line.arriving.pop_front_if(|(at, _)| *at <= end);
        line.now = next.map_or(end, |(at, _)| at.max(line.now));
        Ok(next.map(|(_, byte)| buffer[0] = byte).iter().count())
    }

    fn now(&self) -> Duration {
        self.borrow().now
    }

    fn byte_time(&self) -> Duration {
        BYTE_TIME
    }
}

#[test]
fn with_one_byte_in_a_hundred_damaged_a_thousand_sets_store_no_wrong_value() {
    let (line, mut client) = Line { damage_one_in: 100, ..Line::new() }.connect();
    let mut runs = 0;
    for target in 100..1100 {
        let command = format!("target = {target}");
        assert_eq!(client.ask(&command).unwrap(), [command]);
        let stored = std::mem::take(&mut line.borrow_mut().appliance.history);
        assert!(!stored.is_empty() && stored.iter().all(|kiln| kiln.target == target));
        runs += stored.len();
    }
    assert!(runs > 1200, "the noise must have forced repeats");
    assert!(line.now() < Duration::from_secs(200), "{:?}", line.now());
}

#[test]
fn a_key_is_never_pressed_twice() {
    for latency_ms in [5, 300] {
        let latency = Duration::from_millis(latency_ms);
        let (line, mut client) = Line { damage_one_in: 100, latency, ..Line::new() }.connect();
        let mut confirmed = 0;
        for _ in 0..500 {
            let result = client.ask_once("key down");
            line.borrow_mut().appliance.exchange(&[]);
            let pressed = std::mem::take(&mut line.borrow_mut().appliance.keys).len();
            match result {
                Ok(_) => assert_eq!(pressed, 1),
                Err(Failure::Uncertain) => assert!(pressed <= 1),
                Err(_) => assert_eq!(pressed, 0),
            }
            confirmed += usize::from(result.is_ok());
        }
        assert!((350..500).contains(&confirmed), "{confirmed}");
    }
}

#[test]
fn a_long_reply_is_put_together_through_noise_and_log_lines() {
    let expected = Line::new().connect().1.ask("list").unwrap();
    assert!(expected.concat().len() > 900);
    for random in 0..20 {
        let (_, mut client) = Line { damage_one_in: 100, random, ..Line::new() }.connect();
        assert_eq!(client.ask("list").unwrap(), expected);
        let (_, mut client) = Line { log_one_in: 60, random, ..Line::new() }.connect();
        assert_eq!(client.ask("list").unwrap(), expected);
    }
}

#[test]
fn a_board_may_reset_when_the_port_opens_or_hold_half_a_line() {
    let (_, mut client) = Line { boots_at: Duration::from_millis(2500), ..Line::new() }.connect();
    assert_eq!(client.ask("get target").unwrap(), ["target = 600"]);

    let mut line = Line::new();
    line.appliance.exchange(b"target = 90");
    assert_eq!(line.connect().1.ask("get target").unwrap(), ["target = 600"]);
}

#[test]
fn silence_a_wrong_baud_rate_and_a_long_line_each_get_their_own_message() {
    let message = |chatter: &[u8]| {
        let arriving = chatter.iter().map(|byte| (Duration::ZERO, *byte)).collect();
        let line = Rc::new(RefCell::new(Line { boots_at: Duration::MAX, arriving, ..Line::new() }));
        let message = Client::connect(line.clone(), TIMEOUT, 0).err().unwrap().to_string();
        assert!(line.now() < TIMEOUT + Duration::from_secs(2));
        message
    };
    assert!(message(b"").starts_with("no answer"));
    assert!(message(b"\xF8\x80x\0\xFE").contains("baud rate is probably wrong"));
    assert!(message(b"booting\r\n").starts_with("text comes back, but no answer"));
    let long = Line::new().connect().1.ask(&format!("name = \"{}\"", "a".repeat(200)));
    assert!(long.unwrap_err().is_refusal("long line"));
}
