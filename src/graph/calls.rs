//! Types the calls of a pack's own functions and tables. These come before built-in ones, so that a new built-in
//! function never changes an old pack.

use super::checker::{Checker, Context};
use super::scope::{KIND, ScopeId};
use super::{Function, Lookup, Node, Op, Owner, Table, Type};
use crate::pack::{Case, RuleDef, TableDef};
use crate::source::{Diagnostic, Text, did_you_mean, text};
use crate::syntax::{Argument, Clause, Expr, Form, Name};
use std::sync::Arc;

type Found = (ScopeId, Arc<RuleDef>, Vec<Arc<Case>>);

impl Checker<'_> {
    fn function_named(&self, name: &str) -> Option<Found> {
        let own = self.chain(self.context.scope).find_map(|scope| {
            let (function, exceptions) = self.scopes[scope].functions.get(name)?;
            Some((scope, function.clone(), exceptions.clone()))
        });
        own.or_else(|| {
            let function = self
                .groups
                .book
                .find(&self.context.pack, name, |layer, name| layer.groups.get("")?.functions.get(name))?;
            Some((KIND, function.clone(), function.exceptions.clone()))
        })
    }

    fn table_named(&self, name: &str) -> Option<Arc<TableDef>> {
        self.groups.book.find(&self.context.pack, name, |layer, name| layer.tables.get(name)).cloned()
    }

    pub(super) fn is_table_call(&self, expr: &Expr) -> bool {
        matches!(&expr.form, Form::Call { callee, clauses, .. }
            if clauses.is_empty() && self.table_named(&callee.text).is_some() && self.function_named(&callee.text).is_none())
    }

    pub(super) fn bad_call(&mut self, call: &Expr, usage: &str) -> Node {
        let message = text!("these arguments do not fit", "аргументы не подходят");
        let help = text!("write `{usage}`", "образец: `{usage}`");
        self.faulty(
            Diagnostic::new("wrong-arguments", message).at(&self.context.formula.part(call.range.clone())).help(help),
        )
    }

    pub(super) fn call(
        &mut self,
        call: &Expr,
        callee: &Name,
        arguments: &[Argument],
        clauses: &[Clause],
        expected: Option<&Type>,
    ) -> Node {
        if self.is_table_call(call) {
            return self.lookup(call, None);
        }
        if let Some(found) = self.function_named(&callee.text).filter(|_| clauses.is_empty()) {
            return self.function_call(call, found, arguments);
        }
        self.built_in(call, &callee.text, arguments, clauses, expected).unwrap_or_else(|| {
            let own_pack = &self.context.pack;
            let layers = self.groups.book.layers.iter().flat_map(|(pack, layer)| {
                let names = layer
                    .tables
                    .keys()
                    .chain(layer.groups.get("").into_iter().flat_map(|group| group.functions.keys()));
                names.map(move |name| if *pack == *own_pack { name.to_string() } else { format!("{pack}.{name}") })
            });
            let own = self
                .chain(self.context.scope)
                .flat_map(|scope| self.scopes[scope].functions.keys())
                .map(|name| name.to_string());
            let known: Vec<String> = layers.chain(own).chain(super::forms::names().map(String::from)).collect();
            let name = &callee.text;
            let message = text!("there is no function or table `{name}`", "нет функции или таблицы `{name}`");
            let span = self.context.formula.part(callee.range.clone());
            self.faulty(Diagnostic::new("unknown-name", message).at(&span).help(did_you_mean(name, known)))
        })
    }

    fn function_call(&mut self, call: &Expr, (scope, definition, exceptions): Found, arguments: &[Argument]) -> Node {
        let choices: Vec<Vec<&str>> = definition.parameters.iter().map(|name| vec![&**name]).collect();
        let Some(matched) = match_arguments(&choices, arguments) else {
            return self.bad_call(call, &format!("{}({})", definition.about.name, definition.parameters.join(", ")));
        };
        let mut args: Vec<Node> = matched.into_iter().map(|(_, expr)| self.expression(expr, None)).collect();
        // A function may compare its parameter with words that this caller never passes.
        let open =
            |ty: &Type| if let Type::Word(words) = ty { Type::words(words.labels.clone(), false) } else { ty.clone() };
        let types: Vec<Type> = args.iter().map(|arg| open(&arg.ty)).collect();
        let is_it = |&id: &usize| {
            self.signatures[id].0 == scope && Arc::ptr_eq(&self.model.functions[id].definition, &definition)
        };
        let known = self.open_functions.iter().copied().find(is_it);
        let known =
            known.or_else(|| (0..self.signatures.len()).filter(is_it).find(|&id| self.signatures[id].1 == types));
        let id = known.unwrap_or_else(|| self.instantiate(scope, &definition, &exceptions, types));
        self.model.graph.add_edge(self.context.owner, Owner::Function(id), ());
        args.extend(self.item_args(self.model.functions[id].list));
        let ty = self.model.functions[id].body.as_ref().map_or(Type::Never, |body| body.ty.clone());
        self.node_at(Some(call.range.clone()), Op::Call(id), args, ty)
    }

    fn instantiate(
        &mut self,
        scope: ScopeId,
        definition: &Arc<RuleDef>,
        exceptions: &[Arc<Case>],
        types: Vec<Type>,
    ) -> usize {
        let id = self.model.functions.len();
        let (list, context) = (self.scopes[scope].list, self.scopes[scope].context.clone());
        self.model.functions.push(Function {
            definition: definition.clone(),
            parameters: Vec::new(),
            list,
            context,
            body: None,
        });
        self.signatures.push((scope, types.clone()));
        self.open_functions.push(id);
        let context = Context::new(Owner::Function(id), scope, &definition.about.pack, &definition.about.span);
        let body = self.within(context, |checker| {
            let parameters = definition.parameters.iter().zip(types).map(|(name, ty)| checker.local(name, ty));
            checker.model.functions[id].parameters = parameters.collect();
            checker.rule(definition, exceptions, None, false)
        });
        self.open_functions.pop();
        self.model.functions[id].body = Some(body);
        id
    }

    fn compiled_table(&mut self, name: &str) -> Option<usize> {
        let definition = self.table_named(name)?;
        *self.tables.entry(Arc::as_ptr(&definition) as usize).or_insert_with(|| {
            let table = Table::compile(&definition, &mut self.model.words, &mut self.faults)?;
            self.model.tables.push(Arc::new(table));
            Some(self.model.tables.len() - 1)
        })
    }

    /// A call of a table, with the column that follows it if there is one.
    pub(super) fn lookup(&mut self, call: &Expr, column: Option<&Name>) -> Node {
        let Form::Call { callee, arguments, .. } = &call.form else { return self.nothing() };
        let Some(id) = self.compiled_table(&callee.text) else { return self.nothing() };
        let table = self.model.tables[id].clone();
        let choices: Vec<Vec<&str>> =
            table.axes.iter().map(|axis| axis.scales.iter().map(|scale| &*scale.key.name.text).collect()).collect();
        let Some(matched) = match_arguments(&choices, arguments) else {
            let keys: Vec<_> = choices.iter().map(|names| names[0]).collect();
            return self.bad_call(call, &format!("{}({})", callee.text, keys.join(", ")));
        };
        let names = || table.columns.iter().map(|column| &column.definition.name);
        let one = |checker: &mut Self, column| checker.column(call, id, column, &matched);
        match column {
            Some(name) => match names().position(|own| **own == name.text) {
                Some(column) => one(self, column),
                None => self.no_field(name, did_you_mean(&name.text, names())),
            },
            None if table.columns.len() == 1 => one(self, 0),
            None => {
                let fields = names().enumerate().map(|(column, name)| (name.clone(), one(self, column))).collect();
                self.record(fields, &self.context.formula.part(call.range.clone()))
            }
        }
    }

    fn column(&mut self, call: &Expr, id: usize, column: usize, matched: &[(usize, &Expr)]) -> Node {
        let table = self.model.tables[id].clone();
        let keys = table.axes.iter().zip(matched).map(|(axis, &(index, expr))| {
            let scale = &axis.scales[index];
            let arg = self.expression(expr, Some(&scale.ty));
            if scale.ty.join(&arg.ty).is_none() {
                self.mismatch((self.span(&arg), &arg.ty), (scale.key.name.span.clone(), &scale.ty));
            }
            let passed = match arg.op {
                Op::Slot(slot) => &self.model.slots[slot].about.name,
                Op::Local(local) => &self.model.locals[local].name,
                _ => &scale.key.name.text,
            };
            ((index, scale.key.subject.as_ref().unwrap_or(passed).clone()), arg)
        });
        let (keys, args) = keys.unzip();
        let op = Op::Lookup(Arc::new(Lookup { table: id, column, keys }));
        self.node_at(Some(call.range.clone()), op, args, table.columns[column].ty.clone())
    }

    pub(super) fn wanted(&mut self, node: &Node, fits: bool, wanted: impl FnOnce() -> Text) {
        if !fits && node.ty != Type::Never {
            self.wrong_type(node, wanted());
        }
    }
}

/// For each parameter, which of its names was used and its argument. Unnamed arguments fill the rest in order.
fn match_arguments<'e>(parameters: &[Vec<&str>], arguments: &'e [Argument]) -> Option<Vec<(usize, &'e Expr)>> {
    let mut unnamed = arguments.iter().filter(|argument| argument.name.is_none());
    let matched = parameters.iter().map(|names| {
        let by_name = arguments.iter().find_map(|argument| {
            let name = argument.name.as_ref()?;
            Some((names.iter().position(|own| *own == name.text)?, &argument.value))
        });
        by_name.or_else(|| Some((0, &unnamed.next()?.value)))
    });
    matched.collect::<Option<Vec<_>>>().filter(|_| parameters.len() == arguments.len())
}
