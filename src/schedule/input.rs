//! A file to read members from, and the options for reading it.

use crate::source::{Diagnostic, Error, disk};
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(clap::Args, Clone, Default)]
#[command(next_help_heading = "Reading a schedule")]
pub(crate) struct ReadOptions {
    /// The kind of the members that name none
    #[arg(long, value_name = "KIND")]
    pub kind: Option<String>,
    /// The sheet of a workbook, by name or number [default: the one that holds members]
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The encoding of a text file [default: UTF-8, UTF-16 or Windows-1251, whichever fits]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// Pass these columns through to the output; alone, every column that is not an input
    #[arg(long, value_name = "COLUMNS", num_args = 0..=1)]
    pub keep: Option<Vec<String>>,
}

#[derive(Clone)]
enum Content {
    File(PathBuf),
    Bytes(Arc<[u8]>),
}

/// Bytes with a name, which can be read more than once.
#[derive(Clone)]
pub(crate) struct Input {
    pub name: String,
    pub(super) size: u64,
    content: Content,
}

impl Input {
    pub fn path(path: &Path) -> Result<Input, Error> {
        let name = path.display().to_string();
        let found = std::fs::metadata(path).map_err(|error| disk::unreadable(path, &error))?;
        if found.is_file() {
            return Ok(Input { name, size: found.len(), content: Content::File(path.into()) });
        }
        // A pipe can be read only once.
        Ok(Input::bytes(&name, disk::read_bytes(&name, File::open(path))?))
    }

    /// The ending of `name` tells the form, as a file's does.
    pub fn bytes(name: &str, bytes: Vec<u8>) -> Input {
        Input { name: name.into(), size: bytes.len() as u64, content: Content::Bytes(bytes.into()) }
    }

    pub(super) fn open(&self) -> io::Result<Box<dyn Read + Send>> {
        Ok(match &self.content {
            Content::File(path) => Box::new(File::open(path)?),
            Content::Bytes(bytes) => Box::new(Cursor::new(bytes.clone())),
        })
    }

    pub(super) fn whole(&self) -> Result<Vec<u8>, Diagnostic> {
        disk::read_bytes(&self.name, self.open())
    }

    pub(super) fn start(&self) -> Result<Vec<u8>, Diagnostic> {
        disk::read_bytes(&self.name, self.open().map(|file| file.take(4096)))
    }

    pub(super) fn unreadable(&self, error: &io::Error) -> Diagnostic {
        disk::unreadable(Path::new(&self.name), error)
    }
}
