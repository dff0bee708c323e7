//! Reading text as people save it, and writing files whole or not at all.

use super::{Diagnostic, SourceFile, encoding, text};
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::sync::Arc;

/// The largest file that is read whole, in bytes.
pub(crate) const MAX_FILE_SIZE: usize = 32 << 20;

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let path = path.display();
    Diagnostic::new("unreadable", text!("cannot read {path}: {error}", "не удаётся прочитать {path}: {error}"))
        .help(text!("check the path and its permissions", "проверьте путь и права доступа"))
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    let path = path.display();
    Diagnostic::new("unwritable", text!("cannot write {path}: {error}", "не удаётся записать {path}: {error}")).help(
        text!(
            "check that the folder exists and that no program holds the file open",
            "проверьте, что папка существует и файл не открыт в другой программе"
        ),
    )
}

/// The file's extension in lower case, or nothing.
pub(crate) fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub(crate) fn too_large(name: &str) -> Diagnostic {
    let limit = MAX_FILE_SIZE >> 20;
    Diagnostic::new("too-large", text!("{name} is larger than {limit} MiB", "файл {name} больше {limit} МиБ"))
        .help(text!("split it into several files", "разделите его на несколько файлов"))
}

/// All that a reader gives, up to [`MAX_FILE_SIZE`].
pub(crate) fn read_bytes(name: &str, reader: io::Result<impl Read>) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    reader
        .and_then(|reader| reader.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(Path::new(name), &error))?;
    if bytes.len() > MAX_FILE_SIZE { Err(too_large(name)) } else { Ok(bytes) }
}

pub(crate) fn read(path: &Path) -> Result<Arc<SourceFile>, Diagnostic> {
    let name = path.display().to_string();
    encoding::decode(&name, &read_bytes(&name, File::open(path))?, None)
}

/// Refuses an output that would replace one of the inputs.
pub(crate) fn refuse_overwriting(inputs: &[impl AsRef<Path>], output: &Path) -> Result<(), Diagnostic> {
    let Ok(target) = fs::canonicalize(output) else { return Ok(()) };
    if !inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == target)) {
        return Ok(());
    }
    let path = output.display();
    let message = text!("{path} is both an input and the output", "{path} — одновременно исходный и выходной файл");
    Err(Diagnostic::new("output-is-input", message).help(text!("choose another name", "выберите другое имя")))
}

/// A file that takes long to write. It grows without a name, so nothing is left of it if the process is stopped.
pub(crate) struct Draft<'a> {
    path: &'a Path,
    file: File,
}

impl Draft<'_> {
    pub fn new(path: &Path) -> Result<Draft<'_>, Diagnostic> {
        let file = match is_device(path) {
            true => tempfile::tempfile(),
            false if path.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            false => tempfile::tempfile_in(folder_of(path)),
        };
        file.map(|file| Draft { path, file }).map_err(|error| unwritable(path, &error))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.file.write_all(bytes).map_err(|error| unwritable(self.path, &error))
    }

    pub fn finish(mut self) -> Result<(), Diagnostic> {
        self.file.rewind().and_then(|()| replace(self.path, self.file)).map_err(|error| unwritable(self.path, &error))
    }
}

pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
    replace(path, bytes).map_err(|error| unwritable(path, &error))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Such as a pipe or `/dev/null`, which must be written to and never replaced.
fn is_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Writes beside `path` and then renames, so that a failed or interrupted run leaves the old file as it was.
fn replace(path: &Path, mut content: impl Read) -> io::Result<()> {
    if is_device(path) {
        return io::copy(&mut content, &mut File::options().write(true).open(path)?).map(drop);
    }
    // A link stays a link.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let mut file =
        tempfile::Builder::new().prefix(".normtrace").make_in(folder_of(&path), |path| File::create_new(path))?;
    io::copy(&mut content, file.as_file_mut())?;
    if let Ok(old) = fs::metadata(&path) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
