//! Which symbol is the peg, which the empty hole, and which no hole.
//!
//! Every way to give out the roles is tried, and scored by how odd it is for the symbols and how
//! odd a puzzle it makes. A reading is taken only if it is clearly the least odd.

use super::ReadError;
use super::drawing::{Drawing, spread};
use super::folding::folding;
use super::picture::Picture;
use super::row::Mark;
use super::symbols::{BLANK, Legend, Role, oddness};
use crate::notation::text::quoted;
use crate::notation::words::listed;
use crate::puzzle::{Board, Grid, Hole, HoleSet};

/// By how much a reading must beat every other.
const MARGIN: i32 = 3;
/// A reading as odd as this is no reading.
const ABSURD: i32 = 7;

/// One way to read the pictures.
#[derive(Clone, Debug)]
pub(super) struct Meaning {
    pub drawing: Drawing,
    roles: Vec<(String, Role)>,
    /// Whether the symbols are the format's own, under its own labels.
    pub is_standard: bool,
}

impl Meaning {
    /// "`*` as a peg and `o` as an empty hole"
    pub fn describe(&self) -> String {
        let name =
            |symbol: &str| if symbol == BLANK { "a blank".to_owned() } else { quoted(symbol) };
        listed(
            self.roles
                .iter()
                .map(|(symbol, role)| format!("{} as {}", name(symbol), role.describe())),
            "and",
        )
    }

    /// The value of the `symbols:` header that asks for this reading.
    pub fn declaration(&self) -> String {
        self.roles.iter().map(|(symbol, role)| role.declare(symbol)).collect::<Vec<_>>().join(" ")
    }

    /// Whether nothing but blanks marks the places with no hole.
    pub fn relies_on_blanks(&self) -> bool {
        self.roles.iter().all(|(symbol, role)| {
            symbol == BLANK || !matches!(role, Role::Wall | Role::EmptyOrWall)
        })
    }
}

/// A symbol, and where it stands in each picture.
struct Symbol<'a> {
    name: String,
    places: [HoleSet; 2],
    /// Its first use. A blank has none.
    mark: Option<&'a Mark>,
}

/// The pictures, sorted by symbol.
pub(super) struct Sheet<'a> {
    pictures: &'a [Picture],
    grid: Grid,
    /// The blank comes last.
    symbols: Vec<Symbol<'a>>,
    frame: HoleSet,
}

