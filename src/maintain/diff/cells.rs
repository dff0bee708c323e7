//! Compares two tables cell by cell, by their keys and values and not by their layout.

use crate::graph::{Cell, Model, Table, Type};
use crate::maintain::catalogue::meaning::number;
use indexmap::IndexMap;

#[derive(Clone, PartialEq)]
pub(crate) struct CellChange {
    /// Its headings: `lambda_h = 6, alpha = 1000`.
    pub at: String,
    /// As printed, before and after; nothing where the table has no such cell.
    pub printed: [Option<String>; 2],
    pub(super) cells: [Option<Cell>; 2],
}

struct Entry {
    at: String,
    printed: String,
    meaning: String,
    cell: Cell,
}

fn meaning(model: &Model, ty: &Type, value: f64) -> String {
    if let Type::Word(_) = ty { model.words[value as usize].to_string() } else { number(value) }
}

/// The cells that are not empty, by what their keys mean.
fn entries(model: &Model, table: &Table) -> IndexMap<Vec<String>, Entry> {
    let mut entries = Vec::new();
    for column in &table.columns {
        let named = (table.columns.len() > 1).then(|| column.definition.name.to_string());
        for (place, cell) in column.cells.iter().enumerate().filter_map(|(place, cell)| Some((place, (*cell)?))) {
            let (value, text) = (column.values[place], table.printed(cell).text.trim_end_matches('*'));
            let (mut key, mut at) = (Vec::from_iter(named.clone()), Vec::new());
            for (axis, scale) in table.axes.iter().flat_map(|axis| axis.scales.iter().map(move |scale| (axis, scale))) {
                let band = scale.bands[place / axis.stride % scale.bands.len()];
                let edges = [band.low, band.high]
                    .map(|edge| edge.map(|edge| (meaning(model, &scale.ty, edge.at), edge.closed)));
                key.push(format!("{edges:?}"));
                let heading = match &scale.ty {
                    Type::Word(_) => meaning(model, &scale.ty, scale.node(place / axis.stride % scale.bands.len())),
                    _ => table.heading(&scale.key, cell).text.clone(),
                };
                let sign = if heading.starts_with(['<', '>']) { "" } else { "= " };
                at.extend(scale.key.instead_of.is_none().then(|| format!("{} {sign}{heading}", scale.key.name.text)));
            }
            let unit = column.definition.shape.unit.as_ref().filter(|_| value.is_finite());
            let printed = unit.map_or_else(|| text.into(), |unit| format!("{text} {}", unit.spelling));
            let meaning = if value.is_nan() { text.into() } else { meaning(model, &column.ty, value) };
            let at = at.into_iter().chain(named.clone()).collect::<Vec<_>>().join(", ");
            entries.extend((text != "-").then_some((key, Entry { at, printed, meaning, cell })));
        }
    }
    entries.sort_by_key(|(_, Entry { cell, .. })| (cell.grid, cell.line, cell.column));
    entries.into_iter().collect()
}

pub(super) fn changed(sides: [(&Model, &Table); 2]) -> Vec<CellChange> {
    let [old, new] = sides.map(|(model, table)| entries(model, table));
    let keys = old.keys().chain(new.keys().filter(|key| !old.contains_key(*key)));
    let changes = keys.filter_map(|key| {
        let both = [old.get(key), new.get(key)];
        let [before, after] = both.map(|entry| entry.map(|entry| &entry.meaning));
        Some(CellChange {
            at: both[1].or(both[0]).filter(|_| before != after)?.at.clone(),
            printed: both.map(|entry| entry.map(|entry| entry.printed.clone())),
            cells: both.map(|entry| entry.map(|entry| entry.cell)),
        })
    });
    let mut changes: Vec<CellChange> = changes.collect();
    // Headings such as `2 or 0` make one printed cell into several.
    changes.dedup();
    changes
}
