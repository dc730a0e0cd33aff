//! Which symbol is the peg, which the empty hole, and which no hole.
//!
//! Every way to give out the roles is tried, and scored by how odd it is for the symbols and how
//! odd a puzzle it makes. A guess is taken only if it is clearly the least odd, and leaves
//! something to play.

use super::ReadError;
use super::drawing::{Drawing, outline};
use super::legend::Legend;
use super::sheet::{Sheet, Symbol};
use super::symbols::{BLANK, NUMBER, Role, is_possible, oddness};
use crate::notation::text::quoted;
use crate::notation::words::listed;
use crate::puzzle::Grid;
use crate::sorting::Sorting;

/// By how much a reading must beat every other.
const MARGIN: i32 = 3;
/// A reading as odd as this is no reading.
const ABSURD: i32 = 7;

/// One way to read the pictures.
#[derive(Clone, Debug)]
pub(super) struct Meaning {
    pub drawing: Drawing,
    roles: Vec<(String, Role)>,
    /// Whether the symbols are the format's own, under its own label.
    pub is_standard: bool,
}

impl Meaning {
    /// "`*` as a peg and `o` as an empty hole"
    pub fn describe(&self) -> String {
        let name = |symbol: &str| match symbol {
            BLANK => "a blank".to_owned(),
            NUMBER => "a number".to_owned(),
            _ => quoted(symbol),
        };
        listed(
            self.roles.iter().map(|(it, role)| format!("{} as {}", name(it), role.describe())),
            "and",
        )
    }

    /// The header that asks for this reading.
    pub fn declaration(&self) -> String {
        let roles: Vec<String> =
            self.roles.iter().map(|(symbol, role)| role.declare(symbol)).collect();
        format!("`symbols: {}`", roles.join(" "))
    }

    /// Whether nothing but blanks marks the places with no hole.
    pub fn relies_on_blanks(&self) -> bool {
        self.roles
            .iter()
            .all(|(it, role)| it == BLANK || !matches!(role, Role::Wall | Role::EmptyOrWall))
    }
}

/// What the writer has said.
pub(super) struct Known<'a> {
    pub legend: &'a Legend,
    pub grid: Option<Grid>,
    /// Whether the start stands under the format's own label.
    pub is_labelled: bool,
    /// Whether the vacancies are given apart, so that the picture need only show the board.
    pub is_mask: bool,
}

struct Guess {
    habit: i32,
    total: i32,
    meaning: Meaning,
}

/// The readings that remain: one, or several that the writer must choose from, the likeliest first.
pub(super) fn meanings(sheet: &Sheet, known: &Known) -> Result<Vec<Meaning>, ReadError> {
    if let Some(roles) =
        own_roles(sheet, known.legend).filter(|it| known.is_labelled && suits_format(sheet, it))
    {
        return Ok(vec![Meaning { is_standard: true, ..meaning(sheet, known, &roles)? }]);
    }
    let mut assignments = assignments(sheet, known);
    assignments.order_by_key(|&(habit, _)| habit);
    let Some((_, usual)) = assignments.first() else { return Err(stray(sheet, known.legend)) };
    let mut guesses: Vec<Guess> = Vec::new();
    for &(habit, ref roles) in &assignments {
        let Ok(meaning) = meaning(sheet, known, roles) else { continue };
        let gist = |it: &Drawing| (it.board, it.finish, (!known.is_mask).then_some(it.start));
        if guesses.iter().all(|it| gist(&it.meaning.drawing) != gist(&meaning.drawing)) {
            guesses.push(Guess {
                habit,
                total: habit + strangeness(sheet, known, roles, &meaning.drawing),
                meaning,
            });
        }
    }
    let is_declared =
        sheet.drawn().iter().all(|it| known.legend.role(&it.name).is_some() || it.name == "?");
    if guesses.is_empty()
        || (is_declared && (guesses.len() == 1 || guesses[0].meaning.drawing.is_playable()))
    {
        return meaning(sheet, known, usual).map(|only| vec![only]);
    }
    guesses.order_by_key(|guess| guess.total);
    let mut best = guesses[0].meaning.clone();
    // A lone picture with a single peg is no puzzle, so it does not stand in the way of one.
    guesses.retain(|it| {
        known.is_mask || sheet.pictures.len() == 2 || it.meaning.drawing.start.len() > 1
    });
    let most = if known.is_labelled { 2 * ABSURD } else { ABSURD };
    if let Some(first) = guesses.first().filter(|first| first.total < most) {
        best = first.meaning.clone();
        // A symbol that is left over for "no hole" and hardly occurs is more likely a slip.
        let is_wall = |it: &&Symbol| {
            it.count()
                <= if sheet.has_inner_blanks() {
                    3
                } else if it.name == "2" {
                    sheet.pictures.len()
                } else {
                    1
                }
                && ![".", BLANK].contains(&&*it.name)
                && best.roles.contains(&(it.name.clone(), Role::Wall))
        };
        if let Some(mark) = sheet
            .drawn()
            .iter()
            .filter(is_wall)
            .find(|it| known.legend.role(&it.name).is_none())
            .and_then(|it| it.mark)
        {
            return Err(ReadError::stray(mark.place, mark.text));
        }
        // A good puzzle alone does not outweigh what the symbols usually mean.
        let is_rival = |it: &&Guess| {
            let is_sensible = it.total < ABSURD.min(first.total + 5)
                || (sheet.pictures.len() == 2 && it.habit + 4 <= first.habit);
            it.total < first.total + MARGIN || (it.habit + 2 <= first.habit && is_sensible)
        };
        let rivals: Vec<Meaning> =
            guesses.iter().filter(is_rival).map(|it| it.meaning.clone()).collect();
        if rivals.len() > 1 || known.is_mask || best.drawing.is_playable() {
            return Ok(rivals);
        }
    }
    let (fault, remedy) = match () {
        () if best.drawing.start == best.drawing.board.holes() => {
            ("has no empty hole", "name one with --vacate, or ")
        }
        () if !best.drawing.is_playable() => ("leaves nothing to play", ""),
        () => ("makes no sense", ""),
    };
    let (how, line) = (best.describe(), best.declaration());
    let cause =
        format!("the picture {fault} with {how}: {remedy}if that is meant, add the line {line}");
    Err(ReadError::at(sheet.pictures[0].place(), cause))
}

