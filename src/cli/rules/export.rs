//! `normtrace rules export`.

use crate::cli::kinds::already_there;
use crate::cli::{Status, Terminal};
use crate::pack::PackFolder;
use crate::source::{Error, disk};
use clap::Args;
use std::fs;
use std::path::PathBuf;

#[derive(Args)]
#[command(after_help = "Example:\n  normtrace rules export my-rules\n  normtrace check pier.yaml --rules my-rules")]
pub(in crate::cli) struct Options {
    /// The folder to write to; packs already in it are never overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub(super) fn run(Options { folder }: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let packs = PackFolder::built_in();
    if let Some(taken) = packs.keys().map(|name| folder.join(name)).find(|path| path.exists()) {
        return Err(already_there(&taken).into());
    }
    let unwritable = |error| disk::unwritable(folder, &error);
    fs::create_dir_all(folder).map_err(unwritable)?;
    // Each pack is made aside and then moved in, so that none is ever there in part.
    let aside = tempfile::Builder::new().prefix(".normtrace").tempdir_in(folder).map_err(unwritable)?;
    for (name, pack) in &packs {
        for (inner, file) in pack.files(|_| true)? {
            let path = aside.path().join(name).join(inner);
            path.parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| fs::write(&path, &*file.text))
                .map_err(unwritable)?;
        }
        fs::rename(aside.path().join(name), folder.join(name)).map_err(unwritable)?;
        terminal.line(&folder.join(name).display().to_string());
    }
    Ok(Status::Success)
}
