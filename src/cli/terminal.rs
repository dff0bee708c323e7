//! Standard output and standard error.

use super::Status;
use crate::source::{Diagnostic, Error, Lang, disk};
use std::collections::HashSet;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::path::Path;

pub(super) struct Terminal {
    pub lang: Lang,
    pub colour: bool,
    out: BufWriter<Stdout>,
    failure: Option<io::Error>,
    /// A fault in a pack would otherwise be shown once for each member.
    shown: HashSet<String>,
}

impl Terminal {
    pub fn new(lang: Lang) -> Terminal {
        let colour = io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none() && cfg!(unix);
        Terminal { lang, colour, out: BufWriter::new(io::stdout()), failure: None, shown: HashSet::new() }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        if self.failure.is_none() {
            self.failure = self.out.write_all(bytes).err();
        }
    }

    pub fn print(&mut self, text: &str) {
        self.write(text.as_bytes());
    }

    pub fn line(&mut self, text: &str) {
        self.print(text);
        self.print("\n");
    }

    /// To the file if there is one, and else to standard output.
    pub fn deliver(&mut self, text: &str, output: Option<&Path>) -> Result<(), Diagnostic> {
        match output {
            Some(path) => disk::write_whole(path, text.as_bytes())?,
            None => self.print(text),
        }
        Ok(())
    }

    pub fn fault(&mut self, fault: &Diagnostic) {
        let rendered = fault.render(self.lang);
        if !self.shown.contains(&rendered) {
            self.failure = self.failure.take().or(self.out.flush().err());
            // With standard error closed there is nowhere left to complain.
            let _ = io::stderr().write_all(rendered.as_bytes());
            self.shown.insert(rendered);
        }
    }

    pub fn faults(&mut self, error: &Error) -> Status {
        error.diagnostics().iter().for_each(|fault| self.fault(fault));
        Status::Invalid
    }

    /// A reader that stops early, as `head` does, is no fault.
    pub fn finish(&mut self) -> Status {
        match self.failure.take().or(self.out.flush().err()) {
            Some(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                self.faults(&disk::unwritable(Path::new("stdout"), &error).into())
            }
            _ => Status::Success,
        }
    }
}

/// A user's text on one line, with nothing that a terminal would act on.
pub(super) fn plain(text: &str) -> String {
    text.replace(char::is_control, " ")
}
