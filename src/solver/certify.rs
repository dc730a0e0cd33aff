//! Certificates for the refutations that cannot be checked from their kind alone.

use std::sync::{Arc, OnceLock};

use super::answers::Answer;
use super::finding::{self, Finding};
use super::learned::Learned;
use super::prover::Prover;
use super::{Method, duals};
use crate::budget::{Budget, Options, Stage};
use crate::proof::certificate::{Certificate, Step};
use crate::proof::{Checked, Flaw, Limit, Pagoda, Rejection, Verdict};
use crate::puzzle::Puzzle;
use crate::relax::{self, Matrix};

/// The work that branch and cut has before the checker's search is first tried; it doubles.
const FIRST_WORK: u64 = 50_000_000;

/// The work of one position in the checker's search, with no pagodas and for each.
const POSITION_WORK: (u64, u64) = (1500, 30);

/// Decides a puzzle. Every refutation can be checked: alone, or by the certificate beside it, which
/// has passed its own check. If a limit comes before the certificate, the verdict is "unknown".
pub(crate) fn certify(
    puzzle: &Puzzle,
    method: Method,
    options: &Options,
) -> (Answer, Option<Certificate>) {
    let (budget, learned, found) = (Budget::start(options), Learned::default(), OnceLock::new());
    let finding = method.decide(puzzle, &learned, Some(&found), &budget);
    let (verdict, certificate) = match finding::verdict(puzzle, finding) {
        Verdict::Infeasible(proof) if proof.check(puzzle) != Ok(Checked::Holds) => {
            match complete(puzzle, found.into_inner(), &learned, &budget) {
                Ok(certificate) => (Verdict::Infeasible(proof), Some(certificate)),
                Err(limit) => (Verdict::Unknown(limit), None),
            }
        }
        verdict => (verdict, None),
    };
    (Answer { verdict, positions: budget.positions() }, certificate)
}

/// Checks a certificate within the limits.
pub(crate) fn check_certificate(
    certificate: &Certificate,
    puzzle: &Puzzle,
    options: &Options,
) -> Result<(), Rejection> {
    check(certificate, puzzle, &Budget::start(options))
}

fn check(certificate: &Certificate, puzzle: &Puzzle, budget: &Budget) -> Result<(), Rejection> {
    let mut lease = budget.lease(0).map_err(Rejection::Limit)?;
    certificate.check(puzzle, &mut |bytes| lease.resize(bytes).and_then(|()| budget.check()))
}

/// The checked certificate of a puzzle, from that of its narrowed finish if that is at hand.
fn complete(
    puzzle: &Puzzle,
    of_narrowed: Option<Certificate>,
    learned: &Learned,
    budget: &Budget,
) -> Result<Certificate, Limit> {
    budget.enter(Stage::Certificate, None);
    let mut certificate = match of_narrowed {
        Some(certificate) => certificate,
        None => make(&relax::narrow_finish(puzzle), learned, budget)?,
    };
    let narrowing = relax::barred_last_holes(puzzle).into_iter();
    certificate.steps.splice(
        ..0,
        narrowing.flat_map(|(hole, colouring)| [Step::Hole(hole), Step::PositionClass(colouring)]),
    );
    match check(&certificate, puzzle, budget) {
        Ok(()) => Ok(certificate),
        Err(Rejection::Limit(limit)) => Err(limit),
        Err(_) => Err(Limit::Numerical),
    }
}

/// Branch and cut and the checker's own search take turns, for a puzzle that has no solution.
fn make(puzzle: &Puzzle, learned: &Learned, budget: &Budget) -> Result<Certificate, Limit> {
    let mut prover =
        Some(Prover::new(puzzle, Arc::new(Matrix::new(puzzle.board())), learned, budget)?);
    let mut pagodas: Option<Vec<Pagoda>> = None;
    for work in std::iter::successors(Some(FIRST_WORK), |work| work.checked_mul(2)) {
        while let Some(at_work) = prover.as_mut().filter(|prover| prover.work < work) {
            match at_work.step(Vec::new, budget) {
                Ok(None) => {}
                Ok(Some(Finding::Refuted(_))) => return Ok(at_work.certificate()),
                Ok(Some(Finding::Solved(_))) => return Err(Limit::Numerical),
                Err(Limit::Memory) => prover = None,
                Err(limit) => return Err(limit),
            }
        }
        let pagodas = match &pagodas {
            Some(pagodas) => pagodas,
            None => pagodas.insert(duals::pagodas(puzzle, &budget.quiet())?.as_slice().to_vec()),
        };
        let positions =
            (work / 8 / (POSITION_WORK.0 + POSITION_WORK.1 * pagodas.len() as u64)) as usize;
        let mut has_room = prover.is_some();
        for backward in [false, true] {
            let steps = vec![Step::Search { pagodas: pagodas.clone(), positions, backward }];
            let search = Certificate { cuts: Vec::new(), steps };
            match check(&search, puzzle, budget) {
                Ok(()) => return Ok(search),
                Err(rejection) => has_room |= rejection == Rejection::Step(0, Flaw::LongSearch),
            }
            budget.check()?;
        }
        if !has_room {
            break;
        }
    }
    Err(Limit::Memory)
}
