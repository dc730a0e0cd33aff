//! Text in and out: puzzles, jumps, answers and pictures. Nothing here solves anything.

mod answer;
mod read;
mod words;
mod write;

pub(crate) use answer::{proof_json, verdict_json};
pub(crate) use read::read_puzzle;
pub(crate) use words::{counted, group_digits};
pub(crate) use write::write_move;
