//! What each lesson says and shows. A test plays every plan on its puzzle.

pub(in crate::tui) struct Script {
    /// The built-in puzzle that it is taught on.
    pub id: &'static str,
    pub aid: Aid,
    /// What is said when it is won.
    pub moral: &'static str,
}

pub(in crate::tui) enum Aid {
    /// A way to the finish, a block at a time.
    Plan(&'static [Stage]),
    /// The holes that no jump passes over.
    Corners,
    /// Three colours along the diagonals, and the pegs on each.
    Colours(Example),
    /// A pagoda function that falls away from the star, and its total.
    Weights(Example),
    /// These words, and a plan that is shown only as a map, on request. Hints follow it.
    Map(&'static str, &'static [Stage]),
    Words(&'static str),
}

/// The id of an impossible built-in puzzle that the same idea refutes.
type Example = &'static str;

impl Aid {
    pub fn stages(&self) -> &'static [Stage] {
        match self {
            Aid::Plan(stages) | Aid::Map(_, stages) => stages,
            _ => &[],
        }
    }
}

pub(in crate::tui) struct Stage {
    /// One way to play it. Any other that leaves the same pegs does as well.
    pub jumps: &'static str,
    pub words: &'static str,
    /// What each of its jumps does, to be said after the words.
    pub recipe: &'static [&'static str],
    pub shows: Shows,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Shows {
    /// The block, and the jumps that clear it.
    Jumps,
    Block,
    Nothing,
}

const fn taught(jumps: &'static str, words: &'static str) -> Stage {
    Stage { jumps, words, recipe: &[], shows: Shows::Jumps }
}

const fn outlined(jumps: &'static str, words: &'static str) -> Stage {
    Stage { shows: Shows::Block, ..taught(jumps, words) }
}

const fn unmarked(jumps: &'static str, words: &'static str) -> Stage {
    Stage { shows: Shows::Nothing, ..taught(jumps, words) }
}

impl Stage {
    const fn by(self, recipe: &'static [&'static str]) -> Stage {
        Stage { recipe, ..self }
    }
}

const THREE: &[&str] = &["H over the line", "the far peg into the gap", "H back"];

const ELL: &[&str] = &[
    "H over the L",
    "the corner into the gap",
    "the near end over it",
    "the far end to the corner",
    "on into the gap",
    "H back",
];

const CENTRAL: &[Stage] = &[
    outlined(
        "d2-d4 b3-d3 d4-d2",
        "The plan: two threes, three sixes, an L and a jump. The threes come first, as the sixes need the room.",
    ),
    outlined("f3-d3 e5-e3 d3-f3", "The second three, with a hole that the first one left:")
        .by(THREE),
    taught(
        "c1-c3 e1-c1 c4-c2 c1-c3 e2-c2 c2-c4",
        "Now the top arm has room. It is a six, and begins with the corner in line with H.",
    ),
    outlined(
        "g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5",
        "The right arm is the same six, turned. Begin with the corner in line with H.",
    ),
    taught(
        "e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5",
        "The bottom arm is the other kind of six, with H facing its middle.",
    ),
    outlined("c4-c6 a5-c5 d5-b5 a3-a5 a5-c5 c6-c4", "The L:").by(ELL),
    unmarked("b4-d4", "One jump is left, into the centre."),
];

