//! Cutting an area in two. A cut never fails: a part that does not fit is smaller, or empty.

use ratatui::layout::{Margin, Rect};

pub(in crate::tui) fn split_top(area: Rect, rows: u16) -> (Rect, Rect) {
    let height = rows.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

pub(in crate::tui) fn split_bottom(area: Rect, rows: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(rows))
}

pub(in crate::tui) fn split_left(area: Rect, columns: u16) -> (Rect, Rect) {
    let width = columns.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

pub(in crate::tui) fn split_right(area: Rect, columns: u16) -> (Rect, Rect) {
    split_left(area, area.width.saturating_sub(columns))
}

pub(in crate::tui) fn inset(area: Rect, columns: u16, rows: u16) -> Rect {
    area.inner(Margin::new(columns, rows))
}

/// So many columns and rows in the middle of an area, or as many as it has.
pub(in crate::tui) fn middle(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

pub(in crate::tui) fn row(area: Rect, index: usize) -> Rect {
    split_top(split_top(area, index.try_into().unwrap_or(u16::MAX)).1, 1).0
}

/// Whether the area between header and footer is so low that every row counts.
pub(in crate::tui) fn is_low(area: Rect) -> bool {
    area.height <= 25
}

/// That area less the notice's row and, if there is room, a blank one at the top.
pub(in crate::tui) fn padded(area: Rect) -> Rect {
    split_top(split_bottom(area, 1).0, u16::from(!is_low(area))).1
}
