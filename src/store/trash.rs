//! Where whatever is deleted or replaced goes. It is never emptied.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::write_new;

#[derive(Clone, Debug)]
pub(super) struct Trash(PathBuf);

/// A file in the trash, and where it came from.
#[derive(Clone, Debug)]
pub(crate) struct Deleted {
    was: PathBuf,
    in_trash: PathBuf,
}

impl Trash {
    pub fn of(data: &Path) -> Trash {
        Trash(data.join("trash"))
    }

    pub fn subfolder(&self, name: &str) -> Trash {
        Trash(self.0.join(name))
    }

    fn place_for(&self, path: &Path) -> PathBuf {
        self.0.join(path.file_name().unwrap_or_default())
    }

    /// Moves the file itself, so that it keeps its permissions and a link stays a link.
    pub fn take(&self, path: &Path) -> io::Result<Deleted> {
        let in_trash = at_free_name(&self.place_for(path), |free| move_new(path, free))?;
        Ok(Deleted { was: path.to_owned(), in_trash })
    }

    /// Keeps what a file holds, before it is written over.
    pub fn copy(&self, path: &Path) -> io::Result<()> {
        at_free_name(&self.place_for(path), |free| copy_new(path, free)).map(drop)
    }
}

impl Deleted {
    /// Takes the deletion back, and gives the path. If the name has been taken since, it gets a number.
    pub fn restore(&self) -> io::Result<PathBuf> {
        at_free_name(&self.was, |free| move_new(&self.in_trash, free))
    }
}

/// Makes a file as `NAME.EXT`, or else as `NAME-2.EXT` and so on.
fn at_free_name(wanted: &Path, make: impl Fn(&Path) -> io::Result<()>) -> io::Result<PathBuf> {
    let [stem, end] = [wanted.file_stem(), wanted.extension()]
        .map(|part| part.unwrap_or_default().to_string_lossy());
    let numbered = (2..u32::MAX).map(|n| wanted.with_file_name(format!("{stem}-{n}.{end}")));
    let paths = [wanted.to_owned()].into_iter().chain(numbered);
    for path in paths.filter(|path| path.symlink_metadata().is_err()) {
        match make(&path) {
            // Another copy of the program took the name a moment ago.
            Err(_) if path.symlink_metadata().is_ok() => {}
            made => return made.map(|()| path),
        }
    }
    Err(io::ErrorKind::AlreadyExists.into())
}

fn copy_new(from: &Path, to: &Path) -> io::Result<()> {
    let permissions = from.metadata()?.permissions();
    write_new(to, &fs::read(from)?)?;
    // Some file systems have no permissions to set.
    fs::set_permissions(to, permissions).ok();
    Ok(())
}

/// Moves a file, and fails rather than replace one.
pub(super) fn move_new(from: &Path, to: &Path) -> io::Result<()> {
    to.parent().map_or(Ok(()), fs::create_dir_all)?;
    // A rename replaces whatever it finds, so the name is claimed first.
    fs::File::create_new(to)?;
    let Err(error) = fs::rename(from, to) else { return Ok(()) };
    fs::remove_file(to)?;
    if error.kind() != io::ErrorKind::CrossesDevices {
        return Err(error);
    }
    match fs::read_link(from) {
        #[cfg(unix)]
        Ok(target) => std::os::unix::fs::symlink(target, to)?,
        _ => copy_new(from, to)?,
    }
    fs::remove_file(from).inspect_err(|_| drop(fs::remove_file(to)))
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn a_file_comes_back_with_its_mode_and_a_link_as_a_link() {
        let home = tempfile::tempdir().unwrap();
        let (file, link) = (home.path().join("a.peg"), home.path().join("b.peg"));
        fs::write(&file, "text").unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o400)).unwrap();
        symlink("a.peg", &link).unwrap();
        let deleted = [&link, &file].map(|path| Trash::of(home.path()).take(path).unwrap());
        assert!(!file.exists() && !link.is_symlink());
        assert_eq!(deleted.map(|each| each.restore().unwrap()), [link.clone(), file.clone()]);
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o400);
        assert_eq!(fs::read_link(link).unwrap(), Path::new("a.peg"));
    }
}
