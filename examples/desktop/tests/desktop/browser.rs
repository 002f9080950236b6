//! The map and the web page in headless Chromium. These need it and Rust's WebAssembly target, so they
//! run only when asked for:
//!
//! ```sh
//! cargo test -p thermostat-desktop -- --ignored
//! ```

use crate::chromium::{
    assert_cards_match, assert_walks_match, drive, save_live_pages, screen_after,
};
use crate::{OVEN, RUNNER, devtools::Tab, run, run_oven};
use lcdtui::{LCD_20X4, View};
use lcdtui_menu::Menu;
use lcdtui_testing::{Controls, Map, Rig};
use thermostat::{CHARSET, Settings, Thermostat};

#[test]
#[ignore = "needs chromium"]
fn the_panel_shows_the_appliances_dots_and_says_where_the_recording_ends() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("map.html");
    run(&["--map", page.to_str().unwrap()]).unwrap();

    let walk = "enter down down down down down up up up up down enter down enter back back up up enter up up";
    let rig = Rig::new(LCD_20X4).with_charset(&CHARSET);
    let mut tester = rig.start(Thermostat::new(Settings::DEFAULT), Thermostat::update).unwrap();
    let dots = |key| {
        let screen = tester.press(key).unwrap().screen();
        let rows = screen.cells().flat_map(|cell| cell.with_cursor().dots());
        rows.map(|row| row.to_string()).collect::<Vec<_>>().join(",")
    };
    let expected: Vec<_> = walk.split(' ').map(dots).collect();
    let logged = drive(
        &page,
        &format!("for (const it of {walk:?}.split(' ')) {{ click(it); log(dots()); }}"),
    );
    assert_eq!(logged.len(), expected.len(), "{:?}", logged.last());
    let wrong = logged.iter().zip(&expected).position(|(shown, real)| shown != real);
    assert_eq!(wrong, None, "the first key with other dots, of {walk:?}");

    let logged = drive(
        &page,
        "log(countNodes(document) < 30000);
         keys('Enter Enter Enter ArrowDown ArrowUp Enter ArrowUp Escape'); log(says());
         keys('Enter ArrowUp Enter'); log(row(0)); log(says());
         keys('ArrowDown ArrowDown Enter Escape'); log(says());
         for (let it = 0; it < 5; it++) one('#undo').click(); log(says());
         keys('ArrowUp' + ' ArrowUp'.repeat(30)); log(says());
         one('#restart').click(); keys('ArrowUp Enter'); log(says());",
    );
    let differs = "The recording goes on without a change that you made, so the appliance would \
                   now show something else. Undo, or start again.";
    assert_eq!(logged[..6], ["true", "", ">Target       22.0°C", differs, differs, ""]);
    assert!(logged[6].starts_with("The recording ends here"), "{logged:?}");
    assert_eq!(logged[7], differs, "a change on the home screen");

    // Each `keys` goes to wherever the focus is after the click or the choice before it.
    let logged = drive(
        &page,
        "keys('Enter' + ' ArrowDown'.repeat(4) + ' Enter Enter Enter Enter Enter'); log(row(0));
         keys('w Enter');
         for (const digit of [1, 2, 3, 4]) keys('ArrowUp '.repeat(digit) + 'Enter');
         log(row(0) + says());
         document.querySelectorAll('#c1 a')[4].click(); keys('ArrowDown'); log(row(1));
         one('#undo').focus(); one('#undo').click(); log(row(0));
         keys('ArrowDown'); log(row(1));
         choose('#starts', 1); keys('Enter'); log(row(0));
         one('nav a:last-child').focus(); one('nav a:last-child').click(); keys('ArrowDown'); log(row(1));",
    );
    assert_eq!(logged[..2], ["Wrong PIN           ", ">Offset        0.0°C"]);
    assert_eq!(logged[2..5], [">Modus      Auto", ">Soll     21,5°C", ">Modus      Auto"]);
    assert_eq!(logged[5..], [">Soll         21,5°C", ">Modus          Auto"]);
}

#[test]
#[ignore = "needs chromium and the wasm32-unknown-unknown target"]
fn the_pages_run_the_thermostat_itself() {
    let folder = tempfile::tempdir().unwrap();
    let [page, map] = ["page.html", "map.html"].map(|name| folder.path().join(name));
    save_live_pages(RUNNER, &page, &map);
    let words = "down down down up up enter enter enter enter right left back hold wait:3s wait:70s down up";
    assert_walks_match(RUNNER, &page, &words.split(' ').collect::<Vec<_>>());
    assert_cards_match(RUNNER, &map, &[("English 20x4", &[]), ("English 16x2", &["--size=16x2"])]);

    let logged = drive(
        &map,
        "log(countNodes(document) < 30000); one('#pause').click(); one('#restart').click();
         keys('Enter Enter ArrowUp ArrowUp Enter ArrowDown'); log(text());
         one('#undo').click(); one('#undo').click(); keys('Escape'); log(text());",
    );
    let expected = ["enter enter up up enter down", "enter enter up up back"];
    assert_eq!(logged[0], "true");
    assert_eq!(logged[1..], expected.map(|keys| screen_after(RUNNER, &[], keys)));
}

