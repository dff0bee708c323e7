//! What other rules change: table cells, verdicts and results. Numbers are quoted as the record spells them.

use super::record::{self, Lookup, Member, Step, Use, Utilization};
use super::value::{Named, Value, agree};
use super::write::{self, respelt};
use crate::eval::{CheckVerdict, Verdict};
use crate::graph::Model;
use crate::source::{Text, text};

fn lookups<'r>(uses: &'r [Use], found: &mut Vec<&'r Lookup>) {
    for own in uses {
        match own {
            Use::Call(_) => {}
            Use::Table(lookup) => found.push(lookup),
            Use::Loop(passes) | Use::Solver(record::Solver { passes, .. }) => {
                passes.iter().for_each(|pass| lookups(&pass.uses, found))
            }
        }
    }
}

/// Each cell that a member quotes, with the change in it if there is one.
pub(super) fn cells(member: &Member, model: &Model) -> Named<Option<Text>> {
    let mut quoted = Vec::new();
    for step in &member.steps {
        let conditions = step.decisions.iter().flat_map(|decision| &decision.conditions);
        conditions.map(|own| &own.uses).chain([&step.uses]).for_each(|uses| lookups(uses, &mut quoted));
    }
    let mut cells = Named::default();
    for (lookup, cell) in quoted.iter().flat_map(|lookup| lookup.cells.iter().map(move |cell| (lookup, cell))) {
        let keys = lookup.keys.iter().zip(&cell.headings).map(|(key, heading)| format!("{}: {heading}", key.name));
        let place = format!("{} ({})", lookup.name, keys.collect::<Vec<_>>().join("; "));
        cells.entry(place.as_str().into()).or_insert_with(|| {
            let then = Some(printed(&cell.printed, lookup.unit.as_deref()));
            change(
                text!("the cell of {place}", "ячейка таблицы {place}"),
                then,
                cell_today(model, lookup, &cell.headings),
            )
        });
    }
    cells
}

fn printed(cell: &str, unit: Option<&str>) -> Text {
    Text::same(format!("{} {}", cell.trim_end_matches('*'), unit.unwrap_or_default()).trim_end())
}

fn cell_today(model: &Model, lookup: &Lookup, headings: &[String]) -> Option<Text> {
    let mut columns = model.tables.iter().flat_map(|table| (0..table.columns.len()).map(move |at| (table, at)));
    let (table, at) = columns.find(|(table, at)| write::table_name(model, table, *at) == lookup.name)?;
    let scales = || table.axes.iter().flat_map(|axis| &axis.scales);
    let keys = lookup.keys.iter().map(|key| scales().map(|scale| &scale.key).find(|own| own.name.text == key.name));
    let (keys, column) = (keys.collect::<Option<Vec<_>>>()?, &table.columns[at]);
    let is_it = |cell: &&_| keys.iter().zip(headings).all(|(key, heading)| table.heading(key, **cell).text == *heading);
    let unit = column.definition.shape.unit.as_ref().map(|unit| &*unit.spelling);
    Some(printed(&table.printed(*column.cells.iter().flatten().find(is_it)?).text, unit))
}

fn change(what: Text, then: Option<Text>, now: Option<Text>) -> Option<Text> {
    let [then, now] = [then, now].map(|value| value.unwrap_or_else(|| Text::same("—")));
    (then != now).then(|| what.followed_by(": ", &then).followed_by(" → ", &now))
}

pub(super) fn verdict(member: &Member) -> Text {
    respelt::<Verdict>(member.verdict).label()
}

/// A verdict with its utilisation, in full if three decimals would not tell it from the other one.
fn judged(verdict: Text, own: Option<Utilization>, other: Option<Utilization>) -> Text {
    let Some(own) = own.map(Utilization::ratio) else { return verdict };
    let rounded = |ratio: f64| format!("{ratio:.3}");
    let is_hidden = |other: f64| rounded(own) == rounded(other) && !agree(own, other);
    let shown = if other.map(Utilization::ratio).is_some_and(is_hidden) { own.to_string() } else { rounded(own) };
    verdict.followed_by(" ", &Text::same(&format!("({shown})")))
}

fn result_change(name: &str, then: &Member, now: &Member) -> Option<Text> {
    let steps = [then, now].map(|member| member.steps.get(member.results.get(name)?.step.checked_sub(1)?));
    let show = |step: &Step| step.display.clone().unwrap_or_else(|| step.result.brief());
    let shown = match steps {
        [Some(then), Some(now)] if then.result.confirmed_by(&now.result).is_some() => return None,
        // The change lies past what is displayed.
        [Some(then), Some(now)] if show(then) == show(now) => match now.result {
            Value::Number(..) => [then, now].map(|step| Some(step.result.brief())),
            _ => [Some(show(then)), Some("…".into())],
        },
        _ => steps.map(|step| step.map(show)),
    };
    let [then, now] = shown.map(|shown| shown.as_deref().map(Text::same));
    change(Text::same(name), then, now)
}

fn both<'r, T>(then: &'r Named<T>, now: &'r Named<T>) -> impl Iterator<Item = &'r str> {
    then.keys().chain(now.keys().filter(|name| !then.contains_key(*name))).map(|name| &**name)
}

/// The verdicts and results that differ.
pub(super) fn changes(then: &Member, now: &Member) -> Vec<Text> {
    let each_way =
        |what, show: &dyn Fn(&Member, &Member) -> Option<Text>| change(what, show(then, now), show(now, then));
    let edition = each_way(text!("the edition", "редакция"), &|own, _| Some(Text::same(&own.edition)));
    let overall = each_way(text!("the verdict", "вывод"), &|own, other| {
        Some(judged(verdict(own), own.utilization, other.utilization))
    });
    let checks = both(&then.checks, &now.checks).map(|name| {
        each_way(text!("the check {name}", "проверка {name}"), &|own, other| {
            let (own, other) = (own.checks.get(name)?, other.checks.get(name).and_then(|other| other.utilization));
            Some(judged(respelt::<CheckVerdict>(own.verdict).label(), own.utilization, other))
        })
    });
    let results = both(&then.results, &now.results).map(|name| result_change(name, then, now));
    [edition, overall].into_iter().chain(checks).chain(results).flatten().collect()
}
