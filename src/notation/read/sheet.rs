//! The pictures, sorted by symbol, and the drawing that they make once each symbol has a role.

use itertools::Itertools;

use super::ReadError;
use super::drawing::{Drawing, frame, outline, spread};
use super::legend::Legend;
use super::marks::Mark;
use super::picture::Picture;
use super::symbols::{Role, oddness};
use crate::puzzle::{Board, Grid, Hole, HoleSet};

/// A symbol, and where it stands in each picture.
pub(super) struct Symbol<'a> {
    /// Its spelling, which for `x` and `O` may be the format's.
    pub name: &'a str,
    pub places: [HoleSet; 2],
    /// Its first use.
    pub mark: Mark<'a>,
}

impl Symbol<'_> {
    pub fn count(&self) -> usize {
        self.places[0].len() + self.places[1].len()
    }
}

#[derive(Default)]
pub(super) struct Sheet<'p, 'a> {
    /// The start, and the finish if there is one.
    pub pictures: &'p [Picture<'a>],
    pub grid: Grid,
    pub legend: Legend,
    /// Whether the start stands under the format's own label.
    pub is_labelled: bool,
    /// Whether the vacancies are given apart, so that the picture need only show the board.
    pub is_mask: bool,
    pub symbols: Vec<Symbol<'a>>,
    /// The places of the frame where nothing is drawn.
    pub blanks: [HoleSet; 2],
    pub frame: HoleSet,
}

impl<'p, 'a> Sheet<'p, 'a> {
    pub fn new(pictures: &'p [Picture<'a>], legend: Legend, is_labelled: bool) -> Self {
        let mut symbols: Vec<Symbol> = Vec::new();
        for (side, picture) in pictures.iter().enumerate() {
            for &(hole, mark) in &picture.cells {
                let index = symbols.iter().take_while(|symbol| symbol.name != mark.text).count();
                let new = Symbol { name: mark.text, places: Default::default(), mark };
                symbols.extend((index == symbols.len()).then_some(new));
                symbols[index].places[side].insert(hole);
            }
        }
        let drawn = [&pictures[0], &pictures[pictures.len() - 1]].map(|picture| picture.drawn);
        fold(&mut symbols, drawn, &legend, is_labelled);
        let frame = frame(drawn[0] | drawn[1]);
        let blanks = drawn.map(|drawn| frame - drawn);
        Sheet { pictures, symbols, blanks, frame, legend, is_labelled, ..Sheet::default() }
    }

    pub fn has(&self, name: &str) -> bool {
        self.symbols.iter().any(|symbol| symbol.name == name)
    }

    /// Whether the pictures have the same number of rows.
    pub fn is_level(&self) -> bool {
        self.pictures.iter().all(|picture| picture.drawn.rows() == self.frame.rows())
    }

    /// Whether a blank has a symbol to its right, unlike those at the end of a short row.
    pub fn has_inner_blanks(&self) -> bool {
        let drawn = self.frame - self.blanks[0];
        self.blanks[0].iter().filter_map(|hole| hole.offset(0, 1)).any(|next| drawn.contains(next))
    }

    /// Those of a symbol's places that lie outside the board: beyond its [`outline`] if it has one,
    /// or else where one can walk to the edge over this symbol and blanks alone.
    fn outside(&self, places: [HoleSet; 2]) -> HoleSet {
        if places[0].is_empty() {
            return HoleSet::EMPTY;
        }
        let side = |side: usize| places[side] | self.blanks[side];
        let open = side(0) & side(self.pictures.len() - 1);
        let (rows, columns) = ([0, self.frame.rows() - 1], [0, self.frame.columns() - 1]);
        let is_edge = |it: &Hole| rows.contains(&it.row()) || columns.contains(&it.column());
        let walked = spread(open.iter().filter(is_edge).collect(), open, Grid::Square);
        (walked - outline(self.frame - walked, self.frame).unwrap_or_default()) & places[0]
    }

    pub fn has_inner_walls(&self, roles: &[Role]) -> bool {
        let places = self.symbols.iter().map(|it| it.places).chain([self.blanks]);
        places.zip(roles).any(|(it, &role)| role == Role::Wall && it[0] != self.outside(it))
    }

    /// The last role is that of the blanks.
    pub fn drawing(&self, roles: &[Role]) -> Result<Drawing, ReadError> {
        let all = || self.symbols.iter().map(|it| it.places).chain([self.blanks]).zip(roles);
        let of = |role: Role| all().filter(move |it| *it.1 == role).map(|it| it.0);
        let with = |role, side: usize| of(role).fold(HoleSet::EMPTY, |set, it| set | it[side]);
        let board = of(Role::EmptyOrWall).fold(self.frame, |board, it| board - self.outside(it));
        let holes = [0, self.pictures.len() - 1].map(|side| board - with(Role::Wall, side));
        if let Some(hole) = with(Role::Free, 0).iter().next() {
            let cause = "only the finish can have a hole that may end either way";
            return Err(self.fault(0, hole, cause));
        }
        if let Some(hole) = (holes[0] ^ holes[1]).iter().next() {
            let name = |has: bool| if holes[0].contains(hole) == has { "start" } else { "finish" };
            let cause = format!("{} has a hole at {hole} and the {} none", name(true), name(false));
            let advice = if self.is_level() {
                ""
            } else {
                ". A picture has no blank line in it, and a line that is no row is best left out"
            };
            let cause =
                format!("the two pictures must have the same shape, but the {cause}{advice}");
            return Err(self.fault(1, hole, &cause));
        }
        let finish = (self.pictures.len() == 2).then(|| (with(Role::Peg, 1), with(Role::Free, 1)));
        Ok(Drawing { board: Board::new(self.grid, holes[0]), start: with(Role::Peg, 0), finish })
    }

    /// An error at the cell of a picture that is nearest to the hole.
    fn fault(&self, side: usize, hole: Hole, cause: &str) -> ReadError {
        let distance = |it: Hole| [Hole::row, Hole::column].map(|of| of(it).abs_diff(of(hole)));
        let nearest = self.pictures[side].cells.iter().min_by_key(|it| distance(it.0));
        nearest.expect("a picture has cells").1.place.fault(cause)
    }
}

