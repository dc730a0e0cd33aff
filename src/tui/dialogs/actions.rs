//! Every action of every screen with its key, to be searched and done.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::message::WIDTH;
use crate::tui::keys::{Binding, Common, DIALOG, DialogAction, EVERYWHERE, Footer, Key, Tab};
use crate::tui::look::Tone;
use crate::tui::screen::{Context, Dialog, Request};
use crate::tui::view::{TextField, View};

struct Entry {
    /// The screen that must be shown first, if it is another.
    elsewhere: Option<Tab>,
    keys: String,
    /// The key to press for it.
    key: &'static str,
    help: String,
    label: &'static str,
}

pub(in crate::tui) struct Actions {
    entries: Vec<Entry>,
    search: TextField,
    row: usize,
}

impl Actions {
    /// This screen's come first, then those of every screen, then the others'.
    pub fn new(shown: Tab, tables: [(Tab, &'static [Binding]); 5]) -> Actions {
        let entry = |elsewhere, binding: &Binding| Entry {
            elsewhere,
            keys: binding.all_keys(),
            key: binding.choices[0].split(' ').next().unwrap_or_default(),
            help: binding.help.to_owned(),
            label: binding.label,
        };
        let screens = Tab::ALL.map(|tab| {
            let key = EVERYWHERE.key(Common::Show(tab));
            Entry {
                elsewhere: None,
                keys: key.to_owned(),
                key,
                help: format!("Go to {}", tab.name()),
                label: "screen",
            }
        });
        let mut entries: Vec<Entry> =
            tables[shown as usize].1.iter().map(|each| entry(None, each)).collect();
        let shared = EVERYWHERE.bindings.iter().map(|each| entry(None, each));
        entries.extend(shared.filter(|each| each.key != screens[0].key));
        entries.extend(screens);
        for (tab, bindings) in tables.into_iter().filter(|table| table.0 != shown) {
            entries.extend(bindings.iter().map(|each| entry(Some(tab), each)));
        }
        Actions { entries, search: TextField::default(), row: 0 }
    }

    fn found(&self) -> Vec<&Entry> {
        let search = self.search.text().to_lowercase();
        let matches = |entry: &&Entry| {
            let words = [entry.help.as_str(), entry.label, entry.elsewhere.map_or("", Tab::name)]
                .join(" ")
                .to_lowercase();
            search.split_whitespace().all(|word| words.contains(word))
        };
        self.entries.iter().filter(matches).collect()
    }
}

impl Dialog for Actions {
    fn act(&mut self, action: DialogAction, cx: &mut Context) {
        self.row = action.row_after(self.row, self.found().len());
        if let (DialogAction::Accept, Some(entry)) = (action, self.found().get(self.row)) {
            cx.close_dialog();
            entry.elsewhere.into_iter().for_each(|tab| cx.request(Request::Show(tab)));
            cx.request(Request::Press(entry.key));
        }
    }

    fn draw(&self, view: &mut View, area: Rect) {
        let inside = view.frame(area, "All actions", WIDTH, area.height.saturating_sub(4).min(24));
        let [search, list] = Layout::vertical([Length(1), Fill(1)]).spacing(1).areas(inside);
        self.search.draw(view, search, "Search: ");
        let found = self.found();
        if found.is_empty() {
            return view.put(list, view.span(Tone::Dim, "No action has those words."));
        }
        let room = usize::from(list.width).saturating_sub(23);
        let rows = found.iter().enumerate().map(|(index, entry)| {
            view.choice_row(
                index,
                index == self.row,
                vec![
                    view.strong(Tone::Accent, format!("{:<10}", entry.keys)),
                    view.span(Tone::Plain, format!("{:<room$} ", entry.help)),
                    view.span(Tone::Dim, entry.elsewhere.map_or("", Tab::name)),
                ],
            )
        });
        view.list(list, rows.collect(), self.row);
    }

    fn footer(&self, footer: &mut Footer) {
        footer.add(true, &DIALOG, &[DialogAction::Go((1, 0))]);
        footer.add_as(true, &DIALOG, DialogAction::Accept, "do it");
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn type_key(&mut self, key: &Key, _: &mut Context) -> bool {
        let typed = !matches!(DIALOG.action(key), Some(DialogAction::First | DialogAction::Last))
            && self.search.type_key(key);
        if typed {
            self.row = 0;
        }
        typed
    }

    fn paste(&mut self, text: &str) -> bool {
        self.search.insert(text);
        self.row = 0;
        true
    }

    fn click(&mut self, row: usize, cx: &mut Context) {
        self.row = row;
        self.act(DialogAction::Accept, cx);
    }
}
