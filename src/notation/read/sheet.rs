//! The pictures, sorted by symbol, and the drawing that they make once each symbol has a role.

use super::ReadError;
use super::drawing::{Drawing, outline, spread};
use super::legend::Legend;
use super::marks::Mark;
use super::picture::Picture;
use super::symbols::{BLANK, Role, oddness};
use crate::puzzle::{Board, Grid, Hole, HoleSet};

/// A symbol, and where it stands in each picture.
pub(super) struct Symbol<'a> {
    pub name: String,
    pub places: [HoleSet; 2],
    /// Its first use. The places where nothing is drawn have none.
    pub mark: Option<Mark<'a>>,
}

impl Symbol<'_> {
    pub fn count(&self) -> usize {
        self.places[0].len() + self.places[1].len()
    }
}

pub(super) struct Sheet<'p, 'a> {
    /// The start, and the finish if there is one.
    pub pictures: &'p [Picture<'a>],
    pub grid: Grid,
    /// The places where nothing is drawn come last.
    pub symbols: Vec<Symbol<'a>>,
    pub frame: HoleSet,
}

impl<'p, 'a> Sheet<'p, 'a> {
    pub fn new(
        pictures: &'p [Picture<'a>],
        grid: Grid,
        legend: &Legend,
        is_labelled: bool,
    ) -> Sheet<'p, 'a> {
        let mut symbols: Vec<Symbol> = Vec::new();
        let mut drawn = [HoleSet::EMPTY; 2];
        for (side, picture) in pictures.iter().enumerate() {
            for &(hole, mark) in &picture.cells {
                let index = symbols.iter().take_while(|symbol| symbol.name != mark.text).count();
                if index == symbols.len() {
                    symbols.push(Symbol {
                        name: mark.text.to_owned(),
                        places: Default::default(),
                        mark: Some(mark),
                    });
                }
                symbols[index].places[side].insert(hole);
                drawn[side].insert(hole);
            }
        }
        fold(&mut symbols, drawn, legend, is_labelled);
        let all = drawn[0] | drawn[1];
        let columns = all.columns();
        let frame: HoleSet = (0..all.rows() * columns)
            .filter_map(|at| Hole::new(at / columns, at % columns))
            .collect();
        let places = [0, 1]
            .map(|side| if side < pictures.len() { frame - drawn[side] } else { HoleSet::EMPTY });
        symbols.push(Symbol { name: BLANK.to_owned(), places, mark: None });
        Sheet { pictures, grid, symbols, frame }
    }

    pub fn drawn(&self) -> &[Symbol<'a>] {
        &self.symbols[..self.symbols.len() - 1]
    }

    pub fn has(&self, name: &str) -> bool {
        self.drawn().iter().any(|symbol| symbol.name == name)
    }

    fn undrawn(&self) -> [HoleSet; 2] {
        self.symbols[self.symbols.len() - 1].places
    }

    /// Whether the pictures have the same number of rows.
    pub fn is_level(&self) -> bool {
        self.pictures.iter().all(|picture| picture.rows() == self.pictures[0].rows())
    }

    /// Whether a blank has a symbol to its right, unlike those at the end of a short row.
    pub fn has_inner_blanks(&self) -> bool {
        let blanks = self.undrawn()[0];
        blanks
            .iter()
            .any(|hole| hole.offset(0, 1).is_some_and(|next| (self.frame - blanks).contains(next)))
    }

    /// The places of this symbol that lie outside the board: those beyond its [`outline`] if it has
    /// one, or else those from which one can walk to the edge over this symbol alone.
    pub fn outside(&self, symbol: &Symbol) -> HoleSet {
        let side = |side: usize| symbol.places[side] | self.undrawn()[side];
        let open = if self.pictures.len() == 2 { side(0) & side(1) } else { side(0) };
        let (rows, columns) = (self.frame.rows(), self.frame.columns());
        let at_edge = |it: &Hole| {
            [0, rows - 1].contains(&it.row()) || [0, columns - 1].contains(&it.column())
        };
        let walked = spread(open.iter().filter(at_edge).collect(), open, Grid::Square);
        (walked - outline(self.frame - walked, self.frame).unwrap_or_default()) & symbol.places[0]
    }

    pub fn drawing(&self, roles: &[Role]) -> Result<Drawing, ReadError> {
        let [mut holes, mut pegs, mut free] = [[HoleSet::EMPTY; 2]; 3];
        for (symbol, role) in self.symbols.iter().zip(roles) {
            for (side, &places) in symbol.places.iter().enumerate() {
                let add = |sets: &mut [HoleSet; 2], places| sets[side] = sets[side] | places;
                match role {
                    Role::Wall => continue,
                    Role::Peg => add(&mut pegs, places),
                    Role::Free => add(&mut free, places),
                    Role::Empty | Role::EmptyOrWall => {}
                }
                add(
                    &mut holes,
                    if *role == Role::EmptyOrWall { places - self.outside(symbol) } else { places },
                );
            }
        }
        if let Some(hole) = free[0].iter().next() {
            return Err(self.fault(
                0,
                hole,
                "only the finish can have a hole that may end either way",
            ));
        }
        let has_finish = self.pictures.len() == 2;
        if let Some(hole) = (holes[0] ^ holes[1]).iter().next().filter(|_| has_finish) {
            let (with, without) =
                if holes[0].contains(hole) { ("start", "finish") } else { ("finish", "start") };
            let advice =
                if self.is_level() { "" } else { "; a picture has no blank line inside it" };
            let cause = format!(
                "the two pictures must have the same shape, but the {with} has a hole at {hole} and the {without} has none{advice}"
            );
            return Err(self.fault(1, hole, &cause));
        }
        let finish = has_finish.then_some((pegs[1], free[1]));
        Ok(Drawing { board: Board::new(self.grid, holes[0]), start: pegs[0], finish })
    }

    /// An error at the cell of a picture that is nearest to the hole.
    fn fault(&self, side: usize, hole: Hole, cause: &str) -> ReadError {
        let distance = |(near, _): &&(Hole, Mark)| {
            (near.row().abs_diff(hole.row()), near.column().abs_diff(hole.column()))
        };
        let picture = &self.pictures[side];
        let nearest = picture.cells.iter().min_by_key(distance);
        ReadError::at(nearest.map_or(picture.place(), |(_, mark)| mark.place), cause)
    }
}

