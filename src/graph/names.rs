//! What a name in a formula means: a word, a local, a slot, or a field of something.

use super::checker::Checker;
use super::scope::{KIND, Meaning, ScopeId};
use super::{ListId, Node, Op, Owner, Role, SlotId, Type};
use crate::source::{Diagnostic, Text, did_you_mean, text};
use crate::syntax::{Expr, Form, Name};
use indexmap::IndexMap;
use std::ops::Range;

impl Checker<'_> {
    /// A scope, and then those around it.
    pub(super) fn chain(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    fn meaning(&self, name: &str) -> Option<Meaning> {
        self.chain(self.context.scope).find_map(|scope| Some(self.scopes[scope].names.get(name)?.0.clone()))
    }

    fn local_named(&self, name: &str) -> Option<usize> {
        self.context.locals.iter().rev().copied().find(|&local| &*self.model.locals[local].name == name)
    }

    /// The type of a name that is already known, without checking anything.
    pub(super) fn declared_type(&self, name: &str) -> Option<Type> {
        match (self.local_named(name), self.meaning(name)) {
            (Some(local), _) => Some(self.model.locals[local].ty.clone()),
            (None, Some(Meaning::Slot(slot))) => Type::declared(&self.model.slots[slot].shape),
            _ => None,
        }
    }

    /// The argument that tells a slot or function of a list which item is in hand.
    pub(super) fn item_args(&mut self, list: Option<ListId>) -> Vec<Node> {
        list.map(|list| self.node_at(None, Op::Item, Vec::new(), Type::Item(list))).into_iter().collect()
    }

    /// Resolves the name of an input or rule without checking or depending on its formula.
    pub(super) fn unsettled(&mut self, expr: &Expr) -> Node {
        let (meaning, item) = match &expr.form {
            Form::Name(name) if self.local_named(name).is_none() => (self.meaning(name), None),
            Form::Field(owner, field) => match self.qualifier(owner) {
                Ok((scope, item)) => {
                    (self.scopes[scope].names.get(&*field.text).map(|(meaning, _)| meaning.clone()), item)
                }
                Err(_) => (None, None),
            },
            _ => (None, None),
        };
        match meaning {
            Some(Meaning::Slot(slot)) if !matches!(self.model.slots[slot].role, Role::Binding) => {
                let args = item.map_or_else(|| self.item_args(self.model.slots[slot].list), |item| vec![item]);
                self.node_at(Some(expr.range.clone()), Op::Slot(slot), args, self.model.slots[slot].ty.clone())
            }
            _ => self.expression(expr, Some(&Type::Flag)),
        }
    }

    pub(super) fn slot_node(&mut self, slot: SlotId, item: Option<Node>, range: Option<Range<usize>>) -> Node {
        self.settle(slot);
        let own = &self.model.slots[slot];
        // `with: {h: b}` only renames, so the derivation shows `b` and `given(h)` asks about `b`.
        if let (Role::Binding, Some(Node { op: Op::Slot(target), args, .. })) = (&own.role, &own.body)
            && args.iter().all(|arg| matches!(arg.op, Op::Item))
            && *target != slot
        {
            let (target, ty) = (*target, own.ty.clone());
            let item = item.filter(|_| self.model.slots[target].list.is_some());
            self.model.graph.add_edge(self.context.owner, Owner::Slot(slot), ());
            return Node { ty, ..self.plain_slot_node(target, item, range) };
        }
        self.plain_slot_node(slot, item, range)
    }

    fn plain_slot_node(&mut self, slot: SlotId, item: Option<Node>, range: Option<Range<usize>>) -> Node {
        self.model.graph.add_edge(self.context.owner, Owner::Slot(slot), ());
        let args = item.map_or_else(|| self.item_args(self.model.slots[slot].list), |item| vec![item]);
        self.node_at(range, Op::Slot(slot), args, self.model.slots[slot].ty.clone())
    }

    fn is_word_of_pack(&self, word: &str) -> bool {
        let book = self.groups.book;
        let sheets = || book.layers.values().flat_map(|layer| layer.tables.values()).flat_map(|table| &table.sheets);
        book.pack.with_imports().iter().any(|pack| pack.words.contains(word))
            || sheets().any(|sheet| {
                sheet.cells.text.lines().skip(1).any(|line| line.split([' ', '|', '*']).any(|cell| cell == word))
            })
    }

    fn word_node(&mut self, word: &str, expected: Option<&Type>, range: Option<Range<usize>>) -> Node {
        let label = if let Some(Type::Word(words)) = expected { words.labels.get(word).cloned() } else { None };
        let ty = Type::words(IndexMap::from([(word.into(), label.unwrap_or_else(|| Text::same(word)))]), false);
        let (id, _) = self.model.words.insert_full(word.into());
        self.node_at(range, Op::Word(id), Vec::new(), ty)
    }

    fn unknown_word(&mut self, word: &str, words: &super::Words, range: &Range<usize>) -> Node {
        let mut help = did_you_mean(word, words.labels.keys());
        if self.is_word_of_pack(word) {
            help = text!(
                "{help}; if another kind or edition has this word, write '{word}' in quotes",
                "{help}; если это слово другого вида или редакции, пишите '{word}' в кавычках",
                help = help
            );
        }
        let message = text!("`{word}` is not one of the words here", "слово `{word}` здесь не предусмотрено");
        self.faulty(Diagnostic::new("unknown-word", message).at(&self.context.formula.part(range.clone())).help(help))
    }

    pub(super) fn quoted_word(&mut self, word: &str, expected: Option<&Type>, range: &Range<usize>) -> Node {
        match expected {
            Some(Type::Word(words))
                if !words.labels.contains_key(word) && !self.is_word_of_pack(word) && words.closed =>
            {
                self.unknown_word(word, words, range)
            }
            _ => self.word_node(word, expected, Some(range.clone())),
        }
    }

    pub(super) fn name_node(&mut self, name: &str, expected: Option<&Type>, range: &Range<usize>) -> Node {
        let at = Some(range.clone());
        let words = if let Some(Type::Word(words)) = expected { Some(words) } else { None };
        if words.is_some_and(|words| words.labels.contains_key(name)) {
            return self.word_node(name, expected, at);
        }
        let list = self.scopes[self.context.scope].list;
        let node = match (self.local_named(name), self.meaning(name), name) {
            (Some(local), ..) => {
                self.node_at(at.clone(), Op::Local(local), Vec::new(), self.model.locals[local].ty.clone())
            }
            (_, Some(Meaning::Slot(slot)), _) => self.slot_node(slot, None, at.clone()),
            (_, _, "pi") => self.node_at(at.clone(), Op::Pi, Vec::new(), Type::PURE),
            (_, _, "edition") => {
                let book = self.groups.book;
                let editions = book.pack.with_imports().into_iter().flat_map(|pack| &pack.manifest.editions);
                let ty = Type::words(
                    editions.map(|(name, edition)| (name.as_str().into(), edition.title.clone())).collect(),
                    true,
                );
                Node { ty, ..self.word_node(&book.edition, None, at.clone()) }
            }
            (_, _, "position") if list.is_some() => {
                let item = self.item_args(list);
                self.node_at(at.clone(), Op::Position, item, Type::PURE)
            }
            _ => return self.unknown_name(name, expected, range),
        };
        // A name that is also a word, as `I` is, means the word where one is expected.
        if words.is_some() && !matches!(node.ty, Type::Word(_) | Type::Never) && self.is_word_of_pack(name) {
            return self.word_node(name, expected, at);
        }
        let Some((_, unit)) = self.context.empirical.iter().find(|(own, _)| &*own.text == name).cloned() else {
            return node;
        };
        self.context.used_empirical = true;
        self.require(&node, &Type::Number(unit.dimension));
        self.node_at(at, Op::InUnit(unit), vec![node], Type::PURE)
    }

    fn unknown_name(&mut self, name: &str, expected: Option<&Type>, range: &Range<usize>) -> Node {
        match expected {
            Some(Type::Word(words)) if words.closed && !self.lenient => self.unknown_word(name, words, range),
            None | Some(Type::Word(_) | Type::Never) if self.is_word_of_pack(name) => {
                self.word_node(name, expected, Some(range.clone()))
            }
            _ => {
                let locals = self.context.locals.iter().map(|&local| &self.model.locals[local].name);
                let known =
                    locals.chain(self.chain(self.context.scope).flat_map(|scope| self.scopes[scope].names.keys()));
                let kind = &self.model.name;
                let message = text!("{kind} has nothing named `{name}`", "в {kind} нет имени `{name}`");
                let span = self.context.formula.part(range.clone());
                self.faulty(Diagnostic::new("unknown-name", message).at(&span).help(did_you_mean(name, known)))
            }
        }
    }

    /// The scope that `member`, an applied group, or an item's applied group stands for, with that item.
    fn qualifier(&mut self, expr: &Expr) -> Result<(ScopeId, Option<Node>), Box<Node>> {
        let node = match &expr.form {
            Form::Name(name) if self.local_named(name).is_none() => match self.meaning(name) {
                Some(Meaning::Applied(scope)) => return Ok((scope, None)),
                None if name == "member" => return Ok((KIND, None)),
                _ => self.expression(expr, None),
            },
            Form::Field(outer, field) if !self.is_table_call(outer) => match self.qualifier(outer) {
                Ok((scope, item)) => match self.scopes[scope].names.get(&*field.text) {
                    Some(&(Meaning::Applied(inner), _)) => return Ok((inner, item)),
                    _ => self.member_of(scope, item, field, expr),
                },
                Err(record) => self.record_field(*record, field, expr),
            },
            _ => self.expression(expr, None),
        };
        if let Type::Item(list) = node.ty { Ok((self.list_scopes[list], Some(node))) } else { Err(Box::new(node)) }
    }

    pub(super) fn field(&mut self, owner: &Expr, field: &Name, whole: &Expr) -> Node {
        match self.qualifier(owner) {
            Ok((scope, item)) => self.member_of(scope, item, field, whole),
            Err(record) => self.record_field(*record, field, whole),
        }
    }

    fn member_of(&mut self, scope: ScopeId, item: Option<Node>, field: &Name, whole: &Expr) -> Node {
        let range = Some(whole.range.clone());
        match (self.scopes[scope].names.get(&*field.text), item) {
            (Some(&(Meaning::Slot(slot), _)), item) => self.slot_node(slot, item, range),
            (None, Some(item)) if field.text == "position" => self.node_at(range, Op::Position, vec![item], Type::PURE),
            _ => self.no_field(field, did_you_mean(&field.text, self.scopes[scope].names.keys())),
        }
    }

    fn record_field(&mut self, record: Node, field: &Name, whole: &Expr) -> Node {
        let ty = match (&record.ty, record.ty.field(&field.text)) {
            (_, Some((_, ty))) => ty.clone(),
            (Type::Record(fields), None) => {
                return self.no_field(field, did_you_mean(&field.text, fields.iter().map(|f| &f.0)));
            }
            (Type::Never, _) => return record,
            _ => {
                self.wrong_type(&record, text!("a record", "запись"));
                return self.nothing();
            }
        };
        self.node_at(Some(whole.range.clone()), Op::Field(field.text.as_str().into()), vec![record], ty)
    }

    pub(super) fn no_field(&mut self, field: &Name, help: Text) -> Node {
        let name = &field.text;
        let message = text!("there is no `{name}` here", "здесь нет имени `{name}`");
        self.faulty(
            Diagnostic::new("unknown-name", message).at(&self.context.formula.part(field.range.clone())).help(help),
        )
    }
}
