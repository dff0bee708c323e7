//! What a definition says, line by line, as a maintainer reads it and as a comparison sees it.

use super::meaning;
use crate::graph::{Input, Model, Node, Op, Owner, Presence, Role, Table};
use crate::pack::{Case, Empirical, Formula, NoticeDef, Outcome, Raise, Raised, RuleDef, Sort};
use crate::source::{Lang, Scalar, Text, text};
use crate::units::{Band, Unit};
use std::sync::Arc;

#[derive(Clone)]
pub(crate) struct Line {
    pub text: Text,
    /// The same for two lines that only differ in how they are written.
    pub meaning: String,
    /// It is a case of `first`.
    pub ordered: bool,
    pub case: Option<Arc<Case>>,
}

impl Line {
    fn new(text: Text, meaning: String) -> Line {
        Line { text, meaning, ordered: false, case: None }
    }

    /// A line whose English is its meaning.
    fn plain(text: Text) -> Line {
        Line::new(text.clone(), text.get(Lang::En).into())
    }

    fn formula(lead: Text, formula: &Formula) -> Line {
        let meaning = format!("{} {}", lead.get(Lang::En), meaning::of(formula));
        Line::new(Text::each(|lang| format!("{} {}", lead.get(lang), written(formula)).trim().into()), meaning)
    }

    fn then(self, separator: &str, next: Line) -> Line {
        Line::new(self.text.followed_by(separator, &next.text), format!("{};{}", self.meaning, next.meaning))
    }
}

fn written(formula: &Formula) -> String {
    let listed = |parts: Vec<String>| parts.join(", ");
    match formula {
        Formula::Text(own) => own.text.split_whitespace().collect::<Vec<_>>().join(" "),
        Formula::List(items, _) => format!("[{}]", listed(items.iter().map(written).collect())),
        Formula::Record(fields, _) => {
            format!(
                "({})",
                listed(fields.iter().map(|(name, own)| format!("{} = {}", name.text, written(own))).collect())
            )
        }
    }
}

fn names(names: &[Scalar]) -> String {
    let mut names: Vec<&str> = names.iter().map(|name| &*name.text).collect();
    names.sort_unstable();
    names.join(", ")
}

pub(super) fn of(model: &Model, owner: Owner) -> Vec<Line> {
    let (name, body) = (&model.about(owner).name, model.body(owner));
    let mut lines = match owner {
        Owner::Function(function) => rule(&model.functions[function].definition, body),
        Owner::Slot(slot) => match &model.slots[slot].role {
            &Role::Given(id) | &Role::Defaulted(id) => input(model, &model.inputs[id]),
            Role::Rule(own) => rule(own, body),
            Role::Check => {
                let own = model.checks.iter().filter(|check| check.slot == Some(slot));
                own.flat_map(|check| rule(&check.definition, body)).collect()
            }
            Role::Notice(own) => notice(own),
            Role::Binding | Role::Series => {
                body.iter().map(|body| Line::formula(Text::same(&format!("{name} =")), &bound(model, body))).collect()
            }
        },
    };
    if matches!(owner, Owner::Slot(slot) if model.needs.contains(&slot)) {
        lines.push(Line::plain(text!("the kind needs it", "без этой величины результат не определён")));
    }
    let mut asks_edition = false;
    body.iter().for_each(|body| {
        body.walk(&mut |node| {
            let origin = &model.origins[node.id as usize];
            asks_edition |= origin.range.clone().and_then(|range| origin.formula.text.get(range)) == Some("edition");
        })
    });
    lines.extend(asks_edition.then(|| Line::plain(Text::same(&format!("edition = {}", model.book.edition)))));
    lines
}

/// The formula of a name that `with` defines, which only its tree still holds.
fn bound(model: &Model, node: &Node) -> Formula {
    let origin = &model.origins[node.id as usize];
    match (&node.op, &origin.range) {
        (Op::List | Op::Record, None) => {
            Formula::List(node.args.iter().map(|arg| bound(model, arg)).collect(), origin.span())
        }
        _ => Formula::Text(origin.formula.clone()),
    }
}

