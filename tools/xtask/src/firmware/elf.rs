//! Sizes, symbols and calls in a linked image.

use anyhow::Result;
use object::elf::{PT_LOAD, SHF_ALLOC, SHF_WRITE};
use object::read::elf::ProgramHeader;
use object::{Architecture, Object, ObjectSection, ObjectSymbol};
use object::{SectionFlags, SectionKind, SymbolKind};
use std::cmp::Reverse;

/// A linked image.
pub struct Elf<'a> {
    file: object::File<'a>,
    pub symbols: Vec<Symbol>,
}

/// A function or a variable.
pub struct Symbol {
    pub name: String,
    pub address: u64,
    pub size: u64,
    pub is_code: bool,
}

impl<'a> Elf<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self> {
        let file = object::File::parse(bytes)?;
        let mut symbols = Vec::new();
        for symbol in file.symbols() {
            let Some(section) = symbol.section_index() else { continue };
            let in_text = file.section_by_index(section)?.kind() == SectionKind::Text;
            // Routines in assembly may have neither a kind nor a size.
            if symbol.size() > 0 || in_text && symbol.is_global() {
                let is_code = in_text && symbol.kind() != SymbolKind::Data;
                symbols.push(Symbol {
                    name: addr2line::demangle_auto(symbol.name()?.into(), None).into_owned(),
                    // The low bit of a function's address marks Thumb code.
                    address: symbol.address() & !u64::from(is_code),
                    size: symbol.size(),
                    is_code,
                });
            }
        }
        Ok(Self { file, symbols })
    }

    fn sections(&self, flags: u32) -> impl Iterator<Item = object::Section<'a, '_>> {
        let flags = u64::from(flags);
        self.file.sections().filter(move |section| {
            matches!(section.flags(), SectionFlags::Elf { sh_flags } if sh_flags & flags == flags)
        })
    }

    /// Code, constants, and the first values of variables.
    pub fn flash(&self) -> u64 {
        self.sections(SHF_ALLOC).filter_map(|it| it.file_range()).map(|(_, size)| size).sum()
    }

    /// What a programmer writes to the chip, as addresses and their bytes. It is for 32-bit images.
    pub fn segments(&self) -> Vec<(u32, &'a [u8])> {
        let object::File::Elf32(file) = &self.file else { return Vec::new() };
        let endian = file.endian();
        let loaded = file.elf_program_headers().iter().filter(|it| it.p_type(endian) == PT_LOAD);
        let segments =
            loaded.filter_map(|it| Some((it.p_paddr(endian), it.data(endian, file.data()).ok()?)));
        segments.filter(|(_, bytes)| !bytes.is_empty()).collect()
    }

    /// Variables, and on AVR constants too.
    pub fn static_ram(&self) -> u64 {
        // With a function in it, as on the Pico, `.data` is not marked as writable.
        let others = self.sections(SHF_ALLOC | SHF_WRITE).filter(|it| it.name() != Ok(".data"));
        others.chain(self.file.section_by_name(".data")).map(|it| it.size()).sum()
    }

    fn is_avr(&self) -> bool {
        self.file.architecture() == Architecture::Avr
    }

    pub fn largest(&self, count: usize) -> Vec<&Symbol> {
        let mut symbols: Vec<_> = self.symbols.iter().collect();
        symbols.sort_by_key(|symbol| Reverse(symbol.size));
        symbols.truncate(count);
        symbols
    }

    /// The bytes of a section, or none.
    pub fn section(&self, name: &str) -> &'a [u8] {
        self.file.section_by_name(name).and_then(|it| it.data().ok()).unwrap_or_default()
    }

    /// The direct calls in a function, each as its own address and its target's.
    pub fn calls(&self, function: &Symbol) -> Vec<(u64, u64)> {
        let mut sections = self.sections(SHF_ALLOC);
        let code = sections.find_map(|it| it.data_range(function.address, function.size).ok()?);
        let words = code.unwrap_or_default().as_chunks().0.iter();
        let words: Vec<_> = words.map(|&word| u16::from_le_bytes(word)).chain([0]).collect();
        let decode = if self.is_avr() { avr_call } else { thumb_call };
        let sites = (function.address..).step_by(2).zip(words.windows(2));
        sites.filter_map(|(site, pair)| Some((site, decode(site, pair[0], pair[1])?))).collect()
    }
}

fn sign_extend(value: u16, bits: u32) -> i64 {
    i64::from(value) << (64 - bits) >> (64 - bits)
}

/// The target of a BL within 4 MiB.
fn thumb_call(site: u64, first: u16, second: u16) -> Option<u64> {
    let offset = sign_extend(first, 11) << 12 | i64::from(second & 0x7FF) << 1;
    (first >> 11 == 0x1E && second >> 11 == 0x1F).then(|| (site + 4).wrapping_add_signed(offset))
}

/// The target of a CALL, JMP, RCALL or RJMP.
fn avr_call(site: u64, first: u16, second: u16) -> Option<u64> {
    match first {
        0x940C | 0x940E => Some(2 * u64::from(second)),
        0xC000..=0xDFFF => Some((site + 2).wrapping_add_signed(2 * sign_extend(first, 12))),
        _ => None,
    }
}
