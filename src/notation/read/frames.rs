//! Lines that are drawn round a picture: fences, borders and rulers.

/// The names of a picture's columns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ruler {
    pub columns: usize,
    pub is_lettered: bool,
}

/// `a b c d`, `1 2 3 4` or `0123`, once or twice over.
pub(super) fn ruler(text: &str) -> Option<Ruler> {
    let is_filler = |each: char| each.is_whitespace() || ",;|│\"[]\\+".contains(each);
    let names: String = text.chars().filter(|&each| !is_filler(each)).take(200).collect();
    let names = names.to_lowercase();
    let base = if names.contains("910") { 100 } else { 10 };
    let sequence = |columns: usize| -> Option<String> {
        let numbers =
            |first| (first..first + columns).map(|it: usize| (it % base).to_string()).collect();
        match names.as_bytes() {
            [b'a', b'b', ..] => Some(('a'..='z').take(columns).collect()),
            [b'0', b'1', b'2', b'3', ..] => Some(numbers(0)),
            [b'1', b'2', b'3', ..] => Some(numbers(1)),
            _ => None,
        }
    };
    sequence(1)?;
    let is_it = |&columns: &usize| {
        sequence(columns).is_some_and(|once| once == names || once.repeat(2) == names)
    };
    Some(Ruler { columns: (2..=26).find(is_it)?, is_lettered: names.starts_with('a') })
}

pub(super) fn is_fence(text: &str) -> bool {
    let tag = text.trim_matches(['[', ']', '<', '>', '/']).to_lowercase();
    let is_language = |name: &str| {
        name.len() <= 12
            && name.chars().all(|each| each.is_ascii_lowercase() || "`+".contains(each))
            && !name.starts_with(['x', 'o'])
    };
    text.strip_prefix("```").or_else(|| text.strip_prefix("'''")).is_some_and(is_language)
        || (tag.len() < text.len()
            && ["code", "pre", "quote", "tt", "pre><code", "code></pre"].contains(&tag.as_str()))
}

/// The rules of a table or a frame, or a line of `=`. Next to a row with bars, more will do.
pub(super) fn is_border(text: &str, is_near_bars: bool) -> bool {
    let made_of =
        |signs: &str| text.chars().all(|each| signs.contains(each) || ('─'..='╿').contains(&each));
    let bars = text.matches('|').count();
    (made_of(" ") && text.contains(['─', '━', '═']))
        || (made_of(" |:-+")
            && bars > 1
            && text.contains("--")
            && (bars > 2 || text.contains("-+-")))
        || (made_of(" +-=") && text.starts_with("+--") && text.ends_with("--+"))
        || (made_of(" +-=_.'`/\\")
            && is_near_bars
            && text.contains(['-', '_', '='])
            && text.len() > 2)
        || (made_of("=—") && text.len() > 1)
}
