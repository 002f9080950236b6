//! Pages in headless Chromium. The printer's tests use this file too.

use std::{fs, path::Path, process::Command};

fn stdout(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Chromium's flags, with a profile beside this page.
pub fn flags(page: &Path) -> Vec<String> {
    // As root, which CI often is, Chromium does not start with its sandbox.
    let flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"];
    // The page must need no network.
    let no_network = "--host-resolver-rules=MAP * ~NOTFOUND";
    let profile = format!("--user-data-dir={}", page.with_file_name("profile").display());
    flags.into_iter().chain([no_network, &profile]).map(str::to_owned).collect()
}

/// Runs statements in the page with browser.js, and gives what they log.
pub fn drive(page: &Path, statements: &str) -> Vec<String> {
    let (html, helpers) = (fs::read_to_string(page).unwrap(), include_str!("browser.js"));
    let driven = page.with_file_name("driven.html");
    let script = format!("<script>{{{helpers}\nreport(() => {{ {statements} }});}}</script>");
    fs::write(&driven, html + &script).unwrap();
    let dom = stdout(Command::new("chromium").args(flags(page)).arg("--dump-dom").arg(driven));
    let log = dom.rsplit_once("<pre id=\"log\">").unwrap().1.split_once("</pre>").unwrap().0;
    let log = log.replace("&gt;", ">").replace("&lt;", "<").replace("&amp;", "&");
    log.split('\u{1E}').map(str::to_owned).collect()
}

/// What `--keys` prints, in the form of `text()` in browser.js.
pub fn screen_after(program: &str, flags: &[&str], keys: &str) -> String {
    let printed = stdout(Command::new(program).args(flags).args(["--keys", keys]));
    let lines = printed.lines().filter_map(|line| match line {
        "backlight: off" => Some("dark"),
        line => line.strip_prefix('│')?.strip_suffix('│'),
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Saves a program's own page and its map, both with the application in them.
pub fn save_live_pages(program: &str, page: &Path, map: &Path) {
    stdout(Command::new(program).arg("--web").arg(page).arg("--map").arg(map));
}

/// Takes seeded random walks over these words in the page, and compares every step with `--keys`.
pub fn assert_walks_match(program: &str, page: &Path, words: &[&str]) {
    let walks = [1_usize, 2, 3].map(|mut seed| {
        let random = |_| {
            seed = (seed * 75 + 74) % 65_537;
            words[seed % words.len()]
        };
        (0..40).map(random).collect::<Vec<_>>()
    });
    // No button waits, so a wait is given to the function that the buttons call.
    let script = format!(
        "one('#pause').click();
         for (const walk of {walks:?}) {{
             one('#restart').click();
             for (const word of walk) {{ (word.startsWith('wait') ? press : click)(word); log(text()); }}
         }}"
    );
    let mut shown = drive(page, &script).into_iter();
    for walk in walks {
        for steps in 1..=walk.len() {
            let keys = walk[..steps].join(" ");
            assert_eq!(shown.next(), Some(screen_after(program, &[], &keys)), "after {keys:?}");
        }
    }
}

/// Clicks every picture of a map that has the application in it, and compares the dots. It also gives
/// each card's keys to `--keys`, with `--column`. For each of `columns`, given by its title, it gives
/// them once more with these flags instead.
pub fn assert_cards_match(program: &str, map: &Path, columns: &[(&str, &[&str])]) {
    let logged = drive(
        map,
        "one('#pause').click();
         for (const link of document.querySelectorAll('figure a')) {
             link.click();
             const [picture, figure] = [link.firstChild, link.parentNode];
             const printed = figure.querySelector('.keys') ?? link.closest('article').querySelector('.keys');
             const words = Array.from(printed.children, (kbd) => kbd.textContent).join(' ');
             const isSame = `${dots()} ${text()}` === `${dots(picture)} ${text(picture)}`;
             const column = figure.querySelector('figcaption span').textContent;
             log([column, words, isSame && says() === '', text(picture)].join('\\t'));
         }",
    );
    assert!(logged.len() > 100, "{logged:?}");
    for line in &logged {
        let [column, keys, is_same, picture] = line.splitn(4, '\t').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        assert_eq!(is_same, "true", "the panel differs in column {column} after {keys:?}");
        let plain = columns.iter().filter(|(title, _)| *title == column).map(|(_, flags)| *flags);
        for flags in plain.chain([&["--column", column][..]]) {
            assert_eq!(screen_after(program, flags, keys), picture, "{flags:?} {keys:?}");
        }
    }
    for (title, _) in columns {
        assert!(logged.iter().any(|line| line.starts_with(&format!("{title}\t"))), "{title}");
    }
}
