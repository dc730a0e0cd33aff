//! Which symbol is the peg, which the empty hole, and which no hole.
//!
//! Every way to give out the roles is tried, and scored by how odd it is for the symbols and how
//! odd a puzzle it makes. A guess is taken only if it is clearly the least odd, and leaves
//! something to play.

use std::iter::repeat;

use itertools::Itertools;

use super::ReadError;
use super::drawing::{Drawing, outline};
use super::sheet::{Sheet, Symbol};
use super::symbols::{BLANK, Role, Role::*, is_possible, oddness};
use crate::notation::text::quoted;
use crate::notation::words::listed;
use crate::sorting::Sorting;

/// By how much a reading must beat every other.
const MARGIN: i32 = 3;
/// A reading as odd as this is no reading.
const ABSURD: i32 = 7;

/// One way to read the pictures.
#[derive(Clone, Debug)]
pub(super) struct Meaning<'a> {
    pub drawing: Drawing,
    roles: Vec<(Role, &'a str)>,
    /// Whether the symbols are the format's own, under its own label.
    pub is_standard: bool,
}

impl Meaning<'_> {
    /// "`*` as a peg and `o` as an empty hole"
    pub fn describe(&self) -> String {
        let name = |symbol| if symbol == BLANK { "a blank".to_owned() } else { quoted(symbol) };
        listed(self.roles.iter().map(|it| format!("{} as {}", name(it.1), it.0.names().0)), "and")
    }

    /// The header that asks for this reading.
    pub fn declaration(&self) -> String {
        let keys = self.roles.iter().flat_map(|it| it.0.names().1.split(' ').zip(repeat(it.1)));
        format!("`symbols: {}`", keys.map(|(key, symbol)| format!("{key}={symbol}")).join(" "))
    }

    /// Whether nothing but blanks marks the places with no hole.
    pub fn relies_on_blanks(&self) -> bool {
        self.roles.iter().all(|&(role, it)| it == BLANK || !matches!(role, Wall | EmptyOrWall))
    }
}

