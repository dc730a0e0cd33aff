//! Which spellings are one symbol: `x` and `X`, or `o`, `O` and `0`.

use super::picture::Picture;
use super::symbols::{Legend, Role, oddness};

/// Gives one name to the forms of a symbol. `O` and `o` are two symbols only where they must be:
/// if the legend tells them apart, or nothing else is there to be the peg.
pub(super) fn folding(pictures: &[Picture], legend: &Legend) -> impl Fn(&str) -> String + use<> {
    let marks = || pictures.iter().flat_map(|picture| &picture.cells).map(|(_, mark)| mark);
    let has = |text: &str| marks().any(|mark| mark.text == text);
    // A phone puts a capital at the start of each line.
    let within_a_row = |text: &str| {
        let cells = pictures.iter().flat_map(|picture| picture.cells.windows(2));
        cells.into_iter().any(|pair| pair[0].0.row() == pair[1].0.row() && pair[1].1.text == text)
    };
    let apart = |small: &str, capital: &str| {
        let is_alone = || {
            marks().all(|mark| {
                mark.text.eq_ignore_ascii_case(small)
                    || oddness(&mark.text, Role::Peg) != Some(0)
                        && !mark.text.eq_ignore_ascii_case("o")
            })
        };
        legend.role(small) != legend.role(capital)
            || (has(small) && within_a_row(capital) && is_alone())
    };
    let (x_apart, o_apart) = (apart("x", "X"), apart("o", "O"));
    let zero_is_o =
        has("0") && !legend.has("0") && (has("X") || has("x")) && (has("o") || has("O"));
    move |text| match text {
        "x" if !x_apart => "X".to_owned(),
        "O" if !o_apart => "o".to_owned(),
        "0" if zero_is_o => "o".to_owned(),
        "x" | "X" | "O" => text.to_owned(),
        _ => text.to_lowercase(),
    }
}
