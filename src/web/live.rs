//! Follows the folders of `--rules`. A saved edit replaces the rules being served, unless it breaks them.

use super::rules::Rules;
use crate::pack::PackFolder;
use crate::source::Error;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, SystemTime};

const PAUSE: Duration = Duration::from_millis(150);

/// What one request sees from its start to its end.
#[derive(Clone)]
pub(super) struct Served {
    pub rules: Arc<Rules>,
    pub watched: bool,
    /// Counts the edits seen, sound or not.
    pub revision: u64,
    /// What is wrong with the files as they now stand.
    pub broken: Option<Error>,
}

/// Differs whenever a file of a pack does.
type Stamp = Vec<(PathBuf, Option<(u64, SystemTime)>)>;

fn stamp(folders: &[PathBuf]) -> Stamp {
    let packs = folders.iter().flat_map(|folder| PackFolder::find(folder).unwrap_or_default());
    let files = packs.flat_map(|pack| pack.paths_on_disk()).map(|path| {
        let written = path.metadata().and_then(|file| Ok((file.len(), file.modified()?))).ok();
        (path, written)
    });
    files.collect()
}

pub(crate) struct Live {
    folders: Vec<PathBuf>,
    first: Stamp,
    served: Mutex<Served>,
}

impl Live {
    /// The built-in packs, and over them those in `folders`.
    pub fn load(folders: &[PathBuf], edition: Option<&str>) -> Result<Live, Error> {
        let first = stamp(folders);
        let rules = Arc::new(Rules::load(folders, edition)?);
        let served = Served { rules, watched: !folders.is_empty(), revision: 0, broken: None };
        Ok(Live { folders: folders.into(), first, served: Mutex::new(served) })
    }

    pub(super) fn now(&self) -> Served {
        self.served.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn reload(&self) {
        let mut served = self.now();
        served.revision += 1;
        match Rules::load(&self.folders, served.rules.engine.edition()) {
            Ok(rules) => (served.rules, served.broken) = (Arc::new(rules), None),
            Err(error) => served.broken = Some(error),
        }
        *self.served.lock().unwrap_or_else(PoisonError::into_inner) = served;
    }

    /// Looks at the files in turn, which works on every file system and with every editor's way of saving.
    pub(super) fn watch(self: Arc<Live>) -> std::io::Result<()> {
        if self.folders.is_empty() {
            return Ok(());
        }
        let watch = move || {
            let (mut loaded, mut seen) = (self.first.clone(), self.first.clone());
            loop {
                std::thread::sleep(PAUSE);
                let now = stamp(&self.folders);
                // Files that are still changing may be half written.
                if now == seen && now != loaded {
                    self.reload();
                    loaded.clone_from(&now);
                }
                seen = now;
            }
        };
        std::thread::Builder::new().stack_size(super::STACK).spawn(watch).map(drop)
    }
}
