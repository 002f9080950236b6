//! Looks for an allocator, float routines, `core::fmt` and panics, and for who calls them.

use super::elf::{Elf, Symbol};
use addr2line::{Context, gimli};
use anyhow::{Result, ensure};
use std::collections::BTreeSet;

/// What an image may hold.
#[derive(Clone, Copy)]
pub enum Rule {
    /// None of the four.
    Nothing,
    /// Only the compiler's check that a finished future is not polled again.
    OnlyAsyncFn,
    /// Whatever a HAL and an executor bring, short of an allocator.
    NoAllocator,
    /// All four, on purpose: this proves that the check sees them.
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Allocator,
    Float,
    Format,
    Panic,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Allocator, Self::Float, Self::Format, Self::Panic];

    fn of(name: &str) -> Option<Self> {
        let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        let arm = name.strip_prefix("__aeabi_").unwrap_or_default();
        if has(&["panic", "rust_begin_unwind"]) {
            Some(Self::Panic)
        } else if has(&["core::fmt"]) {
            Some(Self::Format)
        } else if has(&["__rust_alloc", "GlobalAlloc", "alloc::"]) || name == "malloc" {
            Some(Self::Allocator)
        } else if has(&["compiler_builtins::float"])
            || arm.starts_with(['f', 'd'])
            || arm.ends_with("2f")
            || arm.ends_with("2d")
            || name.starts_with("__") && !name.contains("::") && has(&["sf", "df"])
        {
            Some(Self::Float)
        } else {
            None
        }
    }
}

/// A call that leads to something unwanted.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Call {
    kind: Kind,
    source: String,
    callee: String,
}

pub fn check(elf: &Elf<'_>, rule: Rule) -> Result<()> {
    let kinds: BTreeSet<_> = elf.symbols.iter().filter_map(|it| Kind::of(&it.name)).collect();
    match rule {
        Rule::Nothing | Rule::OnlyAsyncFn => {
            let (mut calls, mut kinds) = (calls(elf)?, kinds);
            if matches!(rule, Rule::OnlyAsyncFn) {
                calls.retain(|call| !call.callee.contains("async_fn_resumed"));
                kinds.remove(&Kind::Panic);
            }
            for call in &calls {
                println!("  {} calls {}", call.source, call.callee);
            }
            ensure!(kinds.is_empty(), "the image holds symbols of these kinds: {kinds:?}");
            ensure!(calls.is_empty(), "the image can panic");
            let but = if matches!(rule, Rule::Nothing) { "" } else { ", but that of `async fn`" };
            println!("  no allocator, float routine, core::fmt or panic{but}");
        }
        Rule::NoAllocator => {
            ensure!(!kinds.contains(&Kind::Allocator), "the image holds an allocator");
            println!("  no allocator; with its HAL and executor, it holds: {kinds:?}");
        }
        Rule::Everything => {
            let calls = calls(elf)?;
            for kind in Kind::ALL {
                ensure!(kinds.contains(&kind), "the check missed a planted {kind:?} symbol");
            }
            let blamed =
                calls.iter().any(|it| it.kind == Kind::Panic && it.source.contains("planted.rs"));
            ensure!(blamed, "the check did not trace the planted panic to our source");
            println!("  the check finds the planted allocator, float, core::fmt and panic");
        }
    }
    Ok(())
}

/// Follows the calls back from each unwanted symbol, through Rust's own library, to the source
/// file that asked for it.
fn calls(elf: &Elf<'_>) -> Result<BTreeSet<Call>> {
    let section = |id: gimli::SectionId| {
        anyhow::Ok(gimli::EndianSlice::new(elf.section(id.name()), gimli::LittleEndian))
    };
    let debug = Context::from_dwarf(gimli::Dwarf::load(section)?)?;
    let functions = elf.symbols.iter().filter(|symbol| symbol.is_code);
    let (unwanted, others): (Vec<_>, Vec<_>) = functions.partition(|f| Kind::of(&f.name).is_some());
    let mut queue: Vec<(&Symbol, Kind)> =
        unwanted.into_iter().filter_map(|it| Some((it, Kind::of(&it.name)?))).collect();
    let others: Vec<_> = others.into_iter().map(|it| (it, elf.calls(it))).collect();
    let (mut found, mut seen) = (BTreeSet::new(), BTreeSet::new());
    while let Some((callee, kind)) = queue.pop() {
        for (caller, calls) in &others {
            for &(site, _) in calls.iter().filter(|(_, target)| *target == callee.address) {
                let mut frames = debug.find_frames(site).skip_all_loads()?;
                let (mut source, mut in_library) = (None, false);
                while let (None, Some(frame)) = (&source, frames.next()?) {
                    let Some(place) = frame.location else { continue };
                    let (file, line) = (place.file.unwrap_or("?"), place.line.unwrap_or(0));
                    in_library = file.contains("/library/");
                    source = (!in_library).then(|| format!("{file}:{line}"));
                }
                if in_library {
                    queue.extend(seen.insert((caller.address, kind)).then_some((*caller, kind)));
                    continue;
                }
                let source = source.unwrap_or_else(|| "an unknown line".into());
                let source = format!("{source}, in {}", caller.name);
                found.insert(Call { kind, source, callee: callee.name.clone() });
            }
        }
    }
    Ok(found)
}