impl<'a> Sheet<'_, 'a> {
    /// The reading as a `.peg` file, if it has that label and those symbols.
    pub fn by_format(&self) -> Option<Result<Meaning<'a>, ReadError>> {
        let roles =
            self.own_roles().filter(|roles| self.is_labelled && self.suits_format(roles))?;
        Some(self.meaning(&roles).map(|it| Meaning { is_standard: true, ..it }))
    }

    /// The readings that remain: one, or several to choose from, the likeliest first.
    pub fn meanings(&self) -> Result<Vec<Meaning<'a>>, ReadError> {
        if let Some(own) = self.by_format() {
            return Ok(vec![own?]);
        }
        let assignments = self.assignments();
        let (_, usual) = assignments.first().ok_or_else(|| self.likeliest_slip())?;
        // How odd each is in all, and for its symbols alone.
        let mut guesses: Vec<(i32, i32, Meaning)> = Vec::new();
        let gist = |it: &Drawing| (it.board, it.finish, (!self.is_mask).then_some(it.start));
        for (habit, roles) in &assignments {
            let Ok(it) = self.meaning(roles) else { continue };
            if guesses.iter().all(|(.., known)| gist(&known.drawing) != gist(&it.drawing)) {
                guesses.push((habit + self.strangeness(roles, &it.drawing), *habit, it));
            }
        }
        let is_declared = self.unknown().next().is_none();
        let is_settled = |it: &Drawing| is_declared && (guesses.len() == 1 || it.is_playable());
        if guesses.first().is_none_or(|it| is_settled(&it.2.drawing)) {
            return Ok(vec![self.meaning(usual)?]);
        }
        // A lone picture with a single peg is no puzzle, so it does not stand in the way of one.
        let is_puzzle = |it: &Drawing| self.is_mask || it.finish.is_some() || it.start.len() > 1;
        guesses.iter_mut().filter(|it| !is_puzzle(&it.2.drawing)).for_each(|it| it.0 += 3 * ABSURD);
        guesses.order_by_key(|guess| guess.0);
        let (least, habit, best) = guesses[0].clone();
        // A symbol that is left over for "no hole" and hardly occurs is more likely a slip.
        let few = if self.has_inner_blanks() { 3 } else { self.pictures.len() };
        let is_rare = |it: &&Symbol| it.count() <= few && ![".", BLANK].contains(&it.name);
        let rare = || self.unknown().filter(is_rare).map(|symbol| symbol.mark);
        let slip = |it: &Meaning| rare().find(|mark| it.roles.contains(&(Wall, mark.text)));
        slip(&best).map_or(Ok(()), |mark| Err(mark.stray()))?;
        guesses.retain(|guess| slip(&guess.2).is_none());
        // A good puzzle alone does not outweigh what the symbols usually mean.
        guesses.retain(|&(total, own, _)| {
            let is_usual = self.pictures.len() == 2 && own + 4 <= habit;
            let is_sensible = is_usual || total < ABSURD.min(least + 5);
            total < least + MARGIN || (own + 2 <= habit && is_sensible)
        });
        let is_sensible = least < if self.is_labelled { 2 * ABSURD } else { ABSURD };
        if is_sensible && (guesses.len() > 1 || self.is_mask || best.drawing.is_playable()) {
            return Ok(guesses.into_iter().map(|guess| guess.2).collect());
        }
        let is_full = best.drawing.start == best.drawing.board.holes();
        let (fault, remedy) = match best.drawing.is_playable() {
            _ if !best.drawing.is_connected() => {
                ("falls apart", "check where each row begins, or ")
            }
            false if is_full => ("has no empty hole", "name one with --vacate, or "),
            false => ("leaves nothing to play", ""),
            true => ("makes no sense", ""),
        };
        let (how, line) = (best.describe(), best.declaration());
        let cause = format!("{fault} with {how}: {remedy}if that is meant, add the line {line}");
        Err(self.pictures[0].place().fault(format!("the picture {cause}")))
    }

    fn meaning(&self, roles: &[Role]) -> Result<Meaning<'a>, ReadError> {
        let blank = (roles.last() != Some(&Wall)).then_some(BLANK);
        let names = self.symbols.iter().map(|symbol| symbol.mark.text).chain(blank);
        let mut named = roles.iter().copied().zip(names).collect_vec();
        named.order_by_key(|&(role, _)| role);
        Ok(Meaning { drawing: self.drawing(roles)?, roles: named, is_standard: false })
    }

    fn unknown(&self) -> impl Iterator<Item = &Symbol<'a>> {
        self.symbols.iter().filter(|it| it.name != "?" && self.legend.role(it.name).is_none())
    }

    /// A symbol that is not known, or else the rarest.
    fn likeliest_slip(&self) -> ReadError {
        let is_own = |it: &Symbol| ["X", "o", ".", BLANK].contains(&it.name);
        let slip = self.unknown().min_by_key(|it| (is_possible(it.name), is_own(it), it.count()));
        slip.map_or_else(ReadError::no_picture, |it| it.mark.stray())
    }

    /// The roles in a `.peg` file, if the symbols are all its own and the legend does not differ.
    fn own_roles(&self) -> Option<Vec<Role>> {
        let own = [("X", Peg), ("o", Empty), (".", Wall), (BLANK, Wall), ("?", Free)];
        let own = own.iter().filter(|it| self.legend.role(it.0).is_none_or(|role| role == it.1));
        let names = self.symbols.iter().map(|symbol| symbol.name).chain([BLANK]);
        names.map(|name| own.clone().find(|it| it.0 == name).map(|it| it.1)).collect()
    }

    /// With only one of `X` and `o`, a dot or a blank may well be meant as an empty hole. It is
    /// taken for the format's "no hole" unless the picture speaks against that.
    fn suits_format(&self, roles: &[Role]) -> bool {
        let is_whole = || (self.has("X") || !self.has(".")) && !self.has_inner_walls(roles);
        let fits = || self.pictures.get(1).map_or_else(is_whole, |_| self.drawing(roles).is_ok());
        (self.has("X") && self.has("o")) || (fits() && !(self.has(".") && self.has_inner_blanks()))
    }

    /// The roles that a symbol may have, each with how odd it is; `None` if the writer has given it.
    fn choices(&self, name: &str) -> Vec<(Option<i32>, Role)> {
        let is_open = |name| self.is_labelled && self.unknown().any(|it| it.name == name);
        let fixed = [("?", Free), ("X", Peg), ("o", Empty)];
        let fixed = &fixed[..if is_open("X") && is_open("o") { 3 } else { 1 }];
        let given = self.legend.role(name).or(fixed.iter().find(|it| it.0 == name).map(|it| it.1));
        // Two cases of one letter are the peg and the empty hole, or one of them marks something.
        let has_twins = !self.symbols.iter().map(|it| it.name.to_lowercase()).all_unique();
        let may_be = |&(odd, role): &(Option<i32>, Role)| match role {
            Wall | EmptyOrWall if has_twins && oddness(name, Wall) > Some(1) => false,
            // With a finish to compare, reversing what looks like a peg would turn an impossible
            // puzzle into its solvable complement.
            _ => odd.is_some_and(|odd| role != Empty || self.pictures.len() == 1 || odd < 5),
        };
        let guesses = [Peg, Empty, Wall, EmptyOrWall].map(|role| (oddness(name, role), role));
        given.map_or(guesses.into_iter().filter(may_be).collect(), |role| vec![(None, role)])
    }

    /// Every way to give the symbols and the blanks their roles, no guessed role twice, with how
    /// odd it is. The least odd comes first.
    fn assignments(&self) -> Vec<(i32, Vec<Role>)> {
        let (mut all, said) = (Vec::new(), self.legend.role(BLANK).filter(|_| !self.has(BLANK)));
        let is_open = said.is_none() && self.is_level() && !self.has(BLANK);
        let ways = self.symbols.iter().map(|it| self.choices(it.name)).multi_cartesian_product();
        for way in ways.take_while(|_| self.unknown().count() < 4) {
            let with = |role| way.iter().filter(|it| it.1.overlaps(role)).count();
            // Blanks are no holes, unless the empty holes have no symbol.
            let empty = if with(Wall) > 0 { (3, Empty) } else { (5, EmptyOrWall) };
            let may_be_empty = with(Empty) == 0 && is_open;
            let given = said.map(|role| (0, if role == Empty { empty.1 } else { role }));
            let blanks = [given.or(Some((0, Wall))), may_be_empty.then_some(empty)];
            let is_fair = way.iter().all(|&(odd, role)| odd.is_none() || with(role) == 1);
            for (odd, role) in blanks.into_iter().flatten().filter(|_| is_fair) {
                let roles = way.iter().map(|it| it.1).chain([role]).collect();
                all.push((odd + way.iter().filter_map(|it| it.0).sum::<i32>(), roles));
            }
        }
        all.order_by_key(|&(habit, _)| habit);
        all
    }

    /// How unlike the puzzles that people draw this one is.
    fn strangeness(&self, roles: &[Role], drawing: &Drawing) -> i32 {
        let Drawing { board, start, finish } = *drawing;
        let (holes, has_inner_walls) = (board.holes(), self.has_inner_walls(roles));
        let is_own = self.symbols.len() >= 3 && self.own_roles().as_deref() == Some(roles);
        let is_outlined = || !has_inner_walls && outline(holes, self.frame) == Some(holes);
        let is_shapely = drawing.is_standard() || is_outlined();
        let is_lopsided = !is_shapely && board.symmetries().len() == 1;
        let is_bare = is_shapely && start == holes;
        let drawn = || self.symbols.iter().zip(roles).filter(|it| it.0.name != BLANK);
        let with = |role| drawn().find(|it| *it.1 == role).map(|it| it.0.name);
        // Beside a symbol that could be the empty hole, a second peg marks something, and a blank is
        // not that hole.
        let as_empty = |role| with(role).and_then(|name| oddness(name, Empty));
        let has_marker = as_empty(Empty) > Some(4) && as_empty(Wall).is_some_and(|odd| odd < 2);
        let is_miscast = |name| oddness(name, Wall) > oddness(name, Empty) && with(Empty).is_none();
        let has_marker = has_marker || with(Wall).is_some_and(is_miscast);
        let has_two_walls = roles.iter().filter(|role| role.overlaps(Wall)).count() == 2;
        let signs = [
            (-3, is_own && !has_inner_walls),
            (-3, is_shapely),
            (-3, if self.is_mask { is_bare } else { (holes - start).len() == 1 }),
            (2, is_lopsided),
            (3, has_inner_walls),
            (5, !is_shapely && has_marker),
            (6, !is_shapely && (finish.is_some() || is_lopsided) && with(EmptyOrWall).is_some()),
            (4, has_two_walls && self.has_inner_blanks()),
            (5, !(self.is_mask || drawing.is_playable() || is_bare && self.symbols.len() > 1)),
            (10, !drawing.is_connected()),
            (9, board.jumps().next().is_none()),
            (8, finish.is_some_and(|(pegs, _)| pegs.len() > start.len())),
        ];
        signs.into_iter().filter(|&(_, shows)| shows).map(|(weight, _)| weight).sum()
    }
}