/// Makes one symbol of its spellings, such as `x` and `X`. They stay two where the difference may
/// be meant: one of them marks a hole or two, or nothing else is there to be the peg.
fn fold(symbols: &mut Vec<Symbol>, drawn: [HoleSet; 2], legend: &Legend, is_labelled: bool) {
    let has_x = symbols.iter().any(|symbol| symbol.name.eq_ignore_ascii_case("x"));
    let key = |symbol: &Symbol| {
        if has_x && symbol.name == "0" { "o".into() } else { symbol.name.to_lowercase() }
    };
    // A phone puts a capital at the start of each line.
    let is_initial = |symbol: &Symbol| {
        let is_first = |side: usize, it: Hole| {
            !drawn[side].iter().any(|other| other.row() == it.row() && other < it)
        };
        symbol.name != symbol.name.to_lowercase()
            && symbol.count() > 1
            && (0..2).all(|side| symbol.places[side].iter().all(|hole| is_first(side, hole)))
    };
    for index in (0..symbols.len()).rev() {
        let Some(first) = symbols[..index].iter().position(|it| key(it) == key(&symbols[index]))
        else {
            continue;
        };
        let pair = [&symbols[first], &symbols[index]];
        let has_partner = symbols.iter().any(|it| {
            key(it) != key(pair[0]) && (key(it) == "o" || oddness(&it.name, Role::Peg) == Some(0))
        });
        let is_mixed = (0..2).any(|side| pair.iter().all(|it| !it.places[side].is_empty()));
        let is_marker = is_mixed && !is_labelled && pair.iter().any(|it| it.count() < 3);
        let is_told_apart = legend.role(&pair[0].name) != legend.role(&pair[1].name)
            && pair.iter().all(|it| it.name != "0" || legend.role("0").is_some());
        if !is_told_apart && (pair.into_iter().any(is_initial) || (has_partner && !is_marker)) {
            let gone = symbols.remove(index);
            let kept = &mut symbols[first];
            kept.places = [0, 1].map(|side| kept.places[side] | gone.places[side]);
            kept.name = key(kept);
        }
    }
    // The format's own symbols go by its spelling.
    for (other, own) in [("x", "X"), ("O", "o")] {
        if !symbols.iter().any(|symbol| symbol.name == own) && (own == "X" || has_x) {
            symbols.iter_mut().filter(|it| it.name == other).for_each(|it| it.name = own.into());
        }
    }
}