impl<'a> Sheet<'a> {
    /// `pictures` is the start, and the finish if there is one.
    pub fn new(pictures: &'a [Picture], grid: Grid, legend: &Legend) -> Sheet<'a> {
        let fold = folding(pictures, legend);
        let mut symbols: Vec<Symbol> = Vec::new();
        let mut drawn = [HoleSet::EMPTY; 2];
        for (side, picture) in pictures.iter().enumerate() {
            for (hole, mark) in &picture.cells {
                let name = fold(&mark.text);
                let index = symbols.iter().take_while(|symbol| symbol.name != name).count();
                if index == symbols.len() {
                    symbols.push(Symbol { name, places: Default::default(), mark: Some(mark) });
                }
                symbols[index].places[side].insert(*hole);
                drawn[side].insert(*hole);
            }
        }
        let all = drawn[0] | drawn[1];
        let columns = all.columns();
        let frame: HoleSet = (0..all.rows())
            .flat_map(|row| (0..columns).filter_map(move |column| Hole::new(row, column)))
            .collect();
        let places = [0, 1]
            .map(|side| if side < pictures.len() { frame - drawn[side] } else { HoleSet::EMPTY });
        symbols.push(Symbol { name: BLANK.to_owned(), places, mark: None });
        Sheet { pictures, grid, symbols, frame }
    }

    /// Whether a legend that was found in a sentence gives each of its symbols a role of its own.
    pub fn agrees_with(&self, legend: &Legend) -> bool {
        let roles: Vec<Role> =
            self.drawn().filter_map(|symbol| legend.role(&symbol.name)).collect();
        (1..roles.len()).all(|index| !roles[..index].contains(&roles[index]))
    }

    /// The readings that remain: one, or several that the writer must choose from, the likeliest first.
    pub fn meanings(&self, legend: &Legend, is_labelled: bool) -> Result<Vec<Meaning>, ReadError> {
        if let Some(roles) =
            self.standard_roles(legend).filter(|roles| is_labelled && self.suits_format(roles))
        {
            return Ok(vec![Meaning { is_standard: true, ..self.meaning(&roles)? }]);
        }
        let mut assignments = self.assignments(legend, is_labelled);
        assignments.sort_by_key(|&(habit, _)| habit);
        let Some((_, usual)) = assignments.first() else { return Err(self.stray(legend)) };
        let mut scored: Vec<(i32, i32, Meaning)> = Vec::new();
        for (habit, roles) in &assignments {
            if let Ok(meaning) = self.meaning(roles)
                && scored.iter().all(|known| known.2.drawing != meaning.drawing)
            {
                scored.push((habit + self.strangeness(roles, &meaning.drawing), *habit, meaning));
            }
        }
        scored.sort_by_key(|&(total, ..)| total);
        let Some(&(best, best_habit, _)) = scored.first() else {
            return self.meaning(usual).map(|only| vec![only]);
        };
        let is_declared =
            self.drawn().all(|symbol| legend.role(&symbol.name).is_some() || symbol.name == "?");
        if is_declared {
            return self.meaning(usual).map(|only| vec![only]);
        }
        if let Some(mark) = self.lone_wall(&scored[0].2, legend) {
            return Err(ReadError::stray(mark.place, &mark.text));
        }
        if best >= ABSURD + if is_labelled { ABSURD } else { 0 } {
            let cause = format!(
                "the picture makes no sense with {}: if that is meant, add the line `symbols: {}`",
                scored[0].2.describe(),
                scored[0].2.declaration(),
            );
            return Err(ReadError::at(self.pictures[0].place(), cause));
        }
        // A good puzzle alone does not outweigh what the symbols usually mean.
        let is_rival = |total: i32, habit: i32| {
            let is_sensible =
                total < ABSURD || (self.pictures.len() == 2 && habit + 4 <= best_habit);
            total < best + MARGIN || (habit + 2 <= best_habit && is_sensible)
        };
        Ok(scored
            .into_iter()
            .filter(|&(total, habit, _)| is_rival(total, habit))
            .map(|(.., meaning)| meaning)
            .collect())
    }

    fn drawn(&self) -> impl Iterator<Item = &Symbol<'a>> {
        self.symbols.iter().filter(|symbol| symbol.mark.is_some())
    }

    fn has(&self, name: &str) -> bool {
        self.drawn().any(|symbol| symbol.name == name)
    }

    /// The roles in a `.peg` file, if the symbols are all its own and the legend does not differ.
    fn standard_roles(&self, legend: &Legend) -> Option<Vec<Role>> {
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
        self.symbols.iter().map(role).collect()
    }

    /// With only one of `X` and `o`, a dot may well be meant as an empty hole. It is taken for the
    /// format's "no hole" unless the picture speaks against that.
    fn suits_format(&self, roles: &[Role]) -> bool {
        let dots = self.symbols.iter().find(|symbol| symbol.name == ".");
        dots.is_none_or(|dots| {
            let fits = if self.pictures.len() == 2 {
                self.meaning(roles).is_ok()
            } else {
                dots.places[0] == self.outside(dots)
            };
            (self.has("X") && self.has("o")) || (fits && !self.has_inner_blanks())
        })
    }

    /// Whether the pictures have the same number of rows.
    fn is_level(&self) -> bool {
        let last_row = |picture: &Picture| picture.cells.last().map(|(hole, _)| hole.row());
        self.pictures.iter().all(|picture| last_row(picture) == last_row(&self.pictures[0]))
    }

    /// Whether a blank has a symbol to its right, unlike those at the end of a short row.
    fn has_inner_blanks(&self) -> bool {
        let blanks = self.symbols[self.symbols.len() - 1].places[0];
        blanks
            .iter()
            .any(|hole| hole.offset(0, 1).is_some_and(|next| (self.frame - blanks).contains(next)))
    }

