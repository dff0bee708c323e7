//! The notes on where rules come from, each stated once, and what the verdict rests on.

use super::facts::is_input;
use super::model::{Anchor, Block, Inline, Line, Table, joined, plain, quiet};
use super::scribe::Scribe;
use crate::derivation::{Derivation, Detail, Source, Step, StepId, StepRole};
use crate::pack::Basis;
use crate::source::{Lang, Text};
use indexmap::{IndexMap, IndexSet};

/// The rules and tables that share one basis and note.
struct Note {
    source: Source,
    /// Each title with the steps that have it.
    users: IndexMap<Text, Vec<StepId>>,
}

type Key = (usize, Option<Text>);

#[derive(Default)]
pub(super) struct Notes {
    /// Reconstructed, recalled or interpreted.
    doubtful: IndexMap<Key, Note>,
    sound: IndexMap<Key, Note>,
}

fn key(source: &Source) -> Key {
    (source.provenance.basis as usize, source.provenance.note.clone())
}

/// Every source that a step draws on, with the title of what has it. A value that is given has none.
pub(super) fn sources(step: &Step) -> Vec<(Text, &Source)> {
    let mut found = Vec::new();
    if !is_input(step) || matches!(step.role, StepRole::Assumed(_)) {
        found.push((step.title.clone().unwrap_or_else(|| Text::same(&step.name)), &step.source));
    }
    for term in step.terms() {
        term.walk_deep(&mut |term| {
            if let Detail::Reading(table, cells) = &term.detail {
                found.extend(cells.iter().map(|cell| (table.definition.about.title_or_name(), &cell.source)));
            }
        });
    }
    found
}

impl Notes {
    /// Those of every step that took part, whether or not the report writes the step out.
    pub fn new(derivation: &Derivation) -> Notes {
        let mut notes = Notes::default();
        for (id, step) in derivation.steps.iter().enumerate() {
            for (title, source) in sources(step) {
                let kind = match source.provenance.note {
                    _ if source.is_doubtful() => &mut notes.doubtful,
                    Some(_) => &mut notes.sound,
                    None => continue,
                };
                let note =
                    kind.entry(key(source)).or_insert_with(|| Note { source: source.clone(), users: IndexMap::new() });
                note.users.entry(title).or_default().push(id);
            }
        }
        notes
    }

    pub fn doubts(&self) -> usize {
        self.doubtful.len()
    }

    /// A link to the note of each doubtful source.
    pub fn marks<'s>(&self, sources: impl IntoIterator<Item = &'s Source>, lang: Lang) -> Line {
        let numbers: IndexSet<usize> =
            sources.into_iter().filter_map(|source| self.doubtful.get_index_of(&key(source))).collect();
        let mark = |index: usize| {
            Inline::Link(format!("[{}\u{a0}{}]", lang.pick("note", "прим."), index + 1), Anchor::Note(index + 1))
        };
        numbers.into_iter().flat_map(|index| [plain(" "), mark(index)]).collect()
    }
}

impl Scribe<'_> {
    /// `3, 7–9`: the numbers of those of the steps that are written out.
    fn numbers<'s>(&self, steps: impl Iterator<Item = &'s StepId>) -> Line {
        let mut places: Vec<(usize, StepId)> =
            steps.filter_map(|step| self.outline.places.get(step).copied()).collect();
        places.sort_unstable();
        places.dedup();
        let runs = places.chunk_by(|a, b| a.0 + 1 == b.0).map(|run| {
            let ends = if let [first, .., last] = run { vec![first, last] } else { vec![&run[0]] };
            joined(ends.into_iter().map(|place| Vec::from_iter(self.link(place.1))), "–")
        });
        joined(runs, ", ")
    }

    fn note_text(&self, note: &Note) -> String {
        note.source.provenance.note.as_ref().map_or("", |text| text.get(self.lang)).into()
    }

    /// The section "What the verdict rests on".
    pub fn grounds(&self) -> Vec<Block> {
        let pick = |en, ru| self.lang.pick(en, ru);
        let rows = self.notes.doubtful.values().enumerate().map(|(index, note)| {
            let titles = joined(note.users.keys().map(|title| vec![plain(title.get(self.lang))]), "; ");
            let basis =
                Inline::Strong(super::scribe::capitalised(note.source.provenance.basis.label().get(self.lang)) + ". ");
            vec![
                vec![Inline::Target(Anchor::Note(index + 1)), plain((index + 1).to_string())],
                titles,
                self.numbers(note.users.values().flatten()),
                vec![basis, plain(self.note_text(note))],
            ]
        });
        let mut blocks = match self.notes.doubts() {
            0 => vec![Block::Paragraph(vec![plain(pick(
                "No rule that took part is reconstructed, recalled or interpreted.",
                "Восстановленные, не сверенные с источником и истолкованные правила в расчёте не участвуют.",
            ))])],
            _ => vec![
                Block::Caption(vec![plain(pick(
                    "These rules took part, and could not simply be read in the documents.",
                    "Эти правила участвуют в расчёте, но не взяты из текста документов напрямую.",
                ))]),
                Table::listing(
                    &[
                        pick("Note", "Прим."),
                        pick("Rules", "Правила"),
                        pick("Steps", "Шаги"),
                        pick("Basis", "Основание"),
                    ],
                    rows.collect(),
                ),
            ],
        };
        let others = self.notes.sound.values().filter_map(|note| {
            let numbers = self.numbers(note.users.values().flatten());
            let is_referenced = note.source.provenance.basis == Basis::Referenced;
            let basis = is_referenced.then(|| quiet(format!(" ({})", Basis::Referenced.label().get(self.lang))));
            (!numbers.is_empty())
                .then(|| vec![numbers, [plain(self.note_text(note))].into_iter().chain(basis).collect()])
        });
        let others: Vec<_> = others.collect();
        if !others.is_empty() {
            blocks.push(Table::listing(
                &[pick("Steps", "Шаги"), pick("Other notes on the sources", "Прочие примечания об источниках")],
                others,
            ));
        }
        blocks
    }
}
