//! A derivation as plain text.

use super::notation::Style;
use super::{
    CellRead, Condition, ConditionRole, Derivation, Detail, Source, Step, StepRole, Term, Value, cite, columns,
};
use crate::graph::{Op, Search};
use crate::source::Lang;
use crate::units::number;

impl Value {
    /// A list of records as a heading and rows, each row starting with its index.
    pub fn rows(&self) -> Option<(Vec<&str>, Vec<Vec<&Value>>)> {
        let Value::List(items) = self else { return None };
        fn fields(item: &Value) -> Option<&[(std::sync::Arc<str>, Value)]> {
            if let Value::Record(fields) = item { Some(fields) } else { None }
        }
        let heading = fields(items.first()?)?.iter().map(|(name, _)| &**name).collect();
        Some((
            heading,
            items
                .iter()
                .map(|item| Some(fields(item)?.iter().map(|(_, value)| value).collect()))
                .collect::<Option<_>>()?,
        ))
    }
}

struct Writer<'a> {
    derivation: &'a Derivation,
    lang: Lang,
    style: Style,
    lines: Vec<String>,
}

impl Derivation {
    /// With `passes`, the calls inside each pass of a loop or solver are shown; otherwise only the first of each.
    pub fn text(&self, lang: Lang, passes: bool) -> String {
        let mut writer = Writer { derivation: self, lang, style: Style::formula(lang), lines: Vec::new() };
        let (inputs, steps): (Vec<&Step>, Vec<&Step>) =
            self.steps.iter().partition(|step| matches!(step.role, StepRole::Given(_)));
        let is_plain_default = |step: &&Step| {
            matches!(step.role, StepRole::Assumed(_))
                && step.formula.as_ref().is_some_and(|term| term.args.is_empty() && !matches!(term.op, Op::Slot(_)))
        };
        let (defaults, mut steps): (Vec<&Step>, Vec<&Step>) = steps.into_iter().partition(is_plain_default);
        let mut seen = std::collections::HashSet::new();
        steps.retain(|step| passes || !step.nested || seen.insert((step.source.span.key(), &step.name)));
        let mut text = writer.inputs(lang.pick("Given", "Исходные данные"), &inputs);
        text += &writer.inputs(lang.pick("\nAssumed", "\nПринято по умолчанию"), &defaults);
        for (index, step) in steps.into_iter().enumerate() {
            text += &format!("\n{}. {}\n", index + 1, writer.heading(step));
            writer.step(step);
            text.extend(writer.lines.drain(..).map(|line| format!("   {line}\n")));
        }
        text
    }
}

