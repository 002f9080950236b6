//! The files of a map. A browser tests the panel: see examples/desktop.

use crate::{TOO_LONG, assert_found, crawler, crawler_on};
use lcdtui::{Charset, LCD_16X2, LCD_20X4, LCD_40X2, View, fonts};
use lcdtui_menu::{Choice, Menu, Numeric, Shown, Ui, Wizard};
use lcdtui_testing::{Error, Flaw, Map, Rig};
use std::fs;

/// The page and the table.
pub fn save(map: Map<'_>) -> [String; 2] {
    let folder = tempfile::tempdir().unwrap();
    let [html, csv] = ["map.html", "map.csv"].map(|name| folder.path().join(name));
    map.with_html(&html).with_csv(&csv).save().unwrap();
    [html, csv].map(|path| fs::read_to_string(path).unwrap())
}

fn grinder(ui: &mut Ui<'_>, (offset, mode, beep): &mut (i16, u8, bool)) {
    ui.edit("Offset", offset, Numeric::new(-50, 50).step(5).decimals(1).unit("°C"));
    ui.submenu("More", |ui| {
        ui.edit("Shot", mode, Choice::new(&[(0, "Single"), (1, "Double")]));
        ui.toggle("Beep", beep);
        ui.action(TOO_LONG);
    });
}

#[test]
fn the_table_has_each_parameter_once_for_versions_that_agree() {
    let wide = crawler_on(Rig::new(LCD_40X2), grinder);
    let [_, csv] =
        save(Map::new("").with_version("16x2", crawler(grinder)).with_version("40x2", wide));
    let rows: Vec<_> = csv.strip_prefix('\u{FEFF}').unwrap().split_terminator("\r\n").collect();
    assert_eq!(
        rows,
        [
            r#""Path","Label","Default","Minimum","Maximum","Step","Unit","Choices","Version""#,
            r#""","Offset","0.0","-5.0","5.0","0.5","°C","","16x2, 40x2""#,
            r#""More","Shot","Single","","","","","Single | Double","16x2, 40x2""#,
            r#""More","Beep","off","","","","","off | on","16x2, 40x2""#,
        ]
    );
}

#[test]
fn versions_stand_side_by_side_in_the_order_of_the_tree_and_a_finding_marks_only_its_own() {
    let wide = crawler_on(Rig::new(LCD_40X2), grinder);
    let [html, _] =
        save(Map::new("").with_version("16x2", crawler(grinder)).with_version("40x2", wide));
    let card = |text: &str| {
        let heading = text.split_once("<h3>").unwrap().1.split_once("</h3>").unwrap().0;
        let heading = heading.replace("<span class=quiet>", "").replace("</span>", "");
        (heading, text.matches("<figure").count(), text.matches("<figure class=flawed").count())
    };
    let cards: Vec<_> = html.split("<article").skip(1).map(card).collect();
    let expected = [
        ("Offset", 0),
        ("Offset (opened)", 0),
        ("More", 0),
        ("More › Shot", 0),
        ("More › Shot (opened)", 0),
        ("More › Beep", 0),
        ("More › Far too long to fit", 1),
    ];
    assert_eq!(cards, expected.map(|(name, flawed)| (name.to_owned(), 2, flawed)));
}

#[test]
fn the_applications_text_stays_text() {
    const MARKUP: &str = "</script><b>\"'&";
    let hostile = crawler(|ui, value: &mut u8| {
        ui.submenu(MARKUP, |ui| {
            ui.edit("=1+1", value, Choice::new(&[(0, "-2+3"), (1, MARKUP)]));
            ui.edit(" @a;=b", value, Numeric::new(0, 1).unit("+x"));
        });
    });
    let hostile = hostile.also_from(MARKUP, |_| {}).also_after("type:</\"'>");
    let [html, csv] = save(Map::new(MARKUP).with_version(MARKUP, hostile));
    assert!(html.contains("&#60;/script&#62;&#60;b&#62;&#34;&#39;&#38;"));
    assert!(!html.contains("<b>") && !html.contains("</\""));
    assert_eq!(html.matches("</script>").count(), html.matches("<script").count());
    for cell in ["\"'=1+1\"", "\"'-2+3\"", "\"'@a;=b\"", "\"'+x\""] {
        assert!(csv.contains(cell), "no {cell} in {csv}");
    }
}

#[test]
fn a_sampled_list_is_owned_up_to() {
    let long = crawler(|ui, (): &mut ()| ui.list(50, |ui, _| _ = ui.action("File")));
    let [html, _] = save(Map::new("").with_version("", long.with_list_sample(3)));
    assert!(html.contains("The crawler looked at 46 entries of this list"));
}

#[test]
fn a_path_that_cannot_be_written_is_an_error_before_the_crawl_and_no_file_is_touched() {
    let folder = tempfile::tempdir().unwrap();
    let [old, new, nowhere] = ["old", "new", "no/such"].map(|name| folder.path().join(name));
    fs::write(&old, "kept").unwrap();
    for (html, csv) in [(&old, &*nowhere), (&new, folder.path()), (&old, &old)] {
        let update = |_: &mut Menu, _: &mut View<'_>, _, _| panic!("the crawl began");
        let crawler = Rig::new(LCD_16X2).crawler(Menu::new, update, Menu::place);
        let error = Map::new("")
            .with_version("", crawler)
            .with_html(html)
            .with_csv(csv)
            .save()
            .unwrap_err();
        assert!(matches!(&error, Error::Write(path, _) if path == csv), "{error}");
        assert!(error.to_string().starts_with(&format!("cannot write {}: ", csv.display())));
    }
    assert_eq!((fs::read_to_string(old).unwrap().as_str(), new.exists()), ("kept", false));
}

