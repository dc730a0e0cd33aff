//! `pegsol list`.

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use super::console::{self, Failure, Status};
use super::source;
use crate::puzzle::Puzzle;
use crate::store::collection;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  pegsol list
  pegsol list triangle")]
pub(super) struct Args {
    /// List only the puzzles whose name, group or difficulty holds this text
    search: Option<String>,
    /// Print the list as one line of JSON
    #[arg(long)]
    json: bool,
}

struct Entry {
    id: String,
    group: &'static str,
    difficulty: Option<&'static str>,
    puzzle: Puzzle,
}

pub(super) fn run(args: &Args) -> Result<Status, Failure> {
    let saved = source::saved_puzzles();
    for file in &saved.unreadable {
        console::note(format!(
            "{} is left out: {}",
            source::shown(file.path.as_os_str()),
            file.reason
        ));
    }
    let built_in = collection::all().iter().map(|each| Entry {
        id: each.id.to_owned(),
        group: each.group,
        difficulty: Some(each.difficulty.map_or("impossible", |difficulty| difficulty.name())),
        puzzle: each.puzzle(),
    });
    let own = saved.puzzles.iter().map(|each| Entry {
        id: each.id(),
        group: "Your puzzles",
        difficulty: None,
        puzzle: each.puzzle.clone(),
    });
    let search = args.search.as_deref().unwrap_or_default().to_lowercase();
    let entries: Vec<Entry> = built_in.chain(own).filter(|entry| entry.holds(&search)).collect();
    if args.json {
        console::print(json!({ "puzzles": entries.iter().map(Entry::json).collect::<Value>() }))?;
    } else if entries.is_empty() {
        console::note("no puzzle matches");
    } else {
        console::print(table(&entries))?;
    }
    Ok(Status::Done)
}

impl Entry {
    fn name(&self) -> &str {
        self.puzzle.info().name.as_deref().unwrap_or(&self.id)
    }

    fn holds(&self, search: &str) -> bool {
        let fields = [&self.id, self.name(), self.group, self.difficulty.unwrap_or_default()];
        fields.iter().any(|field| field.to_lowercase().contains(search))
    }

    fn json(&self) -> Value {
        json!({
            "id": self.id,
            "name": self.name(),
            "group": self.group,
            "difficulty": self.difficulty,
            "grid": self.puzzle.board().grid().name(),
            "holes": self.puzzle.board().holes().len(),
            "pegs": self.puzzle.start().len(),
            "about": self.puzzle.info().about,
        })
    }
}

fn table(entries: &[Entry]) -> String {
    let width = entries.iter().map(|entry| entry.id.width()).max().unwrap_or(0);
    let line = |entry: &Entry| {
        let padding = " ".repeat(width - entry.id.width());
        let (pegs, difficulty) = (entry.puzzle.start().len(), entry.difficulty.unwrap_or_default());
        let noun = if pegs == 1 { "peg" } else { "pegs" };
        format!("\n  {}{padding}  {pegs:3} {noun:4}  {difficulty:10}  {}", entry.id, entry.name())
    };
    let groups = entries.chunk_by(|one, other| one.group == other.group);
    groups
        .map(|group| group[0].group.to_owned() + &group.iter().map(line).collect::<String>())
        .collect::<Vec<_>>()
        .join("\n\n")
}