fn meaning(sheet: &Sheet, known: &Known, roles: &[Role]) -> Result<Meaning, ReadError> {
    let drawing = sheet.drawing(roles)?;
    let may_be_pyramid =
        !known.is_labelled && known.grid.is_none_or(|grid| grid == Grid::Triangular);
    let drawing = drawing.unpadded().filter(|_| may_be_pyramid).unwrap_or(drawing);
    let shown = sheet
        .symbols
        .iter()
        .zip(roles)
        .filter(|(it, role)| it.mark.is_some() || **role != Role::Wall);
    let mut roles: Vec<_> = shown
        .map(|(it, &role)| (it.mark.map_or(BLANK, |mark| mark.text).to_owned(), role))
        .collect();
    roles.order_by_key(|&(_, role)| role);
    Ok(Meaning { drawing, roles, is_standard: false })
}

/// The roles in a `.peg` file, if the symbols are all its own and the legend does not differ.
fn own_roles(sheet: &Sheet, legend: &Legend) -> Option<Vec<Role>> {
    let role = |symbol: &Symbol| {
        let role = match symbol.name.as_str() {
            "X" => Role::Peg,
            "o" => Role::Empty,
            "." | BLANK => Role::Wall,
            "?" => Role::Free,
            _ => return None,
        };
        legend.role(&symbol.name).is_none_or(|given| given == role).then_some(role)
    };
    sheet.symbols.iter().map(role).collect()
}

/// With only one of `X` and `o`, a dot or a blank may well be meant as an empty hole. It is taken
/// for the format's "no hole" unless the picture speaks against that.
fn suits_format(sheet: &Sheet, roles: &[Role]) -> bool {
    let fits = |symbol: &Symbol| match sheet.pictures.len() {
        2 => sheet.drawing(roles).is_ok(),
        _ => sheet.has("X") && symbol.places[0] == sheet.outside(symbol),
    };
    let mut walls =
        sheet.symbols.iter().zip(roles).filter(|(it, role)| **role == Role::Wall && it.count() > 0);
    (sheet.has("X") && sheet.has("o"))
        || (walls.all(|(it, _)| fits(it)) && !(sheet.has(".") && sheet.has_inner_blanks()))
}

