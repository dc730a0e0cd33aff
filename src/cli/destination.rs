//! The `-o` option.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::console::{Failure, Reader, Status, note, print, print_bytes};
use super::source::shown;
use crate::store::{Home, write_atomic, write_new};

// Where a command that makes a file puts it.
#[derive(Debug, clap::Args)]
pub(super) struct Destination {
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists. What it held goes to the trash
    #[arg(long, requires = "output")]
    force: bool,
}

impl Destination {
    /// The ending of the file's name, in lower case.
    pub fn extension(&self) -> Option<String> {
        Some(self.output.as_ref()?.extension()?.to_str()?.to_lowercase())
    }

    /// Writes the file, and prints `json` if it is given. With no file, `json` is printed instead.
    pub fn deliver(
        &self,
        bytes: &[u8],
        json: Option<serde_json::Value>,
    ) -> Result<Status, Failure> {
        let descriptor = self.output.as_deref().and_then(descriptor);
        let file =
            self.output.as_ref().filter(|path| path.as_os_str() != "-" && descriptor != Some(1));
        if let Some(path) = file {
            let replaces = self.force
                || descriptor.is_some()
                || path.metadata().is_ok_and(|old| !old.is_file());
            let outcome = match descriptor {
                Some(_) => File::options()
                    .append(true)
                    .open(path)
                    .and_then(|mut open| open.write_all(bytes)),
                None if replaces => replace(path, bytes),
                None => write_new(path, bytes),
            };
            let name = shown(path.as_os_str());
            outcome.map_err(|error| match path.is_file() && !replaces {
                true => Failure::new(format!("{name} exists already: add --force to replace it")),
                false => Failure::new(format!("cannot write {name}: {error}")),
            })?;
        }
        match json {
            Some(json) => print(json)?,
            None if file.is_none() => print_bytes(bytes)?,
            None => Reader::Present,
        };
        Ok(Status::Done)
    }
}

/// A trash that takes nothing is told of, but does not stop what was asked for.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let is_lost = path.is_file() && fs::read(path).is_ok_and(|old| !old.is_empty() && old != bytes);
    let home = is_lost.then(Home::find).flatten();
    if let Some(Err(error)) = home.map(|home| home.saved_puzzles().copy_to_trash(path)) {
        note(format!("the old {} cannot be put in the trash: {error}", shown(path.as_os_str())));
    }
    write_atomic(path, bytes)
}

/// The open descriptor that a path like `/dev/stdout` leads to. The shell has chosen what becomes
/// of the file behind it, so that file is added to and never replaced.
fn descriptor(path: &Path) -> Option<u32> {
    const MOST_LINKS: usize = 40;
    let descriptors = Path::new("/dev/fd").canonicalize().ok()?;
    let follow = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).find_map(|step| {
        (step.parent()?.canonicalize().ok()? == descriptors).then_some(())?;
        step.file_name()?.to_str()?.parse().ok()
    })
}
