//! The text of `check`: each member of a member file in full, a line for each row of a schedule, and a summary.

use super::terminal::plain;
use super::verdict_table::{self, bullet, painted, section, wrapped};
use crate::derivation::columns;
use crate::member::{Level, Message};
use crate::schedule::{Form, Line, Run, Sink, Source, Standing, Tally};
use crate::source::{Diagnostic, Lang};
use crate::units::number::show_utilization;
use unicode_width::UnicodeWidthStr;

/// Of the messages of one level, in the summary.
const MOST_GROUPS: usize = 20;

pub(super) struct Listing {
    lang: Lang,
    colour: bool,
    id_width: usize,
    /// Each standing as it is shown, in its column.
    verdicts: [String; Standing::ALL.len()],
}

impl Listing {
    pub fn write(
        run: &mut Run,
        sources: &[Source],
        lang: Lang,
        colour: bool,
        sink: &mut impl Sink,
    ) -> Result<(), Diagnostic> {
        let mut is_first = true;
        // Members and sections are set apart by the empty line that they start with.
        let mut write = |text: &str, sink: &mut dyn Sink| {
            let skips = !text.is_empty() && std::mem::take(&mut is_first);
            sink.write(if skips { text.trim_start_matches('\n') } else { text }.as_bytes())
        };
        for source in sources {
            if let Some(name) = source.name().filter(|_| matches!(source, Source::Table(_))) {
                write(&format!("\n{}\n", plain(name)), sink)?;
            }
            let verdicts =
                Standing::ALL.map(|standing| painted(&format!("{:13}", standing.label().get(lang)), standing, colour));
            let id_width = source.first_ids().iter().map(|id| id.width()).max().unwrap_or(0).min(30);
            run.check(source, &Listing { lang, colour, id_width, verdicts }, sink, |piece, sink| write(&piece, sink))?;
        }
        match is_worth_summing(&run.tally, sources) {
            true => write(&format!("\n{}", summary(&run.tally, lang, colour)), sink),
            false => Ok(()),
        }
    }
}

impl Form for Listing {
    type Piece = String;
    const NEEDS_OUTCOMES: bool = false;

    fn start(&self) -> String {
        String::new()
    }

    fn add(&self, piece: &mut String, line: &Line) {
        if !line.is_a_row() {
            let outcome = line.checked.and_then(|(_, outcome)| outcome.as_ref().ok());
            piece
                .extend(outcome.map(|outcome| format!("\n{}", verdict_table::member(outcome, self.lang, self.colour))));
            return;
        }
        let (id, verdict) = (plain(&line.id), &self.verdicts[line.standing as usize]);
        let gap = " ".repeat(self.id_width.saturating_sub(id.width()));
        let utilization =
            line.utilization.map(|utilization| show_utilization(utilization, self.lang)).unwrap_or_default();
        piece.extend([format!("  {id}{gap}  {verdict}  {utilization:>6}  {}", line.governing).trim_end(), "\n"]);
        for message in line.remarks.messages.iter().filter(|message| message.is_urgent()) {
            bullet(&message.in_full(self.lang)).iter().for_each(|text| piece.extend(["      ", &plain(text), "\n"]));
        }
    }
}

pub(super) fn is_worth_summing(tally: &Tally, sources: &[Source]) -> bool {
    tally.total() > 1 || sources.iter().any(|source| matches!(source, Source::Table(_)))
}

/// `Members: 12; pass 9, fail 3`.
pub(super) fn counts(tally: &Tally, lang: Lang, colour: bool) -> String {
    let found = Standing::ALL.into_iter().filter(|&standing| tally.count(standing) > 0);
    let each = found.map(|standing| {
        painted(&format!("{} {}", standing.label().get(lang), tally.count(standing)), standing, colour)
    });
    format!("{}: {}; {}", lang.pick("Members", "Элементов"), tally.total(), each.collect::<Vec<_>>().join(", "))
}

fn worst(tally: &Tally, lang: Lang) -> String {
    let rows = tally.worst.iter().map(|worst| {
        vec![
            plain(&worst.id),
            worst.standing.label().get(lang).into(),
            worst.utilization.map(|utilization| show_utilization(utilization, lang)).unwrap_or_default(),
            worst.governing.clone(),
            format!("{} {}", lang.pick("row", "строка"), worst.number),
        ]
    });
    section(lang.pick("Worst members", "Худшие элементы"), columns(&rows.collect::<Vec<_>>()))
}

fn messages(tally: &Tally, level: Level, lang: Lang) -> String {
    let groups = tally.groups(|message| message.level == level && (message.is_urgent() || message.code == "edition"));
    let shown = groups.iter().take(MOST_GROUPS).flat_map(|group| {
        let more = group.count - 1;
        let more = if more == 0 {
            String::new()
        } else {
            lang.pick(format!(" and {more} more"), format!(" и ещё {more}"))
        };
        bullet(&format!("{}{more}: {}", group.first, group.message.in_full(lang)))
    });
    let rest = groups.len().checked_sub(MOST_GROUPS).filter(|&rest| rest > 0);
    let rest = rest.map(|rest| format!("- {}: {rest}", lang.pick("other messages", "других сообщений")));
    section(level.heading_for_many(lang), shown.chain(rest).collect())
}

pub(super) fn summary(tally: &Tally, lang: Lang, colour: bool) -> String {
    let defaults = tally.groups(Message::is_unsafe_default);
    let defaults = defaults.iter().map(|group| format!("{} ({})", group.message.subject, group.count));
    [
        counts(tally, lang, colour) + "\n",
        worst(tally, lang),
        messages(tally, Level::Error, lang),
        messages(tally, Level::Warning, lang),
        section(
            lang.pick("Defaults used that are not on the safe side", "Приняты умолчания не в запас"),
            wrapped("", defaults, ", "),
        ),
        messages(tally, Level::Note, lang),
    ]
    .concat()
}
