//! Numbers and symbols in a solution that name no hole: pictures, list numbers and counts.

use super::tokens::{Kind, Token};

/// A row of a board that is drawn between the jumps, or its ruler.
pub(super) fn is_picture(line: &str) -> bool {
    let signs: String =
        line.chars().filter(|it| !it.is_whitespace() && !",|[]'\"".contains(*it)).collect();
    let numbers = line.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty()).count();
    let is_row = signs.chars().all(|it| it.is_ascii_digit() || "XxOo.?*●○·_".contains(it))
        && signs.matches(['X', 'x', 'O', 'o', '?', '●', '○', '·']).count() >= numbers.max(1)
        && !line
            .as_bytes()
            .windows(2)
            .any(|pair| pair[0].is_ascii_alphabetic() && pair[1].is_ascii_digit());
    is_row
        || signs.starts_with("abc")
        || (signs.len() > 4
            && signs.replace("-1", "").chars().all(|it| "01".contains(it))
            && !line.contains("10")
            && !line.contains("11"))
}

/// Takes away lines that only show the numbers of the holes, from the first on.
pub(super) fn drop_numbered_board(lines: &mut [Vec<Token>]) {
    let (mut first, mut numbers) = (0, Vec::<isize>::new());
    for at in 0..=lines.len() {
        let row = lines.get(at).and_then(|line| {
            line[..line.len() - 1].iter().map(Token::number).collect::<Option<Vec<_>>>()
        });
        let next = numbers.last().map(|last| last + 1);
        match row.filter(|row| row.windows(2).all(|pair| pair[1] == pair[0] + 1)) {
            Some(row)
                if row
                    .first()
                    .is_none_or(|&number| next.map_or(number < 2, |next| number == next)) =>
            {
                numbers.extend(row)
            }
            _ => {
                if numbers.len() >= 10 {
                    lines[first..at].iter_mut().for_each(|line| drop(line.drain(..line.len() - 1)));
                }
                (first, numbers) = (at + 1, Vec::new());
            }
        }
    }
}

/// Takes away the numbers that count lines, where nothing but their order shows what they are.
pub(super) fn drop_line_numbers(lines: &mut [Vec<Token>]) {
    let first = |line: &[Token]| {
        line.iter()
            .position(|it| it.number().is_some())
            .filter(|&at| line[..at].iter().all(|it| matches!(it.kind, Kind::Filler | Kind::Takes)))
    };
    let is_apart = |line: &[Token], at: usize| {
        !line[at].touches(&line[at + 1])
            && line[at + 1..].iter().filter(|it| matches!(it.kind, Kind::Name(_))).count() > 1
    };
    let numbered: Vec<_> = lines
        .iter()
        .filter_map(|line| first(line).map(|at| (line[at].number(), is_apart(line, at))))
        .collect();
    if numbered.len() > 1 && (1..).zip(numbered).all(|(count, found)| found == (Some(count), true))
    {
        for line in lines {
            if let Some(at) = first(line) {
                line.drain(..=at);
            }
        }
    }
}

/// Takes away the numbers of a list, like "3." and "(3)", and those that count things.
pub(super) fn without_counts(mut tokens: Vec<Token>) -> Vec<Token> {
    const COUNTED: [&str; 8] = ["jump", "move", "peg", "marble", "step", "hole", "solution", "tee"];
    let last_name = tokens.iter().rposition(|it| matches!(it.kind, Kind::Name(_)));
    let (mut depth, mut holes_open, mut item) = (0_usize, 0, None);
    for at in 0..tokens.len() - 1 {
        let (token, next) = (tokens[at], tokens[at + 1]);
        match token.text {
            "(" => (depth, holes_open) = (depth + 1, 0),
            ")" => depth = depth.saturating_sub(1),
            _ => holes_open += usize::from(token.letter().is_some() && next.kind == Kind::Comma),
        }
        if token.number().is_none() {
            continue;
        }
        let mut earlier = tokens[..at].iter().rev().skip_while(|it| it.kind == Kind::Filler);
        let lead = earlier.next();
        let is_joined = lead
            .is_some_and(|it| matches!(it.kind, Kind::Link | Kind::To | Kind::Over | Kind::Takes))
            && earlier.any(|it| matches!(it.kind, Kind::Name(_)));
        let is_closed =
            next.kind == Kind::End || (next.text == ")" && (depth == 0 || holes_open == 0));
        let is_hole =
            at > 0 && ["hole", "position"].contains(&&*tokens[at - 1].text.to_lowercase());
        // After a comma, `2.` may also end a pair and its sentence.
        let is_next = token.number() == item.map(|last: isize| last + 1)
            && tokens[..at].iter().rev().nth(2).is_some_and(|it| it.kind != Kind::End);
        let numbers_list = is_closed
            && !is_hole
            && !lead.is_some_and(Token::is_from)
            && Some(at) < last_name
            && (at == 0 || tokens[at - 1].kind != Kind::Comma || next.text != "." || is_next);
        let noun = next.text.to_lowercase();
        // "9 jumps peg 8" has a verb, and "9 jumps in 8 moves" has none.
        let is_article =
            |it: &&Token| ["the", "peg", "marble", "hole"].contains(&&*it.text.to_lowercase());
        let rest = tokens.get(at + 2..).unwrap_or_default();
        let has_object = next.kind == Kind::Takes
            && rest.iter().find(|it| !is_article(it)).is_some_and(Token::is_name);
        let has_way = rest
            .iter()
            .find(|it| it.kind != Kind::Filler)
            .is_some_and(|it| matches!(it.kind, Kind::To | Kind::Over | Kind::Direction(_)));
        let is_verb = ["jumps", "moves", "steps"].contains(&&*noun) && (has_object || has_way);
        let counts = COUNTED.contains(&noun.trim_end_matches('s')) && !is_verb;
        holes_open += 1;
        if !is_joined && (numbers_list || counts) {
            item = token.number().filter(|_| !counts).or(item);
            tokens[at].kind = if counts { Kind::Word } else { Kind::End };
        }
    }
    tokens
}
