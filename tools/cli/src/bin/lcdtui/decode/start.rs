//! What state the controller is in when the capture begins, judged from the first pulses.

use super::pulses::Pulse;

/// A start-up sequence is looked for among so many pulses.
const SEARCHED: usize = 256;
/// So few writes before a start-up sequence are noise, whatever they hold.
const FEW: usize = 4;
/// No controller takes instructions this fast.
const TOO_FAST_NS: u64 = 10_000;

/// The values of `--start`.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum State {
    /// As after power-on: 8-bit, one line, display off
    Reset,
    /// Already set up, with the display on
    Running,
}

/// How instructions reach the controller.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Nibbles,
    Bytes,
    /// By its own I2C, which has no noise and needs no waits to start.
    Serial,
}

pub struct Start {
    pub state: State,
    /// The first pulse that counts. Nothing before it is carried out or blamed.
    pub first_ns: i64,
    /// How many pulses before it are noise.
    pub noise: usize,
    /// Whether the first pulses are Hitachi's sequence, whose waits are then checked.
    pub has_start_up_waits: bool,
}

impl Start {
    pub fn find(pulses: &[Pulse], width: Width, given: Option<State>) -> Self {
        let sequence = find_sequence(pulses, width);
        let (before, after) = pulses.split_at(sequence.unwrap_or(pulses.len()));
        let starts_afresh = sequence.is_some() && starts_afresh(after, width);
        let are_few = before.iter().filter(|pulse| !pulse.is_read).count() <= FEW;
        let is_noise = sequence.is_some()
            && (starts_afresh && are_few || width != Width::Serial && is_noise(before, width));
        let found = if is_noise && starts_afresh { State::Reset } else { State::Running };
        let state = given.unwrap_or(found);
        let noise = if is_noise && width != Width::Serial { before.len() } else { 0 };
        let first = match state {
            State::Running if noise == 0 && width == Width::Nibbles => first_high_nibble(before),
            _ => noise,
        };
        let threes = pulses.iter().skip(first).take_while(|it| it.command_nibble() == Some(3));
        Self {
            state,
            first_ns: pulses.get(first).map_or(i64::MIN, |pulse| pulse.fell_ns),
            noise,
            has_start_up_waits: state == State::Reset && threes.count() >= 3,
        }
    }
}

/// Where the first Function Set begins, in one of the forms that drivers start with.
fn find_sequence(pulses: &[Pulse], width: Width) -> Option<usize> {
    let nibbles: Vec<_> = pulses.iter().take(SEARCHED).map(Pulse::command_nibble).collect();
    (0..nibbles.len()).find(|&at| {
        let rest = nibbles.get(at..).unwrap_or_default();
        // A WS0010 wants five zeros first, and some drivers send their first 2 as a byte.
        let zeros = rest.iter().take_while(|nibble| **nibble == Some(0)).count();
        match width {
            Width::Serial => matches!(rest, [Some(2 | 3), ..]),
            Width::Bytes => matches!(rest, [Some(3), ..]),
            Width::Nibbles => {
                matches!(rest, [Some(3), Some(3), ..] | [Some(3), Some(2), Some(2), ..])
                    || matches!(rest.get(zeros..), Some([Some(2), Some(2), Some(_), ..]))
            }
        }
    })
}

/// Whether a sequence is a start-up. Without a Clear it is a repair, which leaves the screen alone.
fn starts_afresh(pulses: &[Pulse], width: Width) -> bool {
    let writes = pulses.iter().filter(|pulse| !pulse.is_read);
    let commands: Vec<u8> = writes.take_while(|it| !it.rs).map(|it| it.data).collect();
    if width != Width::Nibbles {
        return commands.contains(&0x01);
    }
    let nibbles: Vec<u8> = commands.iter().map(|data| data >> 4).collect();
    // Only two 3s can reach a controller that is in 4-bit mode already.
    !nibbles.starts_with(&[3, 3]) || nibbles.windows(2).any(|pair| pair == [0, 1])
}

/// Whether a quarter or more of the instructions that these pulses make are impossible or empty.
fn is_noise(pulses: &[Pulse], width: Width) -> bool {
    let (first, size) =
        if width == Width::Nibbles { (first_high_nibble(pulses), 2) } else { (0, 1) };
    let (mut all, mut bad, mut ended_ns) = (0, 0, None);
    for instruction in pulses.get(first..).unwrap_or_default().chunks_exact(size) {
        let (Some(high), Some(low)) = (instruction.first(), instruction.last()) else { continue };
        let byte = if size == 2 { high.data & 0xF0 | low.data >> 4 } else { high.data };
        let pause_ns = ended_ns.replace(low.fell_ns).map(|it| high.fell_ns.abs_diff(it));
        let is_idle = byte == 0xFF || byte == 0 && !high.rs;
        let is_odd = is_idle || pause_ns.is_some_and(|ns| ns < TOO_FAST_NS);
        all += 1;
        bad += usize::from(!belong_together(high, low) || is_odd && !high.is_read);
    }
    bad > 0 && bad * 4 >= all
}

const fn belong_together(high: &Pulse, low: &Pulse) -> bool {
    high.rs == low.rs && high.is_read == low.is_read
}

/// 1 if the capture begins between two nibbles, and else 0. The halves of an instruction have the
/// same RS and R/W, and are closer to each other than to the next instruction.
fn first_high_nibble(pulses: &[Pulse]) -> usize {
    let evidence_against = |first: usize| -> u64 {
        let weigh = |at: usize| {
            let (high, low) = (pulses.get(at)?, pulses.get(at + 1)?);
            if !belong_together(high, low) {
                return Some(1000);
            }
            let inside_ns = low.fell_ns.abs_diff(high.fell_ns);
            let after_ns = pulses.get(at + 2)?.fell_ns.abs_diff(low.fell_ns);
            Some(if inside_ns / 2 > after_ns { 10 } else { u64::from(inside_ns > after_ns) })
        };
        (first..pulses.len()).step_by(2).filter_map(weigh).sum()
    };
    // With equal evidence, the last instruction is taken to be whole.
    let usual = pulses.len() % 2;
    if evidence_against(1 - usual) < evidence_against(usual) { 1 - usual } else { usual }
}
