//! Everything that a key, or a click on a word, can ask for.

use crate::puzzle::Step;
use crate::solver::BoundKind;
use crate::tui::app::Tab;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    // Everywhere.
    Quit,
    Help,
    Back,
    Show(Tab),
    NextTab(isize),
    Open,
    Save,
    Share,
    Settings,
    KeepGoing,
    Redraw,

    // On several screens, each in its own way.
    /// A direction as it is seen on the screen.
    Go(Step),
    Page(isize),
    First,
    Last,
    Accept,
    Undo,
    Redo,
    More,
    Fewer,
    Nearest,

    // Play.
    Restart,
    Hint,
    Rewind,
    SolveFromHere,
    Coach,

    // Design.
    OtherPicture,
    ToggleHole,
    ToggleFree,
    Grow(Step),
    Fill,
    Clear,
    Invert,
    Anywhere,
    ChooseBoard,
    NextGrid,
    Mirror,
    Turn,
    FlipAcross,
    FlipDown,
    Maps,
    TestPlay,
    Generate,
    Describe,
    NextMethod,

    // Bounds.
    NextKind,
    Kind(BoundKind),
    NextAxis,

    // Solution.
    Fewest,
    Countdown,

    // Library.
    Search,
    Edit,
    Rename,
    Duplicate,
    Delete,
}