    /// Every way to give the symbols their roles, no guessed role twice, with how odd it is.
    fn assignments(&self, legend: &Legend, is_labelled: bool) -> Vec<(i32, Vec<Role>)> {
        let is_pinned = is_labelled && self.has("X") && self.has("o");
        let given = |symbol: &Symbol| {
            legend.role(&symbol.name).or(match symbol.name.as_str() {
                "?" => Some(Role::Free),
                "X" if is_pinned && !legend.has("o") => Some(Role::Peg),
                "o" if is_pinned && !legend.has("X") => Some(Role::Empty),
                _ => None,
            })
        };
        let settled: Vec<Role> = self.drawn().filter_map(given).collect();
        let mut partial = vec![(0, Vec::new())];
        for symbol in &self.symbols {
            let choices = |roles: &[Role]| -> Vec<(i32, Role)> {
                let taken = |role: Role| {
                    roles.contains(&role)
                        || settled.contains(&role)
                        || (role != Role::Peg && roles.contains(&Role::EmptyOrWall))
                };
                let is_open = |role: Role| match (symbol.mark, role) {
                    (None, Role::Wall) => true,
                    (None, _) if !self.is_level() => false,
                    (None, Role::Empty) => !taken(Role::Empty) && taken(Role::Wall),
                    (_, Role::EmptyOrWall) => !taken(Role::Empty) && !taken(Role::Wall),
                    _ => !taken(role),
                };
                match given(symbol) {
                    // Unless another symbol stands for no hole, the blanks around the board must.
                    Some(Role::Empty) if symbol.mark.is_none() && !taken(Role::Wall) => {
                        vec![(0, Role::EmptyOrWall)]
                    }
                    Some(role) => vec![(0, role)],
                    None => [Role::Peg, Role::Empty, Role::Wall, Role::EmptyOrWall]
                        .into_iter()
                        .filter(|&role| is_open(role))
                        .filter_map(|role| Some((oddness(&symbol.name, role)?, role)))
                        // With a finish to compare, reversing what looks like a peg would turn an
                        // impossible puzzle into its solvable complement.
                        .filter(|&(odd, role)| {
                            !(self.pictures.len() == 2 && role == Role::Empty && odd >= 5)
                        })
                        .collect(),
                }
            };
            let extend = |(habit, roles): &(i32, Vec<Role>)| -> Vec<_> {
                choices(roles)
                    .into_iter()
                    .map(|(odd, role)| (habit + odd, [&roles[..], &[role]].concat()))
                    .collect()
            };
            partial = partial.iter().flat_map(extend).collect();
        }
        partial
    }

    /// The symbol that is most likely a slip: one that is not known, or else the rarest.
    fn stray(&self, legend: &Legend) -> ReadError {
        let suspects =
            self.drawn().filter(|symbol| symbol.name != "?" && legend.role(&symbol.name).is_none());
        let rank = |symbol: &&Symbol| {
            let is_own = ["X", "o", "."].contains(&symbol.name.as_str());
            (
                super::symbols::is_possible(&symbol.name),
                is_own,
                symbol.places[0].len() + symbol.places[1].len(),
            )
        };
        let mark = suspects.min_by_key(rank).and_then(|symbol| symbol.mark);
        mark.map_or_else(ReadError::no_picture, |mark| ReadError::stray(mark.place, &mark.text))
    }

    /// A symbol that is left over for "no hole" and occurs just once is more likely a slip.
    fn lone_wall(&self, meaning: &Meaning, legend: &Legend) -> Option<&Mark> {
        let lone =
            self.drawn().filter(|symbol| symbol.places[0].len() + symbol.places[1].len() == 1);
        let is_wall = |mark: &&Mark| meaning.roles.contains(&(mark.text.clone(), Role::Wall));
        lone.filter_map(|symbol| symbol.mark)
            .filter(is_wall)
            .find(|mark| mark.text != "." && !legend.has(&mark.text))
    }

    /// The places from which one can walk to the edge over this symbol alone, in every picture.
    fn outside(&self, symbol: &Symbol) -> HoleSet {
        let blanks = &self.symbols[self.symbols.len() - 1];
        let side = |side: usize| symbol.places[side] | blanks.places[side];
        let open = if self.pictures.len() == 2 { side(0) & side(1) } else { side(0) };
        let (rows, columns) = (self.frame.rows(), self.frame.columns());
        let at_edge = |hole: &Hole| {
            [0, rows - 1].contains(&hole.row()) || [0, columns - 1].contains(&hole.column())
        };
        spread(open.iter().filter(at_edge).collect(), open, Grid::Square) & symbol.places[0]
    }

