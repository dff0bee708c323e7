//! What every form of output says of one member.

use super::row::Row;
use super::table::Table;
use crate::eval::Verdict;
use crate::member::{Checked, Level, Message};
use crate::source::{Diagnostic, Lang, Text, text};
use std::borrow::Cow;
use std::sync::Arc;

/// A member's verdict, or that it has none because its inputs are at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Standing {
    #[value(alias = "pass")]
    Passed,
    Computed,
    #[value(alias = "fail")]
    Failed,
    Undetermined,
    Invalid,
}

impl From<Verdict> for Standing {
    fn from(verdict: Verdict) -> Standing {
        match verdict {
            Verdict::Pass => Standing::Passed,
            Verdict::Computed => Standing::Computed,
            Verdict::Fail => Standing::Failed,
            Verdict::Undetermined => Standing::Undetermined,
        }
    }
}

impl Standing {
    pub const ALL: [Standing; 5] =
        [Standing::Passed, Standing::Computed, Standing::Failed, Standing::Undetermined, Standing::Invalid];

    pub fn verdict(self) -> Option<Verdict> {
        [Verdict::Pass, Verdict::Computed, Verdict::Fail, Verdict::Undetermined].get(self as usize).copied()
    }

    pub fn name(self) -> &'static str {
        self.verdict().map_or("invalid", Verdict::name)
    }

    pub fn label(self) -> Text {
        self.verdict().map_or_else(|| text!("invalid", "ошибка данных"), Verdict::label)
    }
}

/// A member's messages, with the two cells of text that are made of them. Like members share one.
pub(crate) struct Remarks {
    pub messages: Vec<Message>,
    /// Those that must go wherever the verdict goes.
    pub urgent: String,
    /// The names of the inputs that took a default which is not on the safe side.
    pub unsafe_defaults: String,
}

impl Remarks {
    pub(super) fn new(messages: Vec<Message>, lang: Lang) -> Arc<Remarks> {
        let urgent: Vec<_> =
            messages.iter().filter(|message| message.is_urgent()).map(|message| message.in_full(lang)).collect();
        let defaults: Vec<_> =
            messages.iter().filter(|message| message.is_unsafe_default()).map(Message::subject).collect();
        Arc::new(Remarks { urgent: urgent.join(" | "), unsafe_defaults: defaults.join(" "), messages })
    }

    pub(super) fn of((_, outcome): &Checked, lang: Lang) -> Arc<Remarks> {
        match outcome {
            Ok(outcome) => Remarks::new(outcome.messages.clone(), lang),
            Err(error) => Remarks::new(error.diagnostics().iter().map(on_one_line).collect(), lang),
        }
    }
}

fn on_one_line(fault: &Diagnostic) -> Message {
    let place = fault.span().map(|span| span.cell().unwrap_or_else(|| Text::same(&span.place())));
    let text = place.map_or_else(|| fault.message().clone(), |place| place.followed_by(": ", fault.message()));
    let text = fault.remedy().into_iter().fold(text, |text, remedy| text.followed_by("; ", remedy));
    // A subject that the text lacks would be put before it, where the place should stand.
    let subject = fault.subject().filter(|subject| text.en.contains(subject)).unwrap_or_default();
    Message::new(Level::Error, fault.code(), subject, text)
}

pub(crate) struct Line<'a> {
    pub id: Cow<'a, str>,
    /// Its row, or its line in a member file.
    pub number: usize,
    pub kind: &'a str,
    pub edition: &'a str,
    pub note: &'a str,
    pub standing: Standing,
    pub utilization: Option<f64>,
    /// The name of the check that decides.
    pub governing: &'a str,
    pub remarks: &'a Arc<Remarks>,
    /// Always there for a [`super::Form`] that needs outcomes.
    pub checked: Option<&'a Checked>,
    pub(super) row: Option<(&'a Table, &'a Row)>,
}

impl<'a> Line<'a> {
    pub(super) fn new(checked: &'a Checked, remarks: &'a Arc<Remarks>, row: Option<(&'a Table, &'a Row)>) -> Line<'a> {
        let (member, outcome) = (&checked.0, checked.1.as_ref().ok());
        Line {
            id: member.id().into(),
            number: member.span.line(),
            kind: member.kind.as_ref().map_or("", |kind| &kind.text),
            edition: outcome.map_or("", |outcome| &outcome.model.book.edition),
            note: member.note.as_deref().unwrap_or_default(),
            standing: outcome.map_or(Standing::Invalid, |outcome| outcome.verdict().into()),
            utilization: outcome.and_then(|outcome| outcome.utilization()),
            governing: outcome.and_then(|outcome| outcome.governing()).map_or("", |check| &check.definition.about.name),
            remarks,
            checked: Some(checked),
            row,
        }
    }

    pub fn is_a_row(&self) -> bool {
        self.row.is_some()
    }

    /// The heading and the cell of each column that is passed through.
    pub(super) fn kept(&self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.row.into_iter().flat_map(|(table, row)| table.kept.iter().map(|kept| (&*kept.name, row.cell(kept.column))))
    }
}
