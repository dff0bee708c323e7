//! One member's part of the report, from its inputs to its conclusion.

use super::figure::Figure;
use super::inputs::Inputs;
use super::model::{Anchor, Block, Inline, Line, Table, Tone, joined, plain, quiet};
use super::notes::Notes;
use super::outline::{Outline, field_name};
use super::scribe::{Scribe, capitalised, uncapitalised};
use super::{Options, fit, steps};
use crate::derivation::{StepId, StepRole};
use crate::engine::Explanation;
use crate::eval::{CheckVerdict, Verdict};
use crate::graph::Check;
use crate::member::{Level, Member, Message, Outcome, is_withdrawn};
use crate::source::Lang;
use crate::units::number::show_utilization;
use indexmap::IndexMap;

pub(super) fn verdict(verdict: Verdict, lang: Lang) -> Inline {
    Inline::Toned(capitalised(verdict.label().get(lang)), tone(verdict))
}

pub(super) fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Pass => Tone::Good,
        Verdict::Fail => Tone::Bad,
        Verdict::Undetermined => Tone::Open,
        Verdict::Computed => Tone::Quiet,
    }
}

/// A bar and its number.
pub(super) fn utilization(share: Option<f64>, tone: Tone, lang: Lang) -> Line {
    let shown = |share: f64| {
        [Inline::Bar(share.clamp(0.0, 1.0), tone), plain(format!("\u{a0}{}", show_utilization(share, lang)))]
    };
    share.into_iter().flat_map(shown).collect()
}

struct Chapter<'a> {
    scribe: &'a Scribe<'a>,
    outcome: &'a Outcome,
    options: Options,
    number: usize,
}

/// `number` counts members from 1.
pub(super) fn chapter(number: usize, member: &Member, explanation: &Explanation, options: Options) -> Vec<Block> {
    let Explanation { outcome, derivation } = explanation;
    let model = &outcome.model;
    let levels = [&model.member].into_iter().chain(model.lists.iter().map(|list| &list.level));
    let results = levels.flat_map(|level| level.results.keys()).map(|name| &**name).collect();
    // Numbers from rules that the edition has repealed would only mislead.
    let stands = !is_withdrawn(model);
    let (outline, notes) = match stands {
        true => (Outline::new(derivation, results), Notes::new(derivation)),
        false => (Outline::empty(derivation, results), Notes::default()),
    };
    let scribe = Scribe::new(derivation, outline, notes, options);
    let if_stands = |blocks: Vec<Block>| if stands { blocks } else { Vec::new() };
    let (chapter, inputs) = (Chapter { scribe: &scribe, outcome, options, number }, Inputs::new(&scribe, model));
    let pick = |en, ru| options.lang.pick(en, ru);
    let sections = [
        (pick("Inputs", "Исходные данные"), inputs.given(member)),
        (pick("Defaults assumed", "Принято по умолчанию"), if_stands(inputs.assumed())),
        (pick("Values given in place of derived ones", "Задано вместо расчёта"), inputs.overridden()),
        (pick("Checks", "Результаты проверок"), chapter.checks()),
        (pick("Results", "Результаты"), if_stands(chapter.results())),
        (pick("Drawings", "Схемы и графики"), if_stands(chapter.figures())),
        (pick("Calculation", "Расчёт"), chapter.calculation()),
        (pick("Checks not made", "Проверки, которые не выполнялись"), if_stands(chapter.checks_not_made())),
        (pick("Warnings", "Предупреждения"), chapter.warnings()),
        (pick("To confirm by hand", "Подтвердить вручную"), chapter.manual_items()),
        (pick("What the verdict rests on", "На чём основан вывод"), if_stands(scribe.grounds())),
        (pick("Conclusion", "Заключение"), chapter.conclusion()),
    ];
    let mut blocks = chapter.opening();
    for (index, (title, body)) in sections.into_iter().filter(|(_, body)| !body.is_empty()).enumerate() {
        let anchor = (title == pick("Warnings", "Предупреждения")).then_some(Anchor::Warnings);
        blocks.push(Block::Heading(2, format!("{number}.{} {title}", index + 1), anchor));
        blocks.extend(body);
    }
    blocks
}

