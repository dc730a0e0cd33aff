//! What each lesson says and shows. A test plays every plan on its puzzle.

pub(super) struct Script {
    /// The built-in puzzle that it is taught on.
    pub id: &'static str,
    pub aid: Aid,
    /// What is said when it is won.
    pub moral: &'static str,
}

pub(super) enum Aid {
    /// A way to the finish, a block at a time.
    Plan(&'static [Stage]),
    /// The holes that no jump passes over.
    Corners,
    /// Three colours along the diagonals, and the pegs on each.
    Colours,
    /// A pagoda function that falls away from the star, and its total.
    Weights,
    /// Only these words, and a plan for hints to follow.
    Words(&'static str, &'static [Stage]),
}

pub(super) struct Stage {
    /// One way to play it. Any other that leaves the same pegs does as well.
    pub jumps: &'static str,
    pub words: &'static str,
    pub shows: Shows,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shows {
    /// The block, and the jumps that clear it.
    Jumps,
    Block,
    Nothing,
}

const fn taught(jumps: &'static str, words: &'static str) -> Stage {
    Stage { jumps, words, shows: Shows::Jumps }
}

const fn outlined(jumps: &'static str, words: &'static str) -> Stage {
    Stage { jumps, words, shows: Shows::Block }
}

const fn unmarked(jumps: &'static str, words: &'static str) -> Stage {
    Stage { jumps, words, shows: Shows::Nothing }
}

const CENTRAL: &[Stage] = &[
    outlined(
        "d2-d4 b3-d3 d4-d2",
        "The plan: two threes, three sixes, an L and a jump. First this line of three.",
    ),
    outlined(
        "f3-d3 e5-e3 d3-f3",
        "The second three. Its helper uses a hole that the first one left.",
    ),
    outlined(
        "c1-c3 e1-c1 c4-c2 c1-c3 e2-c2 c2-c4",
        "The top arm, corners first: c1-c3 and e1-c1. Then H jumps out, and e2 runs round to H.",
    ),
    outlined(
        "g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5",
        "The right arm goes the same way. Begin with g5-e5.",
    ),
    outlined(
        "e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5",
        "The bottom arm: e7-e5, c7-e7 and c6-e6. Then H jumps across, and home.",
    ),
    outlined(
        "c4-c6 a5-c5 d5-b5 a3-a5 a5-c5 c6-c4",
        "The L: across, the corner in, each end, and home.",
    ),
    unmarked("b4-d4", "One jump, into the centre."),
];

pub(super) const ALL: &[Script] = &[
    Script {
        id: "triangle15",
        aid: Aid::Words(
            "The pocket classic, and a real test. It can wait: press 5 for the lessons on blocks.",
            &[],
        ),
        moral: "Larger boards call for a plan. The next lessons build one.",
    },
    Script {
        id: "three-in-a-row",
        aid: Aid::Plan(&[taught(
            "a1-c1 b3-b1 c1-a1",
            "Clear the marked three. The helper on H jumps across, the far peg in, the helper home.",
        )]),
        moral: "That is a purge: a block goes, and all else is as it was.",
    },
    Script {
        id: "two-threes",
        aid: Aid::Plan(&[
            outlined(
                "d4-f4 e2-e4 f4-d4",
                "Clear the marked line: the helper across, the far peg in, the helper home.",
            ),
            unmarked(
                "d4-b4 c6-c4 b4-d4",
                "The helper is home, and free. Clear the other line yourself.",
            ),
        ]),
        moral: "Six jumps, and only two things to think of.",
    },
    Script {
        id: "the-ell",
        aid: Aid::Plan(&[taught(
            "a2-c2 b4-b2 b1-b3 d4-b4 b4-b2 c2-a2",
            "The helper jumps across the L. The corner peg goes in, then each end, and the helper home.",
        )]),
        moral: "The L purge: six pegs round a corner, with the helper of a line of three.",
    },
    Script {
        id: "block-of-six",
        aid: Aid::Plan(&[taught(
            "a2-a4 c3-a3 a4-a2 a1-a3 c2-a2 a3-a1",
            "Six is two threes. The peg at a2 helps with the lower one, and then H with the upper.",
        )]),
        moral: "The purge of six. The arms of the English board have this shape.",
    },
    Script {
        id: "three-arms",
        aid: Aid::Plan(&[
            taught(
                "g5-e5 g3-g5 d5-f5 g5-e5 f3-f5 f5-d5",
                "An arm is a six that goes corners first. It must end with a peg on H again.",
            ),
            taught(
                "e7-e5 c7-e7 c6-e6 d5-f5 e7-e5 f5-d5",
                "Corners first again, but here H is beside the arm: it jumps across, and home.",
            ),
            unmarked(
                "a5-c5 a3-a5 d5-b5 a5-c5 b3-b5 b5-d5",
                "The last arm mirrors the first. Clear it yourself.",
            ),
        ]),
        moral: "Three arms of the central game go just like that.",
    },
    Script {
        id: "two-ells",
        aid: Aid::Plan(&[
            outlined(
                "d4-b4 c6-c4 c3-c5 e6-c6 c6-c4 b4-d4",
                "Clear the marked L. The helper jumps across, the corner peg in, then each end, and the helper home.",
            ),
            unmarked("d4-f4 e2-e4 e5-e3 c2-e2 e2-e4 f4-d4", "Now the other L, with no marks."),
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
        aid: Aid::Colours,
        moral: "The last peg is on the odd one out. That is why “One hole off”, in the Library, is impossible.",
    },
    Script {
        id: "pagoda",
        aid: Aid::Weights,
        moral: "Such weights are a pagoda. One that starts too light proves a puzzle impossible.",
    },
    Script {
        id: "by-blocks",
        aid: Aid::Plan(CENTRAL),
        moral: "Two threes, three sixes, an L and a jump. Now do it with no marks.",
    },
    Script {
        id: "on-your-own",
        aid: Aid::Words(
            "No marks now. Two threes, three sixes round the board, an L, and a jump. Win with no hints to finish the course.",
            CENTRAL,
        ),
        moral: "You have solved the central game unaided. The course is complete!",
    },
];
