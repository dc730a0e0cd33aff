//! No one ranking is best for every puzzle. Narrow beams, the *scouts*, try all sorts, and the wide
//! beams take after those that did as well as the best solution.

use crate::puzzle::{Grid, Rng};
use crate::search::Taste;

pub(super) struct Tastes {
    grid: Grid,
    rng: Rng,
    /// Those whose scouts found a solution of `moves` moves. None found a shorter.
    proven: Vec<Taste>,
    moves: usize,
}

impl Tastes {
    pub fn new(grid: Grid) -> Tastes {
        Tastes { grid, rng: Rng::new(0), proven: Vec::new(), moves: usize::MAX }
    }

    /// A proven taste, at these odds to one against the usual.
    fn pick(&mut self, odds: usize) -> Taste {
        let proven = self.rng.pick(&self.proven).filter(|_| self.rng.below(odds + 1) > 0);
        proven.unwrap_or_else(|| Taste::usual(self.grid, &mut self.rng))
    }

    pub fn for_scout(&mut self) -> Taste {
        let share = [0.4, 1.0, 1.0][self.rng.below(3)];
        self.pick(3).varied(share, &mut self.rng)
    }

    pub fn for_beams(&mut self) -> Taste {
        self.pick(1).varied(0.15, &mut self.rng)
    }

    pub fn note(&mut self, taste: Taste, moves: usize) {
        if moves < self.moves {
            (self.moves, self.proven) = (moves, Vec::new());
        }
        if moves == self.moves {
            self.proven.push(taste);
        }
    }
}