fn band(lead: Text, band: Band, unit: &Unit) -> Line {
    let edges = [band.low, band.high].map(|edge| edge.map(|edge| (meaning::number(edge.at), edge.closed)));
    Line::new(lead.followed_by(" ", &band.describe(unit)), format!("{} {edges:?}", lead.get(Lang::En)))
}

fn input(model: &Model, input: &Input) -> Vec<Line> {
    let words = input.shape.words.keys().map(|word| Line::plain(text!("may be {word}", "может быть {word}")));
    let mut lines: Vec<Line> = words.collect();
    match input.items() {
        Some(list) => lines.push(band(text!("items:", "число элементов:"), model.lists[list].count, &Unit::default())),
        None if input.ty.is_numeric() => {
            let is_whole = input.shape.sort == Some(Sort::Integer);
            let lead = if is_whole {
                text!("a whole number:", "целое число:")
            } else {
                input.ty.describe().followed_by("", &Text::same(":"))
            };
            lines.push(band(lead, input.range(), &input.unit()));
        }
        None => lines.extend(lines.is_empty().then(|| Line::plain(text!("true or false", "true или false")))),
    }
    match &input.presence {
        Presence::Default(formula) => lines.push(Line::formula(text!("by default", "по умолчанию"), formula)),
        _ => lines.push(Line::plain(Text::each(|lang| input.if_absent(lang)))),
    }
    lines
}

fn rule(rule: &RuleDef, tree: Option<&Node>) -> Vec<Line> {
    let parameters =
        if rule.parameters.is_empty() { String::new() } else { format!("({})", rule.parameters.join(", ")) };
    let name = format!("{}{parameters}", rule.about.name);
    let mut lines = Vec::from_iter(rule.when.iter().map(|when| Line::formula(text!("only if", "только если"), when)));
    let (cases, ordered) = rule.body.as_ref().map_or((&[][..], false), |body| (&body.cases, body.ordered));
    for (at, own) in cases.iter().enumerate() {
        let lead = match &own.when {
            Some(when) if ordered && at > 0 => {
                let meaning = Line::formula(text!("if", "если"), when).meaning;
                Some(Line { meaning, ..Line::formula(text!("else if", "иначе если"), when) })
            }
            Some(when) => Some(Line::formula(text!("if", "если"), when)),
            None => (at > 0).then(|| Line::plain(text!("otherwise", "иначе"))),
        };
        lines.push(Line { ordered: ordered && own.when.is_some(), ..case(rule, &name, lead, own) });
    }
    for own in exceptions(rule, tree) {
        let lead = own.when.as_ref().map(|when| Line::formula(text!("except if", "но если"), when));
        lines.push(case(rule, &name, lead, &own));
    }
    let parts = rule
        .parts
        .iter()
        .map(|(Scalar { text: part, .. }, own)| Line::formula(text!("where {part} =", "где {part} ="), own));
    lines.extend(parts);
    lines.extend(rule.overridable.iter().filter(|allowed| written(allowed) != "false").map(|allowed| {
        match written(allowed) == "true" {
            true => Line::plain(text!("a member may give it", "можно задать в исходных данных")),
            false => Line::formula(text!("a member may give it if", "можно задать в исходных данных, если"), allowed),
        }
    }));
    let is_advice = rule.recommendation == Some(true);
    lines.extend(is_advice.then(|| Line::plain(text!("a recommendation", "рекомендация"))));
    lines
}

/// The tree has them all, wherever they are written.
fn exceptions(rule: &RuleDef, tree: Option<&Node>) -> Vec<Arc<Case>> {
    let mut seen: Vec<Arc<Case>> = rule.body.iter().flat_map(|body| body.cases.clone()).collect();
    let own = seen.len();
    tree.iter().for_each(|tree| {
        tree.walk(&mut |node| {
            let Op::Choice(choice) = &node.op else { return };
            for case in &choice.cases {
                seen.extend((!seen.iter().any(|known| Arc::ptr_eq(known, case))).then(|| case.clone()));
            }
        })
    });
    seen.split_off(own)
}

