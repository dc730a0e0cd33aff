//! Colours and characters: what the player chose, cut down to what the terminal can show.

mod paints;
mod theme;

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

pub(super) use paints::{ON_PAINT, PAINTS};
pub(super) use theme::{Ramp, Theme};

/// How many colours the terminal has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Depth {
    None,
    Named,
    Indexed,
    Rgb,
}

impl Depth {
    /// Goes by the environment, which `variable` reads.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Depth {
        let has = |name, part| variable(name).is_some_and(|value| value.contains(part));
        let is_set = |name| variable(name).is_some_and(|value| !value.is_empty());
        if is_set("NO_COLOR") {
            Depth::None
        } else if has("COLORTERM", "truecolor") || has("COLORTERM", "24bit") || is_set("WT_SESSION")
        {
            Depth::Rgb
        } else if ["256", "kitty", "alacritty", "foot"].iter().any(|part| has("TERM", part)) {
            Depth::Indexed
        } else {
            Depth::Named
        }
    }
}

/// What a piece of text is for, which decides its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tone {
    Plain,
    Dim,
    Accent,
    Good,
    Bad,
    Warning,
}

#[derive(Clone, Debug)]
pub(super) struct Look {
    pub theme: Theme,
    pub depth: Depth,
    pub ascii: bool,
    pub animated: bool,
    /// The theme that was chosen, which the terminal may be unable to show.
    pub theme_name: &'static str,
}

impl Look {
    pub fn new(theme: &str, depth: Depth, ascii: bool, animated: bool) -> Look {
        let theme_name =
            Theme::NAMES.into_iter().find(|&name| name == theme).unwrap_or(Theme::NAMES[0]);
        let theme = match depth {
            Depth::None => None,
            Depth::Named => Theme::named("basic"),
            Depth::Indexed | Depth::Rgb => Theme::named(theme_name),
        };
        Look { theme: theme.unwrap_or_default(), depth, ascii, animated, theme_name }
    }

    pub fn page(&self) -> Style {
        Style::reset().fg(self.theme.text).bg(self.theme.background)
    }

    pub fn style(&self, tone: Tone) -> Style {
        let theme = &self.theme;
        Style::new().fg(match tone {
            Tone::Plain => theme.text,
            // Some palettes make "bright black" the background, so the terminal does the dimming.
            Tone::Dim if matches!(theme.dim, Color::Reset | Color::DarkGray) => {
                return Style::new().fg(theme.text).add_modifier(Modifier::DIM);
            }
            Tone::Dim => theme.dim,
            Tone::Accent => theme.accent,
            Tone::Good => theme.good,
            Tone::Bad => theme.bad,
            Tone::Warning => theme.warning,
        })
    }

    pub fn strong(&self, tone: Tone) -> Style {
        self.style(tone).add_modifier(Modifier::BOLD)
    }

    /// The same tones against the board's surface.
    pub fn on_board(&self, tone: Tone) -> Style {
        let theme = &self.theme;
        Style::new().fg(match tone {
            _ if !self.has_surface() => return self.style(tone),
            Tone::Plain => theme.ink,
            Tone::Dim => theme.faint,
            Tone::Accent => theme.goal,
            Tone::Good => theme.winning,
            Tone::Bad | Tone::Warning => theme.losing,
        })
    }

