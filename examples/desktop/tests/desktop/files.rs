//! The files that the simulator keeps and saves.

use crate::{OVEN, RUNNER, output, run, run_oven};
use lcdtui_settings::{File, Memory};
use std::{fs, process::Command};

fn with_file(test: impl FnOnce(&str)) {
    let folder = tempfile::tempdir().unwrap();
    test(folder.path().join("file").to_str().unwrap());
}

#[test]
fn an_animation_has_each_screen_for_its_time_and_only_what_changed() {
    with_file(|path| {
        run(&["--keys", "enter wait:1s down wait:3s", "--gif", path]).unwrap();
        let mut gif = gif::Decoder::new(fs::File::open(path).unwrap()).unwrap();
        let (width, mut frames) = (gif.width(), Vec::new());
        while let Some(frame) = gif.read_next_frame().unwrap() {
            frames.push((frame.delay, frame.width * 10 < width));
        }
        assert_eq!(frames, [(20, false), (120, false), (300, true)]);
    });
}

#[test]
fn the_backlight_takes_the_applications_colour() {
    with_file(|path| {
        // In the menu, the door changes nothing but the colour.
        run_oven(&["--module=grove-v5", "--keys", "enter wait:1s key:d", "--gif", path]).unwrap();
        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let frames = options.read_info(fs::File::open(path).unwrap()).unwrap().into_iter();
        let has_red = |frame: gif::Frame<'_>| frame.buffer.chunks(4).any(|it| it[0] / 2 > it[1]);
        assert_eq!(frames.map(|it| has_red(it.unwrap())).collect::<Vec<_>>(), [false, false, true]);
    });
}

#[test]
fn settings_outlast_a_run_and_nothing_is_written_until_one_changes() {
    with_file(|path| {
        run(&["--settings", path, "--keys", "enter wait:5s"]).unwrap();
        assert!(!fs::exists(path).unwrap());
        run(&["--settings", path, "--keys", "enter enter up enter"]).unwrap();
        let screen = run(&["--settings", path, "--keys", "enter"]).unwrap();
        assert!(screen.contains(">Target       22.0°C"), "{screen}");
    });
}

#[test]
fn a_damaged_a_newer_or_a_foreign_file_is_reported_and_kept() {
    with_file(|path| {
        let stored = |record: &[u8]| {
            File::new(path).write(record).unwrap();
            fs::read(path).unwrap()
        };
        let cases = [
            (stored(&[1, 2, 3]), "is damaged"),
            (stored(&[200, 2, 3]), "is from a newer version"),
            (b"[package]\n".to_vec(), "it is not a settings file"),
        ];
        for (bytes, message) in cases {
            fs::write(path, &bytes).unwrap();
            let error = run(&["--settings", path, "--keys", "up wait:5s"]).unwrap_err();
            assert!(error.contains(message) && error.contains(path), "{error}");
            assert_eq!(fs::read(path).unwrap(), bytes);
        }
    });
}

#[test]
fn the_thermostats_map_is_under_two_megabytes_and_its_table_has_the_locked_items() {
    with_file(|html| {
        let csv = format!("{html}.csv");
        let report = run(&["--map", html, "--parameters", &csv]).unwrap();
        // ROM A00 has too few slots for four rows of Russian.
        assert_eq!(report.matches(": clean").count(), 5, "{report}");
        assert!(report.contains("Russian: not clean"), "{report}");
        assert!(fs::metadata(html).unwrap().len() < 2_000_000);
        let row = r#""Service","Offset","0.0","-5.0","5.0","0.1","°C","","English, English 16x2""#;
        let table = fs::read_to_string(csv).unwrap();
        assert!(table.contains(row), "{table}");
    });
}

#[test]
fn a_place_is_enough_for_a_map_and_what_is_missing_is_named() {
    with_file(|path| {
        let mut untold = Command::new(OVEN);
        let error = output(untold.env("OVEN_HAS_NO_PLACE", "1").args(["--map", path])).unwrap_err();
        assert!(error.contains(".with_place("), "{error}");
        assert!(run_oven(&["--settings", path]).unwrap_err().contains(".with_settings("));

        run_oven(&["--parameters", path]).unwrap();
        assert!(fs::read_to_string(path).unwrap().contains(r#""Heat","180","50","250","5","°C""#));
    });
}

#[test]
fn settings_that_outgrow_the_firmwares_store_are_reported() {
    let run_notes = |capacity: &str, keys: &str| {
        let folder = tempfile::tempdir().unwrap();
        let mut notes = Command::new(OVEN);
        notes
            .env("NOTES_WITH_CAPACITY", capacity)
            .arg("--settings")
            .arg(folder.path().join("file"));
        let output = notes.args(["--keys", keys]).output().unwrap();
        (output.status.success(), String::from_utf8(output.stderr).unwrap())
    };
    assert_eq!(run_notes("10", "enter*9"), (true, String::new()));
    // That a later record fits again does not hide it.
    let (is_ok, error) = run_notes("10", "enter*11 wait:5s back*5");
    assert!(!is_ok && error.contains("12") && error.contains("10"), "{error}");
    let (is_ok, warning) = run_notes("none", "enter*70");
    assert!(is_ok && warning.contains("took 71 bytes"), "{warning}");
}

#[test]
fn a_closed_pipe_ends_the_run_with_its_files_saved() {
    with_file(|path| {
        let (gif, (reader, writer)) = (format!("{path}.gif"), std::io::pipe().unwrap());
        drop(reader);
        let arguments = ["--settings", path, "--gif", &gif, "--keys", "enter enter up enter"];
        assert!(Command::new(RUNNER).args(arguments).stdout(writer).status().unwrap().success());
        assert!(fs::read(gif).unwrap().starts_with(b"GIF"));
        assert!(run(&["--settings", path, "--keys", "enter"]).unwrap().contains("22.0°C"));
    });
}

#[test]
fn a_web_page_that_cannot_be_made_says_what_to_do() {
    with_file(|path| {
        let web = || {
            let mut command = Command::new(OVEN);
            command.args(["--web", path]);
            command
        };
        // This compiler names no folder for the target.
        let error = output(web().env("RUSTC", RUNNER)).unwrap_err();
        assert!(error.contains("rustup target add wasm32-unknown-unknown"), "{error}");
        let error = output(web().env_remove("CARGO")).unwrap_err();
        assert!(error.contains("`cargo run`") && error.contains("--wasm FILE"), "{error}");

        let module = format!("{path}.wasm");
        for (bytes, message) in [
            (&b"<html>"[..], "is not a WebAssembly"),
            (b"\0asm\x01\0\0\0", "does not run the simulator"),
        ] {
            fs::write(&module, bytes).unwrap();
            assert!(output(web().args(["--wasm", &module])).unwrap_err().contains(message));
        }
        assert!(!fs::exists(path).unwrap());
    });
}
