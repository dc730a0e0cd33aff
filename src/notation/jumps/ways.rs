//! The ways in which people name a hole.

use crate::notation::holes::centre;
use crate::puzzle::{Board, Hole};
use crate::sorting::Sorting;

/// What a name is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// A letter and a number, like `d4`.
    Square,
    Number,
    /// Two numbers.
    Pair,
    Letter,
    /// A letter and a number that are apart or turned round, like `(d, 4)` and `4d`.
    Split,
}

/// A name as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Name {
    /// The letter counts from 1, like the number.
    Square(isize, isize),
    Number(isize),
    Pair(isize, isize),
    Letter(char),
    Centre,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    /// Two coordinates, which one number gives by its two digits.
    Axes { row_first: bool, from: Origin },
    /// The holes are counted in an order.
    Counted { first: isize, order: Order },
    /// Small letters up to the centre, `x` there, and capitals for the opposite holes.
    Mirrored,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Origin {
    /// The top left, which has this number.
    Top(isize),
    Bottom(isize),
    /// The centre is 0, and rows count upwards or downwards.
    Centre {
        upwards: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Order {
    Rows,
    RowsFromBottom,
    Columns,
    /// Row by row through the whole rectangle, places with no hole included.
    Rectangle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Way {
    pub form: Form,
    rule: Rule,
}

const fn axes(form: Form, row_first: bool, from: Origin) -> Way {
    Way { form, rule: Rule::Axes { row_first, from } }
}

const fn counted(form: Form, first: isize, order: Order) -> Way {
    Way { form, rule: Rule::Counted { first, order } }
}

/// This program's own two come first, and of two that do equally well the earlier is taken.
pub(super) const WAYS: [Way; 34] = {
    use Form::{Letter, Number, Pair, Split, Square};
    use Origin::{Bottom, Centre, Top};
    [
        axes(Square, false, Top(1)),
        counted(Number, 1, Order::Rows),
        axes(Square, false, Bottom(1)),
        axes(Square, true, Top(1)),
        axes(Square, false, Top(0)),
        axes(Square, true, Top(0)),
        counted(Number, 0, Order::Rows),
        axes(Number, true, Top(1)),
        axes(Number, false, Top(1)),
        axes(Number, false, Bottom(1)),
        axes(Number, true, Bottom(1)),
        axes(Number, true, Top(0)),
        axes(Number, false, Top(0)),
        counted(Number, 0, Order::Rectangle),
        counted(Number, 1, Order::Rectangle),
        counted(Number, 1, Order::RowsFromBottom),
        counted(Number, 0, Order::RowsFromBottom),
        counted(Number, 1, Order::Columns),
        counted(Number, 0, Order::Columns),
        axes(Pair, true, Top(0)),
        axes(Pair, true, Top(1)),
        axes(Pair, false, Top(0)),
        axes(Pair, false, Top(1)),
        axes(Pair, false, Bottom(0)),
        axes(Pair, false, Bottom(1)),
        axes(Pair, true, Bottom(0)),
        axes(Pair, true, Bottom(1)),
        axes(Pair, false, Centre { upwards: true }),
        axes(Pair, true, Centre { upwards: false }),
        counted(Letter, 1, Order::Rows),
        Way { form: Letter, rule: Rule::Mirrored },
        axes(Split, false, Top(1)),
        axes(Split, false, Bottom(1)),
        axes(Split, true, Top(1)),
    ]
};

impl Way {
    /// What to tell the writer, unless holes are named as this program names them.
    pub fn note(&self) -> Option<String> {
        (*self != WAYS[0]).then(|| self.describe())
    }

    /// Whether it is so common that a fault under it is more likely than another way.
    pub fn is_usual(&self) -> bool {
        let others =
            [counted(Form::Number, 0, Order::Rows), axes(Form::Split, false, Origin::Top(1))];
        WAYS[..2].contains(self) || others.contains(self)
    }

    /// Whether the two digits of a number are a row and a column.
    pub fn is_by_digits(&self) -> bool {
        self.form == Form::Number && matches!(self.rule, Rule::Axes { .. })
    }

    fn describe(&self) -> String {
        let (first, order) = match self.rule {
            Rule::Mirrored => {
                return "holes are lettered as on Wikipedia, with x at the centre".into();
            }
            Rule::Counted { first, order } => (first, order),
            Rule::Axes { row_first, from } => {
                let [one, other] = if row_first { ["row", "column"] } else { ["column", "row"] };
                let by = match self.form {
                    Form::Split => format!("a letter for the {one} and a number for the {other}"),
                    _ => format!("{one}, then {other}"),
                };
                return format!(
                    "holes are named by {by}, counted from {}",
                    match from {
                        Origin::Top(first) => format!("{first} at the top left"),
                        Origin::Bottom(first) => format!("{first} at the bottom left"),
                        Origin::Centre { .. } => "0 at the centre".into(),
                    }
                );
            }
        };
        let order = match order {
            Order::Rows => "row by row",
            Order::RowsFromBottom => "row by row upwards",
            Order::Columns => "column by column",
            Order::Rectangle => "through the whole rectangle",
        };
        match self.form {
            Form::Letter => format!("holes are lettered {order} from A"),
            _ => format!("holes are numbered {order} from {first}"),
        }
    }

    /// The place that a name stands for, which need not be a hole of the board.
    pub fn hole(&self, name: Name, board: &Board) -> Option<Hole> {
        let holes = board.holes();
        let place =
            |row: isize, column: isize| Hole::new(row.try_into().ok()?, column.try_into().ok()?);
        let on_axes = |one: isize, other: isize, row_first: bool, from: Origin| {
            let (row, column) = if row_first { (one, other) } else { (other, one) };
            match from {
                Origin::Top(first) => place(row - first, column - first),
                Origin::Bottom(first) => {
                    place(holes.rows() as isize - 1 - row + first, column - first)
                }
                Origin::Centre { upwards } => {
                    centre(board)?.offset(if upwards { -row } else { row }, column)
                }
            }
        };
        match (self.rule, name) {
            (_, Name::Centre) => centre(board),
            (Rule::Axes { .. }, Name::Number(number)) if self.form == Form::Square => {
                WAYS[1].hole(Name::Number(number), board)
            }
            (Rule::Axes { row_first, from }, Name::Square(letter, number)) => {
                on_axes(letter - isize::from(from == Origin::Top(0)), number, row_first, from)
            }
            (Rule::Axes { row_first, from }, Name::Pair(one, other)) => {
                on_axes(one, other, row_first, from)
            }
            (Rule::Axes { row_first, from }, Name::Number(both @ 0..100)) => {
                on_axes(both / 10, both % 10, row_first, from)
            }
            (Rule::Counted { .. }, Name::Letter(letter)) => self
                .hole(Name::Number(letter.to_ascii_lowercase() as isize - 'a' as isize + 1), board),
            (Rule::Counted { first, order }, Name::Number(number)) => {
                let index = usize::try_from(number - first).ok()?;
                let mut sorted: Vec<Hole> = holes.iter().collect();
                match order {
                    Order::Rows => {}
                    Order::RowsFromBottom => {
                        sorted.order_by_key(|hole| std::cmp::Reverse(hole.row()))
                    }
                    Order::Columns => sorted.order_by_key(|hole| hole.column()),
                    Order::Rectangle => {
                        return Hole::new(index / holes.columns(), index % holes.columns());
                    }
                }
                sorted.get(index).copied()
            }
            (Rule::Mirrored, Name::Letter(letter)) => {
                const LETTERS: &str = "  abc   ydefz ghijklmnopx";
                let at = LETTERS
                    .find(letter.to_ascii_lowercase())
                    .filter(|_| (holes.rows(), holes.columns()) == (7, 7))?;
                let at = if letter.is_lowercase() { at } else { 48 - at };
                Hole::new(at / 7, at % 7)
            }
            _ => None,
        }
    }
}
