//! What stands round a picture and is made of symbols, but is no part of it: rulers, the names of
//! rows, borders and counts.

use itertools::{Itertools, iproduct};

use super::lines::Line;
use super::marks::{Kind::*, Mark, joins};
use super::row::Row;

/// The name of a row or a column, counted from `first`.
fn name(first: char, index: usize) -> String {
    let letter = || ('a'..='z').nth(index).unwrap_or('?').to_string();
    first.to_digit(10).map_or_else(letter, |first| (first as usize + index).to_string())
}

/// How many columns a line like `a b c d` or `0123` names, once or twice over, and its first name.
pub(super) fn ruler(text: &str) -> Option<(usize, char)> {
    let is_name = |each: &char| !each.is_whitespace() && !",;|│\"[]\\+".contains(*each);
    let text = text.chars().filter(is_name).take(200).collect::<String>().to_lowercase();
    let first = ["0123", "123", "ab"].iter().find(|it| text.starts_with(**it))?.chars().next()?;
    let named = |units: bool| {
        let mut once = String::new();
        let mut names = (0..26).map(|index| name(first, index)).map_while(|name| {
            once += &name[if units { name.len() - 1 } else { 0 }..];
            text.strip_prefix(&once).map(|rest| rest.is_empty() || rest == once)
        });
        names.position(|is_whole| is_whole)
    };
    Some((named(false).or_else(|| named(true))? + 1, first))
}

/// Takes away numbers or letters that count the rows, at either end. Says whether they count
/// otherwise than this program does.
pub(super) fn strip_names(rows: &mut [Row], has_ruler: bool) -> bool {
    let (mut has_other_names, all) = (false, rows.len());
    let is_sign = |mark: &Mark| mark.kind == Cell && mark.text.parse::<i8>().is_err();
    let has_signs = rows.iter().any(|row| row.marks.iter().any(is_sign));
    for (at_end, first, is_upward) in iproduct!([false, true], ['1', '0', 'a'], [false, true]) {
        let span = |(index, Row { marks, .. }): (usize, &Row)| {
            let name = name(first, if is_upward { all - 1 - index } else { index });
            let all_but = |count| marks.len().saturating_sub(count);
            let end = |count| if at_end { all_but(count)..marks.len() } else { 0..count };
            let typed = marks.get(end(name.len()))?.iter().map(|mark| mark.text).join("");
            let next = marks.get(end(name.len() + 1)).unwrap_or_default();
            let has_separator = next.iter().any(|it| ",;\t".contains(it.text));
            typed
                .eq_ignore_ascii_case(&name)
                .then(|| ([0, 1].map(|more| end(name.len() + more)), has_separator))
        };
        let spans = rows.iter().enumerate().map_while(span).collect_vec();
        // Up to 2, a number may as well be a cell of a picture drawn in digits.
        let is_sure = has_signs || all > 3 || (all, first) == (3, '1') || (has_ruler && !at_end);
        if spans.len() == all.max(2) && is_sure {
            has_other_names |= first != '1' || is_upward;
            // In a spreadsheet every name has a separator. One that only some have ends a blank cell.
            let with = usize::from(spans.iter().all(|it| it.1));
            for (row, (span, _)) in rows.iter_mut().zip(spans) {
                row.marks.drain(span[with].clone());
            }
        }
    }
    has_other_names
}

/// Takes away a frame of one sign that is drawn tight round cells that are spaced.
pub(super) fn strip_frame(rows: &mut Vec<Row>) {
    let [top, inner @ .., bottom] = &mut rows[..] else { return };
    let Some(sign) = top.marks.first().map(|it| it.text).filter(|it| "#*+".contains(it)) else {
        return;
    };
    let is_tight = |row: &Row| row.marks.windows(2).any(|pair| joins(&pair[0], &pair[1]));
    let is_edge = |row: &Row| is_tight(row) && row.marks.iter().all(|mark| mark.text == sign);
    let is_held = |row: &Row| matches!(row.marks[..], [a, .., b] if [a.text, b.text] == [sign; 2]);
    let is_inside = |row: &Row| is_held(row) && !is_tight(row);
    if is_edge(top) && is_edge(bottom) && !inner.is_empty() && inner.iter().all(is_inside) {
        *rows = inner
            .iter()
            .map(|row| Row::shifted(&row.marks[1..row.marks.len() - 1], 0, 0))
            .collect();
    }
}

/// The rules of a table or a frame, or a line of `=`. Next to a row with bars, more will do.
pub(super) fn is_border(text: &str, is_near_bars: impl Fn() -> bool) -> bool {
    let is_drawn = |each: char| ('─'..='╿').contains(&each);
    let made_of = |signs: &str| text.chars().all(|each| signs.contains(each) || is_drawn(each));
    (made_of(" =—") && text.contains(['─', '━', '═', '=', '—']))
        || (made_of(" |:-+")
            && (text.contains("--") || text.contains(":-"))
            && text.matches('|').count() > 2)
        || (made_of(" +-=") && text.starts_with("+--") && text.ends_with("--+"))
        || (made_of(" +-=_.'`/\\") && text.contains(['-', '_']) && text.len() > 2 && is_near_bars())
}

/// The sign that a line repeats, if it could be a line across the page.
pub(super) fn repeated_sign<'a>(Line { marks, .. }: &Line<'a>) -> Option<&'a str> {
    let sign = marks.first().filter(|it| marks.len() > 2 && "-_~*#+".contains(it.text))?.text;
    marks.iter().all(|mark| mark.kind != Cell || mark.text == sign).then_some(sign)
}

/// The numbers of a line like `7`, `5 7` or `7x7`, unless they could be three cells.
pub(super) fn numbers(line: &Line) -> Option<Vec<usize>> {
    let text = Some(line.body()).filter(|text| text.len() < 12 && !text.contains("   "))?;
    let pieces = text.split([' ', ',', ';', '\t', 'x', 'X', '×']).filter(|it| !it.is_empty());
    let short =
        |it: &str| it.parse().ok().filter(|&number| it.len() == 1 + usize::from(number > 9));
    let found: Vec<usize> = pieces.map(short).collect::<Option<_>>()?;
    let times = text.matches(['x', 'X', '×']).count() + usize::from(text.ends_with(['x', 'X']));
    let shape = (found.len(), times, found.iter().any(|&number| number > 2));
    matches!(shape, (1 | 2, 0, _) | (3, 0, true) | (2, 1, true)).then_some(found)
}
