//! Whatever is typed, clicked or pasted, in whatever window: no panic, and a clean screen.

use std::time::Duration;

use ratatui::style::Color;

use super::*;
use crate::proof::Limit;
use crate::puzzle::Rng;
use crate::tui::jobs::Stop;

const NAMED_KEYS: &str = "← → ↑ ↓ ← → ↑ ↓ enter enter enter space space esc esc esc tab shift-tab \
    backspace delete home end pgup pgdn shift-← shift-↓ ctrl-z ctrl-u f2 1 1 2 2 3 4 5 i é 漢";
/// With no dot, so that no name is taken for the path of a puzzle's file.
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzBCDEFGHIJKLMNSTVWY0123456789+-|_/?,<>[]";

fn pastes() -> Vec<String> {
    let full = format!("start:\n{}", format!("{}\n", "X".repeat(26)).repeat(26));
    let hostile = "name: \u{1b}]0;x\u{7}\u{9b}漢字\u{202e}\nabout: \u{1b}[2J\t\nstart:\nXXo";
    let few = [
        SMALL,
        hostile,
        "start:\nX",
        "ooo\no.o\nooo",
        "a1-c1",
        "d2-d4-f4",
        "\u{1b}[31m\0",
        "",
        "\n",
    ];
    few.map(String::from).into_iter().chain([full, "w".repeat(9000)]).collect()
}

#[track_caller]
fn check_screen(rig: &mut Rig) {
    let (ascii, plain) = (rig.app.look.ascii, rig.app.look.depth == Depth::None);
    for cell in &rig.draw().content {
        assert!(
            !cell.symbol().contains(char::is_control) && (!ascii || cell.symbol().is_ascii()),
            "{cell:?}"
        );
        assert!(!plain || (cell.fg, cell.bg) == (Color::Reset, Color::Reset), "{cell:?}");
    }
}

/// Small boards get the real solver. On others a job waits, or meets a limit.
fn work(rig: &mut Rig, rng: &mut Rng) {
    if rig.app.puzzle().board().holes().len() <= 15
        && rig.jobs.iter().all(|job| !matches!(job.task, Task::Generate(_) | Task::FirstGame(_)))
        && rig.app.open.method == Default::default()
    {
        rig.settle();
    } else if let Some(job) = rig.jobs.pop() {
        let stop = rng.pick(&[Stop::Limit(Limit::Time), Stop::Limit(Limit::Memory), Stop::Failed]);
        rig.receive(job.id, Report::Ended(stop));
    }
}

/// Puts the test's folder before whatever path is being asked for, so that no file goes elsewhere.
fn confine_path(rig: &mut Rig) {
    if rig.app.dialog.as_ref().is_some_and(|dialog| dialog.is_typing()) {
        let area = std::mem::replace(&mut rig.area, Rect::new(0, 0, 80, 24));
        let screen = rig.screen();
        if ["Export as SVG", "Save these moves"].iter().any(|title| screen.contains(title)) {
            let path = rig.home.path().join("out");
            rig.press("ctrl-u").paste(path.to_str().unwrap());
        }
        rig.area = area;
        rig.draw();
    }
}

#[test]
fn thousands_of_random_events() {
    let named: Vec<&str> = NAMED_KEYS.split_whitespace().collect();
    let (letters, pastes) = (LETTERS.chars().collect::<Vec<_>>(), pastes());
    let gestures = [
        Gesture::Press,
        Gesture::Press,
        Gesture::RightPress,
        Gesture::Drag,
        Gesture::Release,
        Gesture::Wheel(1),
    ];
    let depths = [Depth::Rgb, Depth::None, Depth::Indexed, Depth::Named];
    let seeds = std::env::var("PEGSOL_SEEDS").map_or(8, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        let start = if seed % 3 == 0 { puzzle(SMALL) } else { standard("triangle15") };
        let launch = Launch { puzzle: Some(start), ascii: seed % 5 == 4, ..Launch::default() };
        let mut rig = Rig::launch(launch, depths[seed % 4], tempfile::tempdir().unwrap());
        let mut rng = Rng::new(seed as u64);
        for _ in 0..600 {
            confine_path(&mut rig);
            let mut upto = |bound: u16| rng.below(bound.into()) as u16;
            match upto(100) {
                0..40 => drop(rig.press(rng.pick(&named).unwrap())),
                40..65 => drop(rig.press(&rng.pick(&letters).unwrap().to_string())),
                65..83 => {
                    let pointer =
                        Position::new(upto(rig.area.width + 2), upto(rig.area.height + 2));
                    rig.send(Input::Mouse(rng.pick(&gestures).unwrap(), pointer));
                }
                83..85 => drop(rig.paste(&pastes[rng.below(pastes.len())])),
                85..89 => rig.area = Rect::new(0, 0, upto(170), upto(55)),
                _ => work(&mut rig, &mut rng),
            }
            rig.app.tick(rig.app.now + Duration::from_millis(70));
            check_screen(&mut rig);
        }
        let (puzzle, pegs) = (rig.app.puzzle().clone(), rig.app.screens.play.game.pegs());
        rig.step();
        let resumed = rig.relaunch();
        assert!(resumed.app.puzzle().same_rules(&puzzle), "seed {seed}");
        assert_eq!(resumed.app.screens.play.game.pegs(), pegs, "seed {seed}");
    }
}

#[test]
fn every_screen_in_every_small_window() {
    let impossible = ["start:\nXXoo\nfinish:\noooX", "start:\nXXooo\nfinish:\nooooo"];
    for (index, text) in (0..).zip(impossible.into_iter().chain([SMALL])) {
        let mut rig = Rig::new(puzzle(text));
        for keys in
            ["1", "2", "3", "4 b", "5", "?", "esc o", "esc ,", "esc y", "esc :", "esc N", "esc 2 b"]
        {
            rig.press(keys).settle();
            // The three puzzles share the sizes out.
            let sizes = (0..64).flat_map(|width| (0..18).map(move |height| (width, height)));
            for (width, height) in sizes.filter(|(width, height)| (width + height) % 3 == index) {
                rig.area = Rect::new(0, 0, width, height);
                check_screen(&mut rig);
            }
        }
        assert_eq!(rig.app.tab, Tab::Design);
    }
}