#[test]
fn the_tree_names_each_step_of_a_wizard_and_keeps_its_items_together() {
    let descaler = crawler::<Wizard>(|ui, wizard| {
        _ = ui.wizard("Descale", wizard, ["Next", "Back", "Cancel"], |steps| {
            steps.step("Empty");
            steps.step("Rinse");
        });
    });
    let [html, _] = save(Map::new("").with_version("16x2", descaler));
    assert_eq!(
        tree(&html),
        "Descale, Empty › Next, Empty › Cancel, Rinse › Next, Rinse › Back, Rinse › Cancel"
    );
}

#[test]
fn two_submenus_with_one_label_both_have_their_items_in_the_tree() {
    let channels = crawler::<[bool; 2]>(|ui, channels| {
        for (key, is_on) in (0_u8..).zip(channels) {
            ui.key(key).submenu("Channel", |ui| {
                ui.toggle("On", is_on);
                ui.back("Back");
            });
        }
    });
    let [html, _] = save(Map::new("").with_version("16x2", channels));
    assert_eq!(tree(&html), "Channel, On, Back, Channel, On, Back");
}

/// The entries of the menu tree.
pub fn tree(html: &str) -> String {
    let tree = html.split_once("<nav>").unwrap().1.split_once("</nav>").unwrap().0;
    let links = tree.lines().filter_map(|line| line.strip_suffix("</a>")?.rsplit('>').next());
    links.collect::<Vec<_>>().join(", ")
}

/// The text of each card, with its markup taken out.
pub fn cards(html: &str) -> Vec<String> {
    let text = |card: &str| {
        let card = card.split_once("</article>").unwrap().0.split_once('>').unwrap().1;
        let pieces = card.split('<').map(|piece| piece.split_once('>').map_or(piece, |it| it.1));
        pieces.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
    };
    html.split("<article").skip(1).map(text).collect()
}

#[test]
fn a_plainer_spelling_is_marked_and_is_a_finding_only_when_strict() {
    let items = |ui: &mut Ui<'_>, oil: &mut u8| {
        ui.edit("Öl à", oil, Choice::new(&[(0, "A"), (1, "É"), (2, "C")]));
    };
    assert_found(&crawler(items).crawl().unwrap(), &[]);
    let strict = crawler(items).strict().crawl().unwrap();
    assert_eq!(strict.findings[0].flaw, Flaw::Respelled('à'), "{strict}");

    let [html, _] = save(Map::new("").with_version("German", crawler(items)));
    let cards = cards(&html);
    assert_eq!(cards[0], "Öl à At the start German 16x2 Öl à A Shown in a plainer spelling: Ö, à");
    assert!(cards.iter().any(|card| card.contains("enter up") && card.contains('É')), "{cards:?}");
    assert_eq!(html.matches("<figure class=flawed").count(), cards.len());
}

#[test]
fn each_picture_names_the_letters_that_got_no_slot_in_it() {
    static LATIN: Charset = Charset::A00.with_fonts(&[fonts::LATIN]);
    const LETTERS: &str = "ąćęłńśźżčř";
    let rig = Rig::new(LCD_20X4).with_charset(&LATIN).with_fonts(&[fonts::LATIN]);
    let items = |ui: &mut Ui<'_>, value: &mut u8| _ = ui.edit(LETTERS, value, Numeric::new(0, 1));
    let [html, _] = save(Map::new("").with_version("", crawler_on(rig, items)));
    let figures: Vec<_> = html.split("<figure class=flawed").skip(1).collect();
    assert_eq!(figures.len(), 2, "selected, and opened");
    for figure in figures {
        let shown = figure.split("aria-label=\"").nth(1).unwrap().split('"').next().unwrap();
        let lost: Vec<_> =
            LETTERS.chars().filter(|it| !shown.contains(*it)).map(String::from).collect();
        assert_eq!(lost.len(), 2, "{shown}");
        assert!(figure.contains(&format!("No glyph slot is left for: {}</p>", lost.join(", "))));
    }
}

#[test]
fn a_home_screen_that_an_action_changes_gets_a_card_with_what_follows_below_it() {
    let update = |(menu, runs): &mut (Menu, bool), frame: &mut View<'_>, event, now_ms| {
        let shown = menu.show(frame, event, now_ms, |ui| {
            if *runs {
                ui.action("Stop");
            }
            ui.list(30, |ui, _| {
                if ui.action("Job") {
                    *runs = true;
                    ui.leave();
                }
            });
        });
        if let Shown::Home(_) = shown {
            frame.draw(if *runs { "Running" } else { "Ready" });
        }
    };
    let new = || (Menu::new().with_home(), false);
    let crawler = Rig::new(LCD_16X2).crawler(new, update, |app| app.0.place());
    let [html, _] = save(Map::new("").with_version("", crawler.with_list_sample(1)));
    let cards = cards(&html);
    assert!(
        cards[cards.len() - 2].starts_with("First screen, after Job enter enter"),
        "{cards:#?}"
    );
    assert!(cards[cards.len() - 1].starts_with("Stop "), "{cards:#?}");
    // The list is seen both before and during a job.
    assert!(html.contains("The crawler looked at 28 entries"), "{cards:#?}");
}

#[test]
fn a_column_without_a_card_keeps_its_place() {
    let short = crawler(|ui, (): &mut ()| _ = ui.action("One"));
    let map = Map::new("").with_version("Short", short).with_version("Long", crawler(grinder));
    assert!(
        cards(&save(map)[0])
            .contains(&"More down Short 16x2: no such card Long 16x2 More →".into())
    );
}
