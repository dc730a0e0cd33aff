//! Verdicts as JSON.

use serde_json::{Map, Value, json};

use crate::proof::{Proof, Verdict};

/// The fields that every JSON answer of `solve` has.
pub(crate) fn verdict_json(verdict: &Verdict) -> Value {
    match verdict {
        Verdict::Feasible(solution) => {
            let jumps: Vec<_> = solution.jumps().iter().map(ToString::to_string).collect();
            json!({ "verdict": "feasible", "jumps": jumps, "moves": solution.move_count() })
        }
        Verdict::Infeasible(proof) => {
            json!({ "verdict": "infeasible", "proof": proof_json(proof) })
        }
        Verdict::Unknown(limit) => json!({ "verdict": "unknown", "limit": limit.name() }),
    }
}

/// A proof with all that is needed to check it.
pub(crate) fn proof_json(proof: &Proof) -> Value {
    let mut object = json!({ "kind": proof.kind() });
    match proof {
        Proof::Pagoda(pagoda) => {
            let weights = pagoda.weights().map(|(hole, weight)| (hole.to_string(), weight.into()));
            object["weights"] = weights.collect::<Map<_, _>>().into();
        }
        Proof::PositionClass(colouring) => {
            object["classes"] = (colouring.classes().iter())
                .map(|class| class.iter().map(|hole| hole.to_string()).collect::<Value>())
                .collect();
        }
        Proof::PegCount | Proof::IntegerProgram | Proof::Search => {}
    }
    object
}