impl Chapter<'_> {
    fn pick(&self, en: &'static str, ru: &'static str) -> &'static str {
        self.options.lang.pick(en, ru)
    }

    fn messages(&self, levels: &[Level]) -> impl Iterator<Item = &Message> {
        self.outcome.messages.iter().filter(|message| levels.contains(&message.level))
    }

    fn check_title(&self, check: &Check) -> String {
        let advice =
            if check.is_requirement() { "" } else { self.pick(" (recommendation)", " (рекомендация)") };
        format!("{}{advice}", check.definition.about.title_or_name().get(self.options.lang))
    }

    /// Each check with its step, verdict and utilisation.
    fn each_check(&self) -> impl Iterator<Item = (&Check, StepId, CheckVerdict, Option<f64>)> {
        self.scribe.derivation.steps.iter().enumerate().filter_map(|(id, step)| match step.role {
            StepRole::Check(index, verdict, share) => Some((&self.outcome.model.checks[index], id, verdict, share)),
            _ => None,
        })
    }

    fn opening(&self) -> Vec<Block> {
        let (outcome, lang) = (self.outcome, self.options.lang);
        let title = format!("{}. {} — {}", self.number, outcome.id, outcome.model.title.get(lang));
        let mut blocks = Vec::from_iter((self.number > 1).then_some(Block::PageBreak));
        blocks.push(Block::Heading(1, title, Some(Anchor::Member(self.number))));
        blocks.extend(outcome.note.iter().map(|note| Block::Paragraph(vec![plain(note)])));
        let mut line = vec![verdict(outcome.verdict(), lang), plain(". "), plain(self.governing())];
        line.push(plain(format!(
            "{}: {}.",
            self.pick("Edition", "Редакция"),
            outcome.model.book.edition().title.get(lang)
        )));
        let count = self.messages(&[Level::Error, Level::Warning]).count();
        if count > 0 {
            line.extend([
                plain(" "),
                Inline::Link(format!("{}: {count}.", self.pick("Warnings", "Предупреждений")), Anchor::Warnings),
            ]);
        }
        blocks.push(Block::Paragraph(line));
        blocks
    }

    /// A sentence on the governing check, with a space after it; or nothing.
    fn governing(&self) -> String {
        let Some(check) = self.outcome.governing() else { return String::new() };
        let share = self.outcome.check(&check.definition.about.name).and_then(|(_, share)| share).map(|share| {
            format!(
                ", {} {}",
                self.pick("utilisation", "коэффициент использования"),
                show_utilization(share, self.options.lang)
            )
        });
        let lead = match self.outcome.verdict() {
            Verdict::Undetermined => {
                self.pick("Governing among the checks decided", "Определяющая из выполненных проверок")
            }
            _ => self.pick("Governing check", "Определяющая проверка"),
        };
        format!("{lead}: {}{}. ", uncapitalised(&self.check_title(check)), share.unwrap_or_default())
    }

    fn checks(&self) -> Vec<Block> {
        let lang = self.options.lang;
        let made = self.each_check().filter(|check| check.2 != CheckVerdict::NotApplicable);
        let rows = made.map(|(check, id, verdict, share)| {
            vec![
                vec![plain(self.check_title(check))],
                Vec::from_iter(self.scribe.cited(&self.scribe.step(id).source).map(quiet)),
                Vec::from_iter(self.scribe.link(id)),
                utilization(share, steps::tone(verdict), lang),
                vec![Inline::Toned(verdict.label().get(lang).into(), steps::tone(verdict))],
            ]
        });
        let headings = lang.pick(
            ["Check", "Clause", "Step", "Utilisation", "Result"],
            ["Проверка", "Пункт", "Шаг", "Использование", "Результат"],
        );
        let rows: Vec<_> = rows.collect();
        Vec::from_iter((!rows.is_empty()).then(|| Table::listing(&headings, rows)))
    }

    /// Where no check is made, the results are the answer.
    fn results(&self) -> Vec<Block> {
        let (scribe, results) = (self.scribe, &self.outcome.model.member.results);
        let steps = scribe.derivation.steps.iter().enumerate().filter(|(_, step)| {
            step.role == StepRole::Rule
                && step.item.is_none()
                && step.value.is_known()
                && results.contains_key(field_name(step))
        });
        let rows = steps.map(|(id, step)| {
            let is_table = step.value.rows().is_some();
            let value =
                if is_table { vec![quiet(self.pick("a table", "таблица"))] } else { scribe.shown(&step.value) };
            vec![
                vec![plain(scribe.title(step))],
                fit::running(scribe.symbol(id)),
                value,
                Vec::from_iter(scribe.link(id)),
            ]
        });
        let headings = self
            .options
            .lang
            .pick(["Quantity", "Symbol", "Value", "Step"], ["Величина", "Обозначение", "Значение", "Шаг"]);
        let rows: Vec<_> = rows.filter(|_| self.outcome.utilization().is_none()).collect();
        Vec::from_iter((!rows.is_empty()).then(|| Table::listing(&headings, rows)))
    }

    fn figures(&self) -> Vec<Block> {
        self.scribe.derivation.plots.iter().map(|drawing| Block::Figure(Figure::new(drawing, self.options))).collect()
    }

    fn calculation(&self) -> Vec<Block> {
        let (scribe, lang, mut blocks) = (self.scribe, self.options.lang, Vec::new());
        if !scribe.situations.is_empty() {
            let lead = self.pick(
                "A superscript in brackets tells apart the values that one symbol takes: ",
                "Верхний индекс в скобках различает значения одной величины: ",
            );
            let each = scribe.situations.iter().enumerate().map(|(index, titles)| {
                let titles: Vec<&str> = titles.iter().map(|title| title.get(lang)).collect();
                format!("({})\u{a0}{}", index + 1, titles.join(", "))
            });
            blocks.push(Block::Caption(vec![plain(format!("{lead}{}.", each.collect::<Vec<_>>().join("; ")))]));
        }
        for section in &scribe.outline.sections {
            let title = section.check.map_or(self.pick("Other values", "Прочие величины").into(), |id| {
                scribe.title(scribe.step(id))
            });
            blocks.extend((scribe.outline.sections.len() > 1).then_some(Block::Heading(3, title, None)));
            blocks.extend(section.entries.iter().map(|entry| scribe.entry(entry)));
        }
        blocks
    }

    /// Checks that share a reason share a row.
    fn checks_not_made(&self) -> Vec<Block> {
        let (scribe, mut rows) = (self.scribe, IndexMap::<String, [Line; 2]>::new());
        for (check, id, verdict, _) in self.each_check() {
            let case = scribe.step(id).case.iter().map(|case| plain(uncapitalised(case.get(scribe.lang)))).collect();
            let reason = match verdict {
                CheckVerdict::NotApplicable => joined([case, scribe.reasons(id)], "; "),
                CheckVerdict::Undetermined => vec![Inline::Toned(
                    self.pick("cannot be decided: see the warnings", "результат не определён: см. предупреждения")
                        .into(),
                    Tone::Open,
                )],
                _ => continue,
            };
            let cited = scribe.cited(&scribe.step(id).source).map(|cited| quiet(format!(" [{cited}]")));
            let [checks, _] = rows.entry(super::model::words(&reason)).or_insert([Vec::new(), reason]);
            *checks = joined(
                [std::mem::take(checks), [plain(self.check_title(check))].into_iter().chain(cited).collect()],
                "; ",
            );
        }
        let headings = self.options.lang.pick(["Checks", "Why"], ["Проверки", "Причина"]);
        Vec::from_iter(
            (!rows.is_empty()).then(|| Table::listing(&headings, rows.into_values().map(Vec::from).collect())),
        )
    }

    fn remark(&self, message: &Message) -> Line {
        let lang = self.options.lang;
        let cited = message.citation.iter().map(|cited| quiet(format!(" [{}]", cited.get(lang))));
        [plain(message.text.get(lang))].into_iter().chain(cited).collect()
    }

    fn warnings(&self) -> Vec<Block> {
        let items = self.messages(&[Level::Error, Level::Warning]).map(|message| {
            let lead = Inline::Toned(self.pick("Undetermined: ", "Не определено: ").into(), Tone::Open);
            (message.level == Level::Error).then_some(lead).into_iter().chain(self.remark(message)).collect()
        });
        let items: Vec<Line> = items.collect();
        Vec::from_iter((!items.is_empty()).then_some(Block::List(items)))
    }

    fn manual_items(&self) -> Vec<Block> {
        let rows: Vec<_> =
            self.messages(&[Level::Manual]).map(|message| vec![self.remark(message), vec![plain(" ")]]).collect();
        let headings = self.options.lang.pick(["Requirement", "Confirmed by"], ["Требование", "Подтвердил"]);
        Vec::from_iter((!rows.is_empty()).then(|| Table::listing(&headings, rows)))
    }

    fn conclusion(&self) -> Vec<Block> {
        let outcome = self.outcome;
        let finding = match outcome.verdict() {
            Verdict::Pass => {
                self.pick("Every requirement that was checked is met.", "Все проверенные требования выполняются.")
            }
            Verdict::Fail => {
                self.pick("The member does not meet the requirements.", "Элемент не отвечает требованиям.")
            }
            Verdict::Undetermined => {
                self.pick("Compliance is not established.", "Соответствие требованиям не установлено.")
            }
            Verdict::Computed => self.pick(
                "The values are worked out; no requirement applies, and none is checked.",
                "Величины вычислены; применимых требований нет, проверки не выполнялись.",
            ),
        };
        let mut line =
            vec![Inline::Toned(finding.into(), tone(outcome.verdict())), plain(" "), plain(self.governing())];
        let failed = self
            .each_check()
            .filter(|check| check.2 == CheckVerdict::Fail)
            .map(|check| uncapitalised(&self.check_title(check.0)));
        let failed = failed.collect::<Vec<_>>().join("; ");
        line.extend(
            (!failed.is_empty()).then(|| plain(format!("{}: {failed}. ", self.pick("Not met", "Не выполняется")))),
        );
        let counts = [
            (self.pick("Warnings", "Предупреждений"), self.messages(&[Level::Error, Level::Warning]).count()),
            (
                self.pick("Items to confirm by hand", "Требований для подтверждения вручную"),
                self.messages(&[Level::Manual]).count(),
            ),
            (
                self.pick(
                    "Notes on rules that were not simply read",
                    "Примечаний о правилах, не взятых из текста напрямую",
                ),
                self.scribe.notes.doubts(),
            ),
        ];
        line.extend(
            counts.iter().filter(|(_, count)| *count > 0).map(|(what, count)| plain(format!("{what}: {count}. "))),
        );
        let notes = self.messages(&[Level::Note]).filter(|message| message.code != "overridden");
        [line].into_iter().chain(notes.map(|message| self.remark(message))).map(Block::Paragraph).collect()
    }
}
