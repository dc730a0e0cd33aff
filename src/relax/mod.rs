//! The paper's linear and integer programs, and the relaxation modulo 2. The only user of microlp.

mod balance;
mod branch_and_cut;
mod cuts;
mod engine;
mod ip1;
mod jump_duals;
mod lp_format;
mod matrix;
mod pagodas;
mod position_class;
mod program;
mod readable;
mod rub;
mod simplex;

pub(crate) use balance::Balance;
pub(crate) use branch_and_cut::{BranchAndCut, Refutation, Turn};
pub(crate) use cuts::Cut;
#[cfg(test)]
pub(crate) use cuts::samples::sample_cuts;
pub(crate) use ip1::{ip1_program, solve_ip1};
pub(crate) use jump_duals::JumpDuals;
pub(crate) use lp_format::write_lp;
pub(crate) use matrix::Matrix;
pub(crate) use pagodas::{pag_d, refuting_pagoda};
pub(crate) use position_class::{barred_last_holes, narrow_finish, separating_colouring};
pub(crate) use program::Program;
pub(crate) use readable::{dutiful_counts, small_weights};
pub(crate) use rub::{Aim, JumpCounts, Relaxed, pag_p, rub, solve_relaxed, solve_rub};
