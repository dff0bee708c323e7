//! The title page, the documents and rules used, and the summary of members.

use super::chapter::{tone, utilization, verdict};
use super::model::{Anchor, Block, Inline, PAGE_WIDTH, Table, joined, plain, quiet};
use super::{Options, Project};
use crate::member::{Level, Outcome};
use crate::pack::Book;
use crate::source::Lang;
use indexmap::{IndexMap, IndexSet};

pub(super) fn title(lang: Lang) -> &'static str {
    lang.pick("Calculation report", "Отчёт о расчёте")
}

/// `cited` has the pack and the key of each document that some step cites.
pub(super) fn front(
    project: &Project,
    outcomes: &[Outcome],
    cited: &IndexSet<(String, String)>,
    options: Options,
) -> Vec<Block> {
    let lang = options.lang;
    let books = outcomes.iter().map(|outcome| &*outcome.model.book);
    let books: IndexMap<_, &Book> = books.map(|book| ((&book.pack.name, &book.edition), book)).collect();
    let heading = |en, ru| Block::Heading(1, lang.pick::<&str>(en, ru).into(), None);
    let mut blocks = title_page(project, outcomes, lang);
    blocks.extend([Block::PageBreak, heading("Summary", "Сводка"), summary(outcomes, lang)]);
    blocks.push(heading("Documents and rules", "Документы и правила"));
    blocks.extend(documents(books.values().copied(), cited, lang));
    let program = format!("{}: normtrace {}.", lang.pick("Program", "Программа"), env!("CARGO_PKG_VERSION"));
    blocks.push(Block::Paragraph(vec![plain(program)]));
    for book in books.values() {
        let (pack, edition) = (&book.pack, book.edition().title.get(lang));
        let (rules, of) = lang.pick(("Rules", "edition"), ("Правила", "редакция"));
        let named =
            format!("{rules}: {} ({}), {of} {} ({edition}).", pack.manifest.title.get(lang), pack.name, book.edition);
        blocks.push(Block::Paragraph(vec![plain(named)]));
        let lead = lang.pick("Fingerprint, SHA-256: ", "Отпечаток SHA-256: ");
        blocks.push(Block::Paragraph(vec![quiet(format!("{lead}{}", pack.fingerprint()))]));
    }
    blocks.extend((outcomes.len() > 1).then_some(Block::PageBreak));
    blocks
}

fn title_page(project: &Project, outcomes: &[Outcome], lang: Lang) -> Vec<Block> {
    let labelled = |en, ru, value: &Option<String>| Some(format!("{}: {}", lang.pick::<&str>(en, ru), value.as_ref()?));
    let subject = match outcomes {
        [only] => format!("{} — {}", only.id, only.model.title.get(lang)),
        _ => format!("{}: {}", lang.pick("Members", "Элементов"), outcomes.len()),
    };
    let lines = [
        (project.organization.clone(), 1.2, 0.0),
        (labelled("Client", "Заказчик", &project.client), 1.0, 1.0),
        (Some(project.name.clone().unwrap_or_default()), 1.5, 11.0),
        (Some(title(lang).into()), 2.2, 2.0),
        (Some(subject), 1.2, 1.5),
        (project.designation.clone(), 1.3, 2.0),
        (labelled("Stage", "Стадия", &project.stage), 1.0, 1.0),
        (Some(String::new()), 1.0, 11.0),
    ];
    let mut blocks: Vec<Block> =
        lines.into_iter().filter_map(|(text, size, gap)| Some(Block::Display { text: text?, size, gap })).collect();
    let roles = lang.pick(["Prepared by", "Checked by", "Approved by"], ["Разработал", "Проверил", "Утвердил"]);
    let signatures =
        roles.into_iter().zip(&project.signatories).map(|(role, name)| [role, name.as_deref().unwrap_or(""), "", ""]);
    let headings = lang.pick(["", "Name", "Signature", "Date"], ["", "Фамилия", "Подпись", "Дата"]);
    let rows = [headings].into_iter().chain(signatures).map(|row| row.map(|cell| vec![plain(cell)]).into()).collect();
    let widths = [0.22, 0.36, 0.24, 0.18].map(|share| share * PAGE_WIDTH).into();
    blocks.push(Block::Table(Table { rows, headings: 1, widths, marked: Vec::new() }));
    blocks.extend(project.date.clone().map(|text| Block::Display { text, size: 1.0, gap: 6.0 }));
    blocks
}

fn summary(outcomes: &[Outcome], lang: Lang) -> Block {
    let rows = outcomes.iter().enumerate().map(|(index, outcome)| {
        let governing = outcome.governing().map(|check| &check.definition.about);
        let share = governing.and_then(|about| outcome.check(&about.name)?.1);
        let warnings = outcome.messages.iter().filter(|message| message.level <= Level::Warning).count();
        let warnings = (warnings > 0).then(|| quiet(format!("{}:\u{a0}{warnings}", lang.pick("warnings", "предупр."))));
        vec![
            vec![Inline::Link(format!("{}.\u{a0}{}", index + 1, outcome.id), Anchor::Member(index + 1))],
            vec![plain(outcome.model.title.get(lang))],
            Vec::from_iter(governing.map(|about| plain(about.title_or_name().get(lang)))),
            utilization(share, tone(outcome.verdict()), lang),
            joined([vec![verdict(outcome.verdict(), lang)], Vec::from_iter(warnings)], ", "),
        ]
    });
    let headings = lang.pick(
        ["Member", "Kind", "Governing check", "Utilisation", "Verdict"],
        ["Элемент", "Вид", "Определяющая проверка", "Использование", "Вывод"],
    );
    Table::listing(&headings, rows.collect())
}

/// Those of each edition in use, and any other that a step cites.
fn documents<'a>(
    books: impl Iterator<Item = &'a Book>,
    cited: &IndexSet<(String, String)>,
    lang: Lang,
) -> Option<Block> {
    let mut rows = IndexMap::new();
    for book in books {
        for (key, document) in book.pack.documents() {
            if book.edition().documents.iter().any(|own| own == key)
                || cited.contains(&(book.pack.name.to_string(), key.into()))
            {
                let year = document.year.map(|year| year.to_string()).unwrap_or_default();
                let cells =
                    [document.designation.get(lang), document.title.get(lang), &year, document.status().get(lang)]
                        .map(String::from);
                rows.entry(cells.clone()).or_insert_with(|| cells.map(|cell| vec![plain(cell)]).into());
            }
        }
    }
    let headings = lang.pick(["Document", "Title", "Year", "Status"], ["Документ", "Название", "Год", "Статус"]);
    (!rows.is_empty()).then(|| Table::listing(&headings, rows.into_values().collect()))
}
