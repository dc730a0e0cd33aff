//! Which bit stands for which hole, and how to find jumps with shifts and masks.

use smallvec::SmallVec;

use super::bits::Bits;
use crate::puzzle::{Board, Hole, HoleSet, Jump, MAX_SIDE};

/// The index of a jump in [`Board::jumps`].
pub(crate) type JumpId = u16;

/// The jumps whose three bits lie the same distances apart.
struct Run<const N: usize> {
    over: u32,
    to: u32,
    from: Bits<N>,
    jump_from: Vec<JumpId>,
}

pub(crate) struct Layout<const N: usize> {
    bit_of: [[u16; MAX_SIDE]; MAX_SIDE],
    runs: SmallVec<[Run<N>; 8]>,
    /// Pairs of neighbouring holes, as a distance in bits and the first hole of each pair.
    pairs: SmallVec<[(u32, Bits<N>); 4]>,
    pub holes: Vec<Hole>,
    pub all: Bits<N>,
    pub jumps: Vec<Jump>,
    /// The three bits of each jump.
    pub flips: Vec<Bits<N>>,
}

impl<const N: usize> Layout<N> {
    pub fn new(board: &Board) -> Layout<N> {
        let holes: Vec<Hole> = board.holes().iter().collect();
        let mut bit_of = [[0; MAX_SIDE]; MAX_SIDE];
        let strides = Self::strides(&holes);
        for (index, hole) in holes.iter().enumerate() {
            let bit = strides.map_or(index, |strides| Self::strided(*hole, strides));
            bit_of[hole.row()][hole.column()] = bit as u16;
        }
        let mut layout = Layout {
            bit_of,
            runs: SmallVec::new(),
            pairs: SmallVec::new(),
            holes,
            all: Bits::EMPTY,
            jumps: board.jumps().collect(),
            flips: Vec::new(),
        };
        layout.all = layout.pack(board.holes());
        for (id, jump) in (0..).zip(layout.jumps.clone()) {
            layout.add_jump(id, jump);
        }
        for hole in board.holes().iter() {
            let neighbours = board
                .grid()
                .axes()
                .iter()
                .filter_map(|&(rows, columns)| hole.offset(rows, columns));
            for neighbour in neighbours.filter(|&neighbour| board.holes().contains(neighbour)) {
                layout.add_pair(hole, neighbour);
            }
        }
        layout
    }

    /// Steps in bits for a row and for a column that give every hole a bit of its own. Then all the
    /// jumps of one direction form one run. Going round the ring lets boards fit that are wider than
    /// the word, such as Diamond 41; a board that still does not fit is packed in reading order,
    /// at the price of more runs.
    fn strides(holes: &[Hole]) -> Option<(usize, usize)> {
        let mut candidates =
            (1..8).flat_map(|column| (1..Bits::<N>::LEN.min(64)).map(move |row| (row, column)));
        candidates.find(|&strides| {
            let mut bits =
                holes.iter().map(|&hole| Bits::<N>::single(Self::strided(hole, strides)));
            bits.try_fold(Bits::EMPTY, |taken, bit| (!taken.meets(bit)).then(|| taken | bit))
                .is_some()
        })
    }

    fn strided(hole: Hole, (row, column): (usize, usize)) -> usize {
        (hole.row() * row + hole.column() * column) % Bits::<N>::LEN
    }

    fn distance(&self, from: Hole, to: Hole) -> u32 {
        ((Bits::<N>::LEN + self.bit(to) - self.bit(from)) % Bits::<N>::LEN) as u32
    }

    fn add_jump(&mut self, id: JumpId, jump: Jump) {
        let (over, to) =
            (self.distance(jump.from(), jump.over()), self.distance(jump.from(), jump.to()));
        let index =
            self.runs.iter().position(|run| (run.over, run.to) == (over, to)).unwrap_or_else(
                || {
                    self.runs.push(Run {
                        over,
                        to,
                        from: Bits::EMPTY,
                        jump_from: vec![0; Bits::<N>::LEN],
                    });
                    self.runs.len() - 1
                },
            );
        let from = self.bit(jump.from());
        let run = &mut self.runs[index];
        run.from = run.from | Bits::single(from);
        run.jump_from[from] = id;
        let [from, over, to] = jump.holes().map(|hole| self.single(hole));
        self.flips.push(from | over | to);
    }

    fn add_pair(&mut self, hole: Hole, neighbour: Hole) {
        let (distance, first) = (self.distance(hole, neighbour), self.single(hole));
        match self.pairs.iter_mut().find(|pair| pair.0 == distance) {
            Some(pair) => pair.1 = pair.1 | first,
            None => self.pairs.push((distance, first)),
        }
    }

    pub fn bit(&self, hole: Hole) -> usize {
        self.bit_of[hole.row()][hole.column()].into()
    }

    pub fn single(&self, hole: Hole) -> Bits<N> {
        Bits::single(self.bit(hole))
    }

    #[inline(always)]
    pub fn jump(&self, id: JumpId) -> Jump {
        self.jumps[usize::from(id)]
    }

    pub fn pack(&self, holes: HoleSet) -> Bits<N> {
        holes.iter().fold(Bits::EMPTY, |bits, hole| bits | self.single(hole))
    }

    /// Pegs and empty holes swapped. Taking a jump back is playing it in the complement.
    #[inline(always)]
    pub fn complement(&self, pegs: Bits<N>) -> Bits<N> {
        self.all ^ pegs
    }

    #[inline(always)]
    pub fn play(&self, pegs: Bits<N>, jump: JumpId) -> Bits<N> {
        pegs ^ self.flips[usize::from(jump)]
    }

    /// Visits every legal jump.
    #[inline(always)]
    pub fn for_each_jump(&self, pegs: Bits<N>, visit: impl FnMut(JumpId)) {
        self.for_each_possible_jump(pegs, !pegs, visit);
    }

    /// Visits every jump that is legal if these holes can be full, and those can be empty.
    #[inline(always)]
    pub fn for_each_possible_jump(
        &self,
        full: Bits<N>,
        empty: Bits<N>,
        mut visit: impl FnMut(JumpId),
    ) {
        for run in &self.runs {
            let movers = run.from & full & full.ahead(run.over) & empty.ahead(run.to);
            movers.for_each(
                #[inline(always)]
                |from| visit(run.jump_from[from]),
            );
        }
    }

    /// The number of pairs of neighbouring holes of which one is in the set, and the number of the
    /// set's holes that have no neighbour in it.
    #[inline(always)]
    pub fn outline(&self, set: Bits<N>) -> (u32, u32) {
        let (mut sides, mut paired) = (0, Bits::EMPTY);
        for &(distance, first) in &self.pairs {
            let next = set.ahead(distance);
            sides += (first & (set ^ next)).count();
            let both = first & set & next;
            paired = paired | both | both.ahead(Bits::<N>::LEN as u32 - distance);
        }
        (sides, (set & !paired).count())
    }

    /// The number of pairs of neighbouring holes that are both in the set.
    #[inline(always)]
    pub fn pairs_within(&self, set: Bits<N>) -> u32 {
        self.pairs
            .iter()
            .map(|&(distance, first)| (first & set & set.ahead(distance)).count())
            .sum()
    }
}
