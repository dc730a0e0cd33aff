//! From tokens to runs: names that were written together, as a jump or a chain of jumps.

use itertools::Itertools;

use super::JumpsError;
use super::tokens::{Kind, Token, known};
use super::ways::{Form, Name};
use crate::notation::text::{Place, quoted};
use crate::puzzle::{MAX_SIDE, Step};

/// How a name is joined to the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Joint<'a> {
    /// It begins a run.
    None,
    /// By a space, a comma or brackets, which may as well part two jumps.
    Loose(&'a str),
    /// By a dash, an arrow or a word like "to".
    To(&'a str),
    /// Likewise, but the two were written the other way round: `d4 <- d2`, "to d4 from d2".
    Back,
    Over,
    Takes,
}

/// Where a peg goes next, or where it starts.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    Hole(Name),
    Towards(Step),
}

#[derive(Clone, Debug)]
pub(super) struct Stage<'a> {
    pub target: Target,
    pub joint: Joint<'a>,
    pub text: String,
    pub place: Place,
    /// Whether its sentence has words that are not at home among jumps, and is no list of them.
    pub is_in_prose: bool,
    /// The last word since the name before, if it is not at home among jumps and is used just once.
    pub remark: Option<Token<'a>>,
}

pub(super) type Run<'a> = Vec<Stage<'a>>;

pub(super) fn unreadable(text: &str, place: Place, cause: &str) -> JumpsError {
    JumpsError::Unreadable { place, cause: format!("{} {cause}", quoted(text)) }
}

/// The runs of a text, if its names have this form.
pub(super) fn runs<'a>(tokens: &[Token<'a>], form: Form) -> Result<Vec<Run<'a>>, JumpsError> {
    let tokens = in_form(tokens, form);
    let (mut runs, mut at) = (Vec::<Run>::new(), 0);
    let (uses, mut remark) = (tokens.iter().counts_by(|it| it.0.text), None);
    // A dash at the end of a line carries its run over to the next.
    let ends = |one: &(Token, String), next: &(Token, String)| {
        one.0.kind != Kind::Link && next.0.kind == Kind::End
    };
    for sentence in tokens.chunk_by(|one, next| !ends(one, next)) {
        let (first_run, mut gap, mut follows_to) = (runs.len(), at, false);
        let has_words = sentence.iter().any(|it| it.0.kind == Kind::Word);
        for (token, text) in sentence {
            at += 1;
            let target = match token.kind {
                Kind::Name(name) => Target::Hole(name),
                Kind::Direction(step) => Target::Towards(step),
                Kind::Word | Kind::Link
                    if uses[token.text] == 1 + usize::from(token.text == "~~") =>
                {
                    let is_remark =
                        token.text.starts_with(char::is_alphabetic) || token.text == "~~";
                    remark = is_remark.then_some(*token).or(remark);
                    continue;
                }
                _ => continue,
            };
            let between: Vec<Token> = tokens[gap..at - 1].iter().map(|it| it.0).collect();
            let run = runs.get_mut(first_run..).and_then(<[Run]>::last_mut);
            if run.is_some() {
                check_links(&between, true)?;
            }
            let joint = joint(&between);
            let mut stage = |joint| Stage {
                target,
                joint,
                text: text.clone(),
                place: token.place,
                is_in_prose: false,
                remark: remark.take(),
            };
            let points_back = matches!(joint, Joint::To(link) if link.starts_with(['<', '←']) && !link.ends_with('>'));
            let is_back = match run.as_ref().and_then(|run| run.get(1)) {
                Some(second) => points_back && second.joint == Joint::Back,
                None => {
                    points_back || (follows_to && !has_words && between.iter().any(Token::is_from))
                }
            };
            let lead = between
                .iter()
                .rfind(|it| !matches!(it.kind, Kind::Filler | Kind::Bracket | Kind::Link));
            follows_to = lead.is_some_and(|it| it.kind == Kind::To);
            match (target, run) {
                (Target::Towards(step), Some(run))
                    if between.iter().all(|it| it.kind != Kind::Word) =>
                {
                    // "up left" and "up-left" are one direction if they touch.
                    match run.last_mut().map(|last| &mut last.target) {
                        Some(Target::Towards((down, 0)))
                            if step.0 == 0 && matches!(joint, Joint::To("-")) =>
                        {
                            let both = Target::Towards((*down, step.1));
                            run.last_mut().into_iter().for_each(|last| last.target = both);
                        }
                        _ => run.push(stage(Joint::To(""))),
                    }
                }
                (Target::Towards(_), _) => continue,
                (_, Some(run)) if is_back && run.len() <= MAX_SIDE * MAX_SIDE => {
                    run[0].joint = Joint::Back;
                    run.insert(0, stage(Joint::None));
                }
                (_, Some(run)) if !points_back && goes_on(run, joint) => run.push(stage(joint)),
                _ => runs.push(vec![stage(Joint::None)]),
            }
            gap = at;
        }
        if runs.len() > first_run {
            check_links(&tokens[gap..at].iter().map(|it| it.0).collect::<Vec<_>>(), false)?;
        }
        // What follows a colon, as in "Total: 8", is prose too if it is no jump.
        let follows_heading = sentence[0].0.text == ":"
            && (first_run == 0 || runs[first_run - 1][0].place.line < sentence[0].0.place.line)
            && runs.len() == first_run + 1;
        let jumps = runs[first_run..].iter().filter(|run| run.len() > 1).count();
        let is_linked = |stage: &Stage| matches!(stage.joint, Joint::To(link) if !link.is_empty());
        let is_list = jumps > 1 && runs[first_run..].iter().flatten().any(is_linked);
        for run in &mut runs[first_run..] {
            run[0].is_in_prose =
                if run.len() == 1 { has_words || follows_heading } else { has_words && !is_list };
        }
    }
    Ok(runs)
}

