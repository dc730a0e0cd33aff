//! The room between the header and the footer.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

/// Whether the area between header and footer is so low that every row counts.
pub(in crate::tui) fn is_low(area: Rect) -> bool {
    area.height <= 25
}

/// That area less the notice's row and, if there is room, a blank one at the top.
pub(in crate::tui) fn padded(area: Rect) -> Rect {
    let [_, inside, _] =
        Layout::vertical([Length(u16::from(!is_low(area))), Fill(1), Length(1)]).areas(area);
    inside
}