fn case(rule: &RuleDef, name: &str, lead: Option<Line>, case: &Arc<Case>) -> Line {
    let outcome = match &case.outcome {
        Outcome::Value(formula) => Line::formula(Text::same(&format!("{name} =")), formula),
        Outcome::Condition(formula) => Line::formula(text!("condition", "условие"), formula),
        Outcome::Require(demands) => {
            let mut each: Vec<Line> =
                demands.iter().map(|own| Line::formula(text!("require", "требуется"), own)).collect();
            each.sort_by(|a, b| a.meaning.cmp(&b.meaning));
            each.into_iter().reduce(|all, next| all.then("; ", next)).unwrap_or(Line::plain(Text::default()))
        }
        Outcome::Raise(own) => raise(own),
        Outcome::Needs(Scalar { text: input, .. }) => Line::plain(text!("needs {input}", "нужно задать {input}")),
    };
    let overridden = names(&case.overrides);
    let remarks = [
        case.empirical.as_ref().map(|own| empirical(own, rule.shape.unit.as_ref())),
        case.name.as_ref().map(|Scalar { text: own, .. }| text!("named {own}", "имя: {own}")),
        (!overridden.is_empty()).then(|| text!("overrides {overridden}", "отменяет {overridden}")),
    ];
    let outcome = remarks.into_iter().flatten().fold(outcome, |line, remark| line.then("; ", Line::plain(remark)));
    Line { case: Some(case.clone()), ..lead.into_iter().fold(outcome, |outcome, lead| lead.then(": ", outcome)) }
}

fn empirical(empirical: &Empirical, own: Option<&Unit>) -> Text {
    let mut units: Vec<_> = empirical.units.iter().map(|(name, unit)| (&*name.text, unit)).collect();
    units.extend(empirical.gives.as_ref().or(own).map(|unit| ("", unit)));
    units.sort_by_key(|&(name, _)| (name.is_empty(), name));
    Text::each(|lang| {
        let each = units.iter().map(|&(name, unit)| {
            let name = if name.is_empty() { lang.pick("the result", "результат") } else { name };
            format!("{name} {} {}", lang.pick("in", "в"), unit.spelling)
        });
        each.collect::<Vec<_>>().join(", ")
    })
}

/// The words of a refusal only explain it, but those of a warning or a manual item are all that there is to it.
fn raise(raise: &Raise) -> Line {
    let subject = raise.subject.as_ref().map_or("", |subject| &subject.text);
    let lead = match raise.raised {
        Raised::OutOfScope => text!("refuse {subject}", "вне области применения по {subject}"),
        Raised::Gap => text!("gap {subject}", "пробел в документе по {subject}"),
        Raised::Warning | Raised::Manual => {
            return Line::new(raise.text.clone(), raise.text.get(Lang::En).split_whitespace().collect());
        }
    };
    Line { text: lead.followed_by(": ", &raise.text), ..Line::plain(lead) }
}

fn notice(notice: &NoticeDef) -> Vec<Line> {
    let when = notice.when.iter().map(|when| Line::formula(text!("if", "если"), when));
    let checks = names(&notice.checks);
    let checks = (!checks.is_empty()).then(|| Line::plain(text!("only for {checks}", "только для {checks}")));
    when.chain([raise(&notice.raise)]).chain(checks).collect()
}

/// How each key is matched. The cells are compared one by one.
pub(super) fn of_table(table: &Table) -> Vec<Line> {
    let keys = table.axes.iter().flat_map(|axis| &axis.scales).map(|scale| {
        let (key, name) = (&scale.key, &scale.key.name.text);
        let matched = match key.interpolate {
            true => text!("{name}: interpolated", "{name}: с интерполяцией"),
            false => text!("{name}: exact", "{name}: без интерполяции"),
        };
        let held = [
            key.hold_below.then(|| text!("held below the table", "ниже таблицы — крайнее значение")),
            key.hold_above.then(|| text!("held above the table", "выше таблицы — крайнее значение")),
        ];
        let line = Line::plain(held.iter().flatten().fold(matched, |all, next| all.followed_by(", ", next)));
        let unit = if key.unit.is_none() { String::new() } else { format!(" ({})", key.unit.spelling) };
        Line { text: line.text.followed_by("", &Text::same(&unit)), ..line }
    });
    keys.collect()
}
