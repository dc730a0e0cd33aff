//! The paper's jump matrix A.

use crate::puzzle::{Board, Hole, Jump};

/// A row for each hole and a column for each jump: 1 where the jump takes a peg away, -1 where it
/// puts one.
#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    pub holes: Vec<Hole>,
    pub jumps: Vec<Jump>,
    /// The rows of each jump's from, over and to.
    pub(super) columns: Vec<[usize; 3]>,
    /// Each hole's entries, as column and value.
    pub(super) rows: Vec<Vec<(usize, i32)>>,
}

/// The entries of a column, in the order from, over, to.
pub(super) const ENTRIES: [i32; 3] = [1, 1, -1];

impl Matrix {
    pub fn new(board: &Board) -> Matrix {
        let holes: Vec<Hole> = board.holes().iter().collect();
        let jumps: Vec<Jump> = board.jumps().collect();
        let row_of = |hole: Hole| holes.partition_point(|&other| other < hole);
        let columns: Vec<[usize; 3]> = jumps.iter().map(|jump| jump.holes().map(row_of)).collect();
        let mut rows = vec![Vec::new(); holes.len()];
        for (column, holes) in columns.iter().enumerate() {
            for (&row, entry) in holes.iter().zip(ENTRIES) {
                rows[row].push((column, entry));
            }
        }
        Matrix { holes, jumps, columns, rows }
    }

    /// The column of a jump, if the board has it.
    pub fn column_of(&self, jump: Jump) -> Option<usize> {
        let first = self.jumps.partition_point(|other| other.from() < jump.from());
        self.jumps[first..].iter().position(|&other| other == jump).map(|offset| first + offset)
    }
}
