//! Listing a folder of many small files, each of which is read again only when it has changed.

use std::ffi::OsString;
use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use fxhash::FxHashMap;

/// What changes whenever a file is written or replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Stamp {
    modified: Option<SystemTime>,
    length: u64,
    /// Tells a file from one that replaced it within a tick of the clock.
    inode: u64,
}

impl Stamp {
    fn of(file: &Metadata) -> Stamp {
        #[cfg(unix)]
        let inode = std::os::unix::fs::MetadataExt::ino(file);
        #[cfg(not(unix))]
        let inode = 0;
        Stamp { modified: file.modified().ok(), length: file.len(), inode }
    }
}

/// What the files of one folder held when they were last read.
#[derive(Debug)]
pub(super) struct Folder<T> {
    known: FxHashMap<OsString, (Stamp, T)>,
    /// The folder's own stamp, and all that was found under it.
    settled: Option<(Stamp, Vec<(PathBuf, T)>)>,
}

impl<T> Default for Folder<T> {
    fn default() -> Folder<T> {
        Folder { known: FxHashMap::default(), settled: None }
    }
}

impl<T: Clone> Folder<T> {
    /// What `read` makes of each file with a wanted name, in no order. A file of which it makes
    /// nothing is tried again the next time, and a folder that is not there is empty.
    pub fn list(
        &mut self,
        folder: &Path,
        wanted: impl Fn(&str) -> bool,
        mut read: impl FnMut(&Path) -> Option<T>,
    ) -> io::Result<Vec<(PathBuf, T)>> {
        let entries = match fs::read_dir(folder) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
            entries => entries?,
        };
        let mut found = Vec::new();
        for entry in entries.flatten() {
            let name = entry.file_name();
            if !wanted(&name.to_string_lossy()) {
                continue;
            }
            let path = entry.path();
            let is_link = entry.file_type().is_ok_and(|kind| kind.is_symlink());
            let stamp = if is_link { path.metadata() } else { entry.metadata() };
            let stamp = stamp.ok().as_ref().map(Stamp::of);
            if let Some((_, contents)) = self.known.get(&name).filter(|old| Some(old.0) == stamp) {
                found.push((path, contents.clone()));
            } else if let Some(contents) = read(&path) {
                self.known.extend(stamp.map(|stamp| (name, (stamp, contents.clone()))));
                found.push((path, contents));
            }
        }
        Ok(found)
    }

    /// Like [`Folder::list`], for files that are only ever replaced and never changed in place, so
    /// that none need be looked at while the folder itself is unchanged. `wanted` must not vary.
    pub fn list_replaced(
        &mut self,
        folder: &Path,
        wanted: impl Fn(&str) -> bool,
        read: impl FnMut(&Path) -> Option<T>,
    ) -> io::Result<Vec<(PathBuf, T)>> {
        // A change may leave the stamp as it is until the coarsest clock of a file system has ticked.
        let is_old = |time: SystemTime| time.elapsed().is_ok_and(|age| age.as_secs() > 2);
        let stamp = folder.metadata().ok().as_ref().map(Stamp::of);
        let stamp = stamp.filter(|stamp| stamp.modified.is_some_and(is_old));
        if let Some((_, found)) = self.settled.as_ref().filter(|old| Some(old.0) == stamp) {
            return Ok(found.clone());
        }
        let found = self.list(folder, wanted, read)?;
        self.settled = stamp.map(|stamp| (stamp, found.clone()));
        Ok(found)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::write_atomic;

    #[test]
    fn only_what_has_changed_is_read_again() {
        let (place, mut folder) = (tempfile::tempdir().unwrap(), Folder::default());
        let mut list = || {
            let mut reads = 0;
            let read = |path: &Path| fs::read_to_string(path).ok().inspect(|_| reads += 1);
            let found = folder.list(place.path(), |_| true, read).unwrap();
            let mut texts: Vec<String> = found.into_iter().map(|(_, text)| text).collect();
            texts.sort();
            (texts.concat(), reads)
        };
        let write = |name: &str, text: &[u8]| write_atomic(&place.path().join(name), text).unwrap();
        write("one", b"a");
        write("two", b"b");
        assert_eq!([list(), list()], [("ab".into(), 2), ("ab".into(), 0)]);
        write("two", b"c");
        fs::remove_file(place.path().join("one")).unwrap();
        assert_eq!(list(), ("c".into(), 1));
    }

    #[cfg(unix)]
    #[test]
    fn an_unchanged_folder_is_not_looked_through() {
        let (place, mut folder) = (tempfile::tempdir().unwrap(), Folder::default());
        let mut list = || {
            let looks = std::cell::Cell::new(0);
            let wanted = |_: &str| looks.replace(looks.get() + 1) < 9;
            let found = folder.list_replaced(place.path(), wanted, |path| fs::read(path).ok());
            (found.unwrap().remove(0).1, looks.get())
        };
        write_atomic(&place.path().join("one"), b"a").unwrap();
        fs::File::open(place.path()).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
        assert_eq!([list(), list()], [(b"a".into(), 1), (b"a".into(), 0)]);
        write_atomic(&place.path().join("one"), b"b").unwrap();
        assert_eq!(list(), (b"b".into(), 1));
    }
}
