//! The colour schemes in `assets/themes`.

use ratatui::style::Color;
use serde::Deserialize;

/// Each theme's name and its file. The first is the default, the last the one for 16 colours.
const FILES: [(&str, &str); 5] = [
    ("terminal", include_str!("../../../assets/themes/terminal.json")),
    ("dark", include_str!("../../../assets/themes/dark.json")),
    ("light", include_str!("../../../assets/themes/light.json")),
    ("colour-blind", include_str!("../../../assets/themes/colour-blind.json")),
    ("basic", include_str!("../../../assets/themes/basic.json")),
];

/// The default has no colours at all, which is what `NO_COLOR` asks for.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::tui) struct Theme {
    pub about: String,
    #[serde(deserialize_with = "colour")]
    pub text: Color,
    #[serde(deserialize_with = "colour")]
    pub background: Color,
    #[serde(deserialize_with = "colour")]
    pub dim: Color,
    #[serde(deserialize_with = "colour")]
    pub accent: Color,
    #[serde(deserialize_with = "colour")]
    pub good: Color,
    #[serde(deserialize_with = "colour")]
    pub bad: Color,
    #[serde(deserialize_with = "colour")]
    pub warning: Color,
    /// The surface that the holes are in. The colours from here on are seen against it.
    #[serde(deserialize_with = "colour")]
    pub board: Color,
    #[serde(deserialize_with = "colour")]
    pub hole: Color,
    #[serde(deserialize_with = "colour")]
    pub cursor: Color,
    /// Holes that a proof or a replay points out.
    #[serde(deserialize_with = "colour")]
    pub shade: Color,
    /// The holes of the last jump.
    #[serde(deserialize_with = "colour")]
    pub trail: Color,
    /// Behind the numbers that belong to one hole.
    #[serde(deserialize_with = "colour")]
    pub patch: Color,
    #[serde(deserialize_with = "colour")]
    pub ink: Color,
    #[serde(deserialize_with = "colour")]
    pub winning: Color,
    #[serde(deserialize_with = "colour")]
    pub losing: Color,
    #[serde(deserialize_with = "colour")]
    pub goal: Color,
    #[serde(deserialize_with = "colour")]
    pub faint: Color,
    /// Signs and numbers that are written on a peg.
    #[serde(deserialize_with = "colour")]
    pub on_peg: Color,
    pub peg: Ramp,
    /// A peg that has a winning jump.
    pub promising: Ramp,
    pub selected: Ramp,
}

fn colour<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Color, D::Error> {
    String::deserialize(from)?.parse().map_err(serde::de::Error::custom)
}

impl Theme {
    pub const NAMES: [&'static str; 5] =
        [FILES[0].0, FILES[1].0, FILES[2].0, FILES[3].0, FILES[4].0];

    pub fn named(name: &str) -> Option<Theme> {
        let (_, file) = FILES.iter().find(|(known, _)| *known == name)?;
        serde_json::from_str(file).ok()
    }
}

/// The colours of a peg, from its shadow to its highlight.
#[derive(Clone, Debug, Default, Deserialize)]
pub(in crate::tui) struct Ramp(Vec<Stop>);

#[derive(Clone, Copy, Debug, Deserialize)]
struct Stop(#[serde(deserialize_with = "colour")] Color);

impl Ramp {
    pub(super) fn of(colours: &[Color]) -> Ramp {
        Ramp(colours.iter().copied().map(Stop).collect())
    }

    /// The colour at a brightness from 0 to 1: a blend of two stops if `smooth`, else the nearest.
    pub fn at(&self, brightness: f32, smooth: bool) -> Color {
        let place = brightness.clamp(0.0, 1.0) * self.0.len().saturating_sub(1) as f32;
        let stop = |place: f32| self.0.get(place as usize).map_or(Color::Reset, |stop| stop.0);
        if smooth {
            blend(stop(place.floor()), stop(place.ceil()), place.fract())
        } else {
            stop(place.round())
        }
    }
}

/// So far from the first colour to the second. Only RGB colours mix.
pub(super) fn blend(from: Color, to: Color, part: f32) -> Color {
    let (Color::Rgb(r, g, b), Color::Rgb(r2, g2, b2)) = (from, to) else { return from };
    let mix = |a: u8, b: u8| (f32::from(a) + (f32::from(b) - f32::from(a)) * part).round() as u8;
    Color::Rgb(mix(r, r2), mix(g, g2), mix(b, b2))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_theme_loads() {
        for name in Theme::NAMES {
            assert!(Theme::named(name).is_some(), "{name}");
        }
    }
}
