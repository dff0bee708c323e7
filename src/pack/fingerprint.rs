//! One number that names the exact rules behind a result.

use super::Pack;
use sha2::{Digest, Sha256};

impl Pack {
    /// SHA-256, in hexadecimal, of the manifests and rule files of this pack and its imports, in every edition.
    ///
    /// Examples and ledgers decide no result, so they are left out. So is all that varies between copies of the same
    /// rules: the folder that holds them, their encoding and their line ends.
    pub fn fingerprint(&self) -> String {
        let mut packs = self.with_imports();
        packs.sort_by_key(|pack| &pack.name);
        let mut hash = Sha256::new();
        for pack in packs {
            let manifest = ("pack.yaml", &pack.manifest.editions_span.file);
            let rules = pack.files.iter().map(|(path, file)| (path.as_str(), file));
            for (path, file) in [manifest].into_iter().chain(rules) {
                let text = file.text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
                // The length keeps the end of one file from being read as the start of the next.
                hash.update(format!("{}/{path}\n{}\n", pack.name, text.len()));
                hash.update(text);
            }
        }
        hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
    }
}
