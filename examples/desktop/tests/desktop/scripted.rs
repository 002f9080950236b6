//! With no terminal: the tour, `--keys` and the flags.

use crate::{OVEN, output, run, run_oven};
use std::{fs, process::Command};

fn rows(args: &[&str]) -> Vec<String> {
    let row = |line: &str| Some(line.strip_prefix('│')?.strip_suffix('│')?.to_owned());
    run(args).unwrap().lines().filter_map(row).collect()
}

#[test]
fn the_tour_shows_the_menus_and_a_glitch_that_heals() {
    // The figures belong to the planner and the repair cycle, and have tests of their own.
    let tour = run(&[]).unwrap();
    let lines = tour.lines().take_while(|line| !line.contains("Watch it heal"));
    let screens = lines.filter(|it| !it.ends_with(" ms")).collect::<Vec<_>>().join("\n");
    insta::assert_snapshot!("tour", screens);
    assert!(tour.contains("Last frame: 11 bytes, 1.01 ms"), "one digit changes:\n{tour}");

    let rows = rows(&[]);
    let [.., before, garbled, healed] = rows.as_chunks::<4>().0 else { panic!("{tour}") };
    let tens =
        |screen: &[String; 4]| screen.clone().map(|it| it.chars().take(4).collect::<String>());
    assert_ne!(tens(garbled), tens(before));
    assert_eq!(tens(healed), tens(before));
}

#[test]
fn the_tour_runs_on_every_kind_of_display() {
    let flags =
        ["--size=8x1", "--size=16x1-split", "--size=40x4", "--rom=a02", "--bus=gpio4", "--khz=400"];
    for flag in flags {
        let tour = run(&[flag]).unwrap();
        assert!(tour.contains("It healed in") && !tour.contains('\x1B'), "{tour}");
    }
}

#[test]
fn keys_lead_to_the_same_screen_on_every_bus() {
    let buses = "i2c gpio4 gpio8 mcp23008 mcp23017 hc595 aip31068 st7032 st7032-spi st7036 \
        st7036-spi us2066 us2066-spi ws0010";
    for bus in buses.split(' ') {
        let rows = rows(&["--keys", "enter down down enter", "--bus", bus, "--size", "16x2"]);
        assert_eq!(rows, [">Day at    06:30", " Night at  22:00"], "{bus}");
    }
}

#[test]
fn a_module_brings_its_size_its_bus_and_its_rom() {
    for (module, height) in [("grove-v5", 2), ("dogm163-5v", 3), ("nhd-0420cw-5v", 4)] {
        let rows = rows(&["--keys", "enter", "--module", module]);
        let labels: Vec<_> = rows.iter().map(|row| row.get(..5).unwrap()).collect();
        assert_eq!(labels, [">Targ", " Mode", " Sche", " Sett"][..height], "{module}");
        assert!(rows[0].ends_with("21.5°C"), "{module}: {rows:?}");
    }
}

#[test]
fn a_pair_that_cannot_work_is_refused() {
    let error = run(&["--size=40x4", "--bus=aip31068"]).unwrap_err();
    assert!(error.contains("a 40x4 on --bus aip31068 cannot work"), "{error}");
    let folder = tempfile::tempdir().unwrap();
    let map = format!("--map={}", folder.path().join("map.html").display());
    let error = run(&["--module=grove-v5", "--bus=st7032", &map]).unwrap_err();
    assert!(error.contains("the grove-v5 has no ST7032"), "{error}");
}

#[test]
fn every_rom_shows_russian_and_the_degree_sign() {
    let keys = "enter down down down enter enter up up enter back up up up";
    for flag in ["--rom=a00", "--rom=a02", "--module=ac162b"] {
        let rows = rows(&["--keys", keys, flag]);
        assert!(rows[0].starts_with(">Ц") && rows[0].ends_with("21,5°C"), "{flag}: {rows:?}");
    }
}

#[test]
fn the_picture_is_of_the_last_screen() {
    let png = |keys| {
        let file = tempfile::NamedTempFile::new().unwrap();
        run(&["--keys", keys, "--png", file.path().to_str().unwrap()]).unwrap();
        fs::read(file).unwrap()
    };
    assert!(png("enter").starts_with(b"\x89PNG"));
    assert_eq!(png("enter"), png("enter down up"));
    assert_ne!(png("enter"), png("enter down"));
}

#[test]
fn bad_flags_name_their_cause() {
    let folder = tempfile::tempdir().unwrap();
    let nowhere = folder.path().join("no/such");
    let nowhere = nowhere.to_str().unwrap();
    let device = if cfg!(target_os = "linux") { "modprobe i2c-dev" } else { "only on Linux" };
    for (args, message) in [
        (["--keys", "enter dwon"], "there is no key \"dwon\": use up, down"),
        (["--size", "41x2"], "no module has this size"),
        (["--png", nowhere], "cannot write"),
        (["--gif", nowhere], "cannot write"),
        (["--map", nowhere], "cannot write"),
        (["--parameters", nowhere], "cannot write"),
        (["--settings", nowhere], "cannot write"),
        (["--keys", "key:d"], "the application binds no keys"),
        (["--web", nowhere], "cannot write"),
        (["--controls", "tree"], "use all, encoder, three, five or a list of keys"),
        (["--controls", "up wait:1s"], "\"wait:1s\" is not a button"),
        (["--keys", "from:x"], "no crawler has an `also_from` state"),
        (["--device", nowhere], device),
    ] {
        let error = run(&args).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn with_no_terminal_and_no_tour_it_prints_the_first_screen() {
    let screen = "┌────────────────┐\n│shut 0s 1       │\n│                │\n└────────────────┘\n";
    assert_eq!(run_oven(&[]).unwrap(), screen);
}

#[test]
fn keys_can_wait_type_and_simulate_outside_events() {
    let screen = run_oven(&["--keys", "wait:2s key:d type:~", "--size", "20x2"]).unwrap();
    assert!(screen.contains("│\"open\" 2s 43        │\n│Char(126) "), "{screen}");
    let error = run_oven(&["--keys", "key:p key:x"]).unwrap_err();
    assert!(
        error.contains("binds key:d (door), key:f (fan), key:p (panic)"),
        "none is played: {error}"
    );
}

#[test]
fn keys_can_be_played_in_a_column_of_the_map() {
    let play = |column| run(&["--column", column, "--keys", "enter"]);
    assert!(play("German 16x2").unwrap().contains("│>Soll     21,5°C│"));
    for column in ["german", "German 20x4"] {
        assert!(play(column).unwrap().contains("│>Soll         21,5°C│"));
    }
    let error = play("Dutch").unwrap_err();
    assert!(error.contains("the columns are \"English 20x4\", \"German 20x4\""), "{error}");
    assert!(run(&["--column", "German"]).unwrap_err().contains("--keys"));
}

#[test]
fn keys_can_begin_in_a_starting_state_of_the_map() {
    let play =
        |keys| output(Command::new(OVEN).env("OVEN_HAS_A_STATE", "1").args(["--keys", keys]));
    assert!(play("from:door-open wait:1s").unwrap().contains("│\"open\" 1s 21 "));
    assert!(play("from:door").unwrap_err().contains("the starting states are from:door-open"));
    assert!(play("cw from:door-open").unwrap_err().contains("can only be the first word"));
}
