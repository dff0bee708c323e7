//! Reads inputs, and the fields and item rules of lists.

use super::reader::{ABOUT_KEYS, Reader, SHAPE_KEYS};
use super::{Group, InputDef};
use crate::source::{Diagnostic, Node, Scalar, text};
use crate::units::Unit;

const INPUT_KEYS: &[&str] = &["default", "optional", "favourable", "example"];
const LIST_KEYS: &[&str] =
    &["fields", "count", "include", "apply", "rules", "exceptions", "functions", "scope", "warnings", "results"];
/// Keys of a member file that no input may take.
const RESERVED: &[&str] = &["kind", "id", "note", "edition"];

impl Reader {
    pub fn input(&mut self, name: &Scalar, node: &Node) -> InputDef {
        self.check_name(name);
        if RESERVED.contains(&&*name.text) {
            let written = &name.text;
            let message = text!("`{written}` is reserved in member files", "ключ `{written}` зарезервирован");
            let help = text!("give the input another name", "назовите исходную величину иначе");
            self.faults.push(Diagnostic::new("bad-name", message).at(&name.span).help(help));
        }
        let fields = node.fields(&[ABOUT_KEYS, SHAPE_KEYS, INPUT_KEYS, LIST_KEYS], &mut self.faults);
        let items = LIST_KEYS.iter().any(|key| fields.get(key).is_some()).then(|| {
            let mut items = Group::default();
            self.sections(fields, "fields", None, &mut items);
            items
        });
        InputDef {
            about: self.about(name, fields),
            shape: self.shape(fields),
            default: self.formula_of(fields, "default"),
            optional: fields.flag("optional", &mut self.faults),
            favourable: fields.flag("favourable", &mut self.faults),
            example: fields.get("example").cloned(),
            count: self.band(fields, "count", &Unit::default()),
            items,
        }
    }
}
