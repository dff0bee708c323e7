//! Reading text as people save it, and writing files whole or not at all.

use super::{Diagnostic, SourceFile, text};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::Arc;

/// The largest YAML or JSON file, in bytes.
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

pub(crate) fn too_large(name: &str) -> Diagnostic {
    let limit = MAX_FILE_SIZE >> 20;
    Diagnostic::new("too-large", text!("{name} is larger than {limit} MiB", "файл {name} больше {limit} МиБ"))
        .help(text!("split it into several files", "разделите его на несколько файлов"))
}

pub(crate) fn read(path: &Path) -> Result<Arc<SourceFile>, Diagnostic> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    let name = path.display().to_string();
    if bytes.len() > MAX_FILE_SIZE {
        return Err(too_large(&name));
    }
    Ok(SourceFile::new(name, decode(&bytes)))
}

/// Decodes by the byte-order mark, else as UTF-8, else as Windows-1251.
fn decode(bytes: &[u8]) -> String {
    let encoding = if std::str::from_utf8(bytes).is_ok() { encoding_rs::UTF_8 } else { encoding_rs::WINDOWS_1251 };
    encoding.decode(bytes).0.into_owned()
}

/// Writes beside `path` and then renames, so that a failed or interrupted run leaves the old file as it was.
pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
    let write = || {
        let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().prefix(".normtrace").make_in(folder, |path| File::create_new(path))?;
        file.write_all(bytes)?;
        if let Ok(old) = fs::metadata(path) {
            file.as_file().set_permissions(old.permissions())?;
        }
        file.persist(path).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| unwritable(path, &error))
}
