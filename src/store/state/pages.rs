//! The files of games and unsaved designs: what each should hold, and bringing the disk into line.
//!
//! A copy of the program replaces a file only if it still holds what that copy last saw there.
//! Otherwise another copy has taken it further, and this one goes on in a new file.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};
use std::{fs, io};

use fxhash::FxHashMap;

use super::disk::{self, Contents, Disk};
use super::formats::{Sheet, rules_key};
use crate::puzzle::history::Game;
use crate::sorting::Sorting;
use crate::store::Deleted;
use crate::store::folder::Folder;
use crate::store::trash::{Trash, move_new};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    Game,
    Draft,
}

impl Work {
    pub(super) fn folder(self) -> &'static str {
        match self {
            Work::Game => "games",
            Work::Draft => "drafts",
        }
    }
}

/// One game or design that this run has worked on, through all its changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PageId(usize);

#[derive(Debug)]
struct Page {
    work: Work,
    /// What it should hold. With nothing, it should have no file.
    wanted: Option<Arc<Sheet>>,
    /// Its file, and what that held when it was last read or written.
    file: Option<(PathBuf, Arc<Sheet>)>,
    unwritten: bool,
}

/// A game or a design in a listing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Kept {
    work: Work,
    sheet: Arc<Sheet>,
    place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Place {
    File(PathBuf),
    /// The disk has refused it so far.
    Memory(PageId),
}

/// What it takes to undo a deletion.
#[derive(Clone, Debug)]
pub(crate) struct Discarded {
    pub kept: Kept,
    file: Option<Deleted>,
}

impl Kept {
    pub fn work(&self) -> Work {
        self.work
    }

    /// For a design, the game in which it is being tried out, which may not have begun.
    pub fn game(&self) -> &Game {
        &self.sheet.game
    }

    pub fn is_on_disk(&self) -> bool {
        matches!(self.place, Place::File(_))
    }
}

#[derive(Debug, Default)]
pub(super) struct Pages {
    pages: Vec<Page>,
    folders: [Folder<Arc<Sheet>>; 2],
}

impl Pages {
    pub fn add(&mut self, work: Work) -> PageId {
        self.pages.push(Page { work, wanted: None, file: None, unwritten: false });
        PageId(self.pages.len() - 1)
    }

    pub fn game(&self, id: PageId) -> Option<&Game> {
        self.pages[id.0].wanted.as_ref().map(|sheet| &sheet.game)
    }

    /// What the disk lacks. A file that could not be removed is no loss, and is only tried again.
    pub fn unwritten(&self) -> impl Iterator<Item = Kept> {
        let pages = self.pages.iter().enumerate().filter(|(_, page)| page.unwritten);
        pages.filter_map(|(index, &Page { work, ref wanted, .. })| {
            Some(Kept { work, sheet: wanted.clone()?, place: Place::Memory(PageId(index)) })
        })
    }

    pub fn is_unwritten(&self, id: PageId) -> bool {
        self.pages[id.0].unwritten && self.game(id).is_some()
    }

    fn owner(&self, path: &Path) -> Option<PageId> {
        let has_it = |page: &Page| page.file.as_ref().is_some_and(|file| file.0 == path);
        self.pages.iter().rposition(has_it).map(PageId)
    }

    fn files(&mut self, disk: &mut Disk, work: Work, prefix: &str) -> Vec<(PathBuf, Arc<Sheet>)> {
        let Some(folder) = disk.folder().map(|home| home.join(work.folder())) else {
            return vec![];
        };
        let wanted = |name: &str| name.starts_with(prefix) && name.ends_with(".json");
        let read = |path: &Path| disk.read(path).understood().map(Arc::new);
        let files = &mut self.folders[work as usize];
        match prefix {
            "" => files.list_replaced(&folder, wanted, read),
            _ => files.list(&folder, wanted, read),
        }
        .unwrap_or_default()
    }

    /// The work of one kind whose files' names start so, the latest first. Exact duplicates are merged.
    pub fn list(&mut self, disk: &mut Disk, work: Work, prefix: &str) -> Vec<Kept> {
        let is_wanted = |kept: &Kept| rules_key(kept.game().puzzle()).starts_with(prefix);
        let mut all: Vec<Kept> =
            self.unwritten().filter(|kept| kept.work == work && is_wanted(kept)).collect();
        let outdated = self.pages.iter().filter(|page| page.unwritten);
        let outdated: Vec<_> = outdated.filter_map(|page| page.file.clone()).collect();
        let mut files = self.files(disk, work, prefix);
        files.retain(|file| !outdated.contains(file));
        files.order_by(|a, b| (Reverse(a.1.written), &a.0).cmp(&(Reverse(b.1.written), &b.0)));

        let mut firsts = FxHashMap::default();
        for (path, sheet) in &files {
            let (puzzle, turns) = (sheet.game.puzzle(), sheet.game.turns());
            let jumps: Vec<_> = turns.iter().map(|turn| turn.jump()).collect();
            let key = fxhash::hash64(&(puzzle.start(), puzzle.goal(), &puzzle.info().name, jumps));
            let alike: &mut Vec<(&Path, &Sheet)> = firsts.entry(key).or_default();
            match alike.iter().find(|first| first.1.game == sheet.game) {
                // A page may be about to change, and then the other file is needed.
                Some(first) if self.owner(first.0).or(self.owner(path)).is_some() => {}
                Some(&(first, original)) => drop(disk.change(|disk, _| {
                    if holds(disk, first, original) { remove(disk, path, sheet) } else { Ok(()) }
                })),
                None => {
                    alike.push((path, sheet));
                    all.push(Kept { work, sheet: sheet.clone(), place: Place::File(path.clone()) });
                }
            }
        }
        all
    }

