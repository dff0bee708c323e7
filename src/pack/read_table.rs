//! Reads a table's keys, columns and marks. Its cells are split in `grid`.

use super::reader::{ABOUT_KEYS, Reader, SOURCE_KEYS};
use super::{About, ColumnDef, KeyDef, Mark, Provenance, Sheet, TableDef};
use crate::source::{Fields, Node, Scalar};

const TABLE_KEYS: &[&str] = &["unit", "words", "rows", "columns", "values", "dash", "marks", "irregular", "cells"];
const KEY_KEYS: &[&str] = &["title", "match", "unit", "words", "below", "above", "subject", "instead_of"];

impl Reader {
    pub fn table(&mut self, name: &Scalar, node: &Node) -> TableDef {
        self.check_name(name);
        let fields = node.fields(&[ABOUT_KEYS, TABLE_KEYS], &mut self.faults);
        self.one_of(fields, &["columns", "values"]);
        let about = self.about(name, fields);
        let values = fields.entries("values", &mut self.faults).iter().map(|(name, node)| {
            self.check_name(name);
            let fields = node.fields(&[&["title", "symbol", "unit", "words", "type"], SOURCE_KEYS], &mut self.faults);
            ColumnDef {
                name: name.text.clone(),
                title: fields.text("title", &mut self.faults),
                shape: self.shape(fields),
                source: self.own_source(&about, fields),
            }
        });
        let values = values.collect();
        let marks = fields.entries("marks", &mut self.faults).iter().map(|(mark, node)| {
            let fields = node.fields(&[&["irregular"], SOURCE_KEYS], &mut self.faults);
            let irregular = fields.text("irregular", &mut self.faults);
            (mark.text.clone(), Mark { source: self.own_source(&about, fields), irregular })
        });
        let marks = marks.collect();
        let cells = fields.scalar("cells", &mut self.faults);
        TableDef {
            shape: self.shape(fields),
            rows: self.keys(fields, "rows"),
            columns: self.keys(fields, "columns"),
            dash: fields.scalar("dash", &mut self.faults).cloned(),
            irregular: fields.text("irregular", &mut self.faults),
            sheets: cells.iter().map(|&cells| Sheet { cells: cells.clone(), source: about.source.clone() }).collect(),
            about,
            values,
            marks,
        }
    }

    fn own_source(&mut self, table: &About, fields: Fields) -> Option<Provenance> {
        let stated = SOURCE_KEYS.iter().any(|key| fields.get(key).is_some());
        stated.then(|| self.cited_source(&table.name, fields, &table.source))
    }

    fn keys(&mut self, table: Fields, side: &str) -> Vec<KeyDef> {
        let keys = table.entries(side, &mut self.faults).iter().map(|(name, node)| {
            self.check_name(name);
            let fields = node.fields(&[KEY_KEYS], &mut self.faults);
            let mut either =
                |key, no, yes| fields.choice(key, &[(no, false), (yes, true)], &mut self.faults) == Some(true);
            KeyDef {
                name: name.clone(),
                interpolate: either("match", "exact", "interpolate"),
                hold_below: either("below", "refuse", "hold"),
                hold_above: either("above", "refuse", "hold"),
                title: fields.text("title", &mut self.faults),
                unit: self.unit_of(fields, "unit").unwrap_or_default(),
                subject: fields.scalar("subject", &mut self.faults).map(|subject| subject.text.clone()),
                instead_of: fields.scalar("instead_of", &mut self.faults).cloned(),
                labels: self.labelled_words(fields),
            }
        });
        keys.collect()
    }
}
