//! The paper's linear and integer programs, and the relaxation modulo 2. The only user of microlp.

mod engine;
mod ip1;
mod lp_format;
mod matrix;
mod pagodas;
mod position_class;
mod program;
mod rub;

pub(crate) use ip1::{ip1_program, solve_ip1};
pub(crate) use lp_format::write_lp;
pub(crate) use matrix::Matrix;
pub(crate) use pagodas::{JumpDuals, pag_d, refuting_pagoda};
pub(crate) use position_class::{narrow_finish, separating_colouring};
pub(crate) use program::Program;
pub(crate) use rub::{Aim, JumpCounts, Relaxed, pag_p, rub, solve_relaxed};
