//! The files that `lcdtui decode` reads, and the names of their channels.

use crate::waveform::{Waveform, decode, zip};
use crate::{Run, run};

const MHZ: u64 = 1_000_000;

fn hello() -> Waveform {
    let mut wave = Waveform::started();
    wave.text("Hello").command(0xC0).text("world");
    wave
}

/// The instructions with their times, and the screen.
fn listing(capture: impl AsRef<[u8]>) -> String {
    let run = decode(capture, &["--instructions"]);
    assert_eq!(run.prints("faults:       none").text(), "Hello|world");
    run.out.split_once("capture:").unwrap().0.to_owned()
}

#[test]
fn every_format_gives_the_same_instructions_at_the_same_times() {
    // At this rate, sigrok's CSV writes each 2.5 µs as 2.
    let (wave, hz) = (hello(), 400_000);
    let expected = listing(wave.session(hz));
    let timed = wave.sigrok_csv(hz, true);
    let (vcd, saleae) = (wave.vcd(hz), wave.saleae(hz));
    let date = |ns: u64| match ns.checked_sub(2_000_000) {
        None => format!("2026-02-28T23:59:59.{:09}+00:00", 998_000_000 + ns),
        Some(ns) => format!("2026-03-01T00:00:00.{ns:09}+00:00"),
    };
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for text in [
        wave.sigrok_csv(hz, false),
        timed.replace("microseconds", "Time"),
        timed.replace('\n', "\r"),
        format!("META samplerate: 400000\n{}", vcd.replace(" RS ", " LCD RS ")),
        saleae.replace("Time [s]", "Time[s]").replace(',', ", "),
        format!("\u{FEFF}Title\r\n\r\n{}", saleae.replace(',', ";").replace('.', ",")),
        saleae.replace(',', "\t").replace("RS", "\"r/s\""),
        wave.saleae_with(hz, |ns| format!("{ns}E-09")),
        wave.saleae_with(hz, date),
        timed,
        saleae,
    ] {
        assert_eq!(listing(&text), expected, "{text:.400}");
    }
    assert_eq!(listing(utf16(&format!("\u{FEFF}{vcd}"))), expected);
}

#[test]
fn times_before_the_trigger_are_negative() {
    let csv = hello().saleae_with(MHZ, |ns| format!("-0.{:09}", 500_000_000 - ns));
    decode(csv, &[]).prints("from reset, at -499.894000 ms");
}

#[test]
fn a_simulators_vector_gives_a_channel_for_each_bit() {
    let vcd = "$timescale 1us $end $var reg 4 d lcd_data [7:4] $end $var reg 1 r lcd_rs $end
        $var reg 1 e lcd_en $end $scope module inner $end $var wire 1 e lcd_en $end $upscope $end
        $enddefinitions $end #0 $dumpvars bx d 1r 0e $end
        #10 b100 d #12 1e #15 0e #20 b1 d #22 1e #25 0e #30";
    assert_eq!(decode(vcd, &[]).text(), "A");
}

#[test]
fn a_missing_sample_rate_is_worked_out_from_the_times() {
    let mut wave = hello();
    for extra_ns in (0..3000).step_by(130) {
        wave.pulse_ns = 500 + extra_ns;
        wave.command(0x80);
    }
    for (hz, period) in [(4 * MHZ, "250 ns"), (12 * MHZ, "84 ns"), (24 * MHZ, "42 ns")] {
        decode(wave.saleae(hz), &[]).prints(&format!("within a sample of {period}"));
    }
    decode(wave.saleae(4 * MHZ), &["--sample-rate=8M"]).prints("within a sample of 125 ns");
}

#[test]
fn channels_are_found_by_name_or_mapped_or_listed() {
    let named = |names: [&'static str; 7], flags: &[&str]| -> Run {
        decode(Waveform { names: names.to_vec(), ..hello() }.saleae(MHZ), flags)
    };
    let usual = ["lcd_rs", "R/W", "Enable", "DB4", "db5", "Data 6", "LCD-D7"];
    assert_eq!(named(usual, &[]).text(), "Hello|world");
    let numbered = ["D0", "D1", "D2", "D3", "D4", "D5", "D6"];
    named(numbered, &[]).fails_with("for rs, e, d7. The capture has D0, D1, D2, D3, D4, D5, D6");
    assert_eq!(
        named(numbered, &["--channels=RS=0,e=d2,d4=3,d5=4,d6=5,d7=D6"]).text(),
        "Hello|world"
    );
    named(numbered, &["--channels=rs=7"]).fails_with("has no channel 7");
    named(numbered, &["--channels=rs=0,e=D0"]).fails_with("on two pins");
    named(numbered, &["--channels=x=0"]).fails_with("The pins are rs, rw, e");
    let twice = ["rs", "en", "e", "d4", "d5", "d6", "d7"];
    named(twice, &[]).fails_with("two channels are named for e");
    assert_eq!(named(twice, &["--channels=e=2"]).text(), "Hello|world");
    named(["\x1B[2J"; 7], &[]).fails_with("has ?[2J, ");
}