    /// Makes what is on the screen recede behind a dialog.
    pub fn fade(&self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if cell.bg == self.theme.background
                && !cell.symbol().starts_with(|first| ('▀'..='▟').contains(&first))
            {
                cell.modifier = Modifier::empty();
                cell.set_style(self.style(Tone::Dim));
                continue;
            }
            for colour in [&mut cell.fg, &mut cell.bg] {
                if *colour != self.theme.background {
                    *colour = theme::blend(*colour, self.theme.board, 0.8);
                }
            }
        }
    }

    /// The chosen tab or row. Reverse video shows with or without colours.
    pub fn chosen(&self) -> Style {
        self.strong(Tone::Accent).add_modifier(Modifier::REVERSED)
    }

    /// Whether the board has a surface of its own, on which a change of colour can be seen.
    pub fn has_surface(&self) -> bool {
        self.theme.board != Color::Reset
    }

    /// Whether colour alone may mark a hole. ASCII mode spells everything out.
    pub fn shades_by_colour(&self) -> bool {
        self.has_surface() && !self.ascii
    }

    /// Words, with those signs spelled out that ASCII has no one character for.
    pub fn spell(&self, words: String) -> String {
        let signs = [("≥", ">="), ("≤", "<="), (" · ", " - ")].into_iter().filter(|_| self.ascii);
        signs.fold(words, |words, (sign, plain)| words.replace(sign, plain))
    }

    /// The last step of drawing. Everything passes through here, so no screen can send a control
    /// character, a colour that the terminal lacks, or one of our symbols in ASCII mode.
    pub fn finish(&self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if cell.symbol().contains(char::is_control) {
                cell.set_char(' ');
            }
            if let Some(plain) = self.ascii.then(|| ascii(cell.symbol())).flatten() {
                cell.set_char(plain);
            }
            if self.depth == Depth::Indexed {
                (cell.fg, cell.bg) = (indexed(cell.fg), indexed(cell.bg));
            }
        }
    }
}

fn ascii(symbol: &str) -> Option<char> {
    Some(match symbol.chars().next().filter(|first| !first.is_ascii())? {
        '●' => '@',
        '◉' => '&',
        '◆' => '#',
        '•' | '…' => '~',
        '○' | '◎' | '◐' => 'o',
        '·' | '░' => '.',
        '✓' => '+',
        '✗' | '×' => 'x',
        '★' | '\u{2800}'..='\u{28ff}' => '*',
        '─' | '–' | '—' | '−' => '-',
        '━' | '█' => '=',
        '│' => '|',
        '┃' => '#',
        '┏' | '┓' | '┗' | '┛' => '#',
        '╭' | '╮' | '╰' | '╯' => '+',
        '←' | '‹' => '<',
        '→' | '›' | '▶' => '>',
        '↑' => '^',
        '↓' => 'v',
        '↖' | '↘' => '\\',
        '↗' | '↙' => '/',
        '“' | '”' => '"',

        '‘' | '’' => '\'',
        _ => '?',
    })
}

/// The nearest of the 240 colours that are the same in every 256-colour terminal.
fn indexed(colour: Color) -> Color {
    let Color::Rgb(r, g, b) = colour else { return colour };
    let rgb = [r, g, b].map(i32::from);
    let level = |step: i32| if step == 0 { 0 } else { 55 + 40 * step };
    let cube = rgb.map(|part| (0..6).min_by_key(|&step| (level(step) - part).abs()).unwrap_or(0));
    let grey = ((rgb.iter().sum::<i32>() / 3 - 3) / 10).clamp(0, 23);
    let error = |other: [i32; 3]| rgb.iter().zip(other).map(|(a, b)| (a - b).pow(2)).sum::<i32>();
    Color::Indexed(if error([8 + 10 * grey; 3]) < error(cube.map(level)) {
        232 + grey
    } else {
        16 + 36 * cube[0] + 6 * cube[1] + cube[2]
    } as u8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_environment_decides_the_depth() {
        let depth = |set: &[(&str, &str)]| {
            Depth::detect(|name| set.iter().find(|pair| pair.0 == name).map(|pair| pair.1.into()))
        };
        assert_eq!(depth(&[("TERM", "linux")]), Depth::Named);
        assert_eq!(depth(&[("TERM", "xterm-256color"), ("NO_COLOR", "")]), Depth::Indexed);
        assert_eq!(depth(&[("COLORTERM", "truecolor")]), Depth::Rgb);
        assert_eq!(depth(&[("COLORTERM", "truecolor"), ("NO_COLOR", "1")]), Depth::None);
    }

    #[test]
    fn palette_colours_map_to_themselves() {
        assert_eq!(indexed(Color::Rgb(0xff, 0xaf, 0x00)), Color::Indexed(214));
        assert_eq!(indexed(Color::Rgb(0x3a, 0x3a, 0x3a)), Color::Indexed(237));
    }
}