/// Makes one symbol of its spellings, such as `x` and `X`. They stay two where the difference may
/// be meant: one of them marks a hole or two, or nothing else is there to be the peg.
fn fold(symbols: &mut Vec<Symbol>, drawn: [HoleSet; 2], legend: &Legend, is_labelled: bool) {
    let has_x = symbols.iter().any(|symbol| symbol.name.eq_ignore_ascii_case("x"));
    let key = |it: &Symbol| if has_x && it.name == "0" { "o" } else { it.name }.to_lowercase();
    // A phone puts a capital at the start of each line.
    let firsts = || drawn.map(|drawn| drawn.iter().dedup_by(|a, b| a.row() == b.row()).collect());
    let is_first = |it: &Symbol| it.places.iter().zip(firsts()).all(|(&a, b)| (a - b).is_empty());
    let is_initial = |it: &Symbol| it.name != key(it) && it.count() > 1 && is_first(it);
    for index in (0..symbols.len()).rev() {
        let own = key(&symbols[index]);
        let Some(first) = symbols[..index].iter().position(|it| key(it) == own) else { continue };
        let pair = [&symbols[first], &symbols[index]];
        let is_partner = |it: &Symbol| key(it) == "o" || oddness(it.name, Role::Peg) == Some(0);
        let has_partner = symbols.iter().any(|it| key(it) != own && is_partner(it));
        let is_mixed = (0..2).any(|side| pair.iter().all(|it| !it.places[side].is_empty()));
        let is_marker = is_mixed && !is_labelled && pair.iter().any(|it| it.count() < 3);
        let roles = pair.map(|it| legend.role(it.name).or(legend.role(&own)));
        let is_one = pair.into_iter().any(is_initial) || (has_partner && !is_marker);
        if is_one && roles[0] == roles[1] {
            let (gone, kept) = (symbols.remove(index), &mut symbols[first]);
            kept.places = [0, 1].map(|side| kept.places[side] | gone.places[side]);
            kept.name = kept.name.max(gone.name);
        }
    }
    for (other, own) in [("x", "X"), ("O", "o")] {
        if has_x && !symbols.iter().any(|symbol| symbol.name == own) {
            symbols.iter_mut().filter(|it| it.name == other).for_each(|it| it.name = own);
        }
    }
}