#[test]
fn a_gap_in_the_data_is_told_and_excuses_faults() {
    let mut wave = hello();
    wave.command(0x01).text("early");
    let csv = wave.saleae(MHZ) + "0.5,X,X,X,X,X,X,X\n";
    let run = decode(csv, &["--strict"]);
    assert!(run.prints("no data at 500.000000 ms").prints("none for certain").succeeded);
}

#[test]
fn a_damaged_oversized_or_wrong_file_is_an_error_and_prints_nothing() {
    let wave = hello();
    let (session, vcd, csv) = (wave.session(MHZ), wave.vcd(MHZ), wave.saleae(MHZ));
    let timed = wave.sigrok_csv(MHZ, true);
    let mut flipped = session.clone();
    flipped[60] ^= 0x55;
    let metadata = "capturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=sda\nprobe2=scl\n";
    let with = |metadata: &str, parts: &[&str]| {
        let mut entries = vec![("metadata".to_owned(), metadata.as_bytes())];
        entries.extend(parts.iter().map(|name| (name.to_string(), &[0_u8; 3][..])));
        zip(&entries)
    };
    // Each entry of the directory says that it unpacks to nearly 4 GiB.
    let mut huge = session.clone();
    for at in (0..session.len()).filter(|at| session[*at..].starts_with(b"PK\x01\x02")) {
        huge[at + 27] = 0xF0;
    }
    let long = "a".repeat(70_000);
    let cases: [(Vec<u8>, &str); 24] = [
        (vec![], "the file is empty"),
        (b"\x89PNG\r\n\x1A\n\0\0".into(), "this is not text"),
        (b"<SALEAE>\0\0\0\0".into(), "export the capture as CSV"),
        ("Dear reader,\nhello\n".into(), "no rows of levels"),
        (long.clone().into(), "line 1 is longer than 64 KiB"),
        (session[..session.len() / 2].into(), "cut short"),
        (flipped, "part 1 of its samples is damaged"),
        (huge, "over 8 GiB"),
        (zip(&[("a.txt".into(), b"a")]), "not a sigrok session"),
        (zip(&[("meta.json".into(), b"{}")]), "export the raw data as CSV"),
        (with(metadata, &["logic-1-1", "logic-1-3"]), "part 2 of its samples is missing"),
        (with(metadata, &[]), "has no samples"),
        (with(&metadata.replace("size=1", "size=2"), &["logic-1"]), "middle of a sample"),
        (with(&metadata.replace("size=1", "size=0"), &[]), "no unitsize"),
        (vcd.as_bytes()[..150].into(), "no $enddefinitions"),
        (format!("{vcd}\n#5 1!").into(), "the time goes backwards"),
        (format!("{vcd}\n$comment {long}").into(), "longer than 64 KiB"),
        (format!("{vcd}\n#18446744073709551615").into(), "the time is too large"),
        (format!("{csv}0.5,1,0").into(), "it has too few columns"),
        (format!("{csv}0.5,3.3,0,0,0,0,0,0").into(), "`3.3` is not a level"),
        (format!("{timed}\"9,000\",0,0,0,0,0,0,0").into(), "`9,000` is not a time"),
        (timed.replace("microseconds,logic", "logic,microseconds").into(), "have been moved"),
        (csv.replace("Time [s]", "Time").into(), "has no unit"),
        ("sda,scl\n1,1\n".into(), "--sample-rate"),
    ];
    for (file, message) in cases {
        let run = decode(file, &["--instructions"]);
        run.fails_with(message);
        assert_eq!(run.out, "");
    }
    run(&["decode", "-"], "").fails_with("must be a file");
    run(&["decode", "no-such.sr"], "").fails_with("cannot read no-such.sr");
    run(&["decode", "a.sr", "--png", "a.sr"], "").fails_with("named twice");
}
