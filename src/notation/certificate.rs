//! Certificates as JSON, out and in. `docs/certificates.md` describes the format.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Map, Value};

use super::text::quoted;
use crate::proof::certificate::{Action, Certificate, Cut, Step};
use crate::proof::{Colouring, Pagoda};
use crate::puzzle::{Hole, HoleSet, Jump, NameError};

const VERSION: u32 = 1;

/// The size of the largest answer that is read, and the memory that reading takes for each byte.
pub(crate) const MAX_ANSWER_BYTES: usize = 32 << 20;
pub(crate) const MEMORY_PER_BYTE: usize = 24;

impl FromStr for Action {
    type Err = NameError;

    fn from_str(text: &str) -> Result<Action, NameError> {
        if text.contains('-') {
            text.parse().map(Action::Jump)
        } else {
            text.parse().map(Action::Lift)
        }
    }
}

/// A hole, a jump or an action, written as its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Named<T>(T);

impl<T: Display> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<'de, T: FromStr> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Named<T>, D::Error> {
        let text = String::deserialize(deserializer)?;
        let fault = || {
            de::Error::custom(format!("{} is not the hole or jump expected here", quoted(&text)))
        };
        text.parse().map(Named).map_err(|_| fault())
    }
}

type Weights = BTreeMap<Named<Hole>, i64>;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CertificateFields {
    version: u32,
    cuts: Vec<CutFields>,
    steps: Vec<StepFields>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct CutFields {
    window: Vec<Named<Hole>>,
    tolls: BTreeMap<Named<Action>, u32>,
    least: u32,
    backward: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
enum StepFields {
    First(Vec<Named<Jump>>),
    Last(Vec<Named<Jump>>),
    Hole(Named<Hole>),
    Sum { actions: Vec<Named<Action>>, at_most: u32 },
    PegCount {},
    PositionClass(Vec<Vec<Named<Hole>>>),
    Pagoda { weights: Weights, cuts: Vec<(usize, u64)>, sums: Vec<(usize, u64)> },
    Search { pagodas: Vec<Weights>, positions: usize, backward: bool },
}

fn named<T>(items: impl IntoIterator<Item = T>) -> Vec<Named<T>> {
    items.into_iter().map(Named).collect()
}

fn plain<T, C: FromIterator<T>>(items: Vec<Named<T>>) -> C {
    items.into_iter().map(|item| item.0).collect()
}

impl CertificateFields {
    fn of(certificate: &Certificate) -> CertificateFields {
        let weights = |pagoda: &Pagoda| {
            pagoda.weights().map(|(hole, weight)| (Named(hole), weight)).collect()
        };
        let cut = |cut: &Cut| CutFields {
            window: named(cut.window.iter()),
            tolls: cut.tolls.iter().map(|(&action, &toll)| (Named(action), toll)).collect(),
            least: cut.least,
            backward: cut.backward,
        };
        let step = |step: &Step| match step.clone() {
            Step::First(jumps) => StepFields::First(named(jumps)),
            Step::Last(jumps) => StepFields::Last(named(jumps)),
            Step::Hole(hole) => StepFields::Hole(Named(hole)),
            Step::Sum { actions, at_most } => StepFields::Sum { actions: named(actions), at_most },
            Step::PegCount => StepFields::PegCount {},
            Step::PositionClass(colouring) => StepFields::PositionClass(
                colouring.classes().iter().map(|class| named(class.iter())).collect(),
            ),
            Step::Pagoda { weights: pagoda, cuts, sums } => {
                StepFields::Pagoda { weights: weights(&pagoda), cuts, sums }
            }
            Step::Search { pagodas, positions, backward } => StepFields::Search {
                pagodas: pagodas.iter().map(weights).collect(),
                positions,
                backward,
            },
        };
        let (cuts, steps) = (certificate.cuts.iter().map(cut), certificate.steps.iter().map(step));
        CertificateFields { version: VERSION, cuts: cuts.collect(), steps: steps.collect() }
    }

    pub fn read(self) -> Result<Certificate, String> {
        if self.version != VERSION {
            return Err(format!(
                "the certificate has version {}, and this program reads {VERSION}",
                self.version
            ));
        }
        let pagoda = |weights: Weights| {
            Pagoda::new(weights.into_iter().map(|(hole, weight)| (hole.0, weight)))
        };
        let cut = |CutFields { window, tolls, least, backward }| Cut {
            window: plain(window),
            tolls: tolls.into_iter().map(|(action, toll)| (action.0, toll)).collect(),
            least,
            backward,
        };
        let step = |step| match step {
            StepFields::First(jumps) => Step::First(plain(jumps)),
            StepFields::Last(jumps) => Step::Last(plain(jumps)),
            StepFields::Hole(hole) => Step::Hole(hole.0),
            StepFields::Sum { actions, at_most } => Step::Sum { actions: plain(actions), at_most },
            StepFields::PegCount {} => Step::PegCount,
            StepFields::PositionClass(classes) => {
                // An empty class says nothing, and would take far more memory than text.
                let classes = classes.into_iter().filter(|class| !class.is_empty());
                Step::PositionClass(Colouring::new(classes.map(plain::<Hole, HoleSet>).collect()))
            }
            StepFields::Pagoda { weights, cuts, sums } => {
                Step::Pagoda { weights: pagoda(weights), cuts, sums }
            }
            StepFields::Search { pagodas, positions, backward } => Step::Search {
                pagodas: pagodas.into_iter().map(pagoda).collect(),
                positions,
                backward,
            },
        };
        let (cuts, steps) = (self.cuts.into_iter().map(cut), self.steps.into_iter().map(step));
        Ok(Certificate { cuts: cuts.collect(), steps: steps.collect() })
    }
}

/// An answer's JSON, with the certificate in its proof. As a [`Value`] that would take ten times
/// the memory.
pub(crate) fn certified_json(answer: &Value, certificate: &Certificate) -> String {
    #[derive(Serialize)]
    struct Answer {
        #[serde(flatten)]
        rest: Map<String, Value>,
        proof: Certified,
    }
    #[derive(Serialize)]
    struct Certified {
        #[serde(flatten)]
        rest: Option<Value>,
        certificate: CertificateFields,
    }
    let mut rest = answer.as_object().cloned().unwrap_or_default();
    let proof = Certified {
        rest: rest.shift_remove("proof"),
        certificate: CertificateFields::of(certificate),
    };
    serde_json::to_string(&Answer { rest, proof })
        .expect("a proof is an object, and keys are names")
}
