//! Runs each pass of a comprehension or a fold, and holds it against the recorded one.

use super::Checked;
use super::arithmetic::unknown_among;
use super::evaluate::{Working, out_of_step};
use super::lists::items;
use super::opinion::{bad_call, differs};
use super::syntax::Tree;
use crate::audit::record::{Pass, Use};
use crate::audit::value::Value;
use crate::source::{Text, text};

/// What a comprehension has given so far.
#[derive(Default)]
struct Harvest {
    items: Vec<Value>,
    /// The lists and filters that were not known, any of which spoils the whole.
    unknown: Vec<Value>,
}

pub(super) fn variable(tree: &Tree) -> Checked<&str> {
    if let Tree::Name(name) = tree {
        Ok(name)
    } else {
        Err(text!("a variable has no name", "у переменной нет имени"))
    }
}

pub(super) fn in_pass(index: usize, fault: Text) -> Text {
    let number = index + 1;
    text!("pass {number}: {fault}", "проход {number}: {fault}", fault = fault)
}

impl<'r> Working<'_, '_, 'r> {
    pub fn run_loop(&mut self, name: &str, args: &[Tree]) -> Checked<Value> {
        if name == "each" {
            let mut harvest = Harvest::default();
            self.each(args, &mut harvest)?;
            return Ok(unknown_among(&harvest.unknown).unwrap_or_else(|| Value::List(harvest.items.into())));
        }
        let [variables @ .., list, state, start, step] = args else { return Err(bad_call(name)) };
        let (list, mut states) = (self.value(list)?, vec![self.value(start)?]);
        if !list.is_known() {
            return Ok(list);
        }
        self.passes(variables, &list, |working, pass| {
            working.bind(variable(state)?, states[states.len() - 1].clone(), pass)?;
            let next = working.value(step)?;
            states.extend(working.yields(pass, Some(next))?);
            Ok(())
        })?;
        Ok(if name == "scan" { Value::List(states[1..].into()) } else { states[states.len() - 1].clone() })
    }

    fn each(&mut self, args: &[Tree], harvest: &mut Harvest) -> Checked<()> {
        let [variables @ .., list, body] = args else { return Err(bad_call("each")) };
        let list = self.value(list)?;
        if !list.is_known() {
            harvest.unknown.push(list);
            return Ok(());
        }
        self.passes(variables, &list, |working, pass| {
            let item = working.clauses(body, harvest)?;
            harvest.items.extend(working.yields(pass, item)?);
            Ok(())
        })
    }

    /// The item that a pass gives, unless a filter drops it or an inner loop gives the items.
    fn clauses(&mut self, mut body: &Tree, harvest: &mut Harvest) -> Checked<Option<Value>> {
        while let Tree::Apply(name, args) = body {
            match (name.as_str(), &args[..]) {
                ("then_each", _) => return self.each(args, harvest).map(|()| None),
                ("only", [condition, rest]) => match self.condition(condition)? {
                    Ok(true) => body = rest,
                    dropped => {
                        harvest.unknown.extend(dropped.err());
                        return Ok(None);
                    }
                },
                _ => break,
            }
        }
        self.value(body).map(Some)
    }

    /// `variables` are the item, or the index and the item.
    fn passes(
        &mut self,
        variables: &[Tree],
        list: &Value,
        mut body: impl FnMut(&mut Self, &'r Pass) -> Checked<()>,
    ) -> Checked<()> {
        let (Use::Loop(passes), items) = (self.next_use()?, items(list)?) else { return Err(out_of_step()) };
        if passes.len() != items.len() {
            let what = text!("the number of passes", "число проходов");
            return Err(differs(&what, &passes.len().to_string(), &items.len().to_string()));
        }
        let ([_] | [_, _]) = variables else { return Err(bad_call("each")) };
        for (index, (pass, item)) in passes.iter().zip(items).enumerate() {
            let checked = self.with_uses(&pass.uses, |working| {
                for (name, value) in variables.iter().rev().zip([item.clone(), Value::number(index as f64)]) {
                    working.bind(variable(name)?, value, pass)?;
                }
                body(working, pass)
            });
            checked.map_err(|fault| in_pass(index, fault))?;
        }
        Ok(())
    }

    fn bind(&mut self, name: &str, value: Value, pass: &Pass) -> Checked<()> {
        self.spend(name.len() / 16)?;
        self.auditor.confirm_simple(|| Text::same(name), pass.at.get(name), &value)?;
        self.variables.push((name.into(), value));
        Ok(())
    }

    /// What the pass is recorded to give, if it does give that.
    pub fn yields(&mut self, pass: &Pass, found: Option<Value>) -> Checked<Option<Value>> {
        let what = || text!("its result", "его результат");
        match (&pass.result, &found) {
            (Some(recorded), Some(found)) => self.auditor.confirm(what, recorded, found).map(Some),
            (None, None) => Ok(None),
            (recorded, found) => {
                let [recorded, found] = [recorded, found].map(|own| own.as_ref().map_or("—".into(), Value::brief));
                Err(differs(&what(), &recorded, &found))
            }
        }
    }
}
