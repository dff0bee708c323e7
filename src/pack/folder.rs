//! Where a pack's files come from: the binary, or a folder on disk.

use crate::source::{Diagnostic, Error, Faults, SourceFile, Stored, disk, text};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const BUILT_IN: &[(&str, &str, Option<Stored>)] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));
const MANIFEST: &str = "pack.yaml";
/// Stops a loop of symbolic links.
const MAX_FOLDER_DEPTH: usize = 8;

/// What a file is for, by its place in the pack.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part<'a> {
    Manifest,
    Rules,
    Edition(&'a str),
    Ledger,
    Examples,
}

impl Part<'_> {
    pub fn of(path: &str) -> Part<'_> {
        match *path.split('/').collect::<Vec<_>>() {
            [MANIFEST] => Part::Manifest,
            ["examples", _, ..] => Part::Examples,
            ["ledger", _, ..] | [.., "ledger.yaml"] | ["editions", _, "ledger", _, ..] => Part::Ledger,
            ["editions", edition, _, ..] => Part::Edition(edition),
            _ => Part::Rules,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct PackFolder {
    pub name: String,
    /// Nothing for a built-in pack.
    pub path: Option<PathBuf>,
}

impl PackFolder {
    pub fn built_in() -> BTreeMap<String, PackFolder> {
        let names = BUILT_IN.iter().filter_map(|(path, ..)| path.strip_suffix(MANIFEST)?.strip_suffix('/'));
        names.map(|name| (name.into(), PackFolder { name: name.into(), path: None })).collect()
    }

    /// The packs in a folder, which may also be one pack itself.
    pub fn find(folder: &Path) -> Result<Vec<PackFolder>, Diagnostic> {
        let candidates = if folder.join(MANIFEST).is_file() { vec![folder.to_path_buf()] } else { list(folder)? };
        let packs = candidates.into_iter().filter(|path| path.join(MANIFEST).is_file()).filter_map(|path| {
            let named = if path.file_name().is_some() { path.clone() } else { path.canonicalize().ok()? };
            Some(PackFolder { name: named.file_name()?.to_string_lossy().into(), path: Some(path) })
        });
        let packs: Vec<_> = packs.collect();
        if packs.is_empty() {
            let folder = folder.display();
            let message = text!("{folder} holds no rule pack", "в папке {folder} нет пакетов правил");
            let help = text!(
                "a pack is a folder with a pack.yaml; `normtrace rules export DIR` writes the built-in ones",
                "пакет — это папка с файлом pack.yaml; встроенные выгружает `normtrace rules export DIR`"
            );
            return Err(Diagnostic::new("no-packs", message).help(help));
        }
        Ok(packs)
    }

    /// Every file that it is read from; none for a built-in pack, or where the folder cannot be read.
    pub fn paths_on_disk(&self) -> Vec<PathBuf> {
        let mut paths = Vec::new();
        let Some(root) = self.path.as_ref().filter(|root| walk(root, "", 0, &mut paths).is_ok()) else {
            return Vec::new();
        };
        paths.iter().map(|path| root.join(path)).collect()
    }

    /// The files whose part is `wanted`, each with its path inside the pack, in the order of those paths.
    pub fn files(&self, wanted: impl Fn(Part) -> bool) -> Result<Vec<(String, Arc<SourceFile>)>, Error> {
        let Some(root) = &self.path else {
            let own = BUILT_IN.iter().filter_map(|&(path, text, stored)| {
                let inner = path.strip_prefix(&self.name)?.strip_prefix('/')?;
                wanted(Part::of(inner))
                    .then(|| (inner.to_string(), SourceFile::built_in(format!("rules/{path}"), text, stored)))
            });
            return Ok(own.collect());
        };
        let mut paths = Vec::new();
        walk(root, "", 0, &mut paths)?;
        paths.retain(|path| wanted(Part::of(path)));
        paths.sort();
        let mut faults = Faults::default();
        let files =
            paths.into_iter().filter_map(|path| Some((path.clone(), faults.take(disk::read(&root.join(path)))?)));
        let files = files.collect();
        faults.or(files)
    }
}

fn list(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    entries.map_err(|error| disk::unreadable(folder, &error))
}

fn walk(folder: &Path, prefix: &str, depth: usize, found: &mut Vec<String>) -> Result<(), Diagnostic> {
    if depth > MAX_FOLDER_DEPTH {
        let folder = folder.display();
        let message = text!("folders nest too deep at {folder}", "слишком глубокая вложенность папок: {folder}");
        let help = text!("look for a link that leads back into the pack", "проверьте, нет ли ссылки обратно в пакет");
        return Err(Diagnostic::new("too-deep", message).help(help));
    }
    for path in list(folder)? {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.starts_with('.') {
            continue;
        }
        if path.is_dir() {
            walk(&path, &format!("{prefix}{name}/"), depth + 1, found)?;
        } else if [".yaml", ".yml"].iter().any(|ending| name.to_lowercase().ends_with(ending)) {
            found.push(format!("{prefix}{name}"));
        }
    }
    Ok(())
}