/// A run keeps to the joint that it began with, so any other sign may part it from the next.
fn goes_on(run: &Run, joint: Joint) -> bool {
    let (first, last) = (run.get(1).map(|stage| stage.joint), &run[run.len() - 1]);
    match (first, joint) {
        (_, Joint::None) | (Some(Joint::Back), _) => false,
        (None, _) | (_, Joint::Over) => true,
        (Some(Joint::Over | Joint::Takes), Joint::To(_)) => true,
        (Some(_), Joint::To("to")) => true,
        (Some(Joint::Over), Joint::Loose("in")) => last.joint == Joint::Over,
        (Some(first), _) => first == joint && matches!(last.target, Target::Hole(_)),
    }
}

fn joint<'a>(between: &[Token<'a>]) -> Joint<'a> {
    let has = |kind| between.iter().any(|token| token.kind == kind);
    let is_new =
        between.iter().any(|it| it.kind == Kind::Stop && !it.text.eq_ignore_ascii_case("then"));
    let brackets = |signs: &str| {
        between.iter().filter(|it| it.kind == Kind::Bracket && signs.contains(it.text)).count()
    };
    let last = between.iter().rfind(|token| token.kind != Kind::Filler);
    match between.iter().find(|token| token.kind == Kind::Link) {
        _ if is_new => Joint::None,
        // "Use 7 to jump 4."
        _ if has(Kind::To) && last.is_some_and(|it| it.kind == Kind::Takes) => Joint::Takes,
        _ if has(Kind::To) => Joint::To("to"),
        _ if has(Kind::Over) => Joint::Over,
        _ if has(Kind::Word) || has(Kind::Stop) => Joint::None,
        Some(link) => Joint::To(link.text),
        None if has(Kind::Takes) && !has(Kind::Comma) => Joint::Takes,
        None if brackets(")]}") > 0 || (brackets("([{") > 0 && !has(Kind::Comma)) => Joint::None,
        None => Joint::Loose(between.first().map_or("", |token| token.text)),
    }
}

