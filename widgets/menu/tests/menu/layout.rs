use crate::{Rig, story};
use core::net::Ipv4Addr;
use insta::assert_snapshot;
use lcdtui_menu::{IpEntry, Mark, Menu, Numeric, Style, Ui};
use lcdtui_widgets::{Number, icons};

type Network = (Ipv4Addr, bool, u8);

fn network(ui: &mut Ui<'_>, (address, dhcp, channel): &mut Network) {
    ui.submenu("Network", |ui| {
        ui.edit("Address", address, IpEntry::new());
        ui.toggle("DHCP", dhcp);
        ui.disabled(true).action("Renew");
        ui.edit("Channel", channel, Numeric::new(1, 13));
        ui.back("Back");
    });
    ui.action("Restart");
}

fn styled(style: &'static Style) -> impl Fn(&str) -> Rig<Network> {
    move |size| {
        let values = (Ipv4Addr::new(192, 168, 100, 200), true, 6);
        Rig::with(Menu::sized().with_style(style), size, values, network)
    }
}

#[test]
fn a_style_that_says_nothing_has_the_plain_look() {
    static STYLE: Style = Style::new();
    let steps = ["", "enter", "wait:1s", "enter", "back down", "down", "down enter", "enter down"];
    let plain = |size: &str| Rig::new(size, styled(&STYLE)(size).values, network);
    assert_eq!(story(styled(&STYLE), &steps), story(plain, &steps));
}

#[test]
fn items_of_two_rows() {
    static STYLE: Style = Style::new().two_rows();
    assert_snapshot!(story(
        styled(&STYLE),
        &["", "enter", "enter enter", "back down", "down*2", "down"]
    ));
    styled(&STYLE)("16x1").keys("enter down").shows(&[">DHCP        [x]"]);
}

#[test]
fn titles_and_a_scrollbar() {
    static STYLE: Style = Style::new().titles().scrollbar();
    assert_snapshot!(story(styled(&STYLE), &["", "enter down", "down*3"]));
}

#[test]
fn marks_arrows_and_wrapping() {
    static STYLE: Style = Style::new()
        .mark(Mark::Selected, &'*')
        .mark(Mark::Editing, &'=')
        .mark(Mark::Disabled, &'(')
        .mark(Mark::SelectedDisabled, &'!')
        .mark(Mark::Submenu, &"...")
        .mark(Mark::Back, &icons::UP)
        .mark(Mark::On, &"yes")
        .mark(Mark::Off, &"no")
        .arrows()
        .wrapping();
    assert_snapshot!(story(styled(&STYLE), &["", "enter up", "up enter", "back up", "up enter"]));
}

#[test]
fn a_title_headings_gaps_and_one_tall_item() {
    let rig = |size: &str| {
        Rig::new(size, (), |ui, ()| {
            ui.title(("Zone ", Number::new(2)));
            ui.heading("Heating");
            ui.action("Boost");
            ui.gap();
            ui.hidden(true).heading("Never");
            ui.heading("About");
            ui.two_rows().value("Serial", "AB-2026-000417-X");
            ui.scrolling().list(2, |ui, _| _ = ui.action("a very long name of a file.gcode"));
        })
    };
    assert_snapshot!(story(rig, &["", "down", "down*2", "wait:2s", "up*3"]));
}

#[test]
fn a_list_of_tall_items_scrolls_by_whole_items() {
    let mut rig = Rig::new("8x4", (), |ui, ()| {
        ui.two_rows().list(1000, |ui, index| _ = ui.value("No.", Number::new(index)));
    });
    rig.keys("down*3").shows(&[" No.    ", "       2", ">No.    ", "       3"]);
    rig.keys("up*2").shows(&[">No.    ", "       1", " No.    ", "       2"]);
}

#[test]
fn help_text_follows_the_selection() {
    let mut rig = Rig::new("8x2", vec![], |ui, help| {
        ui.action("A");
        help.extend(ui.was_selected().then_some("a"));
        ui.action("B");
        help.extend(ui.was_selected().then_some("b"));
    });
    assert_eq!(rig.keys("down enter up").values, ["a", "b", "b", "a"]);
}

#[test]
fn a_message_can_be_made_at_run_time_and_shows_where_it_is_cut() {
    let said = |text: &'static str| {
        let mut rig = Rig::new("20x2", text, |ui, text| {
            if ui.action("Go") {
                ui.say(format_args!("{} {text}", 3), 1000);
            }
        });
        rig.keys("enter").rows.iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("|")
    };
    assert_eq!(said("files at 21°C €"), "3 files at 21°C €|");
    assert_eq!(said("files were saved on this card."), "3 files were saved|on this card.");
    assert_eq!(said("files were saved on these cards"), "3 files were saved|on these c...");
}

#[test]
fn a_short_title_leaves_room_for_a_long_position() {
    let mut rig = Rig::new("12x2", (), |ui, ()| {
        ui.title("SD");
        ui.list(5000, |ui, index| _ = ui.key(index).action(Number::new(index)));
    });
    rig.shows(&["SD    1/5000", ">0          "]);
}
