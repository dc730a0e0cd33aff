//! Verdicts as JSON, out and in.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::ReadError;
use super::certificate::CertificateFields;
use super::text::{MAX_BYTES, clean_text, quoted};
use crate::proof::certificate::Certificate;
use crate::proof::{Colouring, Pagoda, Proof, Verdict};
use crate::puzzle::Hole;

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

/// What an answer says of a puzzle.
#[derive(Debug)]
pub(crate) enum Claim {
    /// These jumps solve it, in so many moves, and perhaps none has fewer.
    Jumps {
        text: String,
        /// Whether a person wrote them, who may name holes in any way.
        is_typed: bool,
        moves: Option<usize>,
        optimal: bool,
    },
    Proof(Proof),
    Certificate(Certificate),
    /// Its position class refutes it, by a colouring that is not given.
    SomeColouring,
    Nothing,
}

#[derive(Deserialize)]
struct AnswerFields {
    verdict: Option<String>,
    jumps: Option<Vec<String>>,
    moves: Option<usize>,
    #[serde(default)]
    optimal: bool,
    proof: Option<ProofFields>,
}

#[derive(Deserialize)]
struct ProofFields {
    kind: String,
    weights: Option<BTreeMap<String, i64>>,
    classes: Option<Vec<Vec<String>>>,
    certificate: Option<CertificateFields>,
}

/// Reads the JSON of `solve`. Any other text claims to be jumps.
pub(crate) fn read_claim(text: &str) -> Result<Claim, String> {
    let json = text.trim().trim_matches('`').trim_start_matches("json").trim_start();
    if text.len() > MAX_BYTES && !(json.starts_with('{') && json.contains("\"certificate\"")) {
        return Err(ReadError::TooLarge.to_string());
    }
    let has_field = ["verdict", "jumps", "proof", "certificate"]
        .iter()
        .any(|field| json.contains(&format!("\"{field}\"")));
    if !(json.starts_with('{') && has_field) {
        return Ok(Claim::Jumps {
            text: text.to_owned(),
            is_typed: true,
            moves: None,
            optimal: false,
        });
    }
    let answer: AnswerFields = serde_json::from_str(json).map_err(|error| {
        // The error may quote a name of any length from the text.
        let (words, place) = (
            clean_text(&error.to_string()),
            format!(" at line {} column {}", error.line(), error.column()),
        );
        let cause: String = words.trim_end_matches(&place).chars().take(200).collect();
        format!("it is not one JSON answer of `solve`: {cause}{place}")
    })?;
    match (answer.verdict.as_deref(), answer.jumps, answer.proof) {
        (Some("feasible") | None, Some(jumps), None) => {
            // The reader of typed jumps skips titles, which a list of jumps must not have.
            if let Some(odd) = jumps.iter().find(|jump| {
                !jump
                    .split('-')
                    .all(|end| end.trim_start_matches(char::is_alphabetic).parse::<u16>().is_ok())
            }) {
                return Err(format!("{} is not a jump", quoted(odd)));
            }
            Ok(Claim::Jumps {
                text: jumps.join("\n"),
                is_typed: false,
                moves: answer.moves,
                optimal: answer.optimal,
            })
        }
        (Some("infeasible") | None, None, Some(proof)) => read_proof(proof),
        (Some("unknown"), ..) => Ok(Claim::Nothing),
        _ => Err("a feasible answer needs \"jumps\", and an infeasible one a \"proof\"".to_owned()),
    }
}

fn read_proof(proof: ProofFields) -> Result<Claim, String> {
    let hole = |name: &String| name.parse::<Hole>().map_err(|error| error.to_string());
    if let (Some(fields), "integer-program" | "search") = (proof.certificate, proof.kind.as_str()) {
        return fields.read().map(Claim::Certificate);
    }
    Ok(Claim::Proof(match (proof.kind.as_str(), proof.weights, proof.classes) {
        ("peg-count", ..) => Proof::PegCount,
        ("integer-program", ..) => Proof::IntegerProgram,
        ("search", ..) => Proof::Search,
        ("position-class", _, None) => return Ok(Claim::SomeColouring),
        ("position-class", _, Some(classes)) => {
            let sets = classes.iter().map(|class| class.iter().map(hole).collect());
            Proof::PositionClass(Colouring::new(sets.collect::<Result<_, _>>()?))
        }
        ("pagoda", Some(weights), _) => {
            let weights = weights.iter().map(|(name, &weight)| Ok((hole(name)?, weight)));
            Proof::Pagoda(Pagoda::new(weights.collect::<Result<Vec<_>, String>>()?))
        }
        ("pagoda", None, _) => return Err("a pagoda proof needs \"weights\"".to_owned()),
        (kind, ..) => return Err(format!("{} is not a kind of proof", quoted(kind))),
    }))
}