impl Writer<'_> {
    fn inputs(&self, heading: &str, steps: &[&Step]) -> String {
        let rows = steps.iter().filter(|step| !matches!(step.value, Value::List(_))).map(|step| {
            let value = match step.value.is_known() {
                true => self.style.value(&step.value).0.to_string(),
                false => self.lang.pick("missing", "не задано").into(),
            };
            let title = step.title.as_ref().map_or("", |title| title.get(self.lang)).to_string();
            let source = matches!(step.role, StepRole::Assumed(_)).then(|| self.source_of_default(&step.source));
            vec![format!("  {} = {value}", step.name), title, source.unwrap_or_default()]
        });
        let lines = columns(&rows.collect::<Vec<_>>());
        if lines.is_empty() { String::new() } else { format!("{heading}\n{}\n", lines.join("\n")) }
    }

    /// A default that no document sets is the pack's own.
    fn source_of_default(&self, source: &Source) -> String {
        if source.provenance.references.is_empty() { source.span.place() } else { self.source(source) }
    }

    fn heading(&self, step: &Step) -> String {
        let title = step.heading().map_or_else(|| step.name.clone(), |title| title.get(self.lang).into());
        let prefix = match step.role {
            StepRole::Check(..) => format!("{} {}: ", self.lang.pick("Check", "Проверка"), step.name),
            StepRole::Part => format!("{} — ", step.name),
            _ => String::new(),
        };
        let remark = match step.role {
            StepRole::Assumed(_) => self.lang.pick(" (not given, so assumed)", " (не задано, принято по умолчанию)"),
            StepRole::Overridden(_) => self.lang.pick(" (given in place of the rule)", " (задано вместо расчёта)"),
            _ if step.nested => self.lang.pick(" (in one pass)", " (на одном из шагов)"),
            _ => "",
        };
        let case = step.case.as_ref().map(|case| format!(": {}", case.get(self.lang))).unwrap_or_default();
        format!("{prefix}{title}{case}{remark}")
    }

    /// The formula, and its substitution if that differs.
    fn forms(&self, term: &Term) -> Vec<String> {
        let mut forms = vec![self.style.lay(term).to_string(), self.style.substituted().lay(term).to_string()];
        forms.dedup();
        forms
    }

    fn step(&mut self, step: &Step) {
        // Where a case holds, it is the reason, and those that do not hold are only named.
        let holding = |condition: &Condition, holds| {
            condition.role == ConditionRole::Case && condition.term.holds() == Some(holds)
        };
        let decided = step.conditions.iter().any(|condition| holding(condition, true));
        let (others, shown): (Vec<_>, Vec<_>) =
            step.conditions.iter().partition(|condition| decided && holding(condition, false));
        shown.into_iter().for_each(|condition| self.condition(condition));
        let others: Vec<String> = others.iter().map(|condition| self.style.lay(&condition.term).to_string()).collect();
        self.lines.extend(
            (!others.is_empty()).then(|| format!("{} {}", self.lang.pick("and not:", "а не:"), others.join("; "))),
        );
        match &step.role {
            StepRole::Check(_, verdict, utilization) => {
                let forms = step.formula.iter().flat_map(|term| self.forms(term)).collect::<Vec<_>>();
                let utilization = utilization.map(|u| {
                    format!(
                        ", {} {}",
                        self.lang.pick("utilisation", "коэффициент использования"),
                        number::show_utilization(u, self.lang)
                    )
                });
                self.lines.extend(forms);
                self.lines.push(format!("=> {}{}", verdict.label().get(self.lang), utilization.unwrap_or_default()));
            }
            StepRole::Notice => {}
            _ if matches!(step.value, Value::Flag(_))
                && step.formula.as_ref().is_some_and(|term| !term.args.is_empty()) =>
            {
                let test = step.formula.iter().map(|term| self.test(term)).collect::<String>();
                self.lines.push(format!("{}: {test} => {}", self.name(step), step.value.show(self.lang)));
            }
            _ => self.equation(step),
        }
        step.terms().for_each(|term| term.walk(&mut |term| self.detail(term)));
        self.lines.extend(step.reasons.iter().map(|reason| format!("! {}", reason.text.get(self.lang))));
        match step.role {
            StepRole::Overridden(_) => {}
            StepRole::Assumed(_) => self.lines.push(self.source_of_default(&step.source)),
            _ => self.lines.push(self.source(&step.source)),
        }
    }

    /// A condition, with its values unless they only say yes or no.
    fn test(&self, term: &Term) -> String {
        let mut has_values = false;
        term.walk(&mut |term| {
            has_values |= !term.args.is_empty() && term.value.is_some() && term.args[0].holds().is_none()
        });
        match &self.forms(term)[..] {
            [formula, values] if has_values => format!("{formula}  [{values}]"),
            forms => forms[0].clone(),
        }
    }

    fn name(&self, step: &Step) -> String {
        match &step.role {
            StepRole::Call(arguments) => {
                let arguments = arguments.iter().map(|(name, value)| match value {
                    Value::List(_) => name.to_string(),
                    _ => format!("{name} = {}", self.style.value(value).0),
                });
                format!("{}({})", step.name, arguments.collect::<Vec<_>>().join(self.lang.pick(", ", "; ")))
            }
            _ => step.name.clone(),
        }
    }

    fn equation(&mut self, step: &Step) {
        let name = self.name(step);
        let table = step.value.rows();
        let mut sides: Vec<String> =
            step.formula.iter().flat_map(|term| self.forms(term)).take(if table.is_some() { 1 } else { 2 }).collect();
        sides.extend(table.is_none().then(|| {
            if step.value.is_known() { self.style.value(&step.value).0.to_string() } else { step.value.show(self.lang) }
        }));
        sides.retain(|side| side != "0" || !matches!(&step.value, Value::Number(_, unit) if !unit.is_none()));
        sides.dedup();
        let whole = format!("{name} = {}", sides.join(" = "));
        if whole.chars().count() <= 100 {
            self.lines.push(whole);
        } else {
            let indent = " ".repeat(name.chars().count().min(12));
            self.lines.extend(
                sides
                    .iter()
                    .enumerate()
                    .map(|(at, side)| format!("{} = {side}", if at == 0 { &name } else { &indent })),
            );
        }
        if let Some((heading, rows)) = table {
            let heading = ["  ".to_string()].into_iter().chain(heading.into_iter().map(String::from)).collect();
            let rows = rows.iter().enumerate().map(|(at, row)| {
                [format!("  {at}")].into_iter().chain(row.iter().map(|value| value.show(self.lang))).collect()
            });
            self.lines.extend(columns(&[heading].into_iter().chain(rows).collect::<Vec<_>>()));
        }
    }

    fn condition(&mut self, Condition { role, term, title, source, .. }: &Condition) {
        let pick = |en, ru| self.lang.pick(en, ru);
        let lead = match (role, term.holds()) {
            (ConditionRole::Applies, Some(true)) => pick("applies, as", "применяется, так как"),
            (ConditionRole::Applies, Some(false)) => {
                pick("does not apply, as this is false:", "не применяется, так как не выполнено условие:")
            }
            (ConditionRole::Overridden, _) => pick("overridden:", "перекрыто другим исключением:"),
            (_, Some(true)) => pick("because", "так как"),
            (_, Some(false)) => pick("not the case:", "не выполняется:"),
            (_, None) => pick("cannot tell whether", "нельзя установить:"),
        };
        let passed_over = source.as_ref().filter(|_| term.holds() != Some(true) || *role == ConditionRole::Overridden);
        let about =
            passed_over.and_then(|source| title.clone().or_else(|| cite(&self.derivation.book, &source.provenance)));
        let about = about.map(|about| format!("  ({})", about.get(self.lang))).unwrap_or_default();
        self.lines.push(format!("{lead} {}{about}", self.test(term)));
    }

    fn source(&self, source: &Source) -> String {
        let cited = cite(&self.derivation.book, &source.provenance);
        let cited =
            cited.as_ref().map_or(self.lang.pick("no citation", "без ссылки"), |cited| cited.get(self.lang));
        format!("{cited} | {} | {}", source.basis().get(self.lang), source.span.place())
    }

    fn detail(&mut self, term: &Term) {
        match (&term.op, &term.detail) {
            (_, Detail::Reading(table, cells)) if !cells.is_empty() => {
                let title = table.definition.about.title_or_name();
                self.lines.push(format!("{}: {}", self.lang.pick("table", "таблица"), title.get(self.lang)));
                for same in cells.chunk_by(|a, b| {
                    a.source.provenance.cited_at == b.source.provenance.cited_at && a.source.basis() == b.source.basis()
                }) {
                    self.lines.extend(columns(&same.iter().map(|cell| self.cell(cell)).collect::<Vec<_>>()));
                    self.lines.push(format!("  {}", self.source(&same[0].source)));
                }
            }
            (Op::Search(search, _), Detail::Passes { variables, passes }) if !passes.is_empty() => {
                let (pass, show) = (&passes[0], |term: &Term| {
                    term.value.as_ref().map(|value| value.show(self.lang)).unwrap_or_default()
                });
                for ((name, found), bounds) in variables.iter().zip(&pass.variables).zip(pass.terms.chunks(3)) {
                    let found = if *search == Search::Integral {
                        String::new()
                    } else {
                        format!(": {name} = {}", found.show(self.lang))
                    };
                    let (from, to) = self.lang.pick(("from", "to"), ("от", "до"));
                    self.lines.push(format!("{name} {from} {} {to} {}{found}", show(&bounds[0]), show(&bounds[1])));
                }
                if let Some(residual) = term.residual() {
                    self.lines.push(format!("{}: {}", self.lang.pick("residual", "невязка"), residual.show(self.lang)));
                }
            }
            (Op::Solve(_), _) => self.lines.extend(
                term.residual().map(|r| format!("{}: {}", self.lang.pick("residual", "невязка"), r.show(self.lang))),
            ),
            (Op::Each { .. } | Op::Fold { .. }, _) => {
                let terms = term.passes().iter().flat_map(|pass| &pass.terms);
                terms.for_each(|term| term.walk(&mut |inner| self.detail(inner)));
            }
            _ => {}
        }
    }

    fn cell(&self, cell: &CellRead) -> Vec<String> {
        let headings =
            cell.headings.iter().map(|(key, heading)| format!("{key} {}", number::localize_band(heading, self.lang)));
        vec![
            format!("  {}:", headings.collect::<Vec<_>>().join(self.lang.pick(", ", "; "))),
            if cell.value.is_known() { cell.value.show(self.lang) } else { "-".into() },
            format!("{} {}", self.lang.pick("weight", "вес"), number::show(cell.weight, self.lang)),
            format!("{} {}", self.lang.pick("line", "строка"), cell.source.span.line()),
        ]
    }
}
