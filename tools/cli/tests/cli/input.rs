//! Frames files as people save them.

use crate::{play, run, spawn};
use std::io::{BufRead, BufReader, Write};

const CLEAN: &str = "Tür\n---\nGröße   é\n▍ok\n---\n";
const SIZE: &[&str] = &["--size", "16x2"];

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_spelling_of_a_file_gives_the_same_result() {
    let clean = play(SIZE, CLEAN);
    assert_eq!(clean.rows(), ["Größe   é       ", "▍ok             "]);
    let windows = format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n"));
    let spellings = [
        windows.clone().into_bytes(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.replace('ö', "o\u{308}").replace('é', "e\u{301}").into(),
        CLEAN.replace("   ", "\t").into(),
        CLEAN.replace("   ", "\u{A0}\u{200B}  ").into(),
        CLEAN.replace('\n', " \t                  \n").into(),
        CLEAN.replace("\n---\nG", "\n---\n---\nG").into(),
        format!("{CLEAN}\n \t\n\n").into(),
        CLEAN.strip_suffix("\n---\n").unwrap().into(),
    ];
    for spelling in spellings {
        let run = play(SIZE, &spelling);
        assert_eq!((&run.out, run.err.as_str()), (&clean.out, ""), "{spelling:x?}");
    }
}

#[test]
fn an_empty_line_before_a_separator_is_a_blank_frame() {
    assert_eq!(play(&["--size", "8x1"], "a\n---\n\n---\n").rows(), ["        "]);
}

#[test]
fn extra_rows_and_columns_are_clipped_with_one_warning() {
    for (input, line) in [("a\n123456789\nc\n---\n", 2), ("a\n12345678\n\nd\n---\n", 4)] {
        let run = play(&["--size", "8x2"], input.repeat(3));
        assert_eq!(run.rows(), ["a       ", "12345678"]);
        let warning =
            format!("warning: line {line} does not fit the 8x2 display, and is clipped\n");
        assert_eq!(run.err, warning);
    }
}

#[test]
fn control_characters_reach_neither_terminal_nor_controller() {
    let run = play(&["--size", "8x1"], "a\x1B[J\0\x07\u{9B}\x7F");
    assert_eq!(run.rows(), ["a?[J????"]);
    assert!(run.err.contains("line 1 has a control character"));
    assert!((run.out + &run.err).chars().all(|it| it == '\n' || !it.is_control()));
}

#[test]
fn losses_are_warned_of() {
    assert!(play(SIZE, "ok\n---\n漢").err.contains("line 3 has a character"));
    assert!(play(SIZE, "àáâãåèéêë").err.contains("more than eight custom glyphs"));
    assert!(play(SIZE, "").err.contains("no frames"));
}

#[test]
fn bad_input_names_its_cause() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let play_file = |bytes: &[u8]| {
        std::fs::write(&file, bytes).unwrap();
        run(&["play", file.path().to_str().unwrap()], "")
    };
    play_file(b"ok\nGr\xF6\xDFe").fails_with("line 2 is not Unicode text (byte 0xf6");
    play_file(b"\xFF\xFEa\0\0\xD8").fails_with("line 1 is not valid UTF-16");
    play_file(b"\xFF\xFEa\0b").fails_with("middle of a UTF-16 character");
    play(SIZE, b"\xFF\xFE\0\0a\0\0\0").fails_with("UTF-32");
    play(SIZE, "a".repeat(65_537)).fails_with("line 1 is longer than 64 KiB");
    assert!(play(SIZE, "a".repeat(65_536)).succeeded);
    run(&["play", "no-such-frames.txt"], "").fails_with("cannot read no-such-frames.txt");
}

#[test]
fn a_frame_is_played_before_the_input_ends() {
    let mut child = spawn(&["play", "-", "--size", "8x1"]);
    child.stdin.as_mut().unwrap().write_all(b"far too long\r\n---\r").unwrap();
    let mut warning = String::new();
    BufReader::new(child.stderr.take().unwrap()).read_line(&mut warning).unwrap();
    assert!(warning.contains("clipped"));
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_stream_goes_on_after_latin_1_or_half_a_letter() {
    let run = play(SIZE, b"ok\n21\xB0C\n---\nGr\xF6\xDFe\ncut \xE2\x96\n---\n");
    assert_eq!(run.text(), "Gr??e|cut ?");
    assert_eq!(run.err, "warning: line 2 has bytes that are not Unicode text, which show as ?\n");
    assert_eq!(play(SIZE, b"\xFF\xFEa\0\0\xD8b\0c").text(), "a?b?");
}

#[test]
fn every_eighth_of_a_bar_shows_as_the_nearest_one() {
    let run = play(SIZE, "▏▎▍▌▋▊▉█");
    assert_eq!((run.text().as_str(), run.err.as_str()), ("▏▏▍▋▋▊▊█", ""));
}

/// Runs a shell command on a terminal of its own, with util-linux's `script`.
#[cfg(target_os = "linux")]
fn on_a_terminal(command: &str) -> String {
    let mut script = std::process::Command::new("script");
    script.args(["-qec", command, "/dev/null"]).env("LCDTUI", env!("CARGO_BIN_EXE_lcdtui"));
    let output = script.output().unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_drops_the_stale_frames_of_a_pipe_but_none_of_a_file() {
    let frames = |count| format!(r"printf 'n%s\n---\n' $(seq {count})");
    let out = on_a_terminal(&format!(r#"{} | "$LCDTUI" play - --size 8x1"#, frames(200)));
    let number = |label| -> u32 {
        let rest = out.split_once(label).expect(&out).1;
        rest.split([',', '\r']).next().unwrap().trim().parse().unwrap()
    };
    assert_eq!(number("frames:") + number("dropped:"), 200);
    assert!(out.contains("│n200    │"), "{out}");

    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().display();
    let out = on_a_terminal(&format!(r#"{} > '{path}'; "$LCDTUI" play - < '{path}'"#, frames(3)));
    assert!(out.contains("frames:       3") && !out.contains("dropped"), "{out}");
}