#[test]
#[ignore = "needs chromium and the wasm32-unknown-unknown target"]
fn a_page_has_the_flags_the_light_and_the_clock_and_reports_a_panic() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    let flags = ["--module=grove-v5", "--controls=down enter hold-back"];
    run_oven(&[&flags[..], &["--web", page.to_str().unwrap()]].concat()).unwrap();
    let logged = drive(
        &page,
        "let now = 0; performance.now = () => now; one('#restart').click();
         const pass = () => { now += 400; engine.tick(); show(); log(one('#clock').textContent); };
         log(Array.from(document.querySelectorAll('.buttons *, .events *'), (it) => it.title));
         pass(); choose('#speed', 5); pass(); one('#pause').click(); pass();
         one('#restart').click(); keys('F2 d'); log(text()); log(one('#panel svg').getAttribute('style'));
         keys('p'); log(says().includes('planted'));
         one('#restart').click(); log(says() + row(0));",
    );
    assert_eq!(
        logged[..4],
        ["down,enter,hold-back,key:d,key:f,key:p", "0:00:00", "0:00:40", "0:00:40"]
    );
    assert_eq!(logged[4], screen_after(OVEN, &flags, "hold-back key:d"));
    assert_eq!(logged[5..], ["--light: rgb(255 0 0)", "true", "shut 0s 1       "]);
}

#[test]
#[ignore = "needs chromium"]
fn markup_in_a_label_does_nothing_and_a_long_label_does_not_widen_the_page() {
    const LABEL: &str = "</script><b id=x>\"'><img src=x onerror=document.title=1>";
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("map.html");
    let update = |menu: &mut Menu, frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| {
            ui.submenu(LABEL, |ui| _ = ui.toggle(LABEL, &mut false));
            ui.toggle(&*"W".repeat(200), &mut false);
        });
    };
    let rig = Rig::new(LCD_20X4).with_controls(Controls::Encoder);
    let crawler = rig.crawler(Menu::new, update, Menu::place).also_from(LABEL, |_| {});
    Map::new(LABEL).with_version(LABEL, crawler).with_html(&page).save().unwrap();
    let logged = drive(
        &page,
        "log(document.querySelectorAll('b, img, #x').length); log(document.title);
         log(document.querySelector('nav a').textContent); log(document.querySelector('td').textContent);
         click('enter'); log(row(0));
         log(document.documentElement.scrollWidth <= innerWidth);",
    );
    assert_eq!(logged, ["0", LABEL, LABEL, LABEL, "></script><b id= [ ]", "true"]);
}

#[test]
#[ignore = "needs chromium"]
fn the_keyboard_reaches_a_picture_and_on_a_phone_back_returns_to_it() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("map.html");
    run(&["--map", page.to_str().unwrap()]).unwrap();

    let mut desktop = Tab::open(&page, 1400, 900);
    desktop.run("one('#c1 a').focus()");
    desktop.press("Tab", 9);
    desktop.press("Enter", 13);
    desktop.expect("row(0).startsWith('>Soll')");
    desktop.press("ArrowDown", 40);
    desktop.expect("row(1).startsWith('>Modus')");
    drop(desktop);

    // The last of a card's six pictures is more than a screen below its heading.
    let mut phone = Tab::open(&page, 320, 480);
    phone.expect("document.documentElement.scrollWidth === 320");
    phone.run(
        "const isInView = (it) => it.getBoundingClientRect().top > -1 && it.getBoundingClientRect().bottom < 481;
         const picture = one('#c12 figure:last-child a');
         picture.scrollIntoView({ block: 'center' });",
    );
    phone.tap(100, 240);
    phone.expect("isInView(one('#panel svg')) && text() === text(picture.firstChild)");
    phone.run("history.back()");
    phone.expect("isInView(picture) && document.activeElement === picture");
}

#[test]
#[ignore = "needs chromium and the wasm32-unknown-unknown target"]
fn a_map_says_so_when_its_module_is_another_program() {
    let folder = tempfile::tempdir().unwrap();
    let [oven, module, map] =
        ["oven.html", "oven.wasm", "map.html"].map(|it| folder.path().join(it));
    run_oven(&["--web", oven.to_str().unwrap()]).unwrap();
    let bytes = drive(&oven, "log(Array.from(atob(engine.wasm), (it) => it.charCodeAt(0)))");
    let bytes: Vec<u8> = bytes[0].split(',').map(|byte| byte.parse().unwrap()).collect();
    let save = |bytes: &[u8]| {
        std::fs::write(&module, bytes).unwrap();
        run(&["--map", map.to_str().unwrap(), "--wasm", module.to_str().unwrap()])
    };
    assert!(save(&bytes[..bytes.len() / 2]).unwrap_err().contains("oven.wasm is cut short"));
    save(&bytes).unwrap();
    let logged = drive(&map, "keys('Enter'); log(says())");
    assert!(logged[0].starts_with("This is not the screen that the map has"), "{logged:?}");
}