/// Every way to give the symbols their roles, no guessed role twice, with how odd it is.
fn assignments(sheet: &Sheet, known: &Known) -> Vec<(i32, Vec<Role>)> {
    let is_pinned = known.is_labelled
        && ["X", "o"].iter().all(|it| sheet.has(it) && known.legend.role(it).is_none());
    let given = |symbol: &Symbol| match symbol.name.as_str() {
        BLANK if symbol.mark.is_none() && sheet.has(BLANK) => Some(Role::Wall),
        "X" if is_pinned => Some(Role::Peg),
        "o" if is_pinned => Some(Role::Empty),
        name => known.legend.role(name).or((name == "?").then_some(Role::Free)),
    };
    let settled: Vec<Role> = sheet.drawn().iter().filter_map(given).collect();
    // Two cases of one letter are the peg and the empty hole, or one of them marks something.
    let is_twin = |one: &Symbol| {
        sheet
            .drawn()
            .iter()
            .any(|it| it.name != one.name && it.name.eq_ignore_ascii_case(&one.name))
    };
    let has_twins = sheet.drawn().iter().any(is_twin);
    let mut partial = vec![(0, Vec::new())];
    for symbol in &sheet.symbols {
        let cost = |roles: &[Role], role: Role| -> Option<i32> {
            let taken = |role| {
                roles.contains(&role)
                    || settled.contains(&role)
                    || (role != Role::Peg && roles.contains(&Role::EmptyOrWall))
            };
            let is_free = if role == Role::EmptyOrWall {
                !taken(Role::Empty) && !taken(Role::Wall)
            } else {
                !taken(role)
            };
            match (symbol.mark, given(symbol), role) {
                // Unless another symbol stands for no hole, the blanks around the board must.
                (None, Some(Role::Empty), _) if !taken(Role::Wall) => {
                    (role == Role::EmptyOrWall).then_some(0)
                }
                (_, Some(given), _) => (role == given).then_some(0),
                (None, _, Role::Wall) => Some(0),
                (None, _, Role::Empty) => {
                    (is_free && sheet.is_level() && taken(Role::Wall)).then_some(3)
                }
                (None, _, Role::EmptyOrWall) => (is_free && sheet.is_level()).then_some(5),
                (_, _, Role::Wall | Role::EmptyOrWall)
                    if has_twins && oddness(&symbol.name, Role::Wall) > Some(1) =>
                {
                    None
                }
                // With a finish to compare, reversing what looks like a peg would turn an
                // impossible puzzle into its solvable complement.
                _ => oddness(&symbol.name, role).filter(|&odd| {
                    is_free && !(sheet.pictures.len() == 2 && role == Role::Empty && odd >= 5)
                }),
            }
        };
        let extend = |(habit, roles): &(i32, Vec<Role>)| -> Vec<_> {
            let all = [Role::Peg, Role::Empty, Role::Wall, Role::EmptyOrWall, Role::Free];
            all.into_iter()
                .filter_map(|role| {
                    Some((habit + cost(roles, role)?, [roles, &[role][..]].concat()))
                })
                .collect()
        };
        partial = partial.iter().flat_map(extend).collect();
    }
    partial
}

/// The symbol that is most likely a slip: one that is not known, or else the rarest.
fn stray(sheet: &Sheet, legend: &Legend) -> ReadError {
    let suspects =
        sheet.drawn().iter().filter(|it| it.name != "?" && legend.role(&it.name).is_none());
    let rank = |it: &&Symbol| {
        (is_possible(&it.name), ["X", "o", ".", BLANK].contains(&&*it.name), it.count())
    };
    let mark = suspects.min_by_key(rank).and_then(|symbol| symbol.mark);
    mark.map_or_else(ReadError::no_picture, |mark| ReadError::stray(mark.place, mark.text))
}

/// How unlike the puzzles that people draw this one is.
fn strangeness(sheet: &Sheet, known: &Known, roles: &[Role], drawing: &Drawing) -> i32 {
    let (Drawing { board, start, finish }, holes) = (drawing, drawing.board.holes());
    let mut walls = sheet.symbols.iter().zip(roles).filter(|(_, role)| **role == Role::Wall);
    let has_inner_walls =
        board.grid() == sheet.grid && walls.any(|(wall, _)| wall.places[0] != sheet.outside(wall));
    let is_own =
        sheet.drawn().len() >= 3 && own_roles(sheet, &Legend::default()).as_deref() == Some(roles);
    let marks_outside = |role: &&Role| matches!(role, Role::Wall | Role::EmptyOrWall);
    let is_shapely =
        drawing.is_standard() || (!has_inner_walls && outline(holes, sheet.frame) == Some(holes));
    let is_lopsided = board.symmetries().len() == 1;
    // What looks like a second peg beside a symbol that could be the empty hole marks something.
    let has_role = |role: Role, as_empty: std::ops::Range<i32>| {
        let is_so = |symbol: &Symbol| {
            oddness(&symbol.name, Role::Empty).is_some_and(|odd| as_empty.contains(&odd))
        };
        sheet
            .drawn()
            .iter()
            .zip(roles)
            .any(|(it, given)| *given == role && it.name != BLANK && is_so(it))
    };
    let is_bare_board = is_shapely && *start == holes;
    let signs = [
        (-3, is_own && !has_inner_walls),
        (-3, is_shapely),
        (-3, if known.is_mask { is_bare_board } else { (holes - *start).len() == 1 }),
        (2, is_lopsided),
        (3, has_inner_walls),
        (5, !is_shapely && has_role(Role::Empty, 5..99) && has_role(Role::Wall, 0..2)),
        (
            6,
            (finish.is_some() || is_lopsided)
                && !is_shapely
                && sheet
                    .drawn()
                    .iter()
                    .zip(roles)
                    .any(|(it, role)| it.name != BLANK && *role == Role::EmptyOrWall),
        ),
        (4, roles.iter().filter(marks_outside).count() == 2 && sheet.has_inner_blanks()),
        (5, !(known.is_mask || drawing.is_playable() || is_bare_board && sheet.drawn().len() > 1)),
        (5, !known.is_mask && start.is_empty()),
        (10, !drawing.is_connected()),
        (9, board.jumps().next().is_none()),
        (8, finish.is_some_and(|(pegs, _)| pegs.len() > start.len())),
    ];
    signs.into_iter().filter(|&(_, shows)| shows).map(|(weight, _)| weight).sum()
}