    /// The page in which this work goes on.
    pub fn take_up(&mut self, kept: &Kept) -> PageId {
        match &kept.place {
            Place::Memory(id) => *id,
            Place::File(path) => {
                let owner = self.owner(path).filter(|&id| !self.is_unwritten(id));
                let id = owner.unwrap_or_else(|| self.add(kept.work));
                let (wanted, file) = (kept.sheet.clone(), (path.clone(), kept.sheet.clone()));
                self.pages[id.0] = Page {
                    work: kept.work,
                    wanted: Some(wanted),
                    file: Some(file),
                    unwritten: false,
                };
                id
            }
        }
    }

    pub fn set(&mut self, disk: &mut Disk, id: PageId, game: Option<&Game>) {
        if self.game(id) != game {
            let since_1970 = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
            let written = since_1970.as_millis() as u64;
            self.pages[id.0].wanted =
                game.map(|game| Arc::new(Sheet { written, game: game.clone() }));
            self.write(disk, id);
        }
    }

    pub fn retry(&mut self, disk: &mut Disk) {
        for index in 0..self.pages.len() {
            if self.pages[index].unwritten {
                self.write(disk, PageId(index));
            }
        }
    }

    fn write(&mut self, disk: &mut Disk, id: PageId) {
        let Page { work, ref wanted, ref file, .. } = self.pages[id.0];
        let (wanted, file) = (wanted.clone(), file.clone());
        let outcome = match wanted {
            None if file.is_none() => Ok(None),
            None => disk.change(|disk, _| release(disk, file)),
            Some(sheet) => disk.change(|disk, home| {
                let key = rules_key(sheet.game.puzzle());
                // A design that passes through another stored one neither copies it nor takes it over.
                let twins = if work == Work::Draft { self.files(disk, work, &key) } else { vec![] };
                if twins.iter().any(|twin| twin.1.game == sheet.game && Some(twin) != file.as_ref())
                {
                    return release(disk, file);
                }
                let own = file.filter(|(path, old)| holds(disk, path, old)).map(|file| file.0);
                let path = store(&home.join(work.folder()), &key, own, &sheet)?;
                // Text can lose a nicety, such as a space at the end of a name: remember what is there.
                let there = disk.read(&path).understood().map_or(sheet, Arc::new);
                Ok(Some((path, there)))
            }),
        };
        let page = &mut self.pages[id.0];
        page.unwritten = outcome.is_err();
        match outcome {
            Ok(file) => page.file = file,
            Err(error) if page.wanted.is_some() => disk.refused(&error),
            Err(_) => {}
        }
    }

    pub fn discard(&mut self, disk: &mut Disk, kept: &Kept) -> io::Result<Discarded> {
        let (owner, file) = match &kept.place {
            Place::Memory(id) => (Some(*id), self.pages[id.0].file.clone()),
            Place::File(path) => (self.owner(path), Some((path.clone(), kept.sheet.clone()))),
        };
        let trash = |(path, sheet): (PathBuf, Arc<Sheet>)| {
            disk.change(|disk, home| match holds(disk, &path, &sheet) {
                true => Trash::of(home).subfolder(kept.work.folder()).take(&path),
                false => Err(io::Error::other("another pegsol has changed it")),
            })
        };
        let file = file.map(trash).transpose()?;
        if let Some(PageId(index)) = owner {
            self.pages[index] =
                Page { work: kept.work, wanted: None, file: None, unwritten: false };
        }
        Ok(Discarded { kept: kept.clone(), file })
    }

    pub fn restore(&mut self, disk: &mut Disk, discarded: &Discarded) -> io::Result<()> {
        let Discarded { kept, file } = discarded;
        if let Some(file) = file.as_ref().filter(|_| kept.is_on_disk()) {
            return disk.change(|_, _| file.restore().map(drop));
        }
        let id = self.add(kept.work);
        self.set(disk, id, Some(kept.game()));
        Ok(())
    }
}

fn holds(disk: &mut Disk, path: &Path, sheet: &Sheet) -> bool {
    matches!(disk.read::<Sheet>(path), Contents::Understood(there) if there == *sheet)
}

fn remove(disk: &mut Disk, path: &Path, sheet: &Sheet) -> io::Result<()> {
    if holds(disk, path, sheet) { fs::remove_file(path) } else { Ok(()) }
}

/// Leaves a page with no file.
fn release<T>(disk: &mut Disk, file: Option<(PathBuf, Arc<Sheet>)>) -> io::Result<Option<T>> {
    file.map_or(Ok(()), |(path, sheet)| remove(disk, &path, &sheet)).map(|()| None)
}

/// Writes in place and renames afterwards, so that a crash leaves one file, at worst with an old key.
fn store(folder: &Path, key: &str, own: Option<PathBuf>, sheet: &Sheet) -> io::Result<PathBuf> {
    let fresh = || disk::unused(|number| folder.join(format!("{key}-{number}.json")));
    let path = own.unwrap_or_else(fresh);
    disk::write(&path, sheet)?;
    if path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(key)) {
        return Ok(path);
    }
    let renamed = fresh();
    Ok(if move_new(&path, &renamed).is_ok() { renamed } else { path })
}