    fn meaning(&self, roles: &[Role]) -> Result<Meaning, ReadError> {
        let [mut holes, mut pegs, mut free] = [[HoleSet::EMPTY; 2]; 3];
        for (symbol, role) in self.symbols.iter().zip(roles) {
            for (side, &places) in symbol.places.iter().enumerate() {
                let add = |sets: &mut [HoleSet; 2], places| sets[side] = sets[side] | places;
                match role {
                    Role::Wall => continue,
                    Role::EmptyOrWall => {
                        add(&mut holes, places - self.outside(symbol));
                        continue;
                    }
                    Role::Peg => add(&mut pegs, places),
                    Role::Free => add(&mut free, places),
                    Role::Empty => {}
                }
                add(&mut holes, places);
            }
        }
        if let Some(hole) = free[0].iter().next() {
            return Err(self.fault(
                0,
                hole,
                "only the finish can have a hole that may end either way".into(),
            ));
        }
        let has_finish = self.pictures.len() == 2;
        if let Some(hole) = (holes[0] ^ holes[1]).iter().next().filter(|_| has_finish) {
            let (with, without) =
                if holes[0].contains(hole) { ("start", "finish") } else { ("finish", "start") };
            let cause = format!(
                "the two pictures must have the same shape, but the {with} has a hole at {hole} and the {without} has none"
            );
            let advice =
                if self.is_level() { "" } else { "; a picture has no blank line inside it" };
            return Err(self.fault(1, hole, cause + advice));
        }
        let shown = |(symbol, &role): (&Symbol, &Role)| {
            let name = symbol.mark.map_or(BLANK, |mark| &mark.text);
            (symbol.mark.is_some() || role != Role::Wall).then(|| (name.to_owned(), role))
        };
        let mut roles: Vec<(String, Role)> =
            self.symbols.iter().zip(roles).filter_map(shown).collect();
        roles.sort_by_key(|&(_, role)| role);
        let finish = has_finish.then_some((pegs[1], free[1]));
        let drawing = Drawing { board: Board::new(self.grid, holes[0]), start: pegs[0], finish };
        Ok(Meaning { drawing, roles, is_standard: false })
    }

    /// An error at the cell of a picture that is nearest to the hole.
    fn fault(&self, side: usize, hole: Hole, cause: String) -> ReadError {
        let distance = |(near, _): &&(Hole, Mark)| {
            (near.row().abs_diff(hole.row()), near.column().abs_diff(hole.column()))
        };
        let picture = &self.pictures[side];
        ReadError::at(
            picture
                .cells
                .iter()
                .min_by_key(distance)
                .map_or(picture.place(), |(_, mark)| mark.place),
            cause,
        )
    }

    /// How unlike the puzzles that people draw this one is.
    fn strangeness(&self, roles: &[Role], drawing: &Drawing) -> i32 {
        let Drawing { board, start, finish } = drawing;
        let walls = || {
            self.symbols
                .iter()
                .zip(roles)
                .filter(|(_, role)| **role == Role::Wall)
                .map(|(symbol, _)| symbol)
        };
        let is_own = self.drawn().count() >= 3
            && self.standard_roles(&Legend::default()).as_deref() == Some(roles);
        let marks_outside = |role: &&Role| matches!(role, Role::Wall | Role::EmptyOrWall);
        let signs = [
            (-3, is_own),
            (-3, drawing.is_standard()),
            (-3, (board.holes() - *start).len() == 1),
            (2, board.symmetries().len() == 1),
            (3, walls().any(|wall| wall.places[0] != self.outside(wall))),
            (4, roles.iter().filter(marks_outside).count() == 2 && self.has_inner_blanks()),
            (5, board.legal_jumps(*start).next().is_none()),
            (5, start.is_empty()),
            (6, !drawing.is_connected()),
            (9, board.jumps().next().is_none()),
            (5, finish.is_some_and(|(pegs, _)| pegs.len() > start.len())),
        ];
        signs.into_iter().filter(|&(_, shows)| shows).map(|(weight, _)| weight).sum()
    }
}