pub(super) const ALL: &[Script] = &[
    Script {
        id: "first-steps",
        aid: Aid::Words(
            "Jump a peg over its neighbour into an empty hole. ○ is where the peg in hand can land. An arrow shows your last jump, and × the peg that it took.",
        ),
        moral: "Each jump takes one peg, until one is left on the ★.",
    },
    Script {
        id: "single-file",
        aid: Aid::Words(
            "Only one row to play in. Your score is in moves: jumps in a row by one peg count as one move.",
        ),
        moral: "The fewest moves that solve a puzzle are its par.",
    },
    Script {
        id: "slantwise",
        aid: Aid::Words(
            "On this grid a peg may jump diagonally too. Pick one up, and the hole shows the key that jumps there: w, e, z or x.",
        ),
        moral: "The same keys work on a triangle, and so does the mouse.",
    },
    Script {
        id: "twelve-holes",
        aid: Aid::Words(
            "A whole board at last. Try things: press u to take a jump back or, once you can no longer win, b to return to where you could.",
        ),
        moral: "Keep the pegs together. One that is left alone can never move.",
    },
    Script {
        id: "triangle15",
        aid: Aid::Words(
            "The pocket classic, and a real test. Get the corner pegs out early. If you are stuck, i gives a hint, and 3 shows Bounds: the jumps to avoid.",
        ),
        moral: "Larger boards call for more than trying. The next lessons teach it.",
    },
    Script {
        id: "three-in-a-row",
        aid: Aid::Plan(&[taught(
            "a1-c1 b3-b1 c1-a1",
            "Big boards fall a block at a time. The peg on H is the helper. Follow the numbers:",
        )
        .by(THREE)]),
        moral: "That is a purge: a block goes, and all else is as it was.",
    },
    Script {
        id: "two-threes",
        aid: Aid::Plan(&[
            outlined("d4-f4 e2-e4 f4-d4", "Clear the outlined line:").by(THREE),
            unmarked(
                "d4-b4 c6-c4 b4-d4",
                "The same helper can clear the line from c4 to c6. Do that one yourself.",
            ),
        ]),
        moral: "Six jumps, and only two things to think of.",
    },
    Script {
        id: "the-ell",
        aid: Aid::Plan(&[taught("a2-c2 b4-b2 b1-b3 d4-b4 b4-b2 c2-a2", "Six jumps:").by(ELL)]),
        moral: "The L purge: one helper clears six pegs round a corner, and comes home.",
    },
    Script {
        id: "block-of-six",
        aid: Aid::Plan(&[taught(
            "a2-a4 c3-a3 a4-a2 a1-a3 c2-a2 a3-a1",
            "Six is two threes. The peg at a2 helps with the lower one, and then H with the upper.",
        )]),
        moral: "The purge of six. An arm of the English board is a six too, but a cramped one.",
    },
    Script {
        id: "three-arms",
        aid: Aid::Plan(&[
            taught(
                "g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5",
                "An arm is a six with no room for two threes. Follow the numbers on the pegs: the corner in line with H goes first.",
            ),
            taught(
                "e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5",
                "Here H faces the middle of the arm. It begins alike, but H waits for a third peg to jump.",
            ),
            unmarked(
                "a5-c5 a3-a5 d5-b5 a5-c5 b3-b5 b5-d5",
                "The left arm mirrors the right one. Clear it yourself.",
            ),
        ]),
        moral: "Three arms of the central game go in these two ways.",
    },
    Script {
        id: "two-ells",
        aid: Aid::Plan(&[
            outlined("d4-b4 c6-c4 c3-c5 e6-c6 c6-c4 b4-d4", "Clear the outlined L:").by(ELL),
            unmarked(
                "d4-f4 e2-e4 e5-e3 c2-e2 e2-e4 f4-d4",
                "Now the upper right L, with the same helper and no outline.",
            ),
        ]),
        moral: "You know every block that the central game needs.",
    },
    Script {
        id: "corners",
        aid: Aid::Corners,
        moral: "Bring the corners out early, while they have neighbours to jump.",
    },
    Script {
        id: "three-colours",
        aid: Aid::Colours("wrong-colour"),
        moral: "The last peg is on the odd one out, as the counts foretold. A finish on another colour is impossible.",
    },
    Script {
        id: "pagoda",
        aid: Aid::Weights("scout5"),
        moral: "Weights that no jump can raise are a pagoda; some may even be below 0. Pegs that weigh less than the finish cannot win.",
    },
    Script {
        id: "by-blocks",
        aid: Aid::Plan(CENTRAL),
        moral: "Two threes, three sixes, an L and a jump. Next you do it with no outlines, and a map if you want one.",
    },
    Script {
        id: "on-your-own",
        aid: Aid::Map(
            "No outlines now. Two threes make room for three sixes; then an L, and a jump. Win with no hints to finish the course.",
            CENTRAL,
        ),
        moral: "You have solved the central game unaided.",
    },
];
