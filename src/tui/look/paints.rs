//! The three colours of a colouring. The words name them, so no theme may change them.

use ratatui::style::{Color, Style};

use super::{Depth, Look, Ramp, Theme};

/// Red, yellow and blue: as grounds, and as named colours.
pub(in crate::tui) const PAINTS: [(Color, Color); 3] = [
    (Color::Rgb(0xff, 0x87, 0x87), Color::Red),
    (Color::Rgb(0xff, 0xff, 0x87), Color::Yellow),
    (Color::Rgb(0x87, 0xaf, 0xff), Color::Blue),
];
pub(in crate::tui) const ON_PAINT: Color = Color::Rgb(0x26, 0x26, 0x26);

impl Look {
    /// For text in one of the three colours.
    pub fn paint(&self, colour: usize) -> Style {
        match PAINTS[colour] {
            (ground, _) if self.has_surface() => Style::new().fg(ON_PAINT).bg(ground),
            (_, named) if self.depth != Depth::None => Style::new().fg(named),
            _ => Style::new(),
        }
    }

    /// The look for a game on painted holes: dark signs, and pegs of none of the three colours.
    pub fn on_paint(&self) -> Look {
        if !self.has_surface() {
            return self.clone();
        }
        let ramp = |stops: [u32; 3]| match self.ascii {
            true => Ramp::of(&[ON_PAINT]),
            false => Ramp::of(&stops.map(Color::from_u32)),
        };
        let theme = Theme {
            hole: Color::Reset,
            ink: ON_PAINT,
            faint: ON_PAINT,
            goal: ON_PAINT,
            on_peg: ON_PAINT,
            winning: Color::from_u32(0x005f00),
            losing: Color::from_u32(0x870000),
            peg: ramp([0x585858, 0xc6c6c6, 0xffffff]),
            promising: ramp([0x005f00, 0x5faf5f, 0xd7ffd7]),
            selected: ramp([0x5f0087, 0xd787ff, 0xffd7ff]),
            ..self.theme.clone()
        };
        Look { theme, ..self.clone() }
    }
}