/// Refuses a dash that touches a name and leads to none.
fn check_links(after_name: &[Token], has_next: bool) -> Result<(), JumpsError> {
    match after_name {
        [link, word, ..]
            if link.kind == Kind::Link
                && word.kind == Kind::Word
                && link.place.column + link.text.chars().count() == word.place.column =>
        {
            Err(unreadable(word.text, word.place, "is not a hole: write jumps like d2-d4 or 5-17"))
        }
        [link, rest @ ..]
            if link.kind == Kind::Link
                && (rest.first().is_some_and(|it| it.kind == Kind::Comma)
                    || !has_next && rest.iter().all(|it| it.kind == Kind::End)) =>
        {
            Err(unreadable(link.text, link.place, "has no hole after it"))
        }
        _ => Ok(()),
    }
}

/// The tokens with their texts, where only names of this form are names.
fn in_form<'a>(tokens: &[Token<'a>], form: Form) -> Vec<(Token<'a>, String)> {
    let mut formed: Vec<(Token, String)> = Vec::new();
    let has_squares = tokens.windows(3).any(|it| {
        [it[0], it[2]].iter().any(|it| matches!(it.kind, Kind::Name(Name::Square(..))))
            && it[1].kind == Kind::Link
    });
    let mut at = 0;
    while let Some(&token) = tokens.get(at) {
        let near = |offset: isize| at.checked_add_signed(offset).and_then(|at| tokens.get(at));
        let is_linked = [-1, 1].into_iter().any(|side| {
            near(side).is_some_and(|it| it.kind == Kind::Link)
                && near(2 * side).is_some_and(Token::is_name)
        });
        let is_between = |it: &Token| {
            matches!(it.kind, Kind::Comma | Kind::Filler)
                || "][".contains(it.text)
                || (form == Form::Split && it.text == "-")
        };
        let pair = || {
            let next = (at + 1..tokens.len()).take(4).find(|&next| !is_between(&tokens[next]))?;
            let other = tokens[next];
            let square =
                |one: Token, other: Token| Some(Name::Square(one.letter()?, other.number()?));
            let name = match form {
                Form::Pair => Name::Pair(token.number()?, other.number()?),
                _ => square(token, other).or(square(other, token))?,
            };
            Some((next, name))
        };
        let first = at;
        let (mut text, follows_name) = (
            token.text.to_owned(),
            formed.last().is_some_and(|it| !matches!(it.0.kind, Kind::Word | Kind::End)),
        );
        let kind = match (token.kind, form) {
            (Kind::Name(Name::Centre), _)
                if near(-1).is_some_and(|it| it.kind == Kind::Filler) && !is_linked =>
            {
                let leads = formed.iter().rev().find(|it| it.0.kind != Kind::Filler);
                if leads.is_some_and(|it| it.0.kind == Kind::To) { token.kind } else { Kind::Word }
            }
            (Kind::Name(Name::Centre), _) | (Kind::Name(Name::Square(..)), Form::Square) => {
                token.kind
            }
            (Kind::Name(Name::Number(_)), Form::Number)
            | (Kind::Name(Name::Letter(_)), Form::Letter) => token.kind,
            (Kind::Name(Name::Number(_)), Form::Square) if is_linked && has_squares => token.kind,
            (Kind::Name(Name::Number(_)), Form::Pair) | (Kind::Name(_), Form::Split) => {
                match pair() {
                    Some((next, name)) => {
                        (at, text) = (next, format!("({},{})", token.text, tokens[next].text));
                        Kind::Name(name)
                    }
                    None => Kind::Word,
                }
            }
            (Kind::Name(Name::Number(_)), _) => Kind::Filler,
            (Kind::Name(Name::Letter('x' | 'X')), _) => Kind::Takes,
            (Kind::Name(Name::Letter(_)), _) if follows_name => {
                known(token.text).unwrap_or(Kind::Word)
            }
            (Kind::Name(_), _) => Kind::Word,
            (kind, _) => kind,
        };
        let mut token = Token { kind, ..token };
        // The brackets round a pair are part of its name.
        if at > first
            && tokens.get(at + 1).is_some_and(|it| ")]}".contains(it.text))
            && let Some((open, _)) = formed.pop_if(|it| "([{".contains(it.0.text))
        {
            (token.place, at) = (open.place, at + 1);
        }
        formed.push((token, text));
        at += 1;
    }
    formed
}
